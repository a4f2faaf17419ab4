import type { Access } from '../runtime/access.ts';
import { DEFAULT_WAIT_MS, requireFunction, waitTimeOf } from '../runtime/arguments.ts';
import { waitFor, type Watch } from '../runtime/waiting.ts';

/** Waits for an event or a construction. It listens only during `wait`, which may be called again. */
export class ScWaiter<Found> {
  readonly #access: Access;
  readonly #watch: Watch<Found>;
  readonly #onStart: (() => unknown) | undefined;
  #found: Found | undefined;

  /** @internal */
  constructor(access: Access, watch: Watch<Found>, onStart: (() => unknown) | undefined) {
    if (onStart !== undefined) requireFunction(onStart, 'The start callback of a waiter');
    this.#access = access;
    this.#watch = watch;
    this.#onStart = onStart;
  }

  /** The event or the match that ended the last wait. */
  get found(): Found | undefined {
    return this.#found;
  }

  /** Starts to listen and then calls the start callback. False if the time, 5,000 ms by default, runs out. */
  async wait(timeoutMs: number = DEFAULT_WAIT_MS): Promise<boolean> {
    const time = waitTimeOf(timeoutMs, 'wait: the time');
    this.#found = await waitFor(this.#access.scope, time, this.#watch, this.#onStart);
    return this.#found !== undefined;
  }
}
