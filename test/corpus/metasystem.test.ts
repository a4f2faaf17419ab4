// A real knowledge base with the design's module, from its build to a kill, through the `ostis` command.
import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { CHECKOUT, ostis, serve } from '../support/cli.ts';
import { addressesOf, connectFactFinder } from '../support/fact-finder.ts';
import { temporaryFolder, writeFiles } from '../support/folders.ts';
import { pythonClients } from '../support/python.ts';

const SHARED = join(CHECKOUT, '..', 'shared');
const CORPUS = join(SHARED, 'corpus', 'metasystem');
const GREETER = 'modules/greeter/index.ts';
const MENU = 'sc-models/interface/kb/core/ui/menu/ui_main_menu.scs';
const PATIENCE = { timeout: 30_000 };

/** File by file, since a plain copy of a read-only folder is read-only too. */
function copyOfCorpus(): string {
  const files = globSync('**/*', { cwd: CORPUS, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name));
  return temporaryFolder(
    Object.fromEntries(files.map((file) => [file.slice(CORPUS.length + 1), readFileSync(file)])),
  );
}

function greeterOfDesign(): string {
  const design = readFileSync(join(SHARED, 'design.md'), 'utf8');
  const start = design.indexOf(`// ${GREETER}`);
  return design.slice(start, design.indexOf('```', start));
}

test('the metasystem is built, served, edited, run and killed', { timeout: 180_000 }, async () => {
  const root = copyOfCorpus();
  const greeter = greeterOfDesign();
  const greet = () => ostis('run', root, 'action_greet', 'ui_main_menu');
  const addresses = (url: string) =>
    addressesOf(url, ['ui_main_menu', 'trial_menus'], ['Hello, ui_main_menu', 'Welcome, ui_main_menu']);
  writeFiles(root, { [GREETER]: greeter });

  const built = await ostis('build', root);
  expect(built.code, built.stderr).toBe(0);
  expect(
    Number(/(\d+) compiled, 0 with errors/.exec(built.stdout)?.[1]),
    built.stdout,
  ).toBeGreaterThanOrEqual(509);

  const server = await serve(root);
  const script = await connectFactFinder((await pythonClients())!.python, server.url);
  onTestFinished(script.stop);
  expect(await script.arcBetween('trial_menus', 'ui_main_menu')).toBe(0);
  writeFiles(root, { [MENU]: `${readFileSync(join(root, MENU), 'utf8')}\ntrial_menus -> ui_main_menu;;\n` });
  await expect.poll(() => script.arcBetween('trial_menus', 'ui_main_menu'), PATIENCE).toBeGreaterThan(0);
  const arc = await script.arcBetween('trial_menus', 'ui_main_menu');

  expect(await greet()).toMatchObject({ code: 0, stdout: expect.stringContaining('[Hello, ui_main_menu]') });
  writeFiles(root, { [GREETER]: greeter.replace('Hello', 'Welcome') });
  await server.printed(/greeter.*Reloaded/, 'stderr');
  expect((await greet()).stdout).toContain('[Welcome, ui_main_menu]');

  writeFiles(root, { 'ostis.json': JSON.stringify({ disabledModules: ['greeter'] }) });
  await expect.poll(async () => (await greet()).stderr, PATIENCE).toMatch(/No agent takes.*switched off/);

  const before = await addresses(server.url);
  expect(before.filter(Boolean).length).toBeGreaterThanOrEqual(4);
  await server.stop('SIGKILL');
  const restarted = await serve(root);
  expect(await restarted.printed(/\d+ sources \(.*?\)/, 'stderr')).toContain('(0 compiled');
  expect(await addresses(restarted.url)).toEqual(before);
  const again = await connectFactFinder((await pythonClients())!.python, restarted.url);
  onTestFinished(again.stop);
  expect(await again.arcBetween('trial_menus', 'ui_main_menu')).toBe(arc);
});
