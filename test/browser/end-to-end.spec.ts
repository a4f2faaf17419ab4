import { addressesOf, connectFactFinder } from '../support/fact-finder.ts';
import { pythonClients } from '../support/python.ts';
import { consoleOf, moduleOf } from './support/action-console.ts';
import { expect, test } from './support/fixture.ts';

const GREETER = 'modules/greeter/index.ts';

test('a system is opened, edited, served, run and killed', async ({ page, ostis }) => {
  const clients = await pythonClients();
  const { status, text, run } = consoleOf(page);
  const editorOf = (file: string) => page.getByRole('textbox', { name: `Text of ${file}` });
  const greeter = page.getByRole('group', { name: 'greeter', exact: true });
  const addresses = async () =>
    addressesOf(await ostis.serverUrl(), ['alice', 'carol'], ['Hello, carol', 'Good day, carol']);

  await test.step('it opens with no errors', async () => {
    await ostis.start({ copy: 'kb/starter' });
    await expect(ostis.statusBar).toContainText(/[\d,]+ elements/);
    await expect(ostis.statusBar.getByRole('button', { name: /0 errors, 0 warnings/ })).toBeVisible();
  });

  await test.step('a connected py-sc-client script finds a fact that was just saved', async () => {
    const script = clients && (await connectFactFinder(clients.python, await ostis.serverUrl()));
    try {
      if (script) expect(await script.arcBetween('concept_person', 'carol')).toBe(0);
      await ostis.openFile('kb/people.scs');
      await expect(editorOf('people.scs')).toBeFocused();
      await page.keyboard.press('ControlOrMeta+End');
      await page.keyboard.insertText('carol <- concept_person;;');
      await page.keyboard.press('ControlOrMeta+S');
      await expect.poll(() => ostis.read('kb/people.scs')).toContain('carol');
      if (script) await expect.poll(() => script.arcBetween('concept_person', 'carol')).toBeGreaterThan(0);
    } finally {
      script?.stop();
    }
  });

  await test.step('an action runs in the console', async () => {
    await page.keyboard.press('ControlOrMeta+Shift+A');
    await run('action_greet carol');
    await expect(text).toHaveText('Hello, carol');
  });

  await test.step('the next run uses the saved module, and none takes it once that is off', async () => {
    await ostis.show('Modules');
    await greeter.getByRole('button', { name: `Open ${GREETER}` }).click();
    await expect(editorOf('index.ts')).toBeFocused();
    await page.keyboard.press('ControlOrMeta+F');
    await page.getByRole('textbox', { name: 'Find', exact: true }).fill('Hello');
    await expect(page.getByText('1 of 1', { exact: true })).toBeVisible();
    await page.keyboard.press('Escape');
    await page.keyboard.insertText('Good day');
    await page.keyboard.press('ControlOrMeta+S');
    await expect.poll(() => ostis.read(GREETER)).toContain('`Good day, ${name}`');
    await run('action_greet carol');
    await expect(text).toHaveText('Good day, carol');

    await greeter.getByRole('switch').click();
    await run('action_greet carol');
    await expect(status).toContainText(/No agent takes this action\..*greeter is switched off/);
  });

  await test.step('after a kill everything is at its address, and nothing is compiled again', async () => {
    const before = await addresses();
    expect(before.filter(Boolean)).toHaveLength(4);
    ostis.log = '';
    await ostis.restart();
    expect(await addresses()).toEqual(before);
    expect(ostis.log).toMatch(/\((0 compiled|собрано 0),/);
    await expect(greeter.getByRole('switch')).not.toBeChecked();
  });
});

test('an endless loop is stopped, and the window reconnects by itself', async ({ page, ostis }) => {
  const files = { 'modules/spinner/index.ts': moduleOf({ action_spin: 'for (;;);' }) };
  await ostis.start({ copy: 'kb/starter', files });
  const spinner = (await ostis.show('Modules')).getByRole('group', { name: 'spinner' });
  const { status, text, run } = consoleOf(page);
  await page.keyboard.press('ControlOrMeta+Shift+A');
  await run('action_greet alice');
  await expect(text).toHaveText('Hello, alice');
  const before = await addressesOf(await ostis.serverUrl(), [], ['Hello, alice']);

  await run('action_spin');
  await expect(spinner).toContainText('endless loop');
  await expect(spinner.getByRole('switch')).not.toBeChecked();
  await expect(status).toContainText('endless loop');

  await run('action_greet bob');
  await expect(text).toHaveText('Hello, bob');
  expect(await addressesOf(await ostis.serverUrl(), [], ['Hello, alice'])).toEqual(before);
});
