// Runs the unittest files of ./python, in which py-sc-client and py-sc-kpm talk to a real server.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Store } from '../../native/store.ts';
import { pythonClients } from '../support/python.ts';
import { serve } from './support.ts';

const clients = await pythonClients();

/** Each line that the tests print is a command for `obey`, and they wait until it is done. */
async function expectToPass(file: string, url: string, obey?: (command: string) => Promise<unknown>) {
  const child = spawn(clients!.python, ['-B', '-X', 'utf8', 'run.py', file], {
    cwd: join(import.meta.dirname, 'python'),
    env: { ...process.env, SC_SERVER_URL: url },
    timeout: 50_000,
    killSignal: 'SIGKILL',
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  let report = '';
  child.stderr.setEncoding('utf8').on('data', (text) => (report += text));
  createInterface(child.stdout).on('line', (line) => obey?.(line).then(() => child.stdin.write('\n')));
  const [status] = await once(child, 'close');
  expect(status, report).toBe(0);
  expect(report).toMatch(/Ran [1-9]/);
}

describe.skipIf(!clients)('the Python clients', () => {
  test.each(['test_client', 'test_kpm_utilities'])('%s', async (file) => {
    await expectToPass(file, (await serve()).url.replace('127.0.0.1', 'localhost'));
  });

  test('test_kpm_agents, with a token in the URL', async () => {
    await expectToPass('test_kpm_agents', (await serve({ token: 'key' })).url);
  });

  test('test_reconnect, over a restart from the store', async () => {
    const data = mkdtempSync(join(tmpdir(), 'ostis-reconnect-'));
    let store = Store.open(data);
    onTestFinished(() => {
      store.close();
      rmSync(data, { recursive: true });
    });
    const { server, url } = await serve({}, store.memory);
    await expectToPass('test_reconnect', url, (command) => {
      if (command === 'stop') return server.stop();
      store.close();
      store = Store.open(data);
      return serve({ port: server.port }, store.memory);
    });
  });
});
