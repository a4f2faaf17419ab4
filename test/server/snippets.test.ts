// The Server view's snippets are run as a user would run them.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { findByIdentifier } from '../../main/memory/identifiers.ts';
import { SNIPPETS } from '../../renderer/server/snippets.ts';
import { pythonClients } from '../support/python.ts';
import { serve } from './support.ts';

const clients = await pythonClients();
const run = promisify(execFile);

test('the TypeScript snippet finds the fact that it wrote, and ends', async () => {
  const { url, memory } = await serve({ token: 'a"b' });
  const args = ['--input-type=module-typescript', '--eval', SNIPPETS.typescript(url)];
  const { stdout } = await run(process.execPath, args, { cwd: import.meta.dirname });
  expect(stdout).toContain(`_value: ${findByIdentifier(memory, 'neman')}`);
});

test.skipIf(!clients)('the Python snippet finds the fact that it wrote', async () => {
  const { url, memory } = await serve({ token: 'a"b' });
  // support.py gives the client more time to connect, and run.py says why the exit is forced.
  const program = `import support\n${SNIPPETS.python(url)}\nsupport.os._exit(0)`;
  const { stdout } = await run(clients!.python, ['-B', '-u', '-c', program], {
    cwd: `${import.meta.dirname}/python`,
    env: { ...process.env, SC_SERVER_URL: url },
  });
  expect(stdout.trim()).toBe(`[ScAddr(${findByIdentifier(memory, 'neman')})]`);
});
