// The shell's entry point and preload, with the real engine and a stand-in for Electron.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { temporaryFolder } from '../support/folders.ts';
import { connectToWorkbench } from '../support/workbench-client.ts';
import { createStandIn, raise } from './electron-stand-in.ts';

const SYSTEM = { 'repo.path': 'kb', 'kb/a.scs': 'a -> b;;', 'kb/deep/c.scs': 'c -> d;;' };

async function load(args: string[], { home = temporaryFolder(), ...options }: any = {}) {
  const standIn = createStandIn(options);
  vi.resetModules();
  vi.doMock('electron', () => standIn.electron);
  vi.stubEnv('OSTIS_HOME', home);
  vi.stubEnv('OSTIS_ENGINE_SETTINGS', JSON.stringify({ command: 'open', port: 0, bare: true }));
  vi.spyOn(process, 'argv', 'get').mockReturnValueOnce(['ostis-workstation', ...args]);
  // This would never resolve if the entry point awaited `ready`.
  await import('../../main/desktop/main.ts');
  await import('../../main/desktop/preload.ts');
  return { ...standIn, home, app: standIn.electron.app, bridge: standIn.page.ostisDesktop };
}

async function shown(shell: Awaited<ReturnType<typeof load>>) {
  shell.becomeReady();
  const window = await vi.waitUntil(() => shell.seen.windows[0], { timeout: 30_000, interval: 5 });
  onTestFinished(async () => {
    window.destroyed = true;
    shell.app.quit();
    await shell.exited;
  });
  const item = (...labels: string[]) =>
    labels.reduce((menu, label) => menu.submenu.find((each: any) => each.label === label), {
      submenu: shell.seen.menus.at(-1),
    } as any);
  const contents = window.webContents;
  return { ...shell, window, contents, item, request: await connectToWorkbench(contents.url) };
}

const start = async (...args: Parameters<typeof load>) => shown(await load(...args));

test('the page is isolated, stays where it is, and gets only the permissions that it uses', async () => {
  const { window, contents, seen } = await start([temporaryFolder()]);
  expect(window.options.webPreferences).toMatchObject({
    contextIsolation: true,
    sandbox: true,
    nodeIntegration: false,
  });
  const preload = readFileSync(window.options.webPreferences.preload, 'utf8');
  expect(preload.match(/require\(.*?\)|^import |^export /gm)).toEqual(['require("electron")']);
  expect(existsSync(window.options.icon)).toBe(true);

  const { origin } = new URL(contents.url);
  const refused = ['http://example.test/', 'file:///a.scs', 'ms-msdt:/id', 'javascript:1', '', `${origin}/x`];
  for (const url of [...refused, 'https://example.test/a']) {
    expect(raise(contents, 'will-navigate', { url })).toBe(true);
    expect(contents.openWindow({ url })).toEqual({ action: 'deny' });
  }
  expect(seen.openedOutside).toEqual(['https://example.test/a', 'https://example.test/a']);
  expect(raise(contents, 'will-navigate', { url: contents.url }), 'a reload').toBe(false);
  expect(raise(contents, 'will-attach-webview')).toBe(true);

  for (const [permission, asker, granted] of [
    ['clipboard-sanitized-write', `${origin}/`, true],
    ['clipboard-read', 'https://example.test/', false],
    ['fullscreen', `${origin}/`, true],
    ['media', `${origin}/`, false],
    ['openExternal', `${origin}/`, false],
  ]) {
    const answer = vi.fn();
    contents.session.request(contents, permission, answer, { requestingUrl: asker });
    expect(answer).toHaveBeenCalledExactlyOnceWith(granted);
    expect(contents.session.check(null, permission, asker)).toBe(granted);
  }
});

test('a second instance hands its path over and ends with no window', async () => {
  const folder = temporaryFolder();
  const { seen, exited, home } = await load(['--some-switch', folder], { isFirstInstance: false });
  expect(await exited).toBe(0);
  expect(seen).toMatchObject({ windows: [], toFirstInstance: { path: folder } });
  expect(seen.paths.userData).toBe(join(home, 'desktop'));
});

test("a file from a second instance opens in its system, once that system's page is there", async () => {
  const [first, second] = [temporaryFolder(), temporaryFolder(SYSTEM)];
  const { app, window, contents, bridge, request, seen } = await start([first]);
  const hand = (path: string) => raise(app, 'second-instance', {}, [], '', { path, exact: false });
  bridge.onOpenFile(first, () => {});
  window.minimized = true;

  hand(join(second, 'kb', 'deep', 'c.scs'));
  expect((await request('app.state')).workspace).toMatchObject({ path: second, trusted: false });
  expect(window.minimized).toBe(false);
  expect(contents.sent).toEqual([]);

  const opened = vi.fn();
  contents.emit('did-navigate');
  bridge.onOpenFile(second, opened);
  hand(join(second, 'kb', 'a.scs'));
  expect(opened.mock.calls).toEqual([['kb/deep/c.scs'], ['kb/a.scs']]);

  hand(join(second, 'gone.scs'));
  expect(seen.boxes[0].options.message).toContain('gone.scs does not exist');
  expect((await request('app.state')).workspace.path).toBe(second);
});

