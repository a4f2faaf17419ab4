import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { createProgram } from '../../main/cli/program.ts';
import { launch, ostis, serve } from '../support/cli.ts';
import { temporaryFolder, writeFiles } from '../support/folders.ts';
import { WireClient } from '../support/wire-client.ts';
import { openWorkbench } from '../support/workbench-client.ts';

const BROKEN = { 'good.scs': 'pets -> dog;;', 'sub/bad.scs': 'pets -> cat;;\ncat -> ;;' };

async function busyPort(): Promise<string> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  return String((server.address() as { port: number }).port);
}

test('the commands and their options stay as released', async () => {
  const lines = createProgram().commands.flatMap((command) => [
    `ostis ${command.name()} ${command.usage()}`,
    ...command.options.map(({ flags, argChoices = [] }) => `  ${[flags, ...argChoices].join(' ')}`),
  ]);
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot('command-line.txt');
});

test('every command has help with an example', () => {
  for (const command of createProgram().commands) {
    let help = '';
    command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
    expect(help).toContain(`Example:\n  ostis ${command.name()}`);
  }
});

test('init makes a system that is clean and runs, and never overwrites', async () => {
  const folder = join(temporaryFolder(), 'моя система');
  expect((await ostis('init', folder)).code).toBe(0);
  expect(readFileSync(join(folder, 'ostis-workstation.d.ts'), 'utf8')).toContain('class ScModule');
  expect(await ostis('check', folder, '--json')).toEqual({
    code: 0,
    stdout: '{"diagnostics":[]}\n',
    stderr: '',
  });
  expect(existsSync(join(folder, '.ostis'))).toBe(false);
  expect(await ostis('run', folder, 'action_greet', 'alice')).toEqual({
    code: 0,
    stdout: expect.stringContaining('[Hello, alice]'),
    stderr: expect.not.stringMatching(/warning|error/i),
  });

  const traced = await ostis('run', folder, 'action_greet', '--trace');
  expect([traced.code, traced.stderr]).toEqual([
    1,
    expect.stringMatching(/GreetAgent[^]*rrel_1|GreetAgent[^]*_who/),
  ]);
  expect(await ostis('run', folder, 'action_greet', 'nobody')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('nobody'),
  });

  writeFiles(folder, { 'kb/people.scs': 'mine -> too;;' });
  expect(await ostis('init', folder)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('exists already'),
  });
  expect(readFileSync(join(folder, 'kb/people.scs'), 'utf8')).toBe('mine -> too;;');
});

test('a syntax error has its place and a caret, and the other files still load', async () => {
  const folder = temporaryFolder(BROKEN);
  const built = await ostis('build', folder);
  expect([built.code, built.stderr]).toEqual([
    1,
    expect.stringMatching(/^sub\/bad\.scs:2:\d+: error .*target.*\n.*cat -> ;;\n.*\^/),
  ]);
  const exported = await ostis('export', folder, '--format', 'scs');
  expect([exported.code, exported.stdout]).toEqual([1, expect.stringContaining('dog')]);
  const { diagnostics } = JSON.parse((await ostis('check', folder, '--json')).stdout);
  expect(diagnostics.map(Object.keys)).toEqual([['file', 'line', 'column', 'severity', 'code', 'message']]);
});

test('diagnostics follow a Russian locale', async () => {
  const check = launch(['check', temporaryFolder(BROKEN)], { env: { LC_ALL: 'ru_RU.UTF-8' } });
  await check.ended;
  if (process.platform !== 'win32') expect(check.stdout).toContain('Ошибок: 1');
  expect(check.stdout).toContain('sub/bad.scs:2:');
});

test.each([
  [['fly'], 'unknown command'],
  [['build'], 'missing required argument'],
  [['build', 'no/such/folder'], 'There is no folder or file'],
  [['serve', 'no/such/folder'], 'There is no folder or file'],
  [['open', 'no/such/folder', '--no-launch'], 'folder'],
  [['serve', '.', '--port', '70000'], 'from 0 to 65535'],
  [['init', import.meta.filename], 'a file of that name is in the way'],
  [['build', '.', '--data', ''], 'Give a folder'],
  [['export', '.', '--format', 'xml'], 'scs, gwf, jsonl'],
])('%j is wrong usage', async (args, message) => {
  const process = launch(args, { cwd: temporaryFolder(), env: { OSTIS_HOME: temporaryFolder() } });
  expect([await process.ended, process.stdout, process.stderr]).toEqual([
    2,
    '',
    expect.stringContaining(message),
  ]);
  expect(process.stderr).not.toMatch(/^\s+at /m);
});

