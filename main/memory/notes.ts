import type { Persistence } from './change.ts';
import type { PendingChange } from './pending-change.ts';

/** Bytes by key, which commit and roll back together with the graph. Stored ones are not resident. */
export class Notes {
  private readonly pending: PendingChange;
  private readonly persistence: Persistence;

  constructor(pending: PendingChange, persistence: Persistence) {
    this.pending = pending;
    this.persistence = persistence;
  }

  /** The bytes need not be aligned for a typed array. Do not write to them. */
  get(key: string): Uint8Array | undefined {
    return this.pending.notes.has(key) ? this.pending.notes.get(key) : this.persistence.readNote(key);
  }

  set(key: string, value: Uint8Array): void {
    this.change(key, value);
  }

  delete(key: string): void {
    this.change(key, undefined);
  }

  /** In no particular order. */
  keys(prefix: string): string[] {
    const keys = new Set(this.persistence.noteKeys(prefix));
    for (const [key, value] of this.pending.notes) {
      if (value === undefined) keys.delete(key);
      else if (key.startsWith(prefix)) keys.add(key);
    }
    return [...keys];
  }

  private change(key: string, value: Uint8Array | undefined): void {
    const { notes } = this.pending;
    const wasPending = notes.has(key);
    const before = notes.get(key);
    notes.set(key, value);
    this.pending.add([], () => (wasPending ? notes.set(key, before) : notes.delete(key)));
  }
}
