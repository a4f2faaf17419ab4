import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { ostis, serve } from '../support/cli.ts';
import { temporaryFolder, writeFiles } from '../support/folders.ts';
import { openWorkbench } from '../support/workbench-client.ts';
import { greeter, moduleOf } from './host-support.ts';

it('answers the window about modules and actions, and finishes an action that kill -9 interrupted', async () => {
  const root = temporaryFolder({
    'modules/greeter/index.ts': greeter('Hello'),
    'modules/sleeper/index.ts': moduleOf(
      'action_sleep',
      "console.log('asleep'); await new Promise(() => {});",
    ),
  });
  const open = async () => {
    const workbench = await openWorkbench(root, '--bare');
    await vi.waitFor(() => workbench.request('modules.list'), 30_000);
    await workbench.request('app.trust', { trusted: true });
    await vi.waitFor(
      async () => expect((await workbench.request('modules.list'))[1].state).toBe('running'),
      30_000,
    );
    return workbench;
  };
  const { request, process } = await open();
  const perform = async (line: string, timeoutMs?: number) =>
    request('actions.perform', { ...(await request('actions.parseLine', { line })), timeoutMs });

  expect((await request('actions.classes')).map(({ name }: any) => name)).toEqual([
    'action_greet',
    'action_sleep',
  ]);
  const { action } = (await perform('action_greet [you]')).trace;
  expect(await request('actions.result', { action })).toMatchObject({
    size: 1,
    scs: expect.stringContaining('[Hello]'),
  });
  expect(await request('modules.setEnabled', { name: 'greeter', enabled: false })).toMatchObject([
    { state: 'disabled' },
    {},
  ]);
  expect((await perform('action_greet')).trace.status).toBe('unserved');
  await expect(request('modules.reload', { name: 'nobody' })).rejects.toMatchObject({
    code: 'no-such-module',
  });
  const sleeping = await perform('action_sleep', 100);
  expect(sleeping.timedOut).toBe(true);
  expect((await request('modules.log', { module: 'sleeper' })).at(-1)).toMatchObject({
    text: { en: 'asleep' },
    action: sleeping.trace.action,
  });
  await process.stop('SIGKILL');

  const again = await open();
  expect((await again.request('modules.list'))[0].state).toBe('disabled');
  expect(await again.request('actions.list', {})).toMatchObject([
    { action: sleeping.trace.action, status: 'error' },
  ]);
  expect((await again.request('actions.result', { action: sleeping.trace.action })).scs).toMatch(/crashed/);
});

it('reloads a module whose files lie where no sources are watched, and tells a run that the code is old', async () => {
  const imports = "import '../library.ts'; import '../system/.config/hidden.ts';";
  const linked = (word: string) =>
    moduleOf('action_x', `console.log('${word}'); action.finishSuccessfully();`, imports);
  const folder = temporaryFolder({
    'library.ts': '',
    'elsewhere/index.ts': linked('old'),
    'system/.config/hidden.ts': '',
    'system/modules/README.md': '',
  });
  const root = join(folder, 'system');
  symlinkSync(join(folder, 'elsewhere'), join(root, 'modules/m'), 'junction');
  expect(await ostis('run', root, 'action_x', '--bare')).toMatchObject({ code: 0, stderr: '[m] old\n' });

  const server = await serve(root, '--bare');
  for (const file of ['library.ts', 'system/.config/hidden.ts', 'elsewhere/index.ts']) {
    writeFiles(folder, {
      [file]: `console.log('saved ${file}'); ${file.endsWith('index.ts') ? linked('new') : ''}`,
    });
    await server.printed(new RegExp(`saved ${file}`), 'stderr');
  }
  writeFiles(folder, { 'library.ts': 'const = 1;' });
  await server.printed(/last good version/, 'stderr');
  expect((await ostis('run', root, 'action_x')).stderr).toMatch(
    /m runs its last good version.*library.ts:1:7/,
  );
});
