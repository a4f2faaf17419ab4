import Database from 'better-sqlite3';
import { damaged, newerFormat } from './errors.ts';

export type Connection = Database.Database;
export type Statement<Params extends unknown[], Row = unknown> = Database.Statement<Params, Row>;

/** "OSTS", in the file's header. */
const APPLICATION_ID = 0x4f535453;

/** Entry N takes a store from format N to format N + 1. A released entry never changes. */
const MIGRATIONS: readonly string[] = [
  `CREATE TABLE pages (page INTEGER PRIMARY KEY, record BLOB NOT NULL);
   CREATE TABLE journal (position INTEGER PRIMARY KEY, record BLOB NOT NULL);
   CREATE TABLE long_contents (link INTEGER PRIMARY KEY, checksum INTEGER NOT NULL, bytes BLOB NOT NULL);
   CREATE TABLE notes (key TEXT PRIMARY KEY, checksum INTEGER NOT NULL, bytes BLOB NOT NULL);
   PRAGMA application_id = ${APPLICATION_ID};`,
];

export const FORMAT: number = MIGRATIONS.length;

/** Opens or creates a store, and holds its lock until the connection closes or the process ends. */
export function connect(file: string, fsync: boolean): Connection {
  return prepared(new Database(file, { timeout: 0 }), (db) => {
    // One lock for the connection's life also spares each commit its four locking calls.
    db.pragma('locking_mode = EXCLUSIVE');
    const format = checkedFormat(db, file);
    db.pragma('journal_mode = WAL');
    db.pragma('cache_size = -2000');
    // Only for work that never lets the event loop turn: see write-ahead-log.ts.
    db.pragma('wal_autocheckpoint = 8000');
    db.pragma('journal_size_limit = 33554432');
    setFsync(db, fsync);
    db.transaction(() => migrate(db, format)).exclusive();
  });
}

export function connectToBackup(file: string): Connection {
  return prepared(new Database(file, { readonly: true, fileMustExist: true }), (db) => {
    if (checkedFormat(db, file) === 0) throw damaged('it is empty');
  });
}

/** A copy inherits WAL mode, in which even a reader would leave files beside it. */
export function sealBackup(file: string): void {
  prepared(new Database(file), (db) => db.pragma('journal_mode = DELETE')).close();
}

export function setFsync(db: Connection, fsync: boolean): void {
  db.pragma(`synchronous = ${fsync ? 'FULL' : 'NORMAL'}`);
  // On macOS a plain fsync leaves the data in the drive's cache.
  db.pragma(`fullfsync = ${fsync ? 'ON' : 'OFF'}`);
  db.pragma('checkpoint_fullfsync = ON');
}

function prepared(db: Connection, prepare: (db: Connection) => unknown): Connection {
  try {
    prepare(db);
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

/** 0 for a file with nothing in it yet. */
function checkedFormat(db: Connection, file: string): number {
  const format = db.pragma('user_version', { simple: true }) as number;
  const application = db.pragma('application_id', { simple: true });
  if (format === 0 && db.prepare('SELECT 1 FROM sqlite_schema').get() === undefined) return 0;
  if (application !== APPLICATION_ID || format < 1) throw damaged('it is not a store of OSTIS Workstation');
  if (format > FORMAT) throw newerFormat(file, format, FORMAT);
  const verdict = String(db.pragma('quick_check(1)', { simple: true }));
  if (verdict !== 'ok') throw damaged(verdict.split('\n').at(-1) ?? verdict);
  return format;
}

function migrate(db: Connection, format: number): void {
  if (format === FORMAT) return;
  for (const migration of MIGRATIONS.slice(format)) db.exec(migration);
  db.pragma(`user_version = ${FORMAT}`);
}
