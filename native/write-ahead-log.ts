import { open } from 'node:fs/promises';
import type { Connection } from './schema.ts';

/** This much is copied into the file and flushed in a moment that clients do not notice. */
const FOLD_BYTES = 4 << 20;
/** A small commit adds a whole page to the log, but mostly the same one, which is copied only once. */
const BYTES_PER_COMMIT = 1024;

/**
 * Folds SQLite's log into the file. SQLite would do it inside every thousandth commit, and make that commit
 * wait until the whole log is on the disk, which takes as long as the thousand commits did. Here another
 * thread waits for the disk first.
 */
export class WriteAheadLog {
  private readonly db: Connection;
  private unfoldedBytes = 0;
  private isFlushing = false;

  constructor(db: Connection) {
    this.db = db;
  }

  noteCommit(bytes: number): void {
    this.unfoldedBytes += bytes + BYTES_PER_COMMIT;
    if (this.unfoldedBytes > FOLD_BYTES && !this.isFlushing) void this.flushAndFold();
  }

  /** Lets later commits reuse the log's room. If it fails, the log still has everything. */
  fold(): void {
    this.unfoldedBytes = 0;
    try {
      if (this.db.open) this.db.pragma('wal_checkpoint(PASSIVE)');
    } catch {
      // A commit that meets the same cause reports it.
    }
  }

  private async flushAndFold(): Promise<void> {
    this.isFlushing = true;
    try {
      // Never the store's own file: to close a second descriptor of that would drop the lock.
      const log = await open(`${this.db.name}-wal`, 'r+');
      await log.datasync().finally(() => log.close());
    } catch {
      // SQLite flushes whatever is left by itself.
    }
    this.isFlushing = false;
    this.fold();
  }
}
