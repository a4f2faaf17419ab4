import { consoleOf, moduleOf } from './support/action-console.ts';
import { expect, expectAccessible, test } from './support/fixture.ts';

const TALKER = 'modules/talker/index.ts';
const talker = (body: string) =>
  moduleOf({ action_talk: `${body}\n    return action.finishSuccessfully();` });

test('the Modules view and the log', async ({ page, ostis }) => {
  const files = { [TALKER]: talker(`console.log('hello'); console.warn('careful');`) };
  await ostis.start({ copy: 'kb/starter', files, trusted: false });
  const view = await ostis.show('Modules');
  const card = view.getByRole('group', { name: 'talker', exact: true });
  const state = card.getByRole('status');
  const { line, status, text, run } = consoleOf(page);
  const log = page.getByRole('tabpanel', { name: 'Log' });
  const lines = log.getByRole('listbox').getByRole('option');

  await test.step('an untrusted folder says how to trust it', async () => {
    await expect(state).toHaveText('Waiting for trust');
    await view.getByRole('button', { name: 'Trust this folder' }).click();
    await page.getByRole('button', { name: 'Trust and run modules' }).click();
    await expect(state).toHaveText('Running');
    await expect(card.getByRole('listitem')).toHaveText([/Agent1\s+action_talk/]);
  });

  await test.step('the log is filtered by module, level and text', async () => {
    await card.getByRole('button', { name: 'Put action_talk in the console' }).click();
    await expect(line).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(status).toContainText('Finished successfully.');
    await card.getByRole('button', { name: 'Log of talker' }).click();
    await expect(lines).toHaveText([/Started/, /hello\s+index\.ts:5/, /Warning\s+careful/]);
    await log.getByLabel('Level').selectOption('Warnings and errors');
    await expect(lines).toHaveText([/careful/]);
    await log.getByLabel('Level').selectOption('All levels');
    await log.getByLabel('Module').selectOption('All modules');
    await log.getByLabel('Filter by text').fill('started');
    await expect(lines.filter({ hasText: 'greeter' })).toHaveCount(1);
    await expect(lines.filter({ hasText: 'hello' })).toHaveCount(0);
  });

  await test.step('a module is reloaded, and switched off and on', async () => {
    await card.getByRole('button', { name: 'Log of talker' }).click();
    await card.getByRole('button', { name: 'Reload talker' }).click();
    await expect(lines.last()).toContainText('Reloaded');
    await card.getByRole('switch').click();
    await expect(state).toHaveText('Switched off');
    await card.getByRole('switch').press('Space');
    await expect(state).toHaveText('Running');
  });

  await test.step('an error leads to its line, from the view and from the log', async () => {
    ostis.write(TALKER, talker('const = 1;'));
    await expect(state).toHaveText('Running its last good version');
    await expect(card).toContainText('Does not compile');
    await expectAccessible(page);
    await card.getByRole('button', { name: 'index.ts:5' }).click();
    await expect(ostis.statusBar).toContainText('Ln 5');

    ostis.write(TALKER, talker(`\n\nthrow new Error('lost for words');`));
    await expect(state).toHaveText('Running');
    await page.getByRole('tab', { name: 'Actions' }).click();
    await run('action_talk');
    await expect(card).toContainText('lost for words');
    await page.getByRole('tab', { name: 'Log' }).click();
    await lines.filter({ hasText: 'lost for words' }).click();
    await expect(ostis.statusBar).toContainText('Ln 7');
  });

  await test.step('the log is bounded, draws only what is in view, and follows its end', async () => {
    ostis.write(TALKER, `for (let n = 1; n <= 5000; n++) console.log('line', n);\n${talker('')}`);
    await log.getByLabel('Module').selectOption('All modules');
    await expect(log.getByText('2,000 lines')).toBeVisible();
    await expect(lines.filter({ hasText: 'line 5000' })).toBeInViewport();
    expect(await lines.count()).toBeLessThan(50);
    await page.reload();
    await expect(lines.filter({ hasText: 'line 5000' })).toBeInViewport();
    await log.getByRole('button', { name: 'Clear the log' }).click();
    await expect(lines).toHaveCount(0);
  });

  await test.step('an agent leads to its specification', async () => {
    await view.getByRole('button', { name: /^GreetAgent/ }).click();
    await expect(page.getByRole('tab', { name: 'greet_agent' })).toBeVisible();
    await expect(page.getByRole('combobox', { name: 'Action class' })).toHaveValue('action_greet');
  });

  await test.step('a new module runs at once', async () => {
    await view.getByRole('button', { name: 'New module' }).click();
    const dialog = page.getByRole('dialog');
    await dialog.getByLabel('Name').fill('talker');
    await page.keyboard.press('Enter');
    await expect(dialog).toContainText('There is already a module named talker.');
    await dialog.getByLabel('Name').fill('count words');
    await page.keyboard.press('Enter');
    await expect(view.getByRole('group', { name: 'count_words' }).getByRole('status')).toHaveText('Running');
    await expect(line).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(text).toHaveText('action_count_words is done');
  });
});
