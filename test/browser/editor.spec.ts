import { globSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { encode } from '../../main/scs/encoding.ts';
import { expect, expectAccessible, test } from './support/fixture.ts';
import type { Workstation } from './support/workstation.ts';

const CITY = 'concept_city\n  <- sc_node_class;\n  => nrel_main_idtf: [город] (* <- lang_ru;; *);;\n';
const legacy = (text: string) => Buffer.from(encode(text, { name: 'windows-1251', bom: false }));

const keptForRestart = ({ home }: Workstation) =>
  globSync('windows/*/*.json', { cwd: home })
    .map((file) => readFileSync(join(home, file), 'utf8'))
    .join();

function editorOf(page: Page, ostis: Workstation) {
  const panel = page.getByRole('tabpanel');
  const input = (file: string) => page.getByRole('textbox', { name: `Text of ${file.split('/').at(-1)}` });
  const lines = panel.locator('.view-lines').filter({ visible: true }).last();
  return {
    lines,
    input,
    panel,
    suggestions: page.locator('.suggest-widget.visible'),
    async open(file: string) {
      await ostis.openFile(file);
      await expect(input(file)).toBeFocused();
    },
    async append(text: string) {
      await page.keyboard.press('ControlOrMeta+End');
      await page.keyboard.insertText(text);
    },
    word: (text: string) => lines.getByText(text, { exact: true }).first(),
  };
}

test('SCs is checked, completed, explained, formatted and renamed', async ({ page, ostis }) => {
  await ostis.start({ files: { 'kb/city.scs': CITY, 'kb/minsk.scs': 'minsk<-concept_city;;\n' } });
  const editor = editorOf(page, ostis);
  await editor.open('kb/minsk.scs');

  await test.step('a name is completed from its Russian identifier', async () => {
    await editor.append('brest <- ');
    await page.keyboard.insertText('горо');
    await page.keyboard.press('Control+Space');
    await expect(editor.suggestions).toContainText('concept_city');
    await page.keyboard.press('Tab');
    await expect(editor.lines).toContainText('brest <- concept_city');
  });

  await test.step('an error in unsaved text is marked and listed', async () => {
    await expect(editor.panel.locator('.squiggly-error').first()).toBeVisible();
    await expect(await ostis.show('Problems')).toContainText("';;'");
    await editor.input('kb/minsk.scs').focus();
    await editor.append(';;\n');
    await expect(editor.panel.locator('.squiggly-error')).toHaveCount(0);
  });

  await test.step('a misspelt name has a quick fix', async () => {
    await editor.append('pinsk <- concept_cty;;');
    await expect(editor.panel.locator('.squiggly-info').first()).toBeVisible();
    await page.keyboard.press('ControlOrMeta+Period');
    await expect(page.locator('.action-widget').first()).toContainText('concept_city');
    await page.keyboard.press('Enter');
    await expect(editor.lines).toContainText('pinsk <- concept_city;;');
  });

  await test.step('the text is formatted and saved', async () => {
    await page.keyboard.press('Alt+Shift+F');
    await expect(editor.lines).toContainText('minsk <- concept_city;;');
    await page.keyboard.press('ControlOrMeta+S');
    await expect
      .poll(() => ostis.read('kb/minsk.scs'))
      .toBe('minsk <- concept_city;;\nbrest <- concept_city;;\npinsk <- concept_city;;\n');
    await expectAccessible(page);
  });

  await test.step('hover, references and definition', async () => {
    await editor.word('concept_city').hover();
    await expect(page.locator('.monaco-hover').filter({ visible: true })).toContainText('город');
    await editor.word('concept_city').click();
    await page.keyboard.press('Shift+F12');
    await expect(page.getByText('4 mentions in 2 files')).toBeVisible();
    await editor.word('concept_city').click();
    await page.keyboard.press('Shift+F10');
    await page.getByRole('menuitem', { name: 'Go to definition' }).click();
    await expect(editor.input('kb/city.scs')).toBeFocused();
  });

  await test.step('the outline names the elements of the file', async () => {
    await page.keyboard.press('ControlOrMeta+Shift+O');
    await expect(editor.panel.getByRole('option', { name: /concept_city — город/ })).toBeVisible();
    await page.keyboard.press('Enter');
  });

  await test.step('a rename reaches every file, and can be undone', async () => {
    await page.keyboard.press('F2');
    const name = page.getByRole('dialog').getByLabel('New name');
    await name.fill('minsk');
    await name.press('Enter');
    await expect(page.getByRole('dialog')).toContainText('in use already');
    await name.fill('concept_town');
    await name.press('Enter');
    await expect(editor.lines).toContainText('concept_town');
    expect(ostis.read('kb/minsk.scs').match(/concept_town/g)).toHaveLength(3);
    await page.getByRole('button', { name: 'Undo' }).click();
    await expect.poll(() => ostis.read('kb/city.scs')).toBe(CITY);
  });
});

test('no text is lost to an encoding, a change on disk or a crash', async ({ page, ostis }) => {
  const old = 'a -> [один\nдва];;\r\nb -> c;;\r\n';
  await ostis.start({ files: { 'kb/old.scs': legacy(old), 'kb/a.scs': 'a -> b;;\n' } });
  const editor = editorOf(page, ostis);
  const bytes = () => readFileSync(join(ostis.root, 'kb/old.scs'));
  const dialog = page.getByRole('dialog');

  await test.step('a file keeps its encoding and each of its line ends', async () => {
    await editor.open('kb/old.scs');
    await expect(ostis.statusBar).toContainText('WINDOWS-1251 · mixed');
    await editor.append('// три\n');
    await page.keyboard.press('ControlOrMeta+S');
    await expect.poll(bytes).toEqual(legacy(`${old}// три\r\n`));
  });

  await test.step('a save that the encoding cannot hold asks first', async () => {
    await editor.append('// ∀');
    await page.keyboard.press('ControlOrMeta+S');
    await expect(dialog).toContainText('lacks these characters: ∀');
    await dialog.getByRole('button', { name: 'Cancel' }).click();
    expect(bytes()).toEqual(legacy(`${old}// три\r\n`));
    await page.keyboard.press('ControlOrMeta+S');
    await dialog.getByRole('button', { name: 'Save as UTF-8' }).click();
    await expect.poll(() => ostis.read('kb/old.scs')).toBe(`${old}// три\r\n// ∀`);
  });

  await test.step('a saved text follows the disk, and an edited one does not', async () => {
    await editor.open('kb/a.scs');
    ostis.write('kb/a.scs', 'a -> first;;\n');
    await expect(editor.lines).toContainText('first');
    await editor.append('mine -> x;;');
    ostis.write('kb/a.scs', 'a -> second;;\n');
    await editor.panel.getByRole('button', { name: 'Compare' }).click();
    await expect(editor.panel.locator('.monaco-diff-editor')).toContainText(/second.*mine/s);
    await expectAccessible(page);
    await editor.panel.getByRole('button', { name: 'Stop comparing' }).click();
    await page.keyboard.press('ControlOrMeta+S');
    await dialog.getByRole('button', { name: 'Cancel' }).click();
    expect(ostis.read('kb/a.scs')).toBe('a -> second;;\n');
  });

  await test.step('the unsaved text and its conflict are back after a crash', async () => {
    await expect.poll(() => keptForRestart(ostis)).toContain('mine -> x');
    await ostis.restart();
    await expect(editor.lines).toContainText('mine -> x;;');
    await editor.panel.getByRole('button', { name: 'Overwrite with mine' }).click();
    await expect.poll(() => ostis.read('kb/a.scs')).toBe('a -> first;;\nmine -> x;;');
  });

  await test.step('a deleted file can be saved again', async () => {
    rmSync(join(ostis.root, 'kb/a.scs'));
    await editor.panel.getByRole('button', { name: 'Save it again' }).click();
    await expect.poll(() => ostis.has('kb/a.scs')).toBe(true);
  });

  await test.step('closing an edited file asks first', async () => {
    await editor.input('kb/a.scs').focus();
    await editor.append(' // dropped');
    await page.keyboard.press('Alt+W');
    await dialog.getByRole('button', { name: 'Do not save' }).click();
    await editor.open('kb/a.scs');
    await expect(editor.lines).toContainText('mine');
    await expect(editor.lines).not.toContainText('dropped');
  });
});

test('a module is completed and checked against the API', async ({ page, ostis }) => {
  const module = `import { ScModule } from 'ostis-workstation';
import { join } from 'node:path';
import { twice } from './helper.ts';

console.log(join('a'), twice(2));
export default new ScModule();
`;
  const helper = 'export const twice = (n: number): number => 2 * n;\n';
  await ostis.start({ files: { 'modules/m/index.ts': module, 'modules/m/helper.ts': helper } });
  const editor = editorOf(page, ostis);
  await editor.open('modules/m/index.ts');

  await editor.append("twice('x');\n");
  const problems = await ostis.show('Problems');
  await expect(problems).toContainText("'string' is not assignable");
  await expect(editor.panel.locator('.squiggly-error')).toHaveCount(1);

  await editor.input('modules/m/index.ts').focus();
  await editor.append('new ScModule()');
  await page.keyboard.type('.');
  await expect(editor.suggestions).toContainText('agentBuilder');

  await page.keyboard.press('Escape');
  await editor.word('ScModule').click();
  await page.keyboard.press('F12');
  await expect(editor.panel.locator('.peekview-widget')).toContainText('class ScModule');
});
