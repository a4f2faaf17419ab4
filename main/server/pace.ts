const LONG_TURN_MS = 100;
/** Of a long turn's length, how much is then kept free of other long turns. */
const REST_SHARE = 0.5;
const QUICK_WORK_MS = 10;

/** The request is too slow to be served during a rest. It has changed nothing, and is to be run again. */
export class Postponed extends Error {}

/**
 * Keeps slow requests from taking all of the engine's thread. After a long turn comes a rest, in which only
 * quick requests, agents and the window are served. Slow clients wait in one line, however many they are.
 */
export class Pace {
  #restEnds = 0;
  readonly #line: (() => void)[] = [];

  get isResting(): boolean {
    return performance.now() < this.#restEnds;
  }

  /** Returns whether the turn was a long one. */
  noteTurn(started: number, ended: number): boolean {
    const duration = ended - started;
    if (duration < LONG_TURN_MS) return false;
    this.#restEnds = Math.max(this.#restEnds, ended) + duration * REST_SHARE;
    return true;
  }

  afterRest(turn: () => void): void {
    if (this.#line.push(turn) === 1) this.#advanceLater();
  }

  /** Runs a read that fails at the time limit that it is given. During a rest, it gets only a moment. */
  fitIn<T>(read: (maxMilliseconds: number | undefined) => T): T {
    if (!this.isResting) return read(undefined);
    const started = performance.now();
    try {
      return read(QUICK_WORK_MS);
    } catch (error) {
      throw performance.now() - started < QUICK_WORK_MS
        ? error
        : new Postponed('The server is busy. Send the request again.');
    }
  }

  #advanceLater(): void {
    setTimeout(() => this.#advance(), Math.max(0, this.#restEnds - performance.now())).unref();
  }

  #advance(): void {
    const turn = this.isResting ? undefined : this.#line.shift();
    if (this.#line.length > 0) this.#advanceLater();
    turn?.();
  }
}
