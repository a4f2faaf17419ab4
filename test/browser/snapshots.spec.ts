import { expect, expectAccessible, test } from './support/fixture.ts';

const FILES = { 'kb/pets.scs': 'pets -> cat; -> dog;;\nlitter -> cat;;\nmore_litter -> dog;;' };

test('saves, resets, restores and deletes, while an open view follows', async ({ page, ostis }) => {
  await ostis.start({ files: { ...FILES, 'queries/pets.scsq': 'pets _-> _pet;;' } });
  await ostis.openFile('queries/pets.scsq');
  const pets = page.getByRole('table').getByRole('button');
  await expect(pets).toHaveText(['cat', 'dog']);

  const line = (await ostis.show('Actions')).getByRole('combobox').first();
  async function erase(set: string) {
    await line.fill(`action_erase_elements ${set}`);
    await line.press('Enter');
  }

  const view = await ostis.show('Snapshots');
  const dialog = page.getByRole('dialog');
  const row = (name: string) => view.getByRole('listitem').filter({ hasText: name });
  async function save(name: string) {
    await view.getByRole('button', { name: 'Save a snapshot' }).first().click();
    await dialog.getByLabel('Name').fill(name);
    await page.keyboard.press('Enter');
  }

  await test.step('save', async () => {
    await erase('litter');
    await expect(pets).toHaveText(['dog']);
    await save('a/b');
    await expect(dialog).toContainText('cannot name a snapshot');
    await dialog.getByLabel('Name').fill('без кота');
    await page.keyboard.press('Enter');
    await expect(row('без кота')).toBeVisible();
    await save('без кота');
    await dialog.getByRole('button', { name: 'Replace' }).click();
    await expect(dialog).toBeHidden();
  });

  await test.step('reset and restore', async () => {
    await ostis.command('Reset memory to the sources');
    await dialog.getByRole('button', { name: 'Reset' }).click();
    await expect(pets).toHaveCount(2);
    await expect(row('Before a reset')).toBeVisible();
    await expectAccessible(page);
    await row('без кота').getByRole('button', { name: 'Restore' }).click();
    await expect(pets).toHaveText(['dog']);
  });

  await test.step('undo the restore, and go on working', async () => {
    await expect(page.getByText('Restored “без кота”.')).toBeVisible();
    await page.getByRole('button', { name: 'Undo' }).last().click();
    await expect(pets).toHaveCount(2);
    await erase('more_litter');
    await expect(pets).toHaveText(['cat']);
  });

  await test.step('delete', async () => {
    await row('без кота').getByRole('button', { name: 'Delete' }).click();
    await dialog.getByRole('button', { name: 'Delete' }).click();
    await expect(row('без кота')).toBeHidden();
  });
});
