import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ostis, serve } from '../support/cli.ts';
import { temporaryFolder, writeFiles } from '../support/folders.ts';
import { WireClient } from '../support/wire-client.ts';
import { link } from '../support/wire-requests.ts';

const moduleWith = (actionClass: string, body: string) => `
  import { ScActionInitiatedAgent, ScModule } from 'ostis-workstation';
  class Agent extends ScActionInitiatedAgent {
    readonly actionClass = '${actionClass}';
    async doProgram(action) { ${body}; return action.finishSuccessfully(); }
  }
  export default new ScModule().agent(Agent);`;

// One test for all the kinds of loop, so that they share their ten seconds.
test('an endless loop is stopped, its module switched off, and nothing acknowledged is lost', async () => {
  const throughServer = async (loop: string) => {
    const folder = temporaryFolder({
      'modules/looper/index.ts': moduleWith('action_loop', loop),
      'modules/other/index.ts': moduleWith('action_other', ''),
    });
    const server = await serve(folder);
    const [note] = await (
      await WireClient.connect(server.url)
    ).ask('create_elements', [link('acknowledged')]);
    expect((await ostis('run', folder, 'action_loop')).code).toBe(1);
    await server.printed(/Module looper ran for 10 seconds/, 'stderr');

    expect((await ostis('run', folder, 'action_other')).code).toBe(0);
    const client = await WireClient.connect(server.url);
    expect(await client.ask('content', [{ command: 'get', addr: note }])).toMatchObject([
      { value: 'acknowledged' },
    ]);
    expect(await ostis('run', folder, 'action_loop')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('endless loop'),
    });
    expect(JSON.parse(readFileSync(join(folder, 'ostis.json'), 'utf8'))).toEqual({
      disabledModules: ['looper'],
    });

    writeFiles(folder, { 'modules/looper/index.ts': moduleWith('action_loop', '') });
    await expect
      .poll(async () => (await ostis('run', folder, 'action_loop')).code, { timeout: 30_000 })
      .toBe(0);
  };
  const alone = async () => {
    const folder = temporaryFolder({ 'modules/looper/index.ts': moduleWith('action_loop', 'for (;;);') });
    expect(await ostis('run', folder, 'action_loop')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('Module looper'),
    });
  };
  const whileLoading = async () => {
    const server = await serve(temporaryFolder({ 'modules/looper/index.ts': 'for (;;);' }));
    expect(server.stderr).toContain('Module looper');
  };
  await Promise.all([
    throughServer('for (;;);'),
    throughServer('for (;;) await null'),
    alone(),
    whileLoading(),
  ]);
}, 120_000);
