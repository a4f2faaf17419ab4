import { accessSync, constants, existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { totalmem } from 'node:os';
import { dirname, join } from 'node:path';
import type { ChangeRecord, Persistence } from '../main/memory/change.ts';
import { Contents } from '../main/memory/contents.ts';
import { Graph, MAX_ADDR } from '../main/memory/graph.ts';
import { ScMemory } from '../main/memory/memory.ts';
import { Checkpoints } from './checkpoints.ts';
import { explain } from './errors.ts';
import { markAsMade, refuseIfEmptied } from './made-mark.ts';
import { connect, connectToBackup, sealBackup, setFsync, type Connection } from './schema.ts';
import { Tables } from './tables.ts';

export const STORE_FILE = 'store.sqlite';

export interface StoreOptions {
  /** Whether each commit waits for the disk, and so survives a power cut. */
  fsync?: boolean;
}

/** In a container, the container's. */
const computerMemory = (): number => Math.min(totalmem(), process.constrainedMemory() || Infinity);

/** A memory whose commits are kept in one SQLite file. Its failures are StoreErrors. */
export class Store implements Persistence {
  readonly file: string;
  readonly memory: ScMemory;
  private readonly db: Connection;
  private readonly tables: Tables;
  private readonly checkpoints: Checkpoints;

  /** Creates the folder and the store if they are missing. */
  static open(dataFolder: string, { fsync = false }: StoreOptions = {}): Store {
    const file = join(dataFolder, STORE_FILE);
    return Store.load(file, () => {
      mkdirSync(dataFolder, { recursive: true });
      // SQLite would open a read-only file without a word, and then fail with a vague I/O error.
      for (const path of [dataFolder, file].filter(existsSync)) accessSync(path, constants.W_OK);
      refuseIfEmptied(file);
      const db = connect(file, fsync);
      markAsMade(file);
      return db;
    });
  }

  /** A memory of its own, to read and then close. */
  static readBackup(file: string): Store {
    return Store.load(file, () => connectToBackup(file));
  }

  /** Renames a damaged store, so that the next `open` starts anew. Returns the new path. */
  static setAside(dataFolder: string): string {
    const file = join(dataFolder, STORE_FILE);
    const stamp = new Date().toISOString().replace(/[:.]/g, '-');
    const kept = join(dataFolder, `damaged-${stamp}.sqlite`);
    // The log goes first: left alone, it would be laid over the new store.
    for (const ending of ['-wal', '']) {
      if (existsSync(file + ending)) renameSync(file + ending, kept + ending);
    }
    return kept;
  }

  private static load(file: string, open: () => Connection): Store {
    let db: Connection | undefined;
    try {
      db = open();
      return new Store(file, db);
    } catch (error) {
      db?.close();
      throw explain(error, file);
    }
  }

  private constructor(file: string, db: Connection) {
    const elements = { graph: new Graph(MAX_ADDR, computerMemory()), contents: new Contents() };
    this.file = file;
    this.db = db;
    this.tables = new Tables(db, elements);
    this.tables.load();
    this.checkpoints = new Checkpoints(this.tables, () => this.memory.commit());
    this.memory = new ScMemory({ ...elements, persistence: this });
    this.memory.commit();
  }

  write(change: ChangeRecord): void {
    try {
      this.tables.write(change);
    } catch {
      // A disk with no room for a longer log may have enough for one that starts again.
      this.tables.log.fold();
      this.explained(() => this.tables.write(change));
    }
    this.checkpoints.startIfDue();
  }

  readNote(key: string): Uint8Array | undefined {
    return this.explained(() => this.tables.notes.get(key));
  }

  noteKeys(prefix: string): string[] {
    return this.explained(() => this.tables.notes.keysBetween(prefix, `${prefix}\u{10FFFF}`));
  }

  setFsync(fsync: boolean): void {
    setFsync(this.db, fsync);
  }

  /** Copies the store as it is when this resolves, while work goes on. The file appears whole or not at all. */
  async backup(file: string, move: (from: string, to: string) => void = renameSync): Promise<void> {
    const partial = `${file}.partial`;
    const discard = (): void => {
      for (const ending of ['', '-journal', '-wal', '-shm']) rmSync(partial + ending, { force: true });
    };
    this.memory.commit();
    try {
      mkdirSync(dirname(file), { recursive: true });
      discard();
      await this.db.backup(partial);
      sealBackup(partial);
      move(partial, file);
    } catch (error) {
      if (existsSync(partial)) discard();
      throw explain(error, file);
    }
  }

  /** Throws only if the last writes cannot be committed. */
  close(): void {
    if (!this.db.open) return;
    try {
      if (!this.db.readonly) this.memory.commit();
    } finally {
      try {
        this.checkpoints.finish();
      } catch {
        // The journal still has everything, and the next start reads it.
      }
      this.db.close();
    }
  }

  private explained<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw explain(error, this.file);
    }
  }
}
