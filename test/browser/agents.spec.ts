import type { Locator, Page } from '@playwright/test';
import { expect, expectAccessible, test } from './support/fixture.ts';

const SPECIFICATION = `// Counts the members of a set.
action_count <- sc_node_class; <= nrel_inclusion: information_action;;

agent_count
  <- abstract_sc_agent; // our first agent
  => nrel_primary_initiation_condition: (sc_event_after_generate_outgoing_arc => action_initiated);
  => nrel_sc_agent_action_class: action_count;
  => nrel_initiation_condition_and_result: (..when => ..then);
  => nrel_inclusion: count_program (* <- platform_dependent_abstract_sc_agent;; *);;

..when = [*
  action_initiated _-> .._action;;
  action_count _-> .._action;;
*];;

..then = [* *];;
`;

async function retype(page: Page, editor: Locator, text: string) {
  await editor.focus();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.insertText(text);
}

test('the form edits a specification in place, follows its text, and tells why it would not fire', async ({
  page,
  ostis,
}) => {
  await ostis.start({ files: { 'kb/count.scs': SPECIFICATION, 'kb/mine.scs': 'mine -> agent_count;;' } });
  const list = await ostis.show('Agents');
  const form = page.getByRole('group', { name: 'Specification' });
  const trial = page.getByRole('region', { name: 'Would it fire?' });
  const initiation = form.getByRole('textbox', { name: 'Initiation condition' });

  await test.step('the list', async () => {
    await expect(list.getByRole('option', { name: /DecompositionSearchAgent subscribed/ })).toContainText(
      'built-in',
    );
    await list.getByRole('option', { name: /agent_count no implementation action_count/ }).click();
    await expect(form.getByLabel('Action class')).toHaveValue('action_count');
    await expect(initiation).toBeAttached();
    await expectAccessible(page);
  });

  await test.step('a check beside its field, with its fix', async () => {
    await retype(page, initiation, 'action_initiated _-> .._action;;\n.._action _-> rrel_1:: .._set;;');
    await expect(form).toContainText("does not test for 'action_count'");
    await form.getByRole('button', { name: "Add 'action_count _-> .._action'" }).click();
    await expect(form).not.toContainText('does not test for');
    await expect(form).toContainText('action_count _-> .._action;;');
  });

  await test.step('would it fire, on unsaved text', async () => {
    const elements = await ostis.statusBar.getByText(/elements/).textContent();
    await trial.getByRole('button', { name: 'Try' }).click();
    await expect(trial).toContainText('The event passes, but the agent is not subscribed.');
    await retype(
      page,
      trial.getByRole('textbox'),
      'action_count -> ..a;; ..a -> rrel_2: x;; action_initiated -> ..a;;',
    );
    await trial.getByRole('button', { name: 'Try' }).click();
    await expect(trial).toContainText('It would not fire.');
    await expect(trial.getByRole('listitem').filter({ hasText: 'no match' })).toContainText(
      '.._action _-> rrel_1:: .._set',
    );
    await expect(ostis.statusBar.getByText(/elements/)).toHaveText(elements!);
    await expectAccessible(page);
  });

  await test.step('saving changes only what was edited', async () => {
    await form.getByLabel('Kind of action').selectOption('Effector');
    await form.getByLabel('Add a key element').fill('concept_set');
    await page.keyboard.press('Enter');
    await expect(form.getByLabel('Add a key element')).toHaveValue('');
    expect(ostis.read('kb/count.scs')).toBe(SPECIFICATION);
    await page.keyboard.press('ControlOrMeta+S');
    await expect
      .poll(() => ostis.read('kb/count.scs'))
      .toBe(
        SPECIFICATION.replace('information_action', 'effector_action')
          .replace('*);;', '*);\n  <= nrel_sc_agent_key_sc_elements: { concept_set };;')
          .replace('  action_count _->', '  .._action _-> rrel_1:: .._set;;\n  action_count _->'),
      );
  });

  await test.step('the form and the list follow the text', async () => {
    ostis.write(
      'kb/count.scs',
      SPECIFICATION.replace('sc_event_after_generate_outgoing_arc', 'sc_event_add_output_arc'),
    );
    await expect(form.getByLabel('Event class')).toHaveValue('sc_event_add_output_arc');
    await expect(form.getByLabel('Kind of action')).toHaveValue('information_action');
    await expect(form).not.toContainText('rrel_1');
    await expect(list.getByRole('option', { name: /agent_count faulty/ })).toContainText('is now named');
  });

  await test.step('a new name, from the form and from the text', async () => {
    await form.getByLabel('Abstract agent').fill('agent_tally');
    await page.keyboard.press('Enter');
    await expect(list.getByRole('option', { name: /agent_tally faulty/ })).toBeVisible();
    expect(ostis.read('kb/mine.scs')).toBe('mine -> agent_tally;;');
    await page.getByRole('button', { name: 'Undo' }).click();
    await expect(form.getByLabel('Abstract agent')).toHaveValue('agent_count');
    await expect.poll(() => ostis.read('kb/mine.scs')).toBe('mine -> agent_count;;');
    ostis.write('kb/count.scs', SPECIFICATION.replace('agent_count', 'agent_sum'));
    await expect(form.getByLabel('Abstract agent')).toHaveValue('agent_sum');
  });
});

test('a new agent runs at once', async ({ page, ostis }) => {
  await ostis.start({ files: { 'repo.path': 'facts\n', 'facts/a.scs': 'action_taken -> a;;' } });
  const list = await ostis.show('Agents');
  await list.getByRole('button', { name: 'New agent', exact: true }).click();
  const dialog = page.getByRole('dialog', { name: 'New agent' });
  await dialog.getByLabel('Name').fill('taken');
  await page.keyboard.press('Enter');
  await expect(dialog).toContainText("'action_taken' already exists");
  await dialog.getByLabel('Name').fill('count words');
  await page.keyboard.press('Enter');
  await expect(list.getByRole('option', { name: /agent_count_words subscribed/ })).toBeVisible();
  expect(ostis.has('facts/agents/count_words.scs')).toBe(true);

  ostis.write('facts/b.scs', 'action_count_words -> job;; action_initiated -> job;;');
  const trial = page.getByRole('region', { name: 'Would it fire?' });
  await trial.getByText('Action', { exact: true }).click();
  await expect(trial.getByRole('combobox')).toContainText('action_count_words job');
  await trial.getByRole('button', { name: 'Try' }).click();
  await expect(trial).toContainText('It would fire.');

  await page.getByRole('button', { name: 'Try in the console' }).click();
  await expect(page.locator('input:focus')).toHaveValue(/^action_count_words/);
});
