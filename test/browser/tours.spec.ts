import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { expect, expectAccessible, test } from './support/fixture.ts';
import type { Workstation } from './support/workstation.ts';

function presentationOf(page: Page) {
  const screen = page.getByRole('region', { name: /^(Presentation|Показ)$/ });
  const drawn = (name: RegExp) => screen.getByRole('option', { name, includeHidden: true });
  async function at(title: string) {
    await expect(screen.getByRole('heading', { level: 2 }).first()).toHaveText(title);
    await expect(screen).toHaveAttribute('aria-busy', 'false');
  }
  return {
    screen,
    drawn,
    at,
    rows: screen.locator('tbody tr'),
    async press(key: string, title: string) {
      await page.keyboard.press(key);
      await at(title);
    },
    async next(title: string) {
      await this.press('ArrowRight', title);
    },
    async finish() {
      await screen.getByRole('button', { name: 'Finish' }).click();
      await expect(screen).toBeHidden();
    },
  };
}

async function presentDemo(ostis: Workstation, title: string) {
  await ostis.launch();
  await ostis.ready();
  await ostis.command('Back to the start page');
  await ostis.page.getByRole('button', { name: title }).click();
  await ostis.page.getByRole('button', { name: 'Present', exact: true }).click();
  return presentationOf(ostis.page);
}

test('the roads tour, with going back and a restart', async ({ page, ostis }) => {
  const tour = await presentDemo(ostis, 'Shortest paths');
  const { screen, drawn } = tour;
  await tour.at('A map is a graph');
  await expect(drawn(/^\(\w+ ⇔ \w+\)/)).toHaveCount(18);
  expect(existsSync(join(ostis.home, 'demos', 'roads', 'roads.tour'))).toBe(true);

  await tour.next('The same map in SCs');
  await expect(screen.getByRole('region', { name: 'kb/map.scs' })).toContainText('(minsk <=> orsha)');
  await tour.press('Space', 'When the agent runs');
  await tour.press('PageDown', 'What it does');
  await tour.next('Brest to Vitebsk');
  await expect(drawn(/^\[650\]/)).toHaveCount(1);
  await expect(drawn(/^\(Minsk ⇔ Orsha\)/)).toHaveCount(1);
  await tour.next('Roadworks');
  await expect(drawn(/^closed road /)).toHaveCount(1);
  await tour.next('The detour');
  await expect(drawn(/^\[680\]/)).toHaveCount(1);
  await expect(drawn(/^\(Minsk ⇔ Polotsk\)/)).toHaveCount(1);

  await test.step('going back shows the old result, and performs nothing again', async () => {
    await tour.press('ArrowLeft', 'Roadworks');
    await expect(screen.getByRole('list', { name: 'Actions' })).toContainText('Finished successfully');
    await tour.press('PageUp', 'Brest to Vitebsk');
    await expect(drawn(/^\[650\]/)).toHaveCount(1);
    await expect(screen).toContainText('Memory is as step 7 left it.');
  });

  await test.step('a restart opens the closed road again', async () => {
    await tour.press('r', 'A map is a graph');
    await expect(screen).not.toContainText('Memory is as');
    await tour.press('End', 'Your turn');
    await tour.press('ArrowLeft', 'The least to keep clear');
    await expect(drawn(/^\[1390\]/)).toHaveCount(1);
    await expect(drawn(/^\(\w+ ⇔ \w+\)/)).toHaveCount(11);
    for (const title of ['The detour', 'Roadworks', 'Brest to Vitebsk']) await tour.press('ArrowLeft', title);
    await expect(drawn(/^\[650\]/)).toHaveCount(1);
  });

  await tour.press('End', 'Your turn');
  await tour.finish();
  await page.keyboard.press('Shift+F5');
  await page.getByRole('button', { name: 'Reset and start' }).click();
  await tour.at('A map is a graph');
});