test('a file that macOS hands over before `ready` is the first thing opened', async () => {
  const system = temporaryFolder(SYSTEM);
  const shell = await load([]);
  expect(raise(shell.app, 'open-file', {}, join(system, 'kb', 'a.scs'))).toBe(true);
  const { request } = await shown(shell);
  expect(await request('app.recent')).toMatchObject([{ path: system }]);
});

test('the menus follow the language and the workspace, and reach the page', async () => {
  const [first, second] = [temporaryFolder(), join(temporaryFolder({ 'R&D/a.scs': '' }), 'R&D')];
  const { item, bridge, request, window, seen, electron } = await start([second], { locale: 'ru' });
  const command = vi.fn();
  bridge.onCommand(command);
  item('&Файл', 'Сохранить').click();
  expect(command.mock.calls).toEqual([['editor.save']]);
  expect(item('&Правка', 'Вставить').role).toBe('paste');
  expect(window.title).toBe('R&D — OSTIS Workstation');

  await request('status.get');
  expect(seen.menus, 'loading makes no new menu').toHaveLength(1);
  await request('app.setPreferences', { language: 'en', theme: 'dark' });
  expect(electron.nativeTheme.themeSource).toBe('dark');
  await request('app.open', { path: first });
  item('&File', 'Open recent', second.replace('&', '&&')).click();
  expect((await request('app.state')).workspace.path).toBe(second);

  await request('app.close');
  expect([item('&File', 'Save').enabled, item('&File', 'Open a folder…').enabled]).toEqual([false, true]);
  expect(await bridge.pickFolder('Open')).toBeNull();
  seen.folderDialog = { canceled: false, filePaths: [first] };
  expect(await bridge.pickFolder('Open')).toBe(first);
});

test('unsaved files keep the window open until they are saved', async () => {
  const { app, window, bridge, seen, exited } = await start([temporaryFolder()]);
  const saveAll = vi.fn().mockRejectedValueOnce(new Error('Disk full')).mockResolvedValueOnce(true);
  bridge.onSaveAll(saveAll);
  bridge.setUnsavedFiles(['kb/a.scs']);
  const quitAndPress = async (label: string) => {
    app.quit();
    app.quit();
    expect(seen.boxes).toHaveLength(1);
    expect(seen.boxes[0].options.detail).toContain('kb/a.scs');
    seen.boxes.pop()!.press(label);
    await new Promise(setImmediate);
    return window.destroyed;
  };
  expect(await quitAndPress('Cancel')).toBe(false);
  expect(await quitAndPress('Save all'), 'a failed save').toBe(false);
  expect(await quitAndPress('Save all')).toBe(true);
  expect(await exited).toBe(0);
});

test('quitting shuts the modules down and closes the store, and the next window stands in the same place', async () => {
  const system = temporaryFolder({
    'modules/note/index.ts': `import { writeFileSync } from 'node:fs';
      import { ScModule } from 'ostis-workstation';
      class Note extends ScModule {
        shutdown() { writeFileSync(import.meta.dirname + '/../../shut-down', ''); }
      }
      export default new Note();`,
  });
  const home = temporaryFolder({ 'settings.json': JSON.stringify({ trusted: [system] }) });
  const first = await start([system], { home });
  await first.request('status.get');
  Object.assign(first.window.options, { x: 40, y: 50, width: 900, height: 600 });
  first.window.maximize();
  first.bridge.setUnsavedFiles(['a.scs']);
  first.window.close();
  first.seen.boxes[0].press('Close without saving');
  expect(await first.exited).toBe(0);
  const left = ['shut-down', '.ostis/store.sqlite', '.ostis/store.sqlite-wal', '.ostis/instance.json'];
  expect(left.filter((file) => existsSync(join(system, file)))).toEqual(['shut-down', '.ostis/store.sqlite']);

  const { window, request } = await start([], { home });
  expect(window).toMatchObject({ maximized: true, options: { x: 40, y: 50, width: 900, height: 600 } });
  expect((await request('app.state')).workspace.path).toBe(system);
});

test('a page that has crashed can be reloaded, and does not hold up closing', async () => {
  const { contents, bridge, seen, window } = await start([temporaryFolder()]);
  bridge.setUnsavedFiles(['a.scs']);
  raise(contents, 'render-process-gone', {}, { reason: 'oom' });
  seen.boxes[0].press('Reload the window');
  await vi.waitUntil(() => contents.reloads === 1);
  window.close();
  expect(window.destroyed).toBe(true);
});
