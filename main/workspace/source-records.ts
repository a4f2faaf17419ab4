// What memory holds of each source. It is kept in notes, so it commits and rolls back with the graph.
import type { ScMemory } from '../memory/memory.ts';
import type { ScAddr, ScType } from '../memory/sc-type.ts';
import type { Diagnostic } from '../scs/diagnostic.ts';
import { decodeBuiltFacts, encodeBuiltFacts, type BuiltFacts } from './built-facts.ts';
import { Claimants } from './claimants.ts';
import type { LinkedFileReader } from './linked-content.ts';
import { compareFiles } from './location.ts';
import { FIRST_FILE } from './owners.ts';
import { decodePage, encodePage } from './record-pages.ts';
import type { Input } from './source-reader.ts';
import { UndoableMap } from './undoable-map.ts';

/** `file`, `owner` and the last three describe the last good facts; the others, the latest compilation. */
export interface SourceRecord {
  readonly file: string;
  readonly owner: number;
  /** The `COMPILER_VERSION` that read it, or 0 if it must be read again. */
  readonly version: number;
  readonly inputs: Input[];
  readonly diagnostics: Diagnostic[];
  /** The files whose types it conflicts with. It is tried again when one of them changes. */
  readonly blockedBy: string[];
  /** The number of its elements. */
  readonly size: number;
  /** The system identifiers that it gives by hand. */
  readonly given: string[];
  /** Two numbers for each shared element that it mentions: the address, and the bits of its claim. */
  readonly claims: Int32Array;
}

/** What one file says of an element that files share. */
export interface Claim {
  record: SourceRecord;
  /** 0 for a bare mention. */
  type: ScType;
  givesContent: boolean;
}

/** In the bits of a claim, above its type. */
export const GIVES_CONTENT = 1 << 16;
const TYPE_BITS = GIVES_CONTENT - 1;

const PAGE_NOTE = 'sources/';
const FACTS_NOTE = 'facts/';
/** Records are stored in pages: opening reads few notes, and a save still writes little. */
const PAGE_SIZE = 32;

const NO_CLAIMS = new Int32Array(0);

const pageOf = (owner: number): number => Math.floor(owner / PAGE_SIZE);

function isNotable({ inputs, diagnostics, blockedBy, given, claims }: SourceRecord): boolean {
  if (inputs.length > 1 || diagnostics.length + blockedBy.length + given.length > 0) return true;
  for (let at = 1; at < claims.length; at += 2) if (claims[at] >= GIVES_CONTENT) return true;
  return false;
}

export class SourceRecords {
  private readonly memory: ScMemory;
  private readonly readLinked: LinkedFileReader;
  private readonly byFile = new UndoableMap<string, SourceRecord>();
  private readonly byOwner = new UndoableMap<number, SourceRecord>();
  private readonly notableByOwner = new UndoableMap<number, SourceRecord>();
  private readonly claimants = new Claimants();
  private nextOwner = FIRST_FILE;

  constructor(memory: ScMemory, readLinked: LinkedFileReader) {
    this.readLinked = readLinked;
    this.memory = memory;
    for (const key of memory.notes.keys(PAGE_NOTE)) {
      for (const record of decodePage(memory.notes.get(key)!)) this.put(record);
    }
    this.end(true);
  }

  /** The records of another memory, such as a snapshot's, of the same workspace. */
  in(memory: ScMemory): SourceRecords {
    return new SourceRecords(memory, this.readLinked);
  }

  get(file: string): SourceRecord | undefined {
    return this.byFile.get(file);
  }

  ofOwner(owner: number): SourceRecord | undefined {
    return this.byOwner.get(owner);
  }

  all(): SourceRecord[] {
    return [...this.byFile.values()];
  }

  /**
   * Those that read other files, have diagnostics, are blocked, or give a name or a shared link's content.
   * Most do none of that, so a save that looks only at these does not grow with the workspace.
   */
  notable(): SourceRecord[] {
    return [...this.notableByOwner.values()];
  }

