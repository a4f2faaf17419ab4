// Two processes on one workspace, and a store that cannot be opened.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { ostis, serve } from '../support/cli.ts';
import { temporaryFolder } from '../support/folders.ts';
import { WireClient } from '../support/wire-client.ts';
import { openWorkbench } from '../support/workbench-client.ts';

async function starter() {
  const folder = temporaryFolder();
  await ostis('init', folder);
  return folder;
}

test('run and export go through the running instance, check needs no lock, and the rest name the holder', async () => {
  const folder = await starter();
  const server = await serve(folder);
  const client = await WireClient.connect(server.url);
  await client.ask('create_elements_by_scs', ['concept_person -> carol;;']);

  expect(await ostis('run', folder, 'action_greet', 'carol')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('[Hello, carol]'),
  });
  expect(await client.ask('content', [{ command: 'find', data: 'Hello, carol' }])).toEqual([
    [expect.any(Number)],
  ]);
  const runTime = await ostis('export', folder, '--runtime');
  expect([runTime.code, runTime.stdout.includes('carol'), runTime.stdout.includes('Alice')]).toEqual([
    0,
    true,
    false,
  ]);

  const [check, ...refused] = await Promise.all([
    ostis('check', folder),
    ostis('build', folder),
    ostis('reset', folder),
    ostis('serve', folder, '--port', '0'),
  ]);
  expect(check.code).toBe(0);
  for (const { code, stderr } of refused) {
    expect([code, stderr]).toEqual([
      2,
      expect.stringContaining(`held by ostis serve (process ${server.child.pid})`),
    ]);
  }

  await server.stop('SIGKILL');
  expect((await ostis('build', folder)).stdout).toContain('0 compiled');
});

test('several runs at once all get their turn', async () => {
  const folder = await starter();
  const runs = await Promise.all(
    ['alice', 'bob', 'alice'].map((who) => ostis('run', folder, 'action_greet', who)),
  );
  expect(runs.map(({ code, stdout }) => [code, /Hello, (\w+)/.exec(stdout)?.[1]])).toEqual([
    [0, 'alice'],
    [0, 'bob'],
    [0, 'alice'],
  ]);
});

async function damagedWithSnapshot() {
  const folder = await starter();
  await ostis('run', folder, 'action_greet', 'bob');
  await ostis('snapshot', folder, 'good');
  const store = join(folder, '.ostis', 'store.sqlite');
  const damaged = readFileSync(store).fill(7, 4096, 20_000);
  writeFileSync(store, damaged);
  const keptAside = () =>
    readdirSync(join(folder, '.ostis')).some(
      (name) => name.startsWith('damaged-') && readFileSync(join(folder, '.ostis', name)).equals(damaged),
    );
  return { folder, keptAside, isUntouched: () => readFileSync(store).equals(damaged) };
}

test('a damaged store is left alone, with both ways on, and a snapshot brings the work back', async () => {
  const { folder, keptAside, isUntouched } = await damagedWithSnapshot();
  for (const command of ['build', 'serve']) {
    const { code, stderr } = await ostis(command, folder, '--port', '0');
    expect([code, stderr]).toEqual([
      2,
      expect.stringMatching(/is damaged[^]*ostis reset[^]*"good" --restore/),
    ]);
  }
  expect(isUntouched()).toBe(true);

  expect((await ostis('snapshot', folder, 'good', '--restore')).code).toBe(0);
  expect(keptAside()).toBe(true);
  expect((await ostis('export', folder, '--runtime')).stdout).toContain('Hello, bob');
});

test('the window is offered the same, and can rebuild from the sources', async () => {
  const { folder, keptAside } = await damagedWithSnapshot();
  const { request } = await openWorkbench(folder);
  await expect(request('status.get')).rejects.toThrow('is damaged');
  expect((await request('app.state')).engine.recoveries).toEqual([
    { kind: 'rebuild' },
    { kind: 'snapshot', name: 'good' },
  ]);
  await request('app.recover', { kind: 'rebuild' });
  expect((await request('status.get')).elements).toBeGreaterThan(1000);
  expect([keptAside(), existsSync(join(folder, '.ostis', 'store.sqlite'))]).toEqual([true, true]);
});

// Windows does not let an open file be deleted.
test.skipIf(process.platform === 'win32')(
  'a store that is deleted under its engine is built anew, and keeps later writes',
  async () => {
    const folder = await starter();
    const server = await serve(folder);
    rmSync(join(folder, '.ostis'), { recursive: true });
    await server.printed(/was deleted/, 'stderr');
    const client = await vi.waitFor(async () => {
      expect(existsSync(join(folder, '.ostis', 'instance.json'))).toBe(true);
      return WireClient.connect(server.url);
    }, 30_000);
    await client.ask('create_elements_by_scs', ['concept_person -> carol;;']);
    await server.stop();
    expect((await ostis('export', folder, '--runtime')).stdout).toContain('carol');
  },
);
