import { WireClient } from '../support/wire-client.ts';
import { consoleOf, moduleOf } from './support/action-console.ts';
import { expect, expectAccessible, test } from './support/fixture.ts';

const FILES = {
  'kb/remote.scs': 'action_remote <- sc_node_class;;',
  'modules/trials/index.ts': moduleOf({
    action_outer: `this.logger.info('asking the greeter');
    await this.context.generateAction('action_greet').setArguments('bob').initiateAndWait();
    return action.finishSuccessfully();`,
    action_throw: `throw new Error('out of ideas');`,
    action_stall: 'await new Promise(() => {});',
    action_echo: `action.formResult(...action.getArguments(4));
    return action.finishSuccessfully();`,
  }),
};

test('the action console', async ({ page, ostis }) => {
  await ostis.start({ copy: 'kb/starter', files: FILES });
  await page.keyboard.press('ControlOrMeta+Shift+A');
  const { panel, line, outcome, status, text, trace, rows, run } = consoleOf(page);
  const suggestions = panel.getByRole('listbox', { name: 'Suggestions' }).getByRole('option');

  await test.step('a line is completed, with the agents of each class, and run', async () => {
    await expect(line).toBeFocused();
    await page.keyboard.type('gre');
    await expect(suggestions).toHaveText([/action_greet\s+GreetAgent/]);
    await page.keyboard.press('Tab');
    await page.keyboard.insertText('Алис');
    await expect(suggestions).toHaveText([/alice\s+Alice/]);
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await expect(line).toHaveValue('action_greet alice ');
    await page.keyboard.press('Enter');
    await expect(status).toHaveText(/Finished successfully\.\s+[\d.,]+ m?s/);
    await expect(text).toHaveText('Hello, alice');
    await expect(trace).toContainText('The result condition holds.');
    await trace.getByText(/agents of other classes/).click();
    await expect(trace.getByText('It takes actions of another class, action_outer.')).toBeVisible();
  });

  await test.step('the result opens in the knowledge views', async () => {
    await outcome.getByRole('button', { name: 'Open the result as SCg' }).click();
    await expect(
      page.getByRole('listbox', { name: /^SCg/ }).getByRole('option', { name: /^Alice/ }),
    ).toBeVisible();
    await outcome.getByRole('button', { name: 'Open the result as SCn' }).click();
    await expect(page.getByRole('region', { name: /^SCn/ })).toContainText('Hello, alice');
  });

  await test.step('a refusal and an action that nobody takes give their reasons', async () => {
    await run('action_greet nobody');
    await expect(status).toContainText('Argument 1: no element has the system identifier nobody.');
    await run('action_greet');
    await expect(status).toContainText(/No agent takes this action\. GreetAgent: .*rrel_1/);
  });

  await test.step('earlier lines come back, and an action runs again', async () => {
    await line.fill('');
    for (const earlier of ['action_greet', 'action_greet nobody', 'action_greet alice']) {
      await line.press('ArrowUp');
      await expect(line).toHaveValue(earlier);
    }
    await rows.filter({ hasText: 'alice' }).click();
    await outcome.getByRole('button', { name: 'Run again' }).click();
    await expect(rows).toHaveText([/alice\s+successful/, /not taken/, /alice\s+successful/]);
  });

  await test.step('an action that an agent starts stands under its cause', async () => {
    await run('action_outer');
    await expect(trace).toContainText('asking the greeter');
    await expect(rows.nth(1)).toContainText('action_greet');
    await expect(rows.nth(1)).toHaveAttribute('aria-level', '2');
    await expectAccessible(page);
    await trace.getByRole('button', { name: 'action_greet' }).click();
    await expect(text).toHaveText('Hello, bob');
    await trace.getByRole('button', { name: 'Show its cause' }).click();
    await expect(rows.first()).toHaveAttribute('aria-selected', 'true');
  });

  await test.step('a throw is shown with its line', async () => {
    await run('action_throw');
    await expect(status).toContainText(/Finished with an error\..*out of ideas/);
    await expect(trace.getByRole('button', { name: 'index.ts:13', exact: true })).toBeVisible();
  });

  await test.step('the wait ends for an agent that does not finish, and for outside subscribers', async () => {
    await panel.getByRole('spinbutton', { name: 'Time-out' }).fill('0.2');
    await run('action_stall');
    await expect(status).toHaveText('The agent has not finished. Stopped waiting after 200 ms.');

    const url = await ostis.serverUrl();
    const clients = await Promise.all([WireClient.connect(url), WireClient.connect(url)]);
    for (const client of clients) {
      const [addr] = await client.ask('keynodes', [{ command: 'find', idtf: 'action_initiated' }]);
      await client.ask('events', { create: [{ type: 'sc_event_after_generate_outgoing_arc', addr }] });
    }
    await run('action_remote');
    await expect(status).toContainText(/Delivered to 2 outside subscribers\..*Stopped waiting/s);

    await clients[0].ask('create_elements_by_scs', [
      'job <- action_greet; -> rrel_1: alice; <- action_initiated;;',
    ]);
    await expect(rows.first()).toHaveText(/action_greet\s+successful\s+client/);
    await Promise.all(clients.map((client) => client.close()));
  });

  await test.step('the form takes its roles from the condition, and arguments of every kind', async () => {
    const argument = (n: number) => panel.getByLabel(`Argument ${n}`, { exact: true });
    await panel.getByRole('spinbutton', { name: 'Time-out' }).fill('30');
    await line.fill('action_greet');
    await panel.getByText('Form', { exact: true }).click();
    await expect(panel.getByLabel('Role of argument 1')).toHaveValue('rrel_1');
    await expect(argument(1)).toHaveAttribute('placeholder', 'who');
    await argument(1).fill('bob');
    await panel.getByRole('combobox', { name: 'Action class' }).fill('action_echo');
    for (const [index, kind] of ['Text', 'Number', 'SCs'].entries()) {
      await panel.getByRole('button', { name: 'Add an argument' }).click();
      await panel.getByLabel(`Kind of argument ${index + 2}`).selectOption(kind);
    }
    await argument(2).fill('<b>a [b]</b>');
    await argument(3).fill('many');
    await expect(panel.getByRole('button', { name: 'Run', exact: true })).toBeDisabled();
    await argument(3).fill('2,5');
    await argument(4).focus();
    await page.keyboard.insertText('bob -> alice;;');
    await panel.getByRole('button', { name: 'Run', exact: true }).click();
    await expect(text).toHaveText(['<b>a [b]</b>', '2.5']);
    await expect(trace).toContainText(/rrel_1:\s+bob.*rrel_4:/s);
    await expectAccessible(page);

    await panel.getByText('Line', { exact: true }).click();
    await expect(line).toHaveValue('action_echo bob [<b>a \\[b\\]</b>] 2.5 [*bob -> alice;;*]');
  });
});
