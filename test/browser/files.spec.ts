import { expect, expectAccessible, test } from './support/fixture.ts';

const PIXEL = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8DwHwAFBQIAX8jx0gAAAABJRU5ErkJggg==',
  'base64',
);

test('files are made, moved, deleted and brought back, and memory follows', async ({ page, ostis }) => {
  const tree = page.getByRole('tree', { name: 'Files' });
  const row = (name: string) => tree.getByRole('treeitem', { name, exact: true });
  const count = ostis.statusBar.getByText(/elements$/);
  const answer = async (text: string) => {
    await page.getByRole('dialog').getByRole('textbox').fill(text);
    await page.keyboard.press('Enter');
  };

  await test.step('an empty folder opens and offers a first file', async () => {
    await ostis.start();
    await expect(page.getByText('This folder is empty.')).toBeVisible();
    await page.keyboard.press('Alt+N');
    await answer('kb/what?.scs');
    await expect(page.getByRole('dialog').getByRole('alert')).toContainText('is not a name on every system');
    await answer('kb\\города.scs');
    await expect(page.getByRole('tab', { name: 'города.scs' })).toBeVisible();
    await expect(row('города.scs')).toHaveAttribute('aria-selected', 'true');
  });

  const emptyCount = await count.innerText();

  await test.step('what another program writes appears', async () => {
    ostis.write('kb/rivers.scs', 'concept_river -> neman;;');
    ostis.write('pictures/dot.png', PIXEL);
    await expect(count).not.toHaveText(emptyCount);
    await row('pictures').click();
    await row('dot.png').click();
    await expect(page.getByText('1 × 1 pixels')).toBeVisible();
    await expectAccessible(page);
  });

  await test.step('a rename by the keyboard takes the tab along and overwrites nothing', async () => {
    await row('rivers.scs').click();
    await tree.press('F2');
    await answer('города.scs');
    await expect(page.getByRole('dialog').getByRole('alert')).toContainText('exists already');
    await answer('water.scs');
    await expect(page.getByRole('tab', { name: 'water.scs' })).toBeVisible();
    expect(ostis.has('kb/rivers.scs')).toBe(false);
  });

  await test.step('a drag moves a file', async () => {
    await row('water.scs').dragTo(row('pictures'));
    await expect.poll(() => ostis.has('pictures/water.scs')).toBe(true);
    await page.getByRole('button', { name: 'Undo' }).click();
    await expect(row('water.scs')).toHaveAttribute('title', 'kb/water.scs');
  });

  await test.step('a deletion takes the facts away, and can be undone', async () => {
    await row('water.scs').click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Delete' }).click();
    await expect(count).toHaveText(emptyCount);
    await expect(page.getByRole('tab', { name: 'water.scs' })).toBeHidden();
    await page.getByRole('button', { name: 'Undo' }).click();
    await expect(count).not.toHaveText(emptyCount);
  });

  await test.step('a deleted folder can be restored after a crash', async () => {
    await row('kb').click();
    await tree.press('Delete');
    await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
    await expect(row('kb')).toBeHidden();
    await ostis.restart();
    await ostis.command('Restore a deleted file');
    await page.getByRole('button', { name: 'Restore', exact: true }).click();
    await expect(row('kb')).toBeVisible();
    expect(ostis.read('kb/water.scs')).toBe('concept_river -> neman;;');
  });
});

test('search, replace and Problems lead to their places', async ({ page, ostis }) => {
  const streets = Object.fromEntries(
    Array.from({ length: 300 }, (_, n) => [`kb/streets/street_${n}.scs`, `concept_street -> street_${n};;`]),
  );
  const files = {
    ...streets,
    'kb/cities.scs': 'concept_city -> minsk;;\r\nminsk => nrel_main_idtf: [<b>Минск</b>];;\r\n',
    'kb/capitals.scs': 'concept_capital -> minsk; minsk_region;;',
    'kb/broken.scs': 'a -> b;;\nc -> ;;',
  };
  await ostis.start({ files });

  await test.step('only the rows in view exist, and the keys reach the others', async () => {
    const tree = page.getByRole('tree', { name: 'Files' });
    await tree.getByRole('treeitem', { name: 'streets' }).click();
    await expect(tree.getByRole('treeitem', { name: 'street_0.scs' })).toBeVisible();
    expect(await tree.getByRole('treeitem').count()).toBeLessThan(60);
    await tree.press('End');
    await expect(tree.getByRole('treeitem', { name: 'street_299.scs' })).toBeVisible();
  });

  await test.step('a syntax error is listed with its place until it is mended', async () => {
    await ostis.statusBar.getByRole('button', { name: 'Problems: 1 error, 0 warnings' }).click();
    await page.getByRole('tree', { name: 'Problems' }).getByRole('treeitem', { name: /2:6/ }).click();
    await expect(page.getByRole('tab', { name: 'broken.scs' })).toBeVisible();
    await expectAccessible(page);
    ostis.write('kb/broken.scs', 'a -> b;;');
    await expect(page.getByText('No problems in the sources')).toBeVisible();
  });

  await test.step('search folds case, shows text as text and explains a bad pattern', async () => {
    await page.keyboard.press('ControlOrMeta+Shift+H');
    await page.getByRole('textbox', { name: 'Find in files' }).fill('минск');
    await expect(page.getByRole('tree', { name: 'Matches' })).toContainText('[<b>Минск</b>]');
    await page.getByRole('button', { name: 'Regular expression' }).click();
    await page.getByRole('textbox', { name: 'Find in files' }).fill('(minsk');
    await expect(page.getByRole('alert').filter({ hasText: 'not a regular expression' })).toBeVisible();
  });

  await test.step('a replacement keeps all else, and can be undone', async () => {
    await page.getByRole('button', { name: 'Whole words' }).click();
    await page.getByRole('textbox', { name: 'Find in files' }).fill('(minsk)');
    await expect(page.getByText('3 matches in 2 files')).toBeVisible();
    await page.getByRole('textbox', { name: 'Replace with' }).fill('city_$1');
    await page.getByRole('button', { name: 'Replace all' }).click();
    await page.getByRole('dialog').getByRole('button', { name: 'Replace' }).click();
    await expect(page.getByText('No matches.')).toBeVisible();
    expect(ostis.read('kb/capitals.scs')).toBe('concept_capital -> city_minsk; minsk_region;;');
    await page.getByRole('button', { name: 'Undo' }).click();
    await expect.poll(() => ostis.read('kb/cities.scs')).toBe(files['kb/cities.scs']);
  });
});
