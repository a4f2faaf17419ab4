const LONG_TURN_MS = 100;
/** Of a long turn's length, how much is then kept free of other long turns. */
const REST_SHARE = 0.5;

/**
 * Keeps slow requests from taking all of the engine's thread. Clients whose last turn was long share
 * one rest, in which only quick clients, agents and the window are served.
 */
export class Pace {
  #restEnds = 0;

  /** Returns whether the turn was a long one. */
  noteTurn(started: number, ended: number): boolean {
    const duration = ended - started;
    if (duration < LONG_TURN_MS) return false;
    this.#restEnds = Math.max(this.#restEnds, ended) + duration * REST_SHARE;
    return true;
  }

  restLeftMs(): number {
    return this.#restEnds - performance.now();
  }
}
