// The parts of the shell that need no Electron at all.
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { applicationMenu } from '../../main/desktop/menu.ts';
import { translator } from '../../main/desktop/messages.ts';
import { pathAmong, targetOf } from '../../main/desktop/open-request.ts';
import { recallPlacement, rememberPlacement } from '../../main/desktop/placement.ts';
import { temporaryFolder } from '../support/folders.ts';

test.each([
  ['a list', ['s/repo.path'], 's/x/a.scs', 's'],
  ['settings', ['s/ostis.json'], 's/kb/a.gwf', 's'],
  ['a store', ['s/.ostis/store.sqlite'], 's/x/y/a.scs', 's'],
  ['the nearest of two', ['repo.path', 's/repo.path'], 's/a.scs', 's'],
  ['kb beside modules, inside another system', ['repo.path', 's/modules/m/index.ts'], 's/kb/x/a.scs', 's'],
  ['kb alone', [], 's/kb/x/a.scs', 's/kb'],
  ['nothing', ['s/.ostis/parts/b.scs/store.sqlite'], 's/a.scs', 's/a.scs'],
])('the system of a file is told by %s', (_sign, others, source, system) => {
  const root = temporaryFolder(Object.fromEntries([...others, source].map((file) => [file, ''])));
  expect(targetOf(join(root, source), false, null)).toEqual({
    workspace: join(root, system),
    file: source === system ? 'a.scs' : source.slice(system.length + 1),
  });
});

test('a file of the open workspace stays there, unless `ostis open` asks for it alone', () => {
  const root = temporaryFolder({ 'x/a.scs': '', 'part.path': 'x' });
  const [path, source] = [join(root, 'part.path'), join(root, 'x', 'a.scs')];
  const current = { path, root, name: '', trusted: false };
  expect(targetOf(source, false, current)).toEqual({ workspace: path, file: 'x/a.scs' });
  expect(targetOf(source, true, current)).toEqual({ workspace: source, file: 'a.scs' });
});

test('the path is found among switches, after the application, and in a URL', () => {
  const file = resolve('моя база', 'a.scs');
  expect(pathAmong(['ostis', '--no-sandbox', pathToFileURL(file).href], false)).toBe(file);
  expect(pathAmong(['electron', '--inspect=0', '.', 'моя база/a.scs'], true)).toBe(file);
  expect(pathAmong(['electron', '.'], true)).toBeUndefined();
});

test('a window comes back wholly on a screen that is still there', () => {
  const home = temporaryFolder({ 'desktop/placement.json': '{"bounds": {"x": "left"}}' });
  const laptop = { x: 0, y: 30, width: 1280, height: 690 };
  const left = { x: -1920, y: 0, width: 1920, height: 1080 };
  expect(recallPlacement(home, [laptop]).bounds).toEqual(laptop);

  rememberPlacement(home, { bounds: { x: -1000, y: -20, width: 1100, height: 900 }, maximized: false });
  expect(recallPlacement(home, [laptop, left]).bounds).toEqual({ x: -1100, y: 0, width: 1100, height: 900 });
  expect(recallPlacement(home, [laptop]).bounds).toEqual({ x: 90, y: 30, width: 1100, height: 690 });
});

test('macOS has every role that its text fields need, and Quit', () => {
  const menus = applicationMenu({ t: translator('ru'), isMac: true, recent: [] } as any) as any[];
  const roles = menus.flatMap(({ submenu }) => submenu.map(({ role }: any) => role));
  expect(roles).toEqual(
    expect.arrayContaining(['undo', 'redo', 'cut', 'copy', 'paste', 'selectAll', 'quit']),
  );
});
