import type { ScAddr } from '../memory/sc-type.ts';
import type { Audience, EventHub, Subscriber } from './event-hub.ts';

/** The subscriptions of one client, by their numbers. */
export class ClientSubscriptions {
  readonly #byNumber = new Map<number, Audience>();
  readonly #hub: EventHub;
  readonly #subscriber: Subscriber;

  constructor(hub: EventHub, send: (event: string) => void) {
    this.#hub = hub;
    this.#subscriber = { send, forget: (number) => this.remove(number) };
  }

  get all(): ReadonlyMap<number, Audience> {
    return this.#byNumber;
  }

  add(eventClass: ScAddr, element: ScAddr): number {
    const { number, audience } = this.#hub.join(eventClass, element, this.#subscriber);
    this.#byNumber.set(number, audience);
    return number;
  }

  /** A number that is not this client's is ignored. */
  remove(number: number): void {
    const audience = this.#byNumber.get(number);
    if (audience) this.#hub.leave(number, audience);
    this.#byNumber.delete(number);
  }

  clear(): void {
    for (const number of this.#byNumber.keys()) this.remove(number);
  }
}
