// A power cut cannot be staged here. What it leaves can: a log whose end never reached the disk.
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { membersOf } from '../../main/memory/iterators.ts';
import { ScType } from '../../main/memory/sc-type.ts';
import { Store, STORE_FILE } from '../../native/store.ts';
import { CHECKOUT } from '../support/cli.ts';
import { temporaryFolder } from '../support/folders.ts';
import { Random } from '../support/random.ts';

const COMMITS = 200;

test('a log that is cut short or torn gives the state after some earlier commit', () => {
  const folder = temporaryFolder();
  const first = Store.open(folder);
  const set = first.memory.generateNode(ScType.ConstNode);
  first.close();
  const store = Store.open(folder);
  for (let commit = 0; commit < COMMITS; commit++) {
    const link = store.memory.generateLink(ScType.ConstNodeLink, String(commit).padEnd(commit * 10));
    store.memory.generateConnector(ScType.ConstPermPosArc, set, link);
    store.memory.commit();
  }

  const kept = new Set<number>();
  for (let seed = 0; seed < 20; seed++) {
    const random = new Random(seed);
    const copy = temporaryFolder();
    cpSync(folder, copy, { recursive: true });
    const logFile = join(copy, `${STORE_FILE}-wal`);
    const log = readFileSync(logFile);
    const at = random.below(log.length);
    writeFileSync(
      logFile,
      seed % 2 ? log.subarray(0, at) : log.fill(0xa5, at, Math.min(at + 4096, log.length)),
    );

    const reopened = Store.open(copy);
    const numbers = membersOf(reopened.memory, set).map((link) =>
      Number(reopened.memory.contents.textOf(link)),
    );
    reopened.close();
    expect(numbers).toEqual(numbers.map((_, index) => index));
    kept.add(numbers.length);
  }
  store.close();
  expect(kept.size).toBeGreaterThan(10);
});

test('with fsync every commit waits for the disk, and without it few do', ({ skip }) => {
  if (spawnSync('strace', ['-o', join(temporaryFolder(), 'trace'), 'true']).status !== 0)
    skip('strace cannot run here');
  const waits = (fsync: boolean) => {
    const script = `
      const { Store } = await import(${JSON.stringify(pathToFileURL(join(CHECKOUT, 'native', 'store.ts')))});
      const { memory } = Store.open(${JSON.stringify(temporaryFolder())}, { fsync: ${fsync} });
      for (let count = 0; count < 50; count++) { memory.generateNode(${ScType.ConstNode}); memory.commit(); }`;
    const { stderr } = spawnSync('strace', [
      '-e',
      'fsync,fdatasync',
      process.execPath,
      '--input-type=module',
      '-e',
      script,
    ]);
    return String(stderr).match(/sync\(/g)!.length;
  };
  expect(waits(true)).toBeGreaterThan(50);
  expect(waits(false)).toBeLessThan(15);
});
