import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { expect, expectAccessible, test } from './support/fixture.ts';

const FILES = { 'kb/cities.scs': 'concept_city -> minsk;;', 'kb/rivers.scs': 'concept_river -> neman;;' };

const moduleOf = (code: string) => `
  import { writeFileSync } from 'node:fs';
  import { ScModule } from 'ostis-workstation';
  ${code}
  export default new ScModule();`;

test('the start page leads to new, recent and other folders, and theme and language are kept', async ({
  page,
  ostis,
}) => {
  await ostis.start({ files: FILES });
  const menu = (name: string) => page.getByRole('button', { name: `Workspace: ${name}` });
  const editor = (name: string) => page.getByRole('textbox', { name: `Text of ${name}` });

  await test.step('a new system', async () => {
    await ostis.command('Back to the start page');
    await expect(page.getByRole('button', { name: ostis.root })).toBeVisible();
    await expectAccessible(page);
    await page.getByRole('button', { name: 'New system' }).click();
    await page.getByRole('textbox', { name: 'Location' }).fill(ostis.scratch);
    await page.getByRole('textbox', { name: 'Name' }).fill('system');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('alert')).toContainText('exists already');
    await page.getByRole('textbox', { name: 'Name' }).fill('моя система');
    await page.keyboard.press('Enter');
    await expect(menu('моя система')).toBeVisible();
    await expect(page.getByRole('treeitem', { name: /^modules/ })).toBeVisible();
  });

  await test.step('its first steps, and the way to the demos', async () => {
    await page.getByRole('button', { name: 'Add a fact' }).click();
    await expect(editor('people.scs')).toBeFocused();
    await page.getByRole('button', { name: 'Run an action' }).click();
    await expect(page.getByText('Hello, alice', { exact: true })).toBeVisible();
    await ostis.command('Open a demo');
    await expect(page.getByRole('dialog', { name: 'Demos' }).getByRole('listitem')).toHaveCount(3);
    await page.keyboard.press('Escape');
  });

  await test.step('another folder, through the picker', async () => {
    await page.keyboard.press('ControlOrMeta+O');
    await expect(page.getByRole('option', { name: 'modules' })).toBeVisible();
    await page.getByRole('button', { name: 'Parent folder' }).click();
    await page.getByRole('option', { name: 'system', exact: true }).click();
    await expect(page.getByRole('textbox', { name: 'Path' })).toHaveValue(ostis.root);
    await page.getByRole('button', { name: 'Open', exact: true }).click();
    await expect(menu('system')).toBeVisible();
    await ostis.ready();
  });

  await test.step('the keyboard alone gets everywhere, in a Russian layout too', async () => {
    const ctrlOrMeta = process.platform === 'darwin' ? 'metaKey' : 'ctrlKey';
    await page.locator('body').dispatchEvent('keydown', { key: 'з', code: 'KeyP', [ctrlOrMeta]: true });
    await page.keyboard.type('kb rvrs:1:18');
    await expect(page.getByRole('option').first()).toContainText('rivers.scs:1');
    await page.keyboard.press('Enter');
    await expect(ostis.statusBar).toContainText('Ln 1, Col 18');
    await page.keyboard.press('Shift+F6');
    await expect(page.getByRole('tree', { name: 'Files' })).toBeFocused();
    await page.keyboard.press('c');
    await page.keyboard.press('Enter');
    await expect(editor('cities.scs')).toBeFocused();
    await page.keyboard.press('Alt+W');
    await expect(editor('rivers.scs')).toBeFocused();
  });

  await test.step('tabs, layout, theme and language survive a crash', async () => {
    await page.emulateMedia({ colorScheme: 'dark' });
    await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
    await ostis.openFile('kb/cities.scs');
    await ostis.openFile('kb/rivers.scs');
    await expect(editor('rivers.scs')).toBeFocused();
    await page.keyboard.press('ControlOrMeta+Backslash');
    await expect(editor('cities.scs')).toBeAttached();
    await expect(editor('rivers.scs')).toBeFocused();
    await page.keyboard.press('ControlOrMeta+J');
    await page.getByRole('separator', { name: 'Width of the side bar' }).press('ArrowRight');
    await ostis.command('Language: Русский');
    await expect(page.locator('html')).toHaveAttribute('lang', 'ru');
    await expectAccessible(page);
    await expect.poll(() => keptByWindow(ostis.home)).toContain('"size": 25');
    await ostis.restart();
    await expect(page.getByRole('tablist', { name: 'Вкладки', exact: true })).toHaveText('cities.scs');
    await expect(page.getByRole('tablist', { name: 'Вкладки справа' })).toHaveText('rivers.scs');
    await expect(page.getByRole('tabpanel', { name: 'Проблемы' })).toBeVisible();
    const handle = page.getByRole('separator', { name: 'Ширина боковой панели' });
    await expect(handle).toHaveAttribute('aria-valuenow', '25');
  });

  await test.step('a strip that narrows keeps its tab in view', async () => {
    await ostis.command('Консоль запросов');
    await page.setViewportSize({ width: 760, height: 600 });
    await expect(page.getByRole('tab', { name: 'Консоль запросов' })).toBeInViewport({ ratio: 0.95 });
  });
});