test('with --data nothing is written among the sources', async () => {
  const folder = temporaryFolder({ 'kb.scs': 'pets -> cat;;' });
  const data = temporaryFolder();
  expect((await ostis('build', folder, '--data', data)).stdout).toMatch(
    /sources \(\d+ compiled, 0 with errors/,
  );
  expect((await ostis('build', folder, '--data', data)).stdout).toContain('(0 compiled');
  expect(readdirSync(folder)).toEqual(['kb.scs']);
});

test('a busy port stops serve, names --port, and still lets the window open', async () => {
  const port = await busyPort();
  const advice = new RegExp(`${port}.*--port`);
  expect(await ostis('serve', temporaryFolder(), '--port', port)).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(advice),
  });
  const { process, request } = await openWorkbench(temporaryFolder(), '--port', port);
  expect((await request('status.get')).elements).toBeGreaterThan(0);
  await process.printed(advice, 'stderr');
});

test.skipIf(process.platform === 'win32')('serve follows saves, and ends cleanly when asked to', async () => {
  const folder = temporaryFolder();
  const server = await serve(folder, '--bare');
  const client = await WireClient.connect(server.url);
  writeFiles(folder, { 'new/kb.scs': 'pets -> cat;;' });
  await server.printed(/1 compiled/, 'stderr');
  expect(await client.ask('keynodes', [{ command: 'find', idtf: 'cat' }])).not.toEqual([0]);
  writeFiles(folder, { 'new/kb.scs': 's = [*^"file://part.scsi"*];;', 'new/part.scsi': 'pets -> ;;' });
  await server.printed(/part\.scsi:1:9: error/, 'stderr');
  writeFiles(folder, { 'repo.path': 'old' });
  await server.printed(/repo\.path:1:1: error/, 'stderr');
  expect(await server.stop('SIGTERM')).toBe(0);
  expect(server.stdout).toBe(`${server.url}\n`);
  expect(readdirSync(join(folder, '.ostis')).sort()).toEqual([
    '.gitignore',
    'store.sqlite',
    'store.sqlite.made',
  ]);
});

test('snapshots are saved, listed, restored and deleted, and a reset keeps what it replaces', async () => {
  const folder = temporaryFolder();
  await ostis('init', folder);
  const greets = async () => (await ostis('export', folder, '--runtime')).stdout.includes('Hello, bob');
  await ostis('run', folder, 'action_greet', 'bob');
  expect((await ostis('snapshot', folder, 'после Боба')).code).toBe(0);
  expect((await ostis('reset', folder)).stdout).toContain('kept as the snapshot');
  expect(await greets()).toBe(false);
  await ostis('snapshot', folder, 'после Боба', '--restore');
  expect(await greets()).toBe(true);
  await ostis('snapshot', folder, 'после Боба', '--delete');
  const { stdout } = await ostis('snapshot', folder);
  expect([stdout.trim().split('\n').length, stdout.includes('Боба')]).toEqual([2, false]);
});

test.runIf(process.platform === 'linux')(
  'open with no path and no display serves the example for the browser',
  async () => {
    const home = temporaryFolder();
    const process = launch(['open', '--port', '0'], {
      env: { OSTIS_HOME: home, DISPLAY: '', WAYLAND_DISPLAY: '' },
    });
    const url = await process.printed(/http:\/\/127\.0\.0\.1:\d+\S+(?=\n)/);
    await process.printed(/There is no display, so the workbench is served for the browser\.\n/, 'stderr');
    expect(await (await fetch(url)).text()).toContain('<title>');
    expect(existsSync(join(home, 'example', 'modules', 'greeter', 'index.ts'))).toBe(true);
  },
);

test('run lets the agents that its action woke finish their work', async () => {
  const folder = temporaryFolder({
    'modules/relay/index.ts': `
      import { ScActionInitiatedAgent, ScModule } from 'ostis-workstation';
      class First extends ScActionInitiatedAgent {
        actionClass = 'action_first';
        doProgram(action) {
          this.context.generateAction('action_second').initiate();
          return action.finishSuccessfully();
        }
      }
      class Second extends ScActionInitiatedAgent {
        actionClass = 'action_second';
        async doProgram(action) {
          await new Promise((resolve) => setTimeout(resolve, 200));
          return action.formResult(this.context.generateLink('late work')).finishSuccessfully();
        }
      }
      export default new ScModule().agent(First).agent(Second);`,
  });
  expect((await ostis('run', folder, 'action_first')).code).toBe(0);
  expect((await ostis('export', folder, '--runtime')).stdout).toContain('[late work]');
});
