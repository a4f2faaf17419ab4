import type { Erasure } from './erasure.ts';
import { EventQueue, type Delivery, type EventEnvironment } from './event-queue.ts';
import { Keynodes } from './keynodes.ts';
import { hasType, isEdge, type ScAddr, type ScType } from './sc-type.ts';

export interface MemoryEvent {
  /** One of the `sc_event_*` keynodes. */
  eventClass: ScAddr;
  subscriptionElement: ScAddr;
  /** These three are 0 in the events of an element itself and of a link's content. */
  connector: ScAddr;
  connectorType: ScType;
  otherElement: ScAddr;
  /** The value of `Events.cause` when the change was made. */
  cause: unknown;
}

export interface SubscriptionRequest {
  eventClass: ScAddr;
  element: ScAddr;
  /** A connector passes if its type has all these bits. */
  connectorFilter?: ScType;
  /** Whether erased elements are back in memory, to be read, while the handler runs. */
  readsErased?: boolean;
  handler(event: MemoryEvent): void;
  /** Called when the subscription ends with its element, after its last events. */
  onEnded?(): void;
}

export interface Subscription extends SubscriptionRequest {
  /** False once it is cancelled, or has ended with its element. */
  active: boolean;
}

/** Events that were held back, until `Events.release`. */
export type HeldEvents = (MemoryEvent | Delivery)[];

interface ConnectorEventClasses {
  connector: ScAddr;
  edge: ScAddr;
  outgoing: ScAddr;
  incoming: ScAddr;
}

const GENERATED: ConnectorEventClasses = {
  connector: Keynodes.sc_event_after_generate_connector,
  edge: Keynodes.sc_event_after_generate_edge,
  outgoing: Keynodes.sc_event_after_generate_outgoing_arc,
  incoming: Keynodes.sc_event_after_generate_incoming_arc,
};

const ERASED: ConnectorEventClasses = {
  connector: Keynodes.sc_event_before_erase_connector,
  edge: Keynodes.sc_event_before_erase_edge,
  outgoing: Keynodes.sc_event_before_erase_outgoing_arc,
  incoming: Keynodes.sc_event_before_erase_incoming_arc,
};

/** Matches changes with subscriptions as they are made. `EventQueue` delivers them after the commit. */
export class Events {
  /** Stamped on each event that is raised, for handlers to tell who made the change. */
  cause: unknown;
  readonly queue: EventQueue;
  private readonly environment: EventEnvironment;
  private readonly byElement = new Map<ScAddr, Set<Subscription>>();
  private held: HeldEvents | undefined;
  private blocked = false;

  constructor(environment: EventEnvironment) {
    this.environment = environment;
    this.queue = new EventQueue(environment, (subscription) => this.unsubscribe(subscription));
  }

  get subscriptionCount(): number {
    return [...this.byElement.values()].reduce((sum, subscriptions) => sum + subscriptions.size, 0);
  }

  /** Use `ScMemory.subscribe`, which checks the request. */
  add(request: SubscriptionRequest): Subscription {
    const { eventClass, element, connectorFilter = 0, readsErased = false, handler, onEnded } = request;
    const subscription = {
      eventClass,
      element,
      connectorFilter,
      readsErased,
      handler,
      onEnded,
      active: true,
    };
    const subscriptions = this.byElement.get(element);
    if (subscriptions) subscriptions.add(subscription);
    else this.byElement.set(element, new Set([subscription]));
    return subscription;
  }

  /** Its undelivered events are dropped. */
  unsubscribe(subscription: Subscription): void {
    subscription.active = false;
    const subscriptions = this.byElement.get(subscription.element);
    if (subscriptions?.delete(subscription) && subscriptions.size === 0) {
      this.byElement.delete(subscription.element);
    }
  }

  /** The changes of `work` raise no events. Blocking wins over holding. */
  block<T>(work: () => T): T {
    const before = this.blocked;
    this.blocked = true;
    try {
      return work();
    } finally {
      this.blocked = before;
    }
  }