  /** The record of a file, or one with no facts that is not stored yet. */
  getOrBlank(file: string): SourceRecord {
    const blank = {
      version: 0,
      inputs: [],
      diagnostics: [],
      blockedBy: [],
      size: 0,
      given: [],
      claims: NO_CLAIMS,
    };
    return this.get(file) ?? { file, owner: this.nextOwner++, ...blank };
  }

  put(record: SourceRecord): void {
    if (record.claims !== this.ofOwner(record.owner)?.claims) this.claimants.add(record.owner, record.claims);
    this.notableByOwner.set(record.owner, isNotable(record) ? record : undefined);
    this.byFile.set(record.file, record);
    this.byOwner.set(record.owner, record);
    this.nextOwner = Math.max(this.nextOwner, record.owner + 1);
  }

  delete({ file, owner }: SourceRecord): void {
    this.byFile.set(file, undefined);
    this.byOwner.set(owner, undefined);
    this.notableByOwner.set(owner, undefined);
    this.memory.notes.delete(FACTS_NOTE + owner);
  }

  factsOf({ owner, size }: SourceRecord): BuiltFacts | undefined {
    const bytes = size > 0 ? this.memory.notes.get(FACTS_NOTE + owner) : undefined;
    return bytes && decodeBuiltFacts(bytes, this.readLinked);
  }

  putFacts(owner: number, built: BuiltFacts): void {
    this.memory.notes.set(FACTS_NOTE + owner, encodeBuiltFacts(built));
  }

  /** The claims on these elements, in the order of building. */
  claimsOn(addrs: Iterable<ScAddr>): Map<ScAddr, Claim[]> {
    const found = new Map<ScAddr, Claim[]>();
    // Nearly all claims are turned away by this table, which is several times faster than the map.
    const sieve = new Uint8Array(0x10000);
    for (const addr of addrs) {
      found.set(addr, []);
      sieve[addr & 0xffff] = 1;
    }
    if (found.size === 0) return found;
    for (const owner of this.claimants.near(found.keys())) {
      const record = this.ofOwner(owner);
      if (!record) continue;
      const { claims } = record;
      for (let at = 0; at < claims.length; at += 2) {
        if (sieve[claims[at] & 0xffff] === 0) continue;
        const bits = claims[at + 1];
        found.get(claims[at])?.push({ record, type: bits & TYPE_BITS, givesContent: bits >= GIVES_CONTENT });
      }
    }
    for (const claims of found.values()) claims.sort((a, b) => compareFiles(a.record.file, b.record.file));
    return found;
  }

  /** Changes graph and records, and commits both or neither. */
  commit<T>(work: () => T): T {
    const { memory } = this;
    // What others have written must not share the fate of this change.
    memory.commit();
    try {
      const result = memory.transaction(() => {
        const value = work();
        this.writePages();
        return value;
      });
      memory.commit();
      this.end(true);
      return result;
    } finally {
      this.end(false);
    }
  }

  /** Changes graph and records, and undoes both. */
  trial<T>(work: () => T): T {
    const { nextOwner } = this;
    try {
      return this.memory.trial(work);
    } finally {
      this.end(false);
      this.nextOwner = nextOwner;
    }
  }

  private end(keep: boolean): void {
    this.byFile.end(keep);
    this.byOwner.end(keep);
    this.notableByOwner.end(keep);
  }

  private writePages(): void {
    for (const page of new Set([...this.byOwner.changes().keys()].map(pageOf))) {
      const owners = Array.from({ length: PAGE_SIZE }, (_, index) => page * PAGE_SIZE + index);
      const records = owners.flatMap((owner) => this.ofOwner(owner) ?? []);
      if (records.length > 0) this.memory.notes.set(PAGE_NOTE + page, encodePage(records));
      else this.memory.notes.delete(PAGE_NOTE + page);
    }
  }
}
