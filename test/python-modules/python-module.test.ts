import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { isPythonSource, PythonModule, type PythonState } from '../../main/agents/python/python-module.ts';
import { pythonClients } from '../support/python.ts';

const clients = await pythonClients();
const RUN_MODULE = join(import.meta.dirname, 'run-module.ts');
const until = (check: () => void) => vi.waitFor(check, { timeout: 30_000 });

function moduleWith(files: Record<string, string>, env?: NodeJS.ProcessEnv) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'ostis python ')));
  const folder = join(root, 'modules', 'sample');
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const output: string[] = [];
  const states: PythonState[] = [];
  const module = new PythonModule({
    root,
    folder,
    env,
    onOutput: (line, stream) => output.push(`${stream}: ${line}`),
    onState: (state) => states.push(state),
  });
  onTestFinished(async () => {
    await module.stop();
    rmSync(root, { recursive: true, force: true, maxRetries: 5 });
  });
  const failure = async () => {
    states.length = 0;
    await module.start('ws://127.0.0.1:1');
    await until(() => expect(states.at(-1)?.kind).toBe('failed'));
    return states.at(-1) as PythonState & { kind: 'failed' };
  };
  return { root, folder, module, output, states, failure };
}

/** A module and a child of it, both deaf to Ctrl+C. Each holds a socket, which closes when it is gone. */
async function stubbornModule() {
  const open = new Set<Socket>();
  const witness = createServer((socket) => {
    open.add(socket);
    socket.on('error', () => {}).on('close', () => open.delete(socket));
  });
  await once(witness.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void witness.close());
  const program = [
    'import signal, socket, subprocess, sys, time',
    'signal.signal(signal.SIGINT, signal.SIG_IGN)',
    `held = socket.create_connection(("127.0.0.1", ${(witness.address() as AddressInfo).port}))`,
    'if len(sys.argv) == 1: subprocess.Popen([sys.executable, __file__, "child"])',
    'time.sleep(120)',
  ];
  const expectAlive = (count: number) => until(() => expect(open.size).toBe(count));
  return { ...moduleWith({ 'main.py': program.join('\n') }), expectAlive };
}

test('only sources restart a module', () => {
  const paths = ['m/main.py', 'm/requirements.txt', 'm/__pycache__/a.cpython-311.pyc', 'm/out.log'];
  expect(paths.map(isPythonSource)).toEqual([true, true, false, false]);
});

test('a missing Python is answered with the command that installs it', async () => {
  const { message, remedy } = await moduleWith({ 'main.py': '' }, { PATH: '' }).failure();
  expect(remedy).toMatch(/install/);
  expect(message.en).toContain(remedy);
});

describe.skipIf(!clients)('a Python module', () => {
  test("runs in the workspace's .venv with the server's URL, and leaves no cache", async () => {
    const { root, folder, module, output, states } = moduleWith({
      'main.py':
        'import os, sys, sc_kpm, words\nprint(os.environ["SC_SERVER_URL"])\nsys.stderr.write(words.hi)',
      'words.py': 'hi = "привет"',
    });
    clients!.linkInto(root);
    await module.start('ws://127.0.0.1:1/ws_json');
    await until(() => expect(states).toEqual([{ kind: 'running' }, { kind: 'stopped' }]));
    expect(output.toSorted()).toEqual(['stderr: привет', 'stdout: ws://127.0.0.1:1/ws_json']);
    expect(readdirSync(folder).toSorted()).toEqual(['main.py', 'words.py']);
  });

  test('restarts with the saved text, one copy at a time', async () => {
    const { folder, module, output, states } = moduleWith({
      'main.py': 'import time\nprint(1)\ntime.sleep(120)',
    });
    await module.start('');
    await until(() => expect(output).toContain('stdout: 1'));
    writeFileSync(join(folder, 'main.py'), 'import time\nprint(2)\ntime.sleep(120)');
    await module.start('');
    await until(() => expect(output).toContain('stdout: 2'));
    expect(states.map(({ kind }) => kind)).toEqual(['running', 'stopped', 'running']);
  });

  test('shows an exception at its line', async () => {
    const files = { 'main.py': 'import helper', 'helper.py': 'import json\n\njson.loads("{")' };
    const { message, place } = await moduleWith(files).failure();
    expect(message.en).toMatch(/status 1: .*JSONDecodeError/);
    expect(place).toEqual({ file: 'modules/sample/helper.py', line: 3 });
  });

  test('names the command that installs a missing package', async () => {
    const sample = moduleWith({ 'main.py': 'import absent_package' });
    expect((await sample.failure()).remedy).toMatch(
      /-m venv .+ && .+ -m pip install absent_package py-sc-kpm$/,
    );
    clients!.linkInto(sample.root);
    expect((await sample.failure()).remedy).toMatch(/^['"][^&]+\.venv[^&]+ -m pip install absent_package$/);
  });

  test('is stopped with its children, even if it ignores Ctrl+C', async () => {
    const { module, states, expectAlive } = await stubbornModule();
    await module.start('');
    await expectAlive(2);
    await module.stop();
    await expectAlive(0);
    expect(states.at(-1)).toEqual({ kind: 'stopped' });
  });

  test('does not outlive a killed product', async () => {
    const { folder, expectAlive } = await stubbornModule();
    const product = spawn(process.execPath, [RUN_MODULE, folder], { stdio: 'ignore' });
    await expectAlive(2).finally(() => product.kill('SIGKILL'));
    await expectAlive(0);
  });

  test('does not outlive the engine thread', async () => {
    const { folder, expectAlive } = await stubbornModule();
    const engine = new Worker(RUN_MODULE, { argv: [folder], execArgv: [] });
    await expectAlive(2).finally(() => engine.terminate());
    await expectAlive(0);
  });
});
