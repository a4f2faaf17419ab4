import { overLimit, type ServerLimits } from '../limits.ts';
import { RequestError } from './fields.ts';

export interface ItemError {
  ref: number;
  message: string;
}

export interface Answer {
  /** As JSON. */
  payload: string;
  /** The items that failed while the others ran. */
  errors?: ItemError[];
  /** More members of the envelope, as JSON, each after a comma. */
  extra?: string;
}

/** Ends a batch whose many items, each harmless, together take too much time or room. */
export class BatchBudget {
  readonly #limits: ServerLimits;
  readonly #deadline: number;
  #bytes = 0;

  constructor(limits: ServerLimits) {
    this.#limits = limits;
    this.#deadline = performance.now() + limits.batchMs;
  }

  beginItem(): void {
    if (performance.now() > this.#deadline) throw this.#refusal('batchMs');
  }

  /** Counts a text towards the reply, and gives it back. */
  spend(text: string): string {
    this.#bytes += Buffer.byteLength(text);
    if (this.#bytes > this.#limits.replyBytes) throw this.#refusal('replyBytes');
    return text;
  }

  #refusal(limit: keyof ServerLimits): RequestError {
    return new RequestError(`${overLimit(this.#limits, limit)}. Nothing was changed: send smaller batches.`);
  }
}
