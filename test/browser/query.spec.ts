import { readFileSync } from 'node:fs';
import { expect, expectAccessible, test } from './support/fixture.ts';

const ITEMS = Array.from({ length: 500 }, (_, index) => `item${index}`).join('; ');
const TOWNS = `concept_town -> lida; pinsk;;
lida => nrel_motto: [=1+1];; pinsk => nrel_motto: [На Пине];; neman => nrel_mouth: sea;;
concept_item -> ${ITEMS};;`;
const MOTTOS = 'concept_town _-> _town;; _town _=> nrel_motto:: _motto;;';

test('the query console', async ({ page, ostis }) => {
  await ostis.start({ files: { 'kb/towns.scs': TOWNS } });
  await ostis.command('Query console');
  const tab = page.getByRole('tabpanel');
  await expect(tab.getByRole('textbox', { name: 'Template' })).toBeFocused();
  const rows = tab.getByRole('row');
  const write = async (text: string) => {
    await tab.getByRole('textbox', { name: 'Template' }).press('ControlOrMeta+A');
    await page.keyboard.insertText(text);
  };
  const run = async (text: string) => {
    await write(text);
    await page.keyboard.press('ControlOrMeta+Enter');
  };

  await test.step('names a fault, and the triple that empties a result', async () => {
    await run('concept_village _-> _x;;');
    await expect(tab.getByRole('alert').filter({ hasText: 'Line 1, column 1' })).toContainText(
      'concept_village',
    );
    await run('concept_town _-> _town;; _town _=> nrel_mouth:: _sea;;');
    await expect(tab).toContainText('up to triple 3 of 3');
    await expect(tab).toContainText('nrel_mouth _-> (_town _=> _sea)');
  });

  await test.step('scrolls through a long table', async () => {
    await run('concept_item _-> _item;;');
    await expect(tab.getByText('500 matches')).toBeVisible();
    await rows.nth(3).hover();
    await expect(async () => {
      await page.mouse.wheel(0, 20_000);
      expect(await rows.last().innerText()).toContain('item499');
    }).toPass();
    expect(await rows.count()).toBeLessThan(60);
  });

  await test.step('gives a live table and a picture', async () => {
    await run(MOTTOS);
    await expect(rows).toHaveText([/_town\s*_motto/, /lida\s*=1\+1/, /pinsk\s*На Пине/]);
    ostis.write('kb/more.scs', 'orsha <- concept_town; => nrel_motto: [Linen];;');
    await expect(rows).toHaveCount(4);
    await expectAccessible(page);
    await tab.locator('label', { hasText: 'SCg' }).click();
    await expect(tab.getByRole('option', { name: /^\(orsha ⇒ \[Linen\]\)/ })).toBeAttached();
  });

  await test.step('exports CSV with no formula in it', async () => {
    const download = page.waitForEvent('download');
    await tab.getByRole('button', { name: 'Export as CSV' }).click();
    expect(readFileSync(await (await download).path(), 'utf8')).toBe(
      '\ufeff_town,_motto\r\nlida,\'=1+1\r\npinsk,"На Пине"\r\norsha,Linen\r\n',
    );
  });

  await test.step('saves a query as a file, which runs when opened and can be edited', async () => {
    await tab.getByRole('button', { name: 'Save the query' }).click();
    await page.getByRole('dialog').getByRole('textbox').fill('mottos');
    await page.keyboard.press('Enter');
    await expect(tab).toHaveAccessibleName('mottos');
    await expect(rows).toHaveCount(4);
    expect(ostis.read('queries/mottos.scsq')).toBe(MOTTOS);
    await write('concept_town _-> _town;;');
    await page.keyboard.press('ControlOrMeta+S');
    await expect.poll(() => ostis.read('queries/mottos.scsq')).toBe('concept_town _-> _town;;');
    await ostis.command('Close tab');
    await tab.getByRole('button', { name: 'Saved queries' }).click();
    await page.getByRole('menuitem', { name: 'mottos' }).click();
    await expect(tab.getByRole('columnheader')).toHaveText(['#', '_town']);
  });
});
