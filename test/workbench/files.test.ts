import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ScType } from '../../main/memory/sc-type.ts';
import { temporaryFolder, writeFiles, type Files } from '../support/folders.ts';
import { openAreas } from './areas.ts';

const MINSK_1251 = Buffer.concat([
  Buffer.from('a -> ['),
  Buffer.from('cce8edf1ea', 'hex'),
  Buffer.from('];;\r\n'),
]);

async function open(files: Files) {
  const scratch = temporaryFolder();
  writeFiles(join(scratch, 'system'), files);
  const areas = await openAreas(scratch);
  const save = async (file: string, text: string, more = {}) =>
    areas.ask('files.write', {
      file,
      text,
      version: (await areas.ask('files.read', { file })).version,
      ...more,
    });
  return { ...areas, save, bytesOf: (file: string) => readFileSync(join(areas.root, file)) };
}

describe('saving', () => {
  test('puts the facts into memory by the reply, and never overwrites what it has not seen', async () => {
    const { ask, codeOf, root, workspace, bytesOf } = await open({ 'a.scs': 'a -> b;;' });
    const read = await ask('files.read', { file: 'a.scs' });
    const { version } = await ask('files.write', { file: 'a.scs', text: 'a -> c;;', version: read.version });
    expect(workspace.findNamed('c')).not.toBe(0);
    writeFiles(root, { 'a.scs': 'a -> d;;' });
    expect(await codeOf('files.write', { file: 'a.scs', text: '', version })).toBe('stale');
    expect(await codeOf('files.write', { file: 'a.scs', text: '', version: null })).toBe('stale');
    expect(await codeOf('files.write', { file: 'gone.scs', text: '', version })).toBe('stale');
    expect(String(bytesOf('a.scs'))).toBe('a -> d;;');
  });

  test.each([
    ['windows-1251', MINSK_1251],
    ['utf-8 bom', Buffer.from('\ufeffa -> [Минск];;\r\n')],
    ['utf-16le bom', Buffer.from('\ufeffa -> [Минск];;\r\n', 'utf16le')],
  ])('keeps %s', async (encoding, bytes) => {
    const { ask, save, bytesOf } = await open({ 'a.scs': bytes });
    const text = 'a -> [Минск];;\r\n';
    expect(await ask('files.read', { file: 'a.scs' })).toMatchObject({ text, encoding });
    await save('a.scs', text);
    await save('a.scs', text, { encoding });
    expect(bytesOf('a.scs')).toEqual(bytes);
  });

  test('loses no letter to an encoding, and opens nothing but text', async () => {
    const { codeOf, save, bytesOf } = await open({
      'kb/a.scs': MINSK_1251,
      'b.bin': Buffer.from('ab\0\0\xff'),
    });
    await expect(save('kb/a.scs', 'a -> [∀];;')).rejects.toThrow('has no ∀');
    await save('kb/a.scs', 'a -> [∀];;', { encoding: 'utf-8' });
    expect(String(bytesOf('kb/a.scs'))).toBe('a -> [∀];;');
    expect(await codeOf('files.read', { file: 'b.bin' })).toBe('binary');
    expect(await codeOf('files.read', { file: 'kb' })).toBe('not-a-file');
    expect(await codeOf('files.read', { file: 'kb/a.scs/b' })).toBe('not-found');
  });
});

describe('the tree', () => {
  test('refuses what would lose a file or hide one', async () => {
    const { codeOf } = await open({ 'kb/a.scs': '', 'kb/b.scs': '' });
    const create = (file: string) => codeOf('files.create', { file, kind: 'file' });
    expect(await create('kb/a.scs')).toBe('exists');
    expect(await create('kb/a.scs/c.scs')).toBe('not-a-folder');
    expect(await create('.drafts/c.scs')).toBe('hidden-folder');
    for (const name of ['kb/a:b.scs', 'nul.scs', 'new./c.scs']) expect(await create(name)).toBe('bad-name');
    expect(await codeOf('files.move', { from: 'kb/a.scs', to: 'kb/b.scs' })).toBe('exists');
    expect(await codeOf('files.move', { from: 'kb', to: 'kb/inner' })).toBe('into-itself');
    expect(await codeOf('files.move', { from: 'kb/a.scs', to: 'kb/A.scs' })).toBe('answered');
  });

  test('a moved folder keeps its elements, and a deleted one comes back', async () => {
    const { ask, codeOf, workspace, told } = await open({ 'kb/a.scs': 'a -> b;;' });
    const addr = workspace.findNamed('b');
    await ask('files.move', { from: 'kb', to: 'new/place' });
    expect(told.map(([name]) => name)).toEqual(['files.moved', 'files.changed']);
    expect(workspace.filesMentioning(addr)).toEqual(['new/place/a.scs']);
    const { id } = await ask('files.delete', { file: 'new/place' });
    expect(workspace.findNamed('b')).toBe(0);
    await ask('files.create', { file: 'new/place', kind: 'folder' });
    expect(await codeOf('files.restore', { id })).toBe('exists');
    await ask('files.delete', { file: 'new' });
    expect(await ask('files.restore', { id })).toEqual({ file: 'new/place' });
    expect(workspace.findNamed('b')).not.toBe(0);
    expect(await ask('files.trash')).toMatchObject([{ file: 'new' }]);
  });
});

