import type { ChangeRecord } from '../main/memory/change.ts';
import { isLink, type ScAddr } from '../main/memory/sc-type.ts';
import { BlobTable } from './blob-table.ts';
import { damaged } from './errors.ts';
import { applyRecord, encodeRecord, MAX_SHORT_CONTENT, runsOf, type Elements, type Run } from './records.ts';
import type { Connection, Statement } from './schema.ts';
import { WriteAheadLog } from './write-ahead-log.ts';

const PAGE_ELEMENTS = 4096;
const pageOf = (addr: ScAddr): number => Math.floor(addr / PAGE_ELEMENTS);
const pagesBelow = (addr: ScAddr): number => Math.ceil(addr / PAGE_ELEMENTS);

type Numbered = [number: number, record: Uint8Array];

/**
 * The graph in SQLite: pages, with the journal's rows laid over them in order. Notes and long contents
 * are always current. Each method is one SQLite transaction, and changes this object only if it succeeds.
 */
export class Tables {
  readonly notes: BlobTable<string>;
  readonly log: WriteAheadLog;
  /** The pages that are behind the journal. */
  readonly stalePages = new Set<number>();
  /** The position of the last journal row. */
  journalEnd = 0;
  /** The size of all the rows that were read or added. It never goes down. */
  journalBytes = 0;

  private readonly db: Connection;
  private readonly elements: Elements;
  private readonly longContents: BlobTable<ScAddr>;
  private readonly longLinks = new Set<ScAddr>();
  private readonly addRow: Statement<Numbered>;
  private readonly removeRows: Statement<[number]>;
  private readonly putPage: Statement<Numbered>;
  private readonly atomically: (work: () => void) => void;
  private storedEnd: ScAddr = 0;

  constructor(db: Connection, elements: Elements) {
    this.db = db;
    this.elements = elements;
    this.log = new WriteAheadLog(db);
    this.notes = new BlobTable(db, 'notes', 'key');
    this.longContents = new BlobTable(db, 'long_contents', 'link');
    this.addRow = db.prepare<Numbered>('INSERT INTO journal VALUES (?, ?)');
    this.removeRows = db.prepare<[number]>('DELETE FROM journal WHERE position <= ?');
    this.putPage = db.prepare<Numbered>('REPLACE INTO pages VALUES (?, ?)');
    this.atomically = db.transaction((work: () => void) => work());
  }

  /** Fills the empty graph and contents. */
  load(): void {
    const { graph, contents } = this.elements;
    const pageCount = this.db.prepare<[], number>('SELECT count(*) FROM pages').pluck().get() ?? 0;
    graph.reserve((pageCount - 1) * PAGE_ELEMENTS);
    contents.load(pageCount * PAGE_ELEMENTS, () => this.applyRows());
    this.storedEnd = graph.nextAddr > 1 ? graph.nextAddr : 0;
    if (pageCount !== pagesBelow(this.storedEnd)) throw damaged('a page is missing');
    for (const [link, bytes] of this.longContents.entries()) {
      if (!isLink(graph.types[link])) throw damaged(`the link of content ${link} is missing`);
      contents.set(link, bytes);
      this.longLinks.add(link);
    }
    graph.link();
  }

  /** Pages that the change begins are written at once, so a build is not written twice. */
  write({ createdEnd, erased, updated, notes }: ChangeRecord): void {
    const older = erased.length + updated.length > 0 ? runsOf(erased.concat(updated)) : [];
    const firstNewPage = pagesBelow(this.storedEnd);
    const runs = [
      ...older,
      { start: this.storedEnd, end: Math.min(createdEnd, firstNewPage * PAGE_ELEMENTS) },
    ];
    const long = this.longContentChanges([...older, { start: this.storedEnd, end: createdEnd }]);
    const position = this.journalEnd + 1;
    const row = encodeRecord(this.elements, runs, createdEnd);

    let written = row.length;
    if (notes.size === 0 && long.size === 0 && firstNewPage === pagesBelow(createdEnd)) {
      // Most commits: one statement, with no BEGIN and COMMIT to step through.
      this.addRow.run(position, row);
    } else {
      this.atomically(() => {
        this.addRow.run(position, row);
        for (let page = firstNewPage; page < pagesBelow(createdEnd); page++)
          written += this.writePage(page, createdEnd);
        for (const [link, bytes] of long) written += this.longContents.set(link, bytes);
        for (const [key, bytes] of notes) written += this.notes.set(key, bytes);
      });
    }
    this.log.noteCommit(written);

    this.storedEnd = createdEnd;
    this.noteRow(position, runs, row.length);
    for (const [link, bytes] of long) {
      if (bytes) this.longLinks.add(link);
      else this.longLinks.delete(link);
    }
  }

  /** Memory must hold no uncommitted writes. */
  refreshPages(pages: readonly number[]): void {
    let written = 0;
    this.atomically(() => pages.forEach((page) => (written += this.writePage(page, this.storedEnd))));
    this.log.noteCommit(written);
    for (const page of pages) this.stalePages.delete(page);
  }

  /** Every page that these rows touch must have been refreshed since. */
  dropJournalThrough(position: number): void {
    this.removeRows.run(position);
  }

  private applyRows(): void {
    for (const [page, record] of this.rows('pages')) applyRecord(this.elements, record, `page ${page}`);
    for (const [position, record] of this.rows('journal')) {
      if (this.journalEnd !== 0 && position !== this.journalEnd + 1) throw damaged('its journal has a gap');
      this.noteRow(position, applyRecord(this.elements, record, `journal row ${position}`), record.length);
    }
  }

  private rows(table: 'pages' | 'journal'): Iterable<Numbered> {
    return this.db.prepare<[], Numbered>(`SELECT * FROM ${table} ORDER BY 1`).raw().iterate();
  }

  /** Returns the number of bytes written. */
  private writePage(page: number, usedEnd: ScAddr): number {
    const start = page * PAGE_ELEMENTS;
    const run = { start, end: Math.min(start + PAGE_ELEMENTS, usedEnd) };
    const record = encodeRecord(this.elements, [run], usedEnd);
    this.putPage.run(page, record);
    return record.length;
  }

  private noteRow(position: number, runs: readonly Run[], bytes: number): void {
    this.journalEnd = position;
    this.journalBytes += bytes;
    for (const { start, end } of runs) {
      for (let page = pageOf(start); page < pagesBelow(end); page++) this.stalePages.add(page);
    }
  }

  /** The rows to put or, where the value is undefined, to delete. */
  private longContentChanges(runs: readonly Run[]): Map<ScAddr, Uint8Array | undefined> {
    const { contents } = this.elements;
    const changes = new Map<ScAddr, Uint8Array | undefined>();
    for (const { start, end } of runs) {
      for (let addr = start; addr < end; addr++) {
        if (contents.lengthOf(addr) > MAX_SHORT_CONTENT) changes.set(addr, contents.bytesOf(addr));
        else if (addr < this.storedEnd && this.longLinks.has(addr)) changes.set(addr, undefined);
      }
    }
    return changes;
  }
}