  /** The events of `work` go into `held`. */
  hold<T>(held: HeldEvents, work: () => T): T {
    const before = this.held;
    this.held = held;
    try {
      return work();
    } finally {
      this.held = before;
    }
  }

  /** Raises held events in their order, for those who are subscribed now, and empties the list. */
  release(held: HeldEvents): void {
    for (const item of held.splice(0)) {
      if ('subscription' in item) {
        if (!item.erasure?.undone) this.enqueue(item);
      } else if (this.held) {
        this.held.push(item);
      } else if (this.environment.exists(item.connector || item.subscriptionElement)) {
        this.match(item, undefined);
      }
    }
    this.environment.requestCommit();
  }

  connectorGenerated(connector: ScAddr, type: ScType, source: ScAddr, target: ScAddr): void {
    if (!this.concerns(source, target)) return;
    if (isEdge(type)) {
      this.raise(GENERATED.edge, target, connector, type, source);
      this.raise(GENERATED.edge, source, connector, type, target);
    } else {
      this.raise(GENERATED.outgoing, source, connector, type, target);
      this.raise(GENERATED.incoming, target, connector, type, source);
    }
    this.raise(GENERATED.connector, target, connector, type, source);
    this.raise(GENERATED.connector, source, connector, type, target);
  }

  connectorErased(connector: ScAddr, type: ScType, source: ScAddr, target: ScAddr, erasure: Erasure): void {
    if (!this.concerns(source, target)) return;
    this.raise(ERASED.connector, source, connector, type, target, erasure);
    this.raise(ERASED.connector, target, connector, type, source, erasure);
    this.raise(isEdge(type) ? ERASED.edge : ERASED.outgoing, source, connector, type, target, erasure);
    this.raise(isEdge(type) ? ERASED.edge : ERASED.incoming, target, connector, type, source, erasure);
  }

  /** Comes after the events of the erased connectors, since it ends the element's subscriptions. */
  elementErased(element: ScAddr, erasure: Erasure): void {
    const subscriptions = this.byElement.get(element);
    if (!subscriptions) return;
    if (!this.blocked) this.raise(Keynodes.sc_event_before_erase_element, element, 0, 0, 0, erasure);
    for (const subscription of subscriptions) this.enqueue({ subscription, event: undefined, erasure });
  }

  contentChanged(link: ScAddr): void {
    if (this.concerns(link, link)) this.raise(Keynodes.sc_event_before_change_link_content, link, 0, 0, 0);
  }

  private concerns(first: ScAddr, second: ScAddr): boolean {
    if (this.blocked) return false;
    return this.held !== undefined || this.byElement.has(first) || this.byElement.has(second);
  }

  private raise(
    eventClass: ScAddr,
    subscriptionElement: ScAddr,
    connector: ScAddr,
    connectorType: ScType,
    otherElement: ScAddr,
    erasure?: Erasure,
  ): void {
    if (!this.held && !this.byElement.has(subscriptionElement)) return;
    const event = {
      eventClass,
      subscriptionElement,
      connector,
      connectorType,
      otherElement,
      cause: this.cause,
    };
    // An erase event cannot wait to be matched: its subscriptions may be ending.
    if (this.held && !erasure) this.held.push(event);
    else this.match(event, erasure);
  }

  private match(event: MemoryEvent, erasure: Erasure | undefined): void {
    for (const subscription of this.byElement.get(event.subscriptionElement) ?? []) {
      if (subscription.eventClass !== event.eventClass) continue;
      if (event.connector !== 0 && !hasType(event.connectorType, subscription.connectorFilter ?? 0)) continue;
      this.enqueue({ subscription, event, erasure });
    }
  }

  private enqueue(delivery: Delivery): void {
    if (this.held) this.held.push(delivery);
    else this.queue.uncommitted.push(delivery);
  }
}