describe('search and replace', () => {
  const query = (text: string, options = {}) => {
    return { text, matchCase: false, wholeWord: false, regex: false, within: 'kb/', ...options };
  };

  test('knows words and case in any alphabet, and gives exact places', async () => {
    const { ask } = await open({ 'kb/a.scs': '// 😀 Минск, минский\r\n  a -> b;; // МИНСК (a.b)' });
    const places = async (text: string, options = {}) =>
      (await ask('files.search', query(text, options))).files
        .flatMap(({ matches }: any) => matches)
        .map(({ line, column, endLine, endColumn }: any) => `${line}:${column}-${endLine}:${endColumn}`);
    expect(await places('минск', { wholeWord: true })).toEqual(['1:7-1:12', '2:15-2:20']);
    expect(await places('минск', { matchCase: true })).toEqual(['1:14-1:19']);
    expect(await places('(a.b)')).toEqual(['2:21-2:26']);
    expect(await places('й\\s+a \\-\\>', { regex: true })).toEqual(['1:20-2:7']);
    expect(await places('z*', { regex: true })).toEqual([]);
  });

  test('is bounded in time and in size', async () => {
    const { ask, codeOf } = await open({ 'kb/a.txt': `${'a'.repeat(10_001)}!` });
    expect(await codeOf('files.search', query('(a+)+$', { regex: true }))).toBe('slow-pattern');
    expect(await codeOf('files.search', query('(', { regex: true }))).toBe('bad-pattern');
    const { files, truncated } = await ask('files.search', query('a'));
    expect([files[0].matches.length, truncated]).toEqual([10_000, true]);
  });

  test('replaces plain text as it is, skips what has changed, and is undone', async () => {
    const { ask, root, bytesOf } = await open({
      'kb/a.scs': MINSK_1251,
      'kb/b.txt': 'Минск',
      'kb/c.txt': 'Минск',
    });
    const { files } = await ask('files.search', query('Минск'));
    writeFiles(root, { 'kb/b.txt': 'Минск!' });
    const result = await ask('files.replace', { query: query('Минск'), replacement: '$& Брест', files });
    expect(result).toEqual({ replaced: 2, changed: ['kb/a.scs', 'kb/c.txt'], skipped: ['kb/b.txt'] });
    expect(new TextDecoder('windows-1251').decode(bytesOf('kb/a.scs'))).toBe('a -> [$& Брест];;\r\n');
    writeFiles(root, { 'kb/c.txt': 'edited since' });
    expect(await ask('files.undoReplace')).toEqual({ skipped: ['kb/c.txt'] });
    expect(bytesOf('kb/a.scs')).toEqual(MINSK_1251);
  });
});

test('Problems tells of run-time facts that a save took away, until the next save', async () => {
  const { ask, save, workspace, told } = await open({ 'a.scs': 'a -> b;;\na -> c;;' });
  const { memory } = workspace;
  const [a, c] = [workspace.findNamed('a'), workspace.findNamed('c')];
  const arc = [...memory.elements()].find(
    (addr) => memory.sourceOf(addr) === a && memory.targetOf(addr) === c,
  );
  memory.generateConnector(ScType.ConstPermPosArc, a, arc!);
  expect(await ask('status.problems')).toEqual([]);
  await save('a.scs', 'a -> b;;');
  expect(told).toContainEqual(['status.lost', { connectors: 1 }]);
  expect(await ask('status.problems')).toMatchObject([{ file: 'a.scs', line: 2, origin: 'save' }]);
  await save('a.scs', 'a -> ;;');
  expect(await ask('status.problems')).toMatchObject([{ severity: 'error', origin: 'source' }]);
  expect(await ask('status.get')).toEqual({ elements: memory.elementCount });
});

test('Problems has those of specifications and modules, at their lines', async () => {
  const { ask } = await open({
    'a.scs': '\nlonely_agent <- abstract_sc_agent; => nrel_sc_agent_action_class: action_wait;;',
    'modules/bad/index.ts': '\n\nconst = 1;',
  });
  const problems = await ask('status.problems');
  expect(problems).toContainEqual(
    expect.objectContaining({ origin: 'specification', file: 'a.scs', line: 2 }),
  );
  expect(problems.at(-1)).toMatchObject({ code: 'module-compile', file: 'modules/bad/index.ts', line: 3 });
});
