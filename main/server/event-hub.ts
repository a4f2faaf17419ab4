import type { MemoryEvent, Subscription } from '../memory/events.ts';
import { Keynodes } from '../memory/keynodes.ts';
import type { ScMemory } from '../memory/memory.ts';
import type { ScAddr } from '../memory/sc-type.ts';

export interface Subscriber {
  send(event: string): void;
  /** The subscription has ended with its element. */
  forget(number: number): void;
}

/** The clients' subscriptions to one class of events on one element. */
export interface Audience {
  readonly source: Subscription;
  /** By the numbers of their subscriptions. */
  readonly subscribers: Map<number, Subscriber>;
}

const REMEMBERED_ACTIONS = 4096;

const topicOf = (eventClass: ScAddr, element: ScAddr): string => `${eventClass} ${element}`;

/**
 * The subscriptions of all clients. Like ones share a single subscription to memory, so a large change
 * queues each of its events once, and not once for each of a thousand listeners.
 */
export class EventHub {
  readonly #memory: ScMemory;
  readonly #newestByTopic = new Map<string, Audience>();
  #lastNumber = 0;
  /** Deliveries of the latest actions, in two generations, so that forgetting the old ones costs nothing. */
  #recent = new Map<ScAddr, number>();
  #older = new Map<ScAddr, number>();

  constructor(memory: ScMemory) {
    this.#memory = memory;
  }

  join(eventClass: ScAddr, element: ScAddr, subscriber: Subscriber): { number: number; audience: Audience } {
    this.#memory.requireElement(element, 'The element to subscribe to');
    // While events are queued, some may be for this audience, and a newcomer must not hear of older changes.
    const shared = this.#memory.events.queue.isIdle && this.#newestByTopic.get(topicOf(eventClass, element));
    const audience = shared || this.#open(eventClass, element);
    const number = ++this.#lastNumber;
    audience.subscribers.set(number, subscriber);
    return { number, audience };
  }

  leave(number: number, audience: Audience): void {
    const { source, subscribers } = audience;
    subscribers.delete(number);
    if (subscribers.size > 0) return;
    this.#memory.events.unsubscribe(source);
    const topic = topicOf(source.eventClass, source.element);
    if (this.#newestByTopic.get(topic) === audience) this.#newestByTopic.delete(topic);
  }

  /** To how many subscriptions a recent arc from `action_initiated` was delivered. */
  deliveriesOf(initiationArc: ScAddr): number {
    return this.#recent.get(initiationArc) ?? this.#older.get(initiationArc) ?? 0;
  }

  #open(eventClass: ScAddr, element: ScAddr): Audience {
    const subscribers = new Map<number, Subscriber>();
    const source = this.#memory.subscribe({
      eventClass,
      element,
      handler: (event) => this.#deliver(event, subscribers),
      onEnded: () => subscribers.forEach((subscriber, number) => subscriber.forget(number)),
    });
    const audience = { source, subscribers };
    this.#newestByTopic.set(topicOf(eventClass, element), audience);
    return audience;
  }

  #deliver(event: MemoryEvent, subscribers: Audience['subscribers']): void {
    if (isInitiation(event)) this.#noteInitiation(event.connector, subscribers.size);
    const payload = `[${event.subscriptionElement},${event.connector},${event.otherElement}]`;
    for (const [number, subscriber] of subscribers) {
      subscriber.send(`{"id":${number},"event":1,"status":1,"errors":{},"payload":${payload}}`);
    }
  }

  #noteInitiation(arc: ScAddr, deliveries: number): void {
    this.#recent.set(arc, this.deliveriesOf(arc) + deliveries);
    if (this.#recent.size < REMEMBERED_ACTIONS) return;
    this.#older = this.#recent;
    this.#recent = new Map();
  }
}

function isInitiation({ subscriptionElement, eventClass }: MemoryEvent): boolean {
  return (
    subscriptionElement === Keynodes.action_initiated &&
    (eventClass === Keynodes.sc_event_after_generate_outgoing_arc ||
      eventClass === Keynodes.sc_event_after_generate_connector)
  );
}
