import { WireClient } from '../support/wire-client.ts';
import { expect, expectAccessible, test } from './support/fixture.ts';

const PIXEL =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';

const TOWNS = `concept_place => nrel_inclusion: concept_town;;

lida
  <- concept_town;
  => nrel_main_idtf: [Lida] (* <- lang_en;; *); [Лида] (* <- lang_ru;; *);
  => nrel_river: neman;
  => nrel_photo: "file://lida.png";
  => nrel_guide: "file://guide.html" (* => nrel_format: format_html;; *);;

neman => nrel_main_idtf: [Neman] (* <- lang_en;; *); [Неман] (* <- lang_ru;; *);;
motto = [Built on the river];;
route = [* pinsk => nrel_next: orsha;; orsha _-> .._stop;; *];;
`;

// Whatever it could fetch is a path of the page's own host, which the test watches.
const GUIDE = `<style>body { display: none }</style><script>window.wasRun = true</script>
<p style="background: url(fetched-1)" onclick="window.wasRun = true">On
<sc_element sys_idtf="neman">the river</sc_element>, near <sc_element sys_idtf="atlantis">Atlantis</sc_element>.</p>
<sc_link sys_idtf="motto"></sc_link>
<img src="fetched-2" alt="Castle" onerror="window.wasRun = true"><iframe src="fetched-3"></iframe>
<a href="javascript:window.wasRun = true">More</a><svg onload="window.wasRun = true"></svg>`;

test('the knowledge browser', async ({ page, ostis }) => {
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  await ostis.start({
    files: { 'kb/towns.scs': TOWNS, 'kb/guide.html': GUIDE, 'kb/lida.png': Buffer.from(PIXEL, 'base64') },
  });
  const sideBar = await ostis.show('Knowledge');
  const field = sideBar.getByRole('combobox');
  const tab = page.getByRole('tabpanel', { name: 'Knowledge browser' });
  const article = tab.getByRole('region', { name: /^SCn/ });
  const selection = tab.getByRole('group', { name: 'Selected element' });
  const name = (text: string) => article.getByRole('button', { name: text, exact: true });
  const choose = (label: string) => tab.locator('label', { hasText: label }).click();
  const find = async (text: string, found: string) => {
    await field.fill(text);
    await expect(sideBar.getByRole('option').first()).toContainText(found);
    await field.press('Enter');
  };

  await test.step('has the class hierarchy with counts', async () => {
    await sideBar.getByRole('treeitem', { name: 'Class hierarchy' }).click();
    await sideBar.getByRole('treeitem', { name: 'concept_place', expanded: false }).click();
    await expect(sideBar.getByRole('treeitem', { name: 'concept_town 1', level: 3 })).toBeVisible();
    await expect(name('concept_town')).toBeVisible();
  });

  await test.step('finds a name in another language and case', async () => {
    await find('лиД', 'Lida');
    await expect(article).toContainText(/⇒\s*nrel_river:\s*Neman/);
    await expect(article.getByRole('img')).toHaveJSProperty('naturalWidth', 1);
  });

  await test.step('shows HTML with its references, and runs and loads nothing', async () => {
    await expect(article.getByText('Built on the river')).toBeVisible();
    await expect(article.getByTitle('No element is named atlantis')).toHaveText('Atlantis');
    await article.getByText('More', { exact: true }).click();
    await expect(article).toContainText('[Castle]');
    await expect(article.locator('script, style, iframe, [href], [onclick], p[style]')).toHaveCount(0);
    expect(await page.evaluate('window.wasRun')).toBeUndefined();
    expect(requests.filter((url) => url.includes('fetched'))).toEqual([]);
    await expectAccessible(page);
    await article.getByRole('link', { name: 'the river' }).click();
    await expect(article).toHaveAccessibleName('SCn: Neman');
  });

  await test.step('goes back and forward', async () => {
    await page.keyboard.press('Alt+ArrowLeft');
    await expect(article).toHaveAccessibleName('SCn: Lida');
    await tab.getByRole('button', { name: /^Forward/ }).click();
    await name('Lida').click();
    await expect(selection).toContainText('towns.scs:3');
  });

  await test.step('switches language, expert mode and notation', async () => {
    await choose('RU');
    await expect(name('Неман')).toBeVisible();
    await choose('EN');
    await expect(name('lang_ru')).toBeHidden();
    await tab.getByRole('button', { name: 'Expert mode' }).click();
    await expect(name('lang_ru')).toBeVisible();
    await tab.getByRole('button', { name: 'Expert mode' }).click();
    await choose('SCs');
    await expect(tab.getByRole('region', { name: /^SCs/ })).toContainText('=> nrel_river: neman');
  });

  await test.step('shares the selection among notations', async () => {
    await choose('SCg');
    await tab
      .getByRole('option', { name: /^Neman/ })
      .locator('path')
      .first()
      .click();
    await choose('SCn');
    await expect(name('Neman')).toHaveAttribute('aria-current', 'true');
  });

  await test.step('follows a save, and tells what was made at run time', async () => {
    ostis.write('kb/more.scs', 'lida => nrel_twin: koszalin;;');
    await expect(name('koszalin')).toBeVisible();
    const client = await WireClient.connect(await ostis.serverUrl());
    await client.ask('create_elements_by_scs', ['lida => nrel_twin: newtown;;']);
    await client.close();
    await name('newtown').click();
    await expect(selection).toContainText('Made at run time');
  });

  await test.step('turns the frame of a structure into a picture', async () => {
    await find('route', 'route');
    await expect(article.getByRole('group', { name: 'route' })).toContainText('.._stop');
    await article.getByRole('button', { name: 'Show this structure as SCg' }).click();
    await expect(article.getByRole('option', { name: /^\(pinsk ⇒ orsha\)/ })).toBeAttached();
  });

  await test.step('shows the hits of a search together', async () => {
    await field.fill('sk');
    await sideBar.getByRole('button', { name: 'Show all together' }).click();
    await expect(article).toHaveAccessibleName('SCn: Search: sk');
    await name('pinsk').first().click();
  });

  await test.step('jumps to the source line', async () => {
    await selection.getByRole('button', { name: 'towns.scs:12' }).click();
    await expect(ostis.statusBar).toContainText('Ln 12');
  });
});
