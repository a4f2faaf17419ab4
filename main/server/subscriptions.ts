import type { MemoryEvent, Subscription } from '../memory/events.ts';
import { Keynodes } from '../memory/keynodes.ts';
import type { ScMemory } from '../memory/memory.ts';
import type { ScAddr } from '../memory/sc-type.ts';

const REMEMBERED_ACTIONS = 4096;

/** Numbers the subscriptions of all clients, and counts to how many of them the latest actions went. */
export class EventLedger {
  #lastNumber = 0;
  /** Two generations, so that forgetting the old ones costs nothing for each action. */
  #recent = new Map<ScAddr, number>();
  #older = new Map<ScAddr, number>();

  nextNumber(): number {
    return ++this.#lastNumber;
  }

  noteDelivery({ eventClass, subscriptionElement, connector }: MemoryEvent): void {
    const isInitiation =
      subscriptionElement === Keynodes.action_initiated &&
      (eventClass === Keynodes.sc_event_after_generate_outgoing_arc ||
        eventClass === Keynodes.sc_event_after_generate_connector);
    if (!isInitiation) return;
    this.#recent.set(connector, this.deliveriesOf(connector) + 1);
    if (this.#recent.size < REMEMBERED_ACTIONS) return;
    this.#older = this.#recent;
    this.#recent = new Map();
  }

  deliveriesOf(initiationArc: ScAddr): number {
    return this.#recent.get(initiationArc) ?? this.#older.get(initiationArc) ?? 0;
  }
}

/** The subscriptions of one client, by their numbers. */
export class ClientSubscriptions {
  readonly #byNumber = new Map<number, Subscription>();
  readonly #memory: ScMemory;
  readonly #ledger: EventLedger;
  readonly #send: (event: string) => void;

  constructor(memory: ScMemory, ledger: EventLedger, send: (event: string) => void) {
    this.#memory = memory;
    this.#ledger = ledger;
    this.#send = send;
  }

  get all(): ReadonlyMap<number, Subscription> {
    return this.#byNumber;
  }

  add(eventClass: ScAddr, element: ScAddr): number {
    const number = this.#ledger.nextNumber();
    const subscription = this.#memory.subscribe({
      eventClass,
      element,
      handler: (event) => {
        this.#ledger.noteDelivery(event);
        const payload = `[${element},${event.connector},${event.otherElement}]`;
        this.#send(`{"id":${number},"event":1,"status":1,"errors":{},"payload":${payload}}`);
      },
      onEnded: () => this.#byNumber.delete(number),
    });
    this.#byNumber.set(number, subscription);
    return number;
  }

  /** A number that is not this client's is ignored. */
  remove(number: number): void {
    const subscription = this.#byNumber.get(number);
    if (subscription) this.#memory.events.unsubscribe(subscription);
    this.#byNumber.delete(number);
  }

  clear(): void {
    for (const number of this.#byNumber.keys()) this.remove(number);
  }
}
