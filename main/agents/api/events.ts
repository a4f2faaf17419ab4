import type { MemoryEvent } from '../../memory/events.ts';
import { Keynodes } from '../../memory/keynodes.ts';
import type { Access } from '../runtime/access.ts';
import { bitsOf, requireFunction } from '../runtime/arguments.ts';
import { Chain } from '../runtime/chain.ts';
import { listen, triggerOf } from '../runtime/trigger.ts';
import { ScType, typeOfBits } from './type.ts';
import type { ScAddr, ScElement } from './values.ts';

export interface ScEvent {
  readonly eventClass: ScAddr;
  readonly subscriptionElement: ScAddr;
  /** 0 when an element is erased or a content is changed. */
  readonly connector: ScAddr;
  readonly connectorType: ScType;
  /** The far end of the connector. */
  readonly otherElement: ScAddr;
}

/** An event class, narrowed to the connectors that have a type. */
export interface ScFilteredEventClass {
  readonly eventClass: ScElement;
  readonly connectorType: ScType;
}

/** One made by `ScEventClass`, or any element of `sc_event`. */
export type ScEventClass = ScFilteredEventClass | ScElement;

export interface ScEventClasses {
  afterGenerateConnector(connectorType?: ScType): ScFilteredEventClass;
  afterGenerateOutgoingArc(arcType?: ScType): ScFilteredEventClass;
  afterGenerateIncomingArc(arcType?: ScType): ScFilteredEventClass;
  afterGenerateEdge(edgeType?: ScType): ScFilteredEventClass;
  beforeEraseConnector(connectorType?: ScType): ScFilteredEventClass;
  beforeEraseOutgoingArc(arcType?: ScType): ScFilteredEventClass;
  beforeEraseIncomingArc(arcType?: ScType): ScFilteredEventClass;
  beforeEraseEdge(edgeType?: ScType): ScFilteredEventClass;
  beforeEraseElement(): ScFilteredEventClass;
  /** Despite its name, it comes when the link has its new content. */
  beforeChangeLinkContent(): ScFilteredEventClass;
}

const filtered =
  (eventClass: ScAddr) =>
  (connectorType = ScType.Unknown): ScFilteredEventClass => {
    bitsOf(connectorType, 'ScEventClass: the connector type');
    return { eventClass, connectorType };
  };

export const ScEventClass: ScEventClasses = Object.freeze({
  afterGenerateConnector: filtered(Keynodes.sc_event_after_generate_connector),
  afterGenerateOutgoingArc: filtered(Keynodes.sc_event_after_generate_outgoing_arc),
  afterGenerateIncomingArc: filtered(Keynodes.sc_event_after_generate_incoming_arc),
  afterGenerateEdge: filtered(Keynodes.sc_event_after_generate_edge),
  beforeEraseConnector: filtered(Keynodes.sc_event_before_erase_connector),
  beforeEraseOutgoingArc: filtered(Keynodes.sc_event_before_erase_outgoing_arc),
  beforeEraseIncomingArc: filtered(Keynodes.sc_event_before_erase_incoming_arc),
  beforeEraseEdge: filtered(Keynodes.sc_event_before_erase_edge),
  beforeEraseElement: filtered(Keynodes.sc_event_before_erase_element),
  beforeChangeLinkContent: filtered(Keynodes.sc_event_before_change_link_content),
});

/** @internal */
export function toScEvent(event: MemoryEvent): ScEvent {
  const { eventClass, subscriptionElement, connector, connectorType, otherElement } = event;
  return {
    eventClass,
    subscriptionElement,
    connector,
    connectorType: typeOfBits(connectorType),
    otherElement,
  };
}

/** It may be async. The elements of an erase event can be read until its first `await`. */
export type ScEventDelegate = (event: ScEvent) => unknown;

/** Calls its delegate for each event, until it is destroyed, its element is erased or its module stops. */
export class ScEventSubscription {
  readonly #access: Access;
  #delegate: ScEventDelegate | undefined;
  #stop: (() => void) | undefined;

  /** @internal */
  constructor(access: Access, eventClass: ScEventClass, element: ScElement, delegate?: ScEventDelegate) {
    const { scope } = access;
    this.#access = access;
    const trigger = triggerOf(access.memory, eventClass, element, 'createElementaryEventSubscription');
    if (delegate !== undefined) this.setDelegate(delegate);
    const reactor = { module: scope.name, name: 'subscription' };
    const handle = (event: MemoryEvent): void => {
      const call = this.#delegate;
      if (!call) return;
      const lineage = Chain.follow(event, scope, reactor);
      if (lineage) scope.guard(() => call(toScEvent(event)), { scope, lineage });
    };
    this.#stop = listen(scope, trigger, handle, () => (this.#stop = undefined));
  }

  setDelegate(delegate: ScEventDelegate): void {
    requireFunction(delegate, 'The delegate of a subscription');
    this.#delegate = delegate;
  }

  /** Events are dropped until there is a delegate again. */
  removeDelegate(): void {
    this.#delegate = undefined;
  }

  isValid(): boolean {
    return this.#stop !== undefined && this.#access.scope.alive;
  }

  /** Events that have not been delivered yet are dropped. */
  destroy(): void {
    this.#stop?.();
    this.#stop = undefined;
  }
}
