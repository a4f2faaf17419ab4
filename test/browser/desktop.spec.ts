import { _electron } from '@playwright/test';
import { hasDisplay, installedElectron, SETTINGS_VARIABLE } from '../../main/cli/desktop-process.ts';
import { applicationMenu } from '../../main/desktop/menu.ts';
import { translator } from '../../main/desktop/messages.ts';
import { INSTALLATION } from '../../main/installation.ts';
import { encode } from '../../main/scs/encoding.ts';
import { expect, test } from './support/fixture.ts';

const SOURCE = 'kb/a.scs';

test('the page answers a stand-in for the desktop bridge, and knows every command of the menus', async ({
  page,
  ostis,
}) => {
  await page.addInitScript(() => {
    const told: Record<string, any> = {};
    const ostisDesktop = {
      pickFolder: async (pickerTitle: string) => (Object.assign(told, { pickerTitle }), null),
      onCommand: (command: unknown) => Object.assign(told, { command }),
      onOpenFile: (workspace: string, open: unknown) => Object.assign(told, { workspace, open }),
      onSaveAll: (saveAll: unknown) => Object.assign(told, { saveAll }),
      setUnsavedFiles: (unsaved: string[]) => Object.assign(told, { unsaved }),
    };
    Object.assign(window, { told, ostisDesktop });
  });
  await ostis.start({ files: { [SOURCE]: 'a -> b;;\n' } });
  expect(await page.evaluate('told.workspace')).toBe(ostis.root);
  await page.evaluate(`told.open('${SOURCE}')`);
  await expect(page.getByRole('textbox', { name: 'Text of a.scs' })).toBeFocused();
  await page.keyboard.insertText('c -> d;;');
  await expect.poll(() => page.evaluate('told.unsaved')).toEqual([SOURCE]);
  expect(await page.evaluate('told.saveAll()')).toBe(true);
  expect(ostis.read(SOURCE)).toContain('c -> d;;');

  // On the start page most commands do nothing, but an unknown one is still an error of the page.
  await Promise.all([page.waitForEvent('load'), page.evaluate("told.command('workspace.close')")]);
  await expect.poll(() => page.evaluate('typeof told.command')).toBe('function');
  const menus = applicationMenu({ t: translator('en'), recent: [] } as any) as any[];
  for (const { id } of menus.flatMap(({ submenu }) => submenu).filter(({ id }) => id)) {
    await page.evaluate(`told.command('${id}')`);
    if (id === 'workspace.new' || id === 'palette.commands') await page.getByRole('dialog').press('Escape');
    await expect(page.getByRole('dialog')).toBeHidden();
  }
  expect(await page.evaluate('told.pickerTitle')).toBe('Open a folder');
});

test('the real Electron shows a workspace, saves from its menu and quits cleanly', async ({ ostis }) => {
  const packaged = process.env.OSTIS_TEST_APPLICATION;
  const executablePath = packaged ?? installedElectron();
  if (!executablePath || !hasDisplay()) {
    const reason = executablePath ? 'there is no display' : 'its binary is missing (npx install-electron)';
    if (process.env.OSTIS_REQUIRE_ELECTRON) throw new Error(`Electron cannot be tested: ${reason}.`);
    console.warn(`Electron is not tested: ${reason}.`);
    test.skip(true, reason);
  }
  // Electron has its own tables of legacy encodings.
  ostis.write(SOURCE, encode('a -> [город];;\n', { name: 'windows-1251', bom: false }));
  const settings = JSON.stringify({ command: 'open', port: 0 });
  const application = await _electron.launch({
    executablePath,
    args: ['--lang=en-US', ...(packaged ? [] : [INSTALLATION]), ostis.root],
    env: { ...process.env, OSTIS_HOME: ostis.home, [SETTINGS_VARIABLE]: settings },
  });
  try {
    const page = await application.firstWindow();
    await expect(page.locator('[data-engine="ready"]')).toBeVisible();
    expect(await page.evaluate('[typeof require, typeof process, typeof ostisDesktop]')).toEqual([
      'undefined',
      'undefined',
      'object',
    ]);
    expect(await page.evaluate("open('about:blank')")).toBeNull();
    expect(await page.evaluate('Notification.requestPermission()')).toBe('denied');

    await application.evaluate(
      ({ app }, path) => app.emit('second-instance', {}, [], '', { path, exact: false }),
      `${ostis.root}/${SOURCE}`,
    );
    await expect(page.getByRole('tabpanel')).toContainText('[город]');
    await page.getByRole('textbox', { name: 'Text of a.scs' }).focus();
    await page.keyboard.insertText('c -> d;;');
    await application.evaluate(({ Menu }) =>
      Menu.getApplicationMenu()!.getMenuItemById('editor.save')!.click(),
    );
    await expect.poll(() => ostis.read(SOURCE)).toContain('c -> d;;');
    expect(ostis.has('.ostis/instance.json')).toBe(true);
  } finally {
    await application.evaluate(({ dialog }) => {
      dialog.showMessageBox = async () => ({ response: 1, checkboxChecked: false });
    });
    await application.close();
  }
  expect(ostis.has('.ostis/instance.json')).toBe(false);
});
