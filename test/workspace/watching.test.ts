import { once } from 'node:events';
import { closeSync, openSync, renameSync, symlinkSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { expect, test } from 'vitest';
import { writeAtomically } from '../../main/workspace/atomic-write.ts';
import type { FileChange } from '../../main/workspace/types.ts';
import { temporaryFolder, writeFiles } from '../support/folders.ts';
import { Bench } from './support.ts';

const PATIENCE = { timeout: 20_000, interval: 5 };
const watched = (files = {}, options = {}) => Bench.open(files, { watch: true, ...options });
const appears = (bench: Bench, name: string) => expect.poll(() => bench.addr(name), PATIENCE).not.toBe(0);
const goes = (bench: Bench, name: string) => expect.poll(() => bench.addr(name), PATIENCE).toBe(0);

test('saves, saves by rename, new files and deletions are picked up', async () => {
  const bench = await watched({ 'a.scs': 'x -> y;;' });
  bench.write({ 'a.scs': 'x -> saved;;' });
  await appears(bench, 'saved');
  writeAtomically(join(bench.root, 'a.scs'), 'x -> renamed;;');
  await appears(bench, 'renamed');
  bench.write({ 'b.scs': 'x -> fresh;;' });
  await appears(bench, 'fresh');
  bench.write({ 'a.scs': undefined });
  await goes(bench, 'renamed');
});

test('new and moved folders are watched to any depth', async () => {
  const bench = await watched();
  bench.write({ 'p/q/r/a.scs': 'x -> y;;' });
  await appears(bench, 'y');
  const arc = bench.arc('x', 'y');
  renameSync(join(bench.root, 'p'), join(bench.root, 'moved'));
  await expect.poll(() => bench.workspace.filesMentioning(arc), PATIENCE).toEqual(['moved/q/r/a.scs']);
  bench.write({ 'moved/q/r/a.scs': 'x -> y; z;;' });
  await appears(bench, 'z');
  expect(bench.arc('x', 'y')).toBe(arc);
});

test('a file that is empty for a moment loses nothing', async () => {
  const bench = await watched({ 'a.scs': 'x -> y;;' });
  const note = bench.annotate(bench.arc('x', 'y'));
  const descriptor = openSync(join(bench.root, 'a.scs'), 'w');
  // The slow editor that is being played.
  await sleep(30);
  writeSync(descriptor, 'x -> y; z;;');
  closeSync(descriptor);
  await appears(bench, 'z');
  expect(bench.memory.exists(note)).toBe(true);
});

test('a checkout of hundreds of files ends equal to a clean build', async () => {
  const version = (shift: number) =>
    Object.fromEntries(
      Array.from({ length: 300 }, (_, n) => [`d${n % 7}/f${n + shift}.scs`, `n${n} -> n${n + shift};;`]),
    );
  const bench = await watched(version(0));
  bench.write({ d0: undefined, d1: undefined, ...version(50) });
  const clean = await bench.cleanBuild();
  await expect.poll(() => bench.graph(), { ...PATIENCE, interval: 100 }).toEqual(clean.graph());
});

test('lists, sources and linked files outside the root are followed', async () => {
  const files = {
    'system/repo.path': 'a.scs',
    'system/a.scs': 'pic = "file://../art/new/p.txt";;',
    'shared/b.scs': 'x -> y;;',
  };
  const bench = await watched(files, { path: 'system' });
  bench.write({ 'system/repo.path': 'a.scs\n../shared' });
  await appears(bench, 'y');
  bench.write({ 'shared/deep/c.scs': 'x -> z;;' });
  await appears(bench, 'z');
  bench.write({ 'art/new/p.txt': 'drawn' });
  await expect.poll(() => bench.textOf('pic'), PATIENCE).toBe('drawn');
  bench.write({ shared: undefined, 'shared/b.scs': 'x -> again;;' });
  await appears(bench, 'again');
  bench.write({ 'shared/b.scs': 'x -> still;;' });
  await appears(bench, 'still');
});

test('other files and the settings are announced, and the store is not', async () => {
  const bench = await watched({ 'modules/m/index.ts': '' });
  const changes: FileChange[] = [];
  bench.workspace.on('files', (batch) => changes.push(...batch));
  bench.run('x -> y;;');
  bench.write({ 'modules/m/index.ts': '//', 'ostis.json': '{"disabledModules": ["m"]}' });
  await expect
    .poll(() => new Set(changes.map(({ file }) => file)), PATIENCE)
    .toEqual(new Set(['modules/m/index.ts', 'ostis.json']));
  expect(bench.workspace.settings.disabledModules).toEqual(['m']);
});

test('watching works again in a thread that replaces a terminated one', async () => {
  const path = temporaryFolder();
  const code = `
    const { parentPort, workerData } = require('node:worker_threads');
    import(workerData.url).then(async ({ Workspace }) => {
      const workspace = await Workspace.open({ path: workerData.path, bare: true, watch: true });
      workspace.on('synced', ({ compiled }) => parentPort.postMessage(compiled));
      parentPort.postMessage('open');
    });`;
  const url = new URL('../../main/workspace/workspace.ts', import.meta.url).href;
  for (const file of ['a.scs', 'b.scs']) {
    const worker = new Worker(code, { eval: true, workerData: { url, path } });
    await once(worker, 'message');
    writeFiles(path, { [file]: 'x -> y;;' });
    expect(await once(worker, 'message')).toEqual([[file]]);
    await worker.terminate();
  }
});

test('a root or an outside folder that is replaced or made again is still followed', async () => {
  const files = (version) => ({
    [`system${version}/repo.path`]: 'kb\n../library/deep',
    [`system${version}/kb/a.scs`]: `x -> y; own${version};;`,
    [`library${version}/deep/er/b.scs`]: `x -> shared${version};;`,
  });
  const bench = await watched({ ...files(''), ...files('2') }, { path: 'system', data: temporaryFolder() });
  const arc = bench.arc('x', 'y');
  for (const folder of ['library', 'system']) {
    renameSync(join(bench.root, folder), join(bench.root, `${folder}-old`));
    renameSync(join(bench.root, `${folder}2`), join(bench.root, folder));
  }
  await appears(bench, 'own2');
  await appears(bench, 'shared2');
  expect(bench.arc('x', 'y')).toBe(arc);
  bench.write({ 'library/deep/er/b.scs': 'x -> shared3;;' });
  await appears(bench, 'shared3');

  bench.write({ system: undefined });
  await expect.poll(() => bench.problems(), PATIENCE).toEqual(['.:1 missing-entry']);
  bench.write({ 'system/kb/a.scs': 'x -> again;;' });
  await appears(bench, 'again');
  bench.write({ 'system/kb/b.scs': 'x -> later;;' });
  await appears(bench, 'later');
});

test.skipIf(process.platform === 'win32')(
  'symbolic links are followed, also when they are turned',
  async () => {
    const bench = await watched(
      {
        'system/a.scs': 'pic = "file://p.txt";;',
        'art/p.txt': 'old',
        'v1/b.scs': 'x -> v1;;',
        'v2/b.scs': 'x -> v2;;',
      },
      { path: 'system' },
    );
    const link = (target, name) => {
      symlinkSync(target, join(bench.root, 'link'));
      renameSync(join(bench.root, 'link'), join(bench.root, 'system', name));
    };
    link('../art/p.txt', 'p.txt');
    link('../v1', 'current');
    await appears(bench, 'v1');
    bench.write({ 'art/p.txt': 'new' });
    await expect.poll(() => bench.textOf('pic'), PATIENCE).toBe('new');
    link('../v2', 'current');
    await appears(bench, 'v2');
    bench.write({ 'v2/b.scs': 'x -> v3;;' });
    await appears(bench, 'v3');
    link('../v4', 'current');
    await goes(bench, 'v3');
    bench.write({ 'v4/b.scs': 'x -> v4;;' });
    await appears(bench, 'v4');
  },
);
