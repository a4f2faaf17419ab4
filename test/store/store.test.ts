import { cpSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ScType } from '../../main/memory/sc-type.ts';
import { Store, STORE_FILE } from '../../native/store.ts';
import { elementsOf, Model } from '../memory/model.ts';
import { temporaryFolder } from '../support/folders.ts';
import { Random } from '../support/random.ts';

function opened(folder: string) {
  const store = Store.open(folder);
  onTestFinished(() => store.close());
  return store;
}

/** The files of an open store are what a killed process leaves. */
function asAfterKill(folder: string) {
  const copy = temporaryFolder();
  cpSync(folder, copy, { recursive: true });
  return copy;
}

function changed<T>(folder: string, change: (db: Database.Database) => T): T {
  const db = new Database(join(folder, STORE_FILE));
  try {
    return change(db);
  } finally {
    db.close();
  }
}

function closedStore() {
  const folder = temporaryFolder();
  const store = Store.open(folder);
  for (let count = 0; count < 10_000; count++)
    store.memory.generateLink(ScType.ConstNodeLink, `link ${count}`);
  store.memory.generateLink(ScType.ConstNodeLink, 'long'.repeat(1000));
  store.close();
  return folder;
}

const failureOf = (folder: string) => {
  try {
    Store.open(folder).close();
  } catch (error: any) {
    return error;
  }
};

test('random writes come back at their addresses, after a close and after a kill', () => {
  for (let seed = 0; seed < 8; seed++) {
    const random = new Random(seed);
    let folder = temporaryFolder();
    let store = opened(folder);
    const model = new Model(store.memory, random);
    for (let round = 0; round < 5; round++) {
      for (let step = 0; step < 80; step++) {
        model.write();
        // Spent addresses carry the writes over the borders of pages.
        if (random.chance(3))
          store.memory.erase(
            Array.from({ length: random.below(6000) }, () => store.memory.generateNode(ScType.ConstNode)),
          );
        if (random.chance(40)) store.memory.commit();
      }
      store.memory.commit();
      const { nextAddr } = store.memory.graph;
      if (random.chance(60)) folder = asAfterKill(folder);
      store.close();
      store = opened(folder);
      model.memory = store.memory;
      expect(elementsOf(store.memory), `seed ${seed}`).toEqual(model.elements);
      expect(store.memory.graph.nextAddr).toBe(nextAddr);
    }
  }
});

test('the journal is folded into pages while commits go on', async () => {
  const folder = temporaryFolder();
  const { memory } = opened(folder);
  const links = Array.from({ length: 100_000 }, () => memory.generateLink(ScType.ConstNodeLink, 'old'));
  const random = new Random(1);
  const change = (text: string) => {
    memory.setContent(random.pick(links), text);
    memory.commit();
  };
  for (let count = 0; count < 5000; count++) change('x'.repeat(1000));
  const journalRows = () =>
    changed(asAfterKill(folder), (db) => db.prepare('SELECT count(*) FROM journal').pluck().get());
  await vi.waitFor(
    () => {
      change('during the checkpoint');
      expect(journalRows()).toBeLessThan(1000);
    },
    { timeout: 30_000, interval: 2 },
  );
  const contents = (of: typeof memory) => links.map((link) => of.contents.lengthOf(link)).join();
  expect(contents(opened(asAfterKill(folder)).memory)).toBe(contents(memory));
});

test('notes commit and roll back with the graph, and a backup has both', async () => {
  const folder = temporaryFolder();
  const store = opened(folder);
  const { memory } = store;
  const link = memory.generateLink(ScType.ConstNodeLink, new Uint8Array([0, 255, 7]));
  memory.notes.set('file/кот', new Uint8Array([1]));
  memory.notes.set('other', new Uint8Array([2]));
  memory.trial(() => memory.notes.delete('file/кот'));
  await store.backup(join(folder, 'copies', 'one.sqlite'));
  memory.erase(link);

  const backup = Store.readBackup(join(folder, 'copies', 'one.sqlite'));
  expect([...backup.memory.contents.bytesOf(link)]).toEqual([0, 255, 7]);
  expect(backup.memory.notes.keys('file/')).toEqual(['file/кот']);
  expect([...backup.memory.notes.get('file/кот')!]).toEqual([1]);
  backup.close();
  expect(readdirSync(join(folder, 'copies'))).toEqual(['one.sqlite']);
});

test('an open store is locked', () => {
  const folder = temporaryFolder();
  const store = Store.open(folder);
  expect(failureOf(folder).code).toBe('store-locked');
  store.close();
  expect(failureOf(folder)).toBeUndefined();
});

test('a store from a newer version is refused untouched', () => {
  const folder = closedStore();
  changed(folder, (db) => db.pragma('user_version = 99'));
  const before = readFileSync(join(folder, STORE_FILE));
  expect(failureOf(folder)).toMatchObject({
    code: 'store-newer',
    message: expect.stringContaining('format 99'),
  });
  expect(readFileSync(join(folder, STORE_FILE)).equals(before)).toBe(true);
});

const rewritten = (rewrite: (bytes: Buffer) => Buffer | string) => (folder: string) =>
  writeFileSync(join(folder, STORE_FILE), rewrite(readFileSync(join(folder, STORE_FILE))));

test.each([
  [
    'other text',
    rewritten(() => 'This is not a database, though it is long enough to have a header. '.repeat(9)),
  ],
  ['all of it cut off', rewritten(() => '')],
  ['half of it cut off', rewritten((bytes) => bytes.subarray(0, bytes.length / 2))],
  [
    'one letter changed',
    rewritten((bytes) => bytes.fill('L', bytes.indexOf('link 5000'), bytes.indexOf('link 5000') + 1)),
  ],
  [
    'a long content changed',
    rewritten((bytes) => bytes.fill('L', bytes.indexOf('longlong'), bytes.indexOf('longlong') + 1)),
  ],
  ['zeroed pages', rewritten((bytes) => bytes.fill(0, 4096, 16384))],
  ['a lost row', (folder: string) => changed(folder, (db) => db.exec('DELETE FROM pages WHERE page = 1'))],
  ['a lost table', (folder: string) => changed(folder, (db) => db.exec('DROP TABLE notes'))],
])('a store with %s is noticed, and can be set aside whole', (_, damage) => {
  const folder = closedStore();
  damage(folder);
  const bytes = readFileSync(join(folder, STORE_FILE));
  expect(failureOf(folder).code).toBe('store-damaged');
  const kept = Store.setAside(folder);
  expect(readFileSync(kept).equals(bytes)).toBe(true);
  expect(failureOf(folder)).toBeUndefined();
  expect(statSync(join(folder, STORE_FILE)).size).toBeLessThan(100_000);
});

test('a store whose making was interrupted is made anew', () => {
  expect(failureOf(temporaryFolder({ [STORE_FILE]: '' }))).toBeUndefined();
});
