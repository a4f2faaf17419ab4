// The longest task on the window's thread while the corpus is built, as Chromium's own trace shows it.
import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { chromium, expect, type Browser } from '@playwright/test';
import { installedBrowser } from '../../browser/support/find-browser.ts';
import { Workstation } from '../../browser/support/workstation.ts';
import type { Bench } from '../options.ts';
import { median, repeat } from '../report.ts';
import { corpusCopy } from '../sources.ts';

const PATIENCE = { timeout: 120_000 };
/** For the views to catch up once the count of elements has changed. */
const AFTERMATH_MS = 1000;

async function longestTask(
  browser: Browser,
  { page }: Workstation,
  work: () => Promise<void>,
): Promise<number> {
  await browser.startTracing(page, { categories: ['disabled-by-default-devtools.timeline'] });
  await work();
  await page.waitForTimeout(AFTERMATH_MS);
  const events: any[] = JSON.parse(String(await browser.stopTracing())).traceEvents;
  const threads = new Set(events.filter(({ args }) => args?.name === 'CrRendererMain').map(({ tid }) => tid));
  const tasks = events.filter(({ name, tid, dur }) => name === 'RunTask' && threads.has(tid) && dur);
  if (tasks.length === 0) throw new Error('The trace shows no task of the window.');
  return tasks.reduce((longest, { dur }) => Math.max(longest, dur), 0) / 1000;
}

async function measure(bench: Bench, browser: Browser): Promise<{ opening: number; building: number }> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, locale: 'en-US' });
  const ostis = new Workstation(page);
  const inside = join(ostis.root, 'corpus');
  const outside = join(ostis.scratch, 'corpus');
  try {
    // Without its list, the corpus is a plain folder that can come and go while the window is open.
    rmSync(join(corpusCopy(bench, inside), 'repo.path'), { force: true });
    const opening = await longestTask(browser, ostis, () => ostis.restart());

    const count = ostis.statusBar.getByText(/elements$/);
    const full = await count.innerText();
    const building = await longestTask(browser, ostis, async () => {
      renameSync(inside, outside);
      await expect(count).not.toHaveText(full, PATIENCE);
      await page.waitForTimeout(AFTERMATH_MS);
      renameSync(outside, inside);
      await expect(count).toHaveText(full, PATIENCE);
    });
    return { opening, building };
  } finally {
    await ostis.dispose();
    await page.close();
  }
}

export async function run(bench: Bench): Promise<void> {
  const executablePath = process.env.OSTIS_TEST_BROWSER || installedBrowser();
  if (!executablePath) return bench.report.note('  Left out: it needs Chromium, Chrome or Edge.');
  const browser = await chromium.launch({ executablePath, args: ['--disable-gpu'] });
  const rounds = await repeat(bench.rounds, () => measure(bench, browser)).finally(() => browser.close());
  const add = (name: string, times: number[]) =>
    bench.report.add({ name, value: median(times), unit: 'ms', atMost: 100 });
  add(
    'Longest task: the page loads during a first build',
    rounds.map(({ opening }) => opening),
  );
  add(
    'Longest task: the corpus is removed and built again',
    rounds.map(({ building }) => building),
  );
}