test('the smart home tour, with a pause and a replay', async ({ page, ostis }) => {
  const tour = await presentDemo(ostis, 'Smart home');
  const { screen, rows } = tour;
  const lit = rows.filter({ has: page.getByRole('cell', { name: 'on', exact: true }) });
  await tour.at('The house');
  await screen.getByRole('button', { name: 'bedroom' }).click();
  await expect(screen).toContainText('bedroom lamp');
  await screen.getByRole('button', { name: 'Back to the step' }).click();

  await tour.next('Someone comes home');
  await expect(lit).toHaveText([/hall lamp/]);
  await expect(screen.getByRole('listitem').last()).toContainText('action_switch hall_lamp on');
  await expectAccessible(page);
  await tour.next('Into the living room');
  await expect(lit).toHaveText([/chandelier/, /floor lamp/]);
  await expect(screen.locator('tr.changed')).toHaveText([/hall lamp/, /chandelier/, /floor lamp/]);
  await tour.next('Agents call agents');

  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Go on from step 4' }).click();
  await tour.at('Agents call agents');

  await tour.next('It gets cold');
  await expect(lit).toHaveText([/17/]);
  await tour.next('The lighting agent');
  await expect(screen.getByRole('button', { name: 'any room is entered' })).toBeVisible();
  await tour.next('Night falls');
  await expect(screen.getByRole('button', { name: 'a passage is entered' })).toBeVisible();

  await tour.press('ArrowLeft', 'The lighting agent');
  await screen.getByRole('button', { name: 'Replay up to here' }).click();
  await expect(screen.getByRole('button', { name: 'any room is entered' })).toBeVisible();
  await tour.next('Night falls');

  await tour.next('To bed');
  await expect(lit).toHaveText([/heater/]);
  await tour.next('A glass of water');
  await expect(lit).toHaveText([/hall lamp/, /heater/]);
  await tour.next('Your turn');
  await tour.finish();
});

test('the family tour, partly in Russian', async ({ ostis }) => {
  const tour = await presentDemo(ostis, 'Family relations');
  const { screen, drawn, rows } = tour;
  await tour.at('What is given');
  await expect(rows).toHaveCount(13);
  await tour.next('A rule is knowledge');
  await tour.next('No cousins yet');
  await expect(screen).toContainText('Nothing matches.');
  await tour.next('To a fixed point');
  await expect(drawn(/^\[39\]/)).toHaveCount(1);
  await tour.next('The same question');
  await expect(rows).toHaveCount(4);

  await screen.getByText('RU', { exact: true }).click();
  await expect(rows.last()).toHaveText(/Николенька\s*Андрюша/);
  await tour.next('Всё о Николеньке');
  await expect(screen.getByRole('button', { name: 'Марья' })).toBeVisible();
  await tour.next('Откуда это известно?');
  await expect(screen).toContainText('Андрей ⇒ брат или сестра*: Марья (правило о братьях и сёстрах)');
  await screen.getByText('EN', { exact: true }).click();
  await tour.at('How do you know?');
  await tour.next('A proof as a picture');
  await expect(drawn(/^\(Masha ⇒ Nikolai\)/)).toHaveCount(1);
  await tour.next('Your turn');
  await tour.finish();
});

test('a faulty tour says where, and a wrong action does not stop one', async ({ page, ostis }) => {
  await ostis.start({ files: { 'kb/a.scs': 'a -> b;;', 'tours/my.tour': '---\ntext: Hello\nshwo: a\n' } });
  const view = page.getByRole('region', { name: 'my' });
  await expect(view.getByRole('button', { name: /no key "shwo".*tours\/my\.tour:3/ })).toBeVisible();
  await expect(view.getByRole('button', { name: 'Present' })).toBeHidden();

  const steps = ['run: action_none', 'show: a', 'show: nobody', 'open: dot.png', 'open: kb/a.scs'];
  const text = steps.map((step, index) => `---\ntitle: No. ${index + 1}\ntext: <b>Hi</b>\n${step}\n`);
  ostis.write('dot.png', await page.screenshot({ clip: { x: 0, y: 0, width: 8, height: 8 } }));
  ostis.write('tours/my.tour', text.join(''));
  await view.getByRole('button', { name: 'Present' }).click();
  const tour = presentationOf(page);
  await tour.at('No. 1');
  await expect(tour.screen).toContainText('<b>Hi</b>');
  await expect(tour.screen).toContainText(/tours\/my\.tour, step at line 2: .*action_none/);
  await tour.next('No. 2');
  await expect(tour.screen.getByRole('button', { name: 'b', exact: true })).toBeVisible();
  await tour.next('No. 3');
  await expect(tour.screen).toContainText('nobody');
  await tour.next('No. 4');
  await expect(tour.screen.locator('img')).toBeVisible();
  await tour.next('No. 5');
  await tour.screen.getByRole('button', { name: 'Open in the editor' }).click();
  await expect(tour.screen).toBeHidden();
  await expect(page.getByRole('tab', { name: 'a.scs' })).toBeVisible();
});
