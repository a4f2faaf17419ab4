import { readFileSync } from 'node:fs';
import type { Locator, Page } from '@playwright/test';
import { DRAWING } from '../knowledge/drawing.ts';
import { expect, expectAccessible, test } from './support/fixture.ts';

const CROWD = Array.from({ length: 30 }, (_, index) => `guest${index}`).join('; ');
const FILES = {
  'kb/towns.scs': 'pinsk => nrel_river: pripyat;;\n\npripyat => nrel_mouth: dnieper;;\n',
  'kb/crowd.scs': `crowd -> ${CROWD};;`,
  'kb/map.gwf': DRAWING,
};

const pictureIn = (page: Page) => page.getByRole('listbox', { name: /^SCg/ });
const node = (page: Page, label: string) =>
  pictureIn(page).getByRole('option', { name: new RegExp(`^${label} ·`) });
const glyph = (page: Page, label: string) => node(page, label).locator('path').first();
const boxesOf = (...glyphs: Locator[]) => Promise.all(glyphs.map((each) => each.boundingBox()));

test('pictures', async ({ page, ostis }) => {
  await ostis.start({ files: FILES });
  const sideBar = await ostis.show('Knowledge');
  const picture = pictureIn(page);
  const [pinsk, pripyat] = [glyph(page, 'pinsk'), glyph(page, 'pripyat')];
  const show = async (name: string) => {
    await sideBar.getByRole('combobox').fill(name);
    await sideBar.getByRole('option', { name, exact: true }).click();
  };
  const exported = async (format: string) => {
    await page.getByRole('button', { name: 'Export the picture' }).click();
    const download = page.waitForEvent('download');
    await page.getByRole('menuitem', { name: `Export as ${format}` }).click();
    return readFileSync(await (await download).path());
  };

  await test.step('selecting, expanding and saving move nothing', async () => {
    await show('pinsk');
    await page.locator('label', { hasText: 'SCg' }).click();
    await expect(
      picture.getByRole('option', { name: /^\(nrel_river ∍ \(pinsk ⇒ pripyat\)\)/ }),
    ).toBeAttached();
    const before = await boxesOf(pinsk, pripyat);
    await pripyat.click();
    await expect(node(page, 'pripyat')).toHaveAttribute('aria-selected', 'true');
    await node(page, 'pripyat').getByText('+1').click();
    await expect(node(page, 'dnieper')).toBeAttached();
    ostis.write('kb/more.scs', 'pinsk <- concept_port;;');
    await expect(node(page, 'concept_port')).toBeAttached();
    expect(await boxesOf(pinsk, pripyat)).toEqual(before);
    await expectAccessible(page);
  });

  await test.step('the keyboard collapses, walks and opens a menu', async () => {
    await picture.press('Space');
    await expect(node(page, 'dnieper')).toBeHidden();
    await picture.press('ArrowLeft');
    await expect(node(page, 'pripyat')).toHaveAttribute('aria-selected', 'false');
    await picture.press('ContextMenu');
    await expect(page.getByRole('menuitem', { name: 'Go to source' })).toBeVisible();
    await page.keyboard.press('Escape');
  });

  await test.step('a dragged node stays where it is put', async () => {
    const [still, from] = await boxesOf(pinsk, pripyat);
    await pripyat.hover();
    await page.mouse.down();
    await page.mouse.move(from!.x + from!.width / 2, from!.y + from!.height / 2 + 120, { steps: 3 });
    await page.mouse.up();
    ostis.write('kb/more.scs', '');
    await expect(node(page, 'concept_port')).toBeHidden();
    const [same, to] = await boxesOf(pinsk, pripyat);
    expect(same).toEqual(still);
    expect(Math.abs(to!.y - from!.y - 120)).toBeLessThan(2);
  });

  await test.step('zooms, pans and fits', async () => {
    await page.mouse.wheel(0, -416);
    await expect(page.getByText('200%')).toBeVisible();
    for (let step = 0; step < 12; step++) await picture.press('Shift+ArrowDown');
    await expect(pinsk).not.toBeInViewport();
    await page.getByRole('button', { name: 'Fit the picture' }).click();
    await expect(pinsk).toBeInViewport();
  });

  await test.step('exports SVG and PNG', async () => {
    const svg = String(await exported('SVG'));
    expect(svg).toContain('>pripyat</text>');
    const png = await exported('PNG');
    expect(png.toString('latin1', 1, 4)).toBe('PNG');
    expect(png.readUInt32BE(16)).toBe(2 * Number(/width="(\d+)"/.exec(svg)![1]));
  });

  await test.step('a large neighbourhood says how much more it has', async () => {
    await show('crowd');
    await picture.getByText('6 more').click();
    await expect(node(page, 'guest\\d+')).toHaveCount(30);
    await expect(picture.getByText(/more$/)).toBeHidden();
  });

  await test.step('a drawing opens as it was laid out, and converts to SCs', async () => {
    await ostis.openFile('kb/map.gwf');
    const [lida, neman] = await boxesOf(glyph(page, 'lida'), glyph(page, 'neman'));
    expect([neman!.x - lida!.x, neman!.y - lida!.y].map(Math.round)).toEqual([300, 100]);
    await page.getByRole('button', { name: 'Convert to SCs' }).click();
    await page.getByRole('button', { name: 'Replace the drawing' }).click();
    await expect(page.getByRole('tab', { name: 'map.scs' })).toBeVisible();
    expect(ostis.read('kb/map.scs')).toContain('=> nrel_river: neman');
    expect(ostis.has('kb/map.gwf')).toBe(false);
  });

  await test.step('the picture beside the editor follows unsaved text and the caret', async () => {
    await ostis.openFile('kb/towns.scs');
    const editor = page.getByRole('textbox', { name: 'Text of towns.scs' });
    await editor.focus();
    await page.getByRole('button', { name: 'Open a live picture beside the text' }).click();
    await expect(node(page, 'dnieper')).toBeAttached();
    await editor.press('ControlOrMeta+End');
    await page.keyboard.insertText('dnieper => nrel_mouth: ');
    await expect(page.getByRole('status').filter({ hasText: 'Line 4' })).toBeVisible();
    await expect(node(page, 'pinsk')).toBeAttached();
    await page.keyboard.insertText('black_sea;;');
    await expect(node(page, 'black_sea')).toBeAttached();
    await page.locator('label', { hasText: 'Sentence' }).click();
    await expect(node(page, 'pinsk')).toBeHidden();
    await editor.press('ControlOrMeta+Home');
    await pripyat.dblclick();
    await expect(ostis.statusBar).toContainText('Ln 1, Col 29');
  });
});
