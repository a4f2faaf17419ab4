import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../support/folders.ts';
import { openAreas } from './areas.ts';

// Windows lets only administrators make links to files.
const withLinks = test.skipIf(process.platform === 'win32');

const FILES = {
  'system/repo.path': 'kb\n../library\n',
  'system/kb/own.scs': 'a -> own;;',
  'library/shared.scs': 'a -> shared;;',
  'library/notes.txt': 'private',
  'library-2/near.scs': 'a -> private;;',
  'other/private.scs': 'a -> private;;',
};
const SEARCH = { text: 'private', matchCase: false, wholeWord: false, regex: false, within: '' };

async function expectOutOfReach({ codeOf }: Awaited<ReturnType<typeof openAreas>>, file: string) {
  const codes = [
    await codeOf('files.read', { file }),
    await codeOf('files.readBytes', { file }),
    await codeOf('files.write', { file, text: '', version: null }),
    await codeOf('files.create', { file, kind: 'folder' }),
    await codeOf('files.delete', { file }),
    await codeOf('files.move', { from: file, to: 'kb/taken.scs' }),
    await codeOf('files.move', { from: 'kb/own.scs', to: file }),
  ];
  expect(new Set(codes), file).toEqual(new Set(['out-of-reach']));
}

test('no spelling of a path leaves the workspace or enters its store', async () => {
  const scratch = temporaryFolder(FILES);
  const areas = await openAreas(scratch);
  const names = [
    ...['', '.', '..', 'kb/..', 'kb//own.scs', 'kb/own.scs\0', '../system', '../library'],
    ...['../other/private.scs', 'kb/../../other/private.scs', '../other/new.scs', '../library-2/near.scs'],
    ...['../library/notes.txt', '../library/new.txt', '../library/../other/private.scs'],
    ...['.ostis', '.ostis/store.sqlite', 'ostis:base/../../package.json'],
    join(scratch, 'other', 'private.scs'),
  ];
  for (const file of names) await expectOutOfReach(areas, file);
  expect(await areas.codeOf('files.restore', { id: '../../../other' })).toBe('not-found');
});

test('the sources that repo.path names elsewhere are listed and can be edited', async () => {
  const { ask, workspace } = await openAreas(temporaryFolder(FILES));
  const { files } = await ask('files.list');
  const own = files.filter((file: string) => !file.startsWith('ostis:'));
  expect(own.sort()).toEqual(['../library/shared.scs', 'kb/own.scs', 'repo.path']);
  const file = '../library/shared.scs';
  await ask('files.write', {
    file,
    text: 'a -> edited;;',
    version: (await ask('files.read', { file })).version,
  });
  expect(workspace.findNamed('edited')).not.toBe(0);
});

test('the built-in ontology can be read and never changed', async () => {
  const { ask, codeOf } = await openAreas(temporaryFolder(FILES));
  const file = (await ask('files.list')).files.find((name: string) => name.startsWith('ostis:base/'));
  const { readOnly, text, version } = await ask('files.read', { file });
  expect(readOnly).toBe(true);
  expect(await codeOf('files.write', { file, text, version })).toBe('read-only');
  expect(await codeOf('files.move', { from: file, to: file })).toBe('read-only');
  expect(await codeOf('files.create', { file, kind: 'file' })).toBe('read-only');
});

withLinks('a link opens no way out', async () => {
  const scratch = temporaryFolder(FILES);
  const link = (target: string, name: string) => symlinkSync(join(scratch, target), join(scratch, name));
  link('other/private.scs', 'system/kb/file.scs');
  link('other', 'system/kb/folder');
  link('other/absent.scs', 'system/kb/broken.scs');
  link('other/private.scs', 'library/out.scs');
  link('system/.ostis', 'system/store');
  const areas = await openAreas(scratch);
  const names = ['kb/file.scs', 'kb/folder/private.scs', 'kb/folder/new/deep.scs', 'kb/broken.scs'];
  for (const file of [...names, '../library/out.scs', 'store/store.sqlite'])
    await expectOutOfReach(areas, file);
  expect((await areas.ask('files.search', { ...SEARCH, within: '.scs' })).files).toEqual([]);
  expect(readdirSync(join(scratch, 'other'))).toEqual(['private.scs']);
});

withLinks('a link that stays inside is written through, and deleted by itself', async () => {
  const scratch = temporaryFolder(FILES);
  const [own, alias] = [join(scratch, 'system/kb/own.scs'), join(scratch, 'system/alias.scs')];
  symlinkSync(own, alias);
  const { ask } = await openAreas(scratch);
  const { version } = await ask('files.read', { file: 'alias.scs' });
  await ask('files.write', { file: 'alias.scs', text: 'a -> b;;', version });
  await ask('files.delete', { file: 'alias.scs' });
  expect([existsSync(alias), readFileSync(own, 'utf8')]).toEqual([false, 'a -> b;;']);
});