function keptByWindow(home: string): string {
  const folder = join(home, 'windows');
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.json'),
  );
  return names.map((name) => readFileSync(join(folder, name), 'utf8')).join();
}

test('modules wait for trust, and the window outlives a busy port and a hung engine', async ({
  page,
  ostis,
}) => {
  const mark = join(ostis.scratch, 'has-run');
  const occupant = createServer().listen(0, '127.0.0.1');
  await once(occupant, 'listening');
  const port = String((occupant.address() as AddressInfo).port);
  const files = {
    ...FILES,
    'modules/mark/index.ts': moduleOf(`writeFileSync(${JSON.stringify(mark)}, '');`),
  };
  await ostis.start({ files, trusted: false, args: ['--port', port] }).finally(() => occupant.close());

  await test.step('a busy port is named', async () => {
    await expect(page.getByText(new RegExp(`${port}.*--port`, 's')).first()).toBeVisible();
  });

  await test.step('trust starts the modules', async () => {
    await page.getByRole('button', { name: 'Trust this folder' }).click();
    expect(existsSync(mark)).toBe(false);
    await page.getByRole('button', { name: 'Trust and run modules' }).click();
    await expect.poll(() => existsSync(mark)).toBe(true);
    await expect(ostis.statusBar.getByText('Not trusted')).toBeHidden();
  });

  await test.step('after an endless loop the window carries on by itself', async () => {
    await ostis.openFile('kb/cities.scs');
    ostis.write('modules/mark/index.ts', moduleOf('setTimeout(() => { for (;;); });'));
    await expect(page.getByText('The engine was restarted.')).toBeVisible();
    ostis.write('kb/lakes.scs', 'concept_lake -> naroch;;');
    await ostis.ready();
    await expect(page.getByRole('treeitem', { name: 'lakes.scs' })).toBeVisible();
    await expect(page.getByRole('tab', { name: 'cities.scs' })).toBeVisible();
  });
});

test('a damaged store can be rebuilt', async ({ page, ostis }) => {
  await ostis.start({ files: FILES });
  const count = await ostis.statusBar.getByText(/elements$/).innerText();
  await ostis.kill();
  await expect(page.getByText('The connection to the program is lost')).toBeVisible();
  const data = join(ostis.root, '.ostis');
  for (const name of readdirSync(data).filter((name) => name.startsWith('store.sqlite')))
    rmSync(join(data, name));
  writeFileSync(join(data, 'store.sqlite'), 'not a database '.repeat(1000));
  await ostis.launch(ostis.root);
  await expect(page.getByRole('alert')).toContainText('damaged');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Rebuild from the sources' }).click();
  await expect(ostis.statusBar.getByText(/elements$/)).toHaveText(count);
});
