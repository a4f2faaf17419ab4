import { readdirSync, readFileSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { writeAtomically } from '../../main/workspace/atomic-write.ts';
import { Workspace } from '../../main/workspace/workspace.ts';
import { temporaryFolder } from '../support/folders.ts';
import { Bench } from './support.ts';

describe('finding sources', () => {
  test('a folder is searched outside dot folders and node_modules', async () => {
    const names = [
      'a.b.scs',
      'Папка 1/B.SCS',
      '.git/c.scs',
      'x/node_modules/d.scs',
      'e.scsi',
      'f.gwf.generated.scs',
    ];
    const bench = await Bench.open(Object.fromEntries(names.map((name) => [name, ''])));
    expect(bench.workspace.sourceFiles()).toEqual(['a.b.scs', 'Папка 1/B.SCS']);
  });

  test('repo.path names and excludes, as Windows saves it', async () => {
    const list = '\uFEFF# sources\r\nkb\r\n.\\kb\r\n!kb\\old\\\r\nkb/old/kept.scs\r\nmissing';
    const bench = await Bench.open({
      'repo.path': list,
      'kb/a.scs': '',
      'kb/old/b.scs': '',
      'kb/old/kept.scs': '',
      'c.scs': '',
    });
    expect(bench.workspace.sourceFiles()).toEqual(['kb/a.scs', 'kb/old/kept.scs']);
    expect(bench.problems()).toEqual(['repo.path:6 missing-entry']);
    expect(await bench.save({ 'repo.path': 'c.scs' })).toMatchObject({
      compiled: ['c.scs'],
      removed: ['kb/a.scs', 'kb/old/kept.scs'],
    });
  });

  test('a slip in repo.path keeps the facts, and a folder that it awaits is taken when it comes', async () => {
    const bench = await Bench.open({ 'repo.path': 'kb', 'kb/a.scs': 'x -> y;;' });
    expect(await bench.save({ 'repo.path': 'kbb' })).toMatchObject({ erased: 0 });
    expect(await bench.save({ 'kbb/b.scs': 'p -> q;;' })).toMatchObject({
      compiled: ['kbb/b.scs'],
      removed: ['kb/a.scs'],
    });
  });

  test("one file is a system of its own, and leaves the folder's store alone", async () => {
    const bench = await Bench.open({ 'a.scs': 'x -> y;;', 'b.scs': 'p -> q;;' });
    await bench.reopen({ path: 'a.scs' });
    expect(bench.addr('p')).toBe(0);
    expect((await bench.reopen({ path: '' })).compiled).toEqual([]);
  });

  test('a loop of links ends, and a file counts once', async () => {
    const bench = await Bench.open({ 'kb/a.scs': 'x -> y;;' });
    symlinkSync(bench.root, join(bench.root, 'kb/loop'), 'junction');
    await bench.reopen();
    expect(bench.workspace.sourceFiles()).toEqual(['kb/a.scs']);
  });

  test('a path that is not there is named', async () => {
    const path = join(temporaryFolder(), 'nothing');
    await expect(Workspace.open({ path })).rejects.toMatchObject({
      code: 'no-such-path',
      message: expect.stringContaining(path),
    });
  });
});

describe('settings', () => {
  test('switches are saved beside the other settings', async () => {
    const bench = await Bench.open({ 'ostis.json': '{"fsync": true}' });
    bench.workspace.setDisabledModules(['greeter']);
    const expected = { fsync: true, disabledModules: ['greeter'] };
    expect(bench.workspace.settings).toEqual(expected);
    expect(JSON.parse(readFileSync(join(bench.root, 'ostis.json'), 'utf8'))).toEqual(expected);
  });

  test('with a data folder elsewhere, nothing is written among the sources', async () => {
    const bench = await Bench.open({ 'a.scs': 'x -> y;;' }, { data: temporaryFolder() });
    bench.workspace.setDisabledModules(['greeter']);
    await bench.workspace.snapshots.reset();
    await bench.reopen();
    expect(bench.workspace.settings.disabledModules).toEqual(['greeter']);
    expect(readdirSync(bench.root)).toEqual(['a.scs']);
  });

  test.each([
    ['{\n"fsync": true,\n}', 'ostis.json:3 bad-settings'],
    ['{\n"fsync": yes\n}', 'ostis.json:2 bad-settings'],
    ['{\n"fsync": "yes"}', 'ostis.json:2 bad-settings'],
    ['[]', 'ostis.json:1 bad-settings'],
  ])('%j is an error at its place, and is not overwritten', async (text, problem) => {
    const bench = await Bench.open({ 'ostis.json': '{"disabledModules": ["a"]}' });
    await bench.save({ 'ostis.json': text });
    expect([bench.problems(), bench.workspace.settings.disabledModules]).toEqual([[problem], ['a']]);
    expect(() => bench.workspace.setDisabledModules([])).toThrow(/ostis\.json/);
    expect(readFileSync(join(bench.root, 'ostis.json'), 'utf8')).toBe(text);
  });

  test('a misspelt setting is a warning', async () => {
    const bench = await Bench.open({ 'ostis.json': '{"fsinc": true}' });
    expect(bench.problems()).toEqual(['ostis.json:1 unknown-setting']);
  });
});

test('a save removes the drafts that a kill left in its folder, and spares one that is being written', () => {
  const folder = temporaryFolder({ '.old.ostis-tmp': 'x', '.new.ostis-tmp': 'x', 'old.scs': '' });
  for (const file of ['.old.ostis-tmp', 'old.scs']) utimesSync(join(folder, file), 1, 1);
  writeAtomically(join(folder, 'a.scs'), 'x -> y;;');
  expect(readdirSync(folder).sort()).toEqual(['.new.ostis-tmp', 'a.scs', 'old.scs']);
});
