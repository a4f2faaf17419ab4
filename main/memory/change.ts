import type { ScAddr } from './sc-type.ts';

/**
 * What one commit changed. It feeds the store and the views, which read the new state from memory.
 * The ends of an erased connector can still be read from `memory.graph`.
 */
export interface ChangeRecord {
  /** New elements lie from this address up to `createdEnd`. Some of them may be gone again. */
  createdStart: ScAddr;
  createdEnd: ScAddr;
  /** Older elements that were erased. */
  erased: ScAddr[];
  /** Older elements with a new type, owner or content, and those that were brought back. */
  updated: ScAddr[];
  /** Notes that were set, or deleted (undefined). */
  notes: ReadonlyMap<string, Uint8Array | undefined>;
}

/** Where commits go. */
export interface Persistence {
  /** Stores the whole change, or throws and stores none of it. */
  write(change: ChangeRecord): void;
  readNote(key: string): Uint8Array | undefined;
  noteKeys(prefix: string): string[];
}

/** For a memory that ends with its process. */
export class NoPersistence implements Persistence {
  private readonly notes = new Map<string, Uint8Array>();

  write(change: ChangeRecord): void {
    for (const [key, value] of change.notes) {
      if (value) this.notes.set(key, value);
      else this.notes.delete(key);
    }
  }

  readNote(key: string): Uint8Array | undefined {
    return this.notes.get(key);
  }

  noteKeys(prefix: string): string[] {
    return [...this.notes.keys()].filter((key) => key.startsWith(prefix));
  }
}
