import type { Tables } from './tables.ts';

/** A start reads no more journal than about this, however long the store has lived. */
const MAX_JOURNAL_ROWS = 20_000;
const MAX_JOURNAL_BYTES = 4 << 20;
const PAGES_PER_STEP = 8;
const RETRY_MS = 5000;

/** Folds the journal into the pages, in steps so small that clients do not notice. */
export class Checkpoints {
  private readonly tables: Tables;
  private readonly commit: () => void;
  private foldedEnd: number;
  private foldedBytes = 0;
  private timer: NodeJS.Timeout | undefined;

  /** `commit` leaves memory with no uncommitted writes. */
  constructor(tables: Tables, commit: () => void) {
    this.tables = tables;
    this.commit = commit;
    this.foldedEnd = tables.journalEnd;
  }

  startIfDue(): void {
    const { journalEnd, journalBytes } = this.tables;
    const due =
      journalEnd - this.foldedEnd > MAX_JOURNAL_ROWS || journalBytes - this.foldedBytes > MAX_JOURNAL_BYTES;
    if (due && !this.timer) this.schedule(this.steps(), 0);
  }

  /** Folds everything now, and schedules nothing more. */
  finish(): void {
    try {
      if (this.tables.stalePages.size > 0) Array.from(this.steps());
    } finally {
      clearTimeout(this.timer);
    }
  }

  /** Commits may come between the steps. Their rows stay, and are harmless over pages that have them. */
  private *steps(): Generator<void> {
    const { journalEnd, journalBytes, stalePages } = this.tables;
    const pages = [...stalePages];
    for (let index = 0; index < pages.length; index += PAGES_PER_STEP) {
      this.commit();
      this.tables.refreshPages(pages.slice(index, index + PAGES_PER_STEP));
      yield;
    }
    this.tables.dropJournalThrough(journalEnd);
    this.foldedEnd = journalEnd;
    this.foldedBytes = journalBytes;
  }

  private schedule(steps: Generator<void>, delay: number): void {
    this.timer = setTimeout(() => {
      try {
        if (steps.next().done) this.timer = undefined;
        else this.schedule(steps, 0);
      } catch {
        // Nothing is lost while the journal stands, and the next commit reports the cause.
        this.schedule(this.steps(), RETRY_MS);
      }
    }, delay).unref();
  }
}
