import { ScError } from '../../memory/errors.ts';
import type { MemoryEvent } from '../../memory/events.ts';
import { isMember } from '../../memory/iterators.ts';
import { Keynodes } from '../../memory/keynodes.ts';
import type { ScMemory } from '../../memory/memory.ts';
import type { ScAddr, ScType } from '../../memory/sc-type.ts';
import type { ScEventClass, ScFilteredEventClass } from '../api/events.ts';
import { bitsOf, elementOf, linkOf, wrongArgument } from './arguments.ts';
import type { Scope } from './scope.ts';

/** What a subscription listens for. */
export interface Trigger {
  eventClass: ScAddr;
  connectorFilter: ScType;
  element: ScAddr;
}

export function isFiltered(given: ScEventClass): given is ScFilteredEventClass {
  return typeof given === 'object' && given !== null && 'eventClass' in given;
}

export function triggerOf(memory: ScMemory, given: ScEventClass, element: unknown, call: string): Trigger {
  const where = `${call}: the event class`;
  if (typeof given === 'function') throw wrongArgument(where, given, 'its result: add () after its name');
  const eventClass = elementOf(memory, isFiltered(given) ? given.eventClass : given, where);
  if (!isMember(memory, Keynodes.sc_event, eventClass)) {
    throw new ScError(
      'not-an-event-class',
      `${where} is not in sc_event. Use one such as ScEventClass.afterGenerateOutgoingArc().`,
    );
  }
  const checked = eventClass === Keynodes.sc_event_before_change_link_content ? linkOf : elementOf;
  return {
    eventClass,
    connectorFilter: isFiltered(given) ? bitsOf(given.connectorType, `${call}: the connector type`) : 0,
    element: checked(memory, element, `${call}: the subscription element`),
  };
}

const ERASE_EVENTS = [
  Keynodes.sc_event_before_erase_connector,
  Keynodes.sc_event_before_erase_outgoing_arc,
  Keynodes.sc_event_before_erase_incoming_arc,
  Keynodes.sc_event_before_erase_edge,
  Keynodes.sc_event_before_erase_element,
];

export const isEraseEvent = (eventClass: ScAddr): boolean => ERASE_EVENTS.includes(eventClass);

/** Whether each initiation of an action raises this trigger's event. */
function hearsActions({ eventClass, element }: Trigger): boolean {
  return (
    element === Keynodes.action_initiated &&
    (eventClass === Keynodes.sc_event_after_generate_outgoing_arc ||
      eventClass === Keynodes.sc_event_after_generate_connector)
  );
}

/** Subscribes until the returned function is called, the scope ends or the element is erased. Only the last calls `onErased`. */
export function listen(
  scope: Scope,
  trigger: Trigger,
  handle: (event: MemoryEvent) => void,
  onErased: () => void,
): () => void {
  const { memory, actions } = scope.runtime;
  const noteAndHandle = (event: MemoryEvent): void => {
    actions.noteListener(event.otherElement, scope.name);
    handle(event);
  };
  const subscription = memory.subscribe({
    eventClass: trigger.eventClass,
    element: trigger.element,
    connectorFilter: trigger.connectorFilter,
    readsErased: isEraseEvent(trigger.eventClass),
    handler: hearsActions(trigger) ? noteAndHandle : handle,
    onEnded() {
      stop();
      onErased();
    },
  });
  const stop = scope.own(() => memory.events.unsubscribe(subscription));
  return stop;
}
