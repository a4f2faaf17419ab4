export interface LoggedRequest {
  /** Counts from 1, over restarts of the server too. */
  sequence: number;
  /** Milliseconds since 1970. */
  time: number;
  /** 0 for a connection that was refused. */
  client: number;
  /** The request's type; `connect` and `disconnect` for a refusal and a cut-off. */
  type: string;
  /** The beginning of the message. */
  excerpt: string;
  durationMs: number;
  error: string | undefined;
}

export const LOG_CAPACITY = 500;

/** The latest requests. It notifies nobody, so that it costs a request only one small object. */
export class RequestLog {
  readonly #ring: LoggedRequest[] = [];
  #count = 0;

  add(client: number, type: string, excerpt: string, durationMs: number, error: string | undefined): void {
    const sequence = ++this.#count;
    this.#ring[(sequence - 1) % LOG_CAPACITY] = {
      sequence,
      time: Date.now(),
      client,
      type,
      excerpt,
      durationMs,
      error,
    };
  }

  /** Of all entries ever added. */
  get count(): number {
    return this.#count;
  }

  /** Oldest first. */
  get entries(): LoggedRequest[] {
    const oldest = this.#count % LOG_CAPACITY;
    return [...this.#ring.slice(oldest), ...this.#ring.slice(0, oldest)];
  }
}
