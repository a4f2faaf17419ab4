import { crc32 } from 'node:zlib';
import { damaged } from './errors.ts';
import type { Connection, Statement } from './schema.ts';

interface Row<Key> {
  key: Key;
  checksum: number;
  bytes: Uint8Array;
}

/** Bytes by key, each with a checksum. */
export class BlobTable<Key extends string | number> {
  private readonly name: string;
  private readonly selectOne: Statement<[Key], Row<Key>>;
  private readonly selectAll: Statement<[], Row<Key>>;
  private readonly selectKeys: Statement<[Key, Key], Key>;
  private readonly replace: Statement<[Key, number, Uint8Array]>;
  private readonly remove: Statement<[Key]>;

  constructor(db: Connection, name: 'notes' | 'long_contents', key: 'key' | 'link') {
    const rows = `SELECT ${key} AS key, checksum, bytes FROM ${name}`;
    this.name = name;
    this.selectOne = db.prepare<[Key], Row<Key>>(`${rows} WHERE ${key} = ?`);
    this.selectAll = db.prepare<[], Row<Key>>(rows);
    this.selectKeys = db
      .prepare<[Key, Key], Key>(`SELECT ${key} FROM ${name} WHERE ${key} BETWEEN ? AND ?`)
      .pluck();
    this.replace = db.prepare<[Key, number, Uint8Array]>(`REPLACE INTO ${name} VALUES (?, ?, ?)`);
    this.remove = db.prepare<[Key]>(`DELETE FROM ${name} WHERE ${key} = ?`);
  }

  get(key: Key): Uint8Array | undefined {
    const row = this.selectOne.get(key);
    return row && this.checked(row);
  }

  /** Undefined deletes. Returns the number of bytes written. */
  set(key: Key, bytes: Uint8Array | undefined): number {
    if (bytes) this.replace.run(key, crc32(bytes), bytes);
    else this.remove.run(key);
    return bytes?.length ?? 0;
  }

  keysBetween(first: Key, last: Key): Key[] {
    return this.selectKeys.all(first, last);
  }

  *entries(): Generator<[Key, Uint8Array]> {
    for (const row of this.selectAll.iterate()) yield [row.key, this.checked(row)];
  }

  private checked({ key, checksum, bytes }: Row<Key>): Uint8Array {
    if (bytes instanceof Uint8Array && crc32(bytes) === checksum) return bytes;
    throw damaged(`row ${key} of ${this.name} has a wrong checksum`);
  }
}
