// A few words of shared memory, through which the supervisor sees into an engine that no longer answers.

const BEATS = 0;
const RUNNING_MODULE = 1;
const LAST_MODULE = 2;
const MODULE_ENTRIES = 3;
const WORDS = 4;

const BEAT_MS = 250;
const CHECK_MS = 500;
export const MODULE_PATIENCE_MS = 10_000;
/** The engine's own work ends by itself, and on a very large base it may take long. */
export const ENGINE_PATIENCE_MS = 300_000;

/** The engine's side. */
export class Pulse {
  readonly #words: Int32Array;
  readonly #numbers = new Map<string, number>();
  readonly #introduce: (number: number, name: string) => void;

  constructor(buffer: SharedArrayBuffer, introduce: (number: number, name: string) => void) {
    this.#words = new Int32Array(buffer);
    this.#introduce = introduce;
    setInterval(() => Atomics.add(this.#words, BEATS, 1), BEAT_MS).unref();
  }

  running(module: string | undefined): void {
    const number = module === undefined ? 0 : this.#numberOf(module);
    this.#words[RUNNING_MODULE] = number;
    if (number === 0) return;
    this.#words[LAST_MODULE] = number;
    this.#words[MODULE_ENTRIES]++;
  }

  #numberOf(module: string): number {
    const known = this.#numbers.get(module);
    if (known !== undefined) return known;
    this.#numbers.set(module, this.#numbers.size + 1);
    this.#introduce(this.#numbers.size, module);
    return this.#numbers.size;
  }
}

/** The supervisor's side. It counts its own checks and reads no clock, so a computer's sleep is no hang. */
export class Watchdog {
  readonly buffer = new SharedArrayBuffer(WORDS * Int32Array.BYTES_PER_ELEMENT);
  readonly moduleNames = new Map<number, string>();
  readonly #words = new Int32Array(this.buffer);
  readonly #timer: NodeJS.Timeout;
  #beats = 0;
  #entries = 0;
  #silentMs = 0;

  /** `onHang` gets the module at fault, if there is one. */
  constructor(onHang: (module: string | undefined) => void) {
    this.#timer = setInterval(() => this.#check(onHang), CHECK_MS).unref();
  }

  get runningModule(): string | undefined {
    return this.moduleNames.get(Atomics.load(this.#words, RUNNING_MODULE));
  }

  stop(): void {
    clearInterval(this.#timer);
  }

  #check(onHang: (module: string | undefined) => void): void {
    const beats = Atomics.load(this.#words, BEATS);
    const entries = Atomics.load(this.#words, MODULE_ENTRIES);
    // A loop around an `await` is seldom caught running, but it keeps entering its module.
    const reentered = entries !== this.#entries ? Atomics.load(this.#words, LAST_MODULE) : 0;
    const module = this.runningModule ?? this.moduleNames.get(reentered);
    this.#silentMs = beats === this.#beats ? this.#silentMs + CHECK_MS : 0;
    this.#beats = beats;
    this.#entries = entries;
    if (this.#silentMs < (module === undefined ? ENGINE_PATIENCE_MS : MODULE_PATIENCE_MS)) return;
    this.stop();
    onHang(module);
  }
}
