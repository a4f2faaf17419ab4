import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { CHECKOUT, launch, ostis, serve } from '../support/cli.ts';
import { temporaryFolder, writeFiles } from '../support/folders.ts';
import { pythonClients } from '../support/python.ts';

const clients = await pythonClients();
const PAGES = [
  'README.md',
  'README.ru.md',
  ...readdirSync(join(CHECKOUT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const read = (page: string) => readFileSync(join(CHECKOUT, page), 'utf8');
const blocksOf = (page: string) =>
  [...read(page).matchAll(/^```(\w*)\n([^]*?)^```/gm)].map(([, language, text]) => ({ language, text }));
const commandsOf = (text: string) =>
  [...text.matchAll(/^ostis ([^#\n]+)/gm)].map(([, line]) => line.trim().split(/\s+/));

async function runIn(cwd: string, args: string[]) {
  const process = launch(args, { cwd });
  return { code: await process.ended, output: process.stdout + process.stderr };
}

test.skipIf(!clients)('the first system works as it is told', async () => {
  const cwd = temporaryFolder();
  const system = join(cwd, 'my-system');
  let url = '';
  let output = '';
  let checkedLines = 0;
  for (const { language, text } of blocksOf('docs/first-system.md')) {
    if (language === 'sh') {
      for (const args of commandsOf(text)) {
        // The window's part is played by a server on the same folder.
        if (args[0] === 'open') ({ url } = await serve(system));
        else ({ output } = await runIn(cwd, args));
      }
    } else if (language === 'python') {
      ({ stdout: output } = await promisify(execFile)(clients!.python, [
        '-c',
        text.replace(/ws:[^"]+/, url),
      ]));
    } else if (language === 'text') {
      for (const line of text.trim().split('\n')) expect(output, `line ${++checkedLines}`).toContain(line);
    } else {
      writeFiles(system, { [/^\/\/ (\S+)/.exec(text)![1]]: text });
    }
  }
  expect(checkedLines).toBeGreaterThan(5);
  expect((await ostis('check', system)).stdout).toBe('Errors: 0. Warnings: 0.\n');
});

test.each(['README.md', 'docs/command-line.md', 'docs/workspaces.md'])(
  'the commands of %s succeed',
  async (page) => {
    const cwd = temporaryFolder();
    const commands = blocksOf(page)
      .flatMap(({ text }) => commandsOf(text))
      .filter(([name]) => !['open', 'serve'].includes(name));
    expect(commands.length).toBeGreaterThan(1);
    if (commands[0][0] !== 'init') await runIn(cwd, ['init', 'my-system']);
    for (const args of commands) expect(await runIn(cwd, args), args.join(' ')).toMatchObject({ code: 0 });
  },
);

test('every link in the docs leads to a file and a heading, and the README lists every page', () => {
  const anchorsOf = (page: string) =>
    [...read(page).matchAll(/^#+ (.+)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\p{L}\d _-]/gu, '')
        .replaceAll(' ', '-'),
    );
  const broken = PAGES.flatMap((page) =>
    [
      ...read(page)
        .replace(/```[^]*?```|`[^`\n]*`/g, '')
        .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
    ]
      .filter(([, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page;
        return !existsSync(join(CHECKOUT, target)) || (anchor !== '' && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
  expect(PAGES.filter((page) => page !== 'README.md' && !read('README.md').includes(`(${page})`))).toEqual(
    [],
  );
});
