// The package as its users get it: packed, and installed outside the checkout.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { stripTypeScriptTypes } from 'node:module';
import { delimiter, dirname, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { CHECKOUT, launch } from '../support/cli.ts';
import { temporaryFolder, writeFiles } from '../support/folders.ts';
import { connectToWorkbench } from '../support/workbench-client.ts';
import { filesBelow, run, scratchFolder } from './support.ts';

/** Such as a Node 20, which then does the installing too. */
const OTHER_NODE = process.env.OSTIS_OTHER_NODE;
const versionOf = (node: string) => execFileSync(node, ['--version'], { encoding: 'utf8' }).trim();
const NODES = [...new Set([OTHER_NODE ?? process.execPath, process.execPath])];

const project = scratchFolder();
const installed = join(project, 'node_modules', 'ostis-workstation');
const script = join(installed, 'dist', 'ostis.js');
let installLog: string;

const AUTHORS_TEST = `import assert from 'node:assert/strict';
import { ScActionInitiatedAgent, ScModule, ScTestMemory, type ScAction } from 'ostis-workstation';

class Echo extends ScActionInitiatedAgent {
  readonly actionClass = 'action_echo';
  doProgram(action: ScAction) {
    const [who] = action.getArguments(1);
    action.formResult(this.context.generateLink(this.context.getElementSystemIdentifier(who)));
    return action.finishSuccessfully();
  }
}

const memory = new ScTestMemory('people -> alice;;');
await memory.loadModule(new ScModule().agent(Echo));
const action = memory.context.generateAction('action_echo').setArguments('alice');
assert.ok(await action.initiateAndWait());
const [answer] = action.getResult();
console.log(memory.context.getLinkContent(answer));
await memory.shutdown();

// @ts-expect-error The types are real ones.
export const wrong: ScAction = 1;
`;

function npm(args: string[], cwd: string): Promise<string> {
  const env = { PATH: dirname(NODES[0]) + delimiter + process.env.PATH };
  return run(NODES[0], [process.env.npm_execpath!, ...args], cwd, env);
}

beforeAll(async () => {
  const packed = await npm(['pack', '--ignore-scripts', '--pack-destination', project], CHECKOUT);
  writeFiles(project, { 'package.json': '{"type": "module"}', 'agent.test.ts': AUTHORS_TEST });
  const tarball = `./${packed.trim().split('\n').at(-1)}`;
  installLog = await npm(['install', tarball, '--prefer-offline', '--foreground-scripts'], project);
});

test('it holds the product, its manual and its licences, and nothing else', () => {
  const expected = [
    /^(package\.json|LICENSE|README(\.ru)?\.md)$/,
    /^docs\/.+\.(md|png)$/,
    /^dist\/[\w-]+\.(js|cjs|d\.ts)$/,
    /^dist\/renderer\/(assets\/.+\.(js|css|woff2|ttf)|index\.html|icon\.(svg|png)|third-party-licenses\.txt)$/,
    /^kb\/(?!.*(\/\.|__pycache__|node_modules))/,
  ];
  const files = filesBelow(installed).filter((file) => !file.startsWith('node_modules/'));
  expect(files.filter((file) => !expected.some((pattern) => pattern.test(file)))).toEqual([]);
  expect(files.filter((file) => readFileSync(join(installed, file)).includes(`${CHECKOUT}/`))).toEqual([]);

  const notices = readFileSync(join(installed, 'dist/renderer/third-party-licenses.txt'), 'utf8');
  for (const name of ['monaco-editor', 'svelte', 'dompurify', 'd3-force', '@fontsource-variable/inter'])
    expect(notices).toContain(`===== ${name} `);
});

test('installing needs no compiler', () => {
  expect(installLog).toContain('added');
  expect(installLog).not.toContain('node-gyp');
  const { packages } = JSON.parse(readFileSync(join(CHECKOUT, 'package-lock.json'), 'utf8'));
  const advice = 'npm drops "gypfile": false as it rewrites the lock file; put it back (docs/desktop.md)';
  expect(packages['node_modules/better-sqlite3'].gypfile, advice).toBe(false);
});

test('the import has types', async () => {
  const options = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022', '--types', 'node'];
  const types = ['--typeRoots', join(CHECKOUT, 'node_modules', '@types'), '--lib', 'es2022'];
  const tsc = join(CHECKOUT, 'node_modules', 'typescript', 'bin', 'tsc');
  expect(await run(process.execPath, [tsc, ...options, ...types, 'agent.test.ts'], project)).toBe('');
});

describe.each(NODES.map((node) => [versionOf(node), node]))('on Node %s', (version, node) => {
  const system = join(project, version);
  const start = (...args: string[]) => launch(args, { node, script, env: { OSTIS_HOME: temporaryFolder() } });
  const serve = async () => {
    const server = start('serve', system, '--port', '0');
    const socket = new WebSocket(await server.printed(/ws:\/\/\S+(?=\n)/)).on('error', () => {});
    await new Promise((resolve) => socket.on('open', resolve));
    return { server, disconnected: new Promise((resolve) => socket.on('close', resolve)) };
  };
  beforeAll(() => run(node, [script, 'init', system], project));

  test('run performs an action, and the exit codes come through', async () => {
    expect(await run(node, [script, 'run', system, 'action_greet', 'alice'], project)).toContain(
      'Hello, alice',
    );
    expect(await start('check', temporaryFolder({ 'a.scs': 'a -> ;;' })).ended).toBe(1);
    expect(await start('no-such-command').ended).toBe(2);
  });

  test.skipIf(process.platform === 'win32')('serve ends cleanly at a signal', async () => {
    for (const signal of ['SIGINT', 'SIGTERM'] as const) {
      expect(await (await serve()).server.stop(signal)).toBe(0);
      expect(filesBelow(system)).not.toContain('.ostis/instance.json');
    }
  });

  test('nothing goes on serving when the command is killed', async () => {
    const { server, disconnected } = await serve();
    await Promise.all([server.stop('SIGKILL'), disconnected]);
    expect(await start('build', system).ended).toBe(0);
  });

  test('open --browser serves the window', async () => {
    const url = await start('open', system, '--browser', '--no-launch', '--port', '0').printed(
      /http:\S+(?=\n)/,
    );
    const page = await fetch(url);
    const [, entry] = /<script[^>]* src="([^"]+)"/.exec(await page.text())!;
    expect((await fetch(new URL(entry, page.url))).status).toBe(200);
    const request = await connectToWorkbench(url);
    expect(await request('status.problems')).toEqual([]);
  });

  test("an author's test of an agent runs on a memory of its own", async () => {
    writeFiles(project, { 'agent.test.js': stripTypeScriptTypes(AUTHORS_TEST) });
    expect(await run(node, ['agent.test.js'], project)).toBe('alice\n');
  });
});
