// A real full or read-only file system: a small tmpfs, which only root on Linux can mount.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, type TestContext } from 'vitest';
import { ostis, serve } from '../support/cli.ts';
import { temporaryFolder, writeFiles } from '../support/folders.ts';
import { WireClient } from '../support/wire-client.ts';
import { link } from '../support/wire-requests.ts';
import { openWorkbench } from '../support/workbench-client.ts';

function smallDisk({ skip }: TestContext): string {
  const folder = temporaryFolder();
  const mounted = spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=8m', 'tmpfs', folder]).status === 0;
  if (!mounted) skip('a tmpfs cannot be mounted here');
  onTestFinished(() => void execFileSync('umount', ['--lazy', folder]));
  writeFiles(folder, { 'kb.scs': 'pets -> cat;;\n' });
  return folder;
}

/** Returns the function that makes room again. */
function fill(disk: string) {
  const ballast = join(disk, 'ballast');
  expect(() => writeFileSync(ballast, Buffer.alloc(9 << 20))).toThrow('ENOSPC');
  return () => rmSync(ballast);
}

const find = (client: WireClient, idtf: string) =>
  client.ask('keynodes', [{ command: 'find', idtf }]).then(([found]) => found);

test('a full disk refuses a write with the cause, and work goes on once there is room', async (context) => {
  const disk = smallDisk(context);
  const server = await serve(disk, '--bare');
  const client = await WireClient.connect(server.url);
  const makeRoom = fill(disk);

  const refused = await client.request('create_elements', [link('refused'.repeat(100_000))]);
  expect([refused.status, JSON.stringify(refused.errors)]).toEqual([
    0,
    expect.stringContaining('the disk is full'),
  ]);
  expect(await find(client, 'cat')).toBeGreaterThan(0);

  makeRoom();
  await client.ask('create_elements', [link('accepted')]);
  const live = await ostis('export', disk, '--format', 'jsonl', '--bare');
  await server.stop();
  const reopened = await ostis('export', disk, '--format', 'jsonl', '--bare');
  expect(reopened.stdout).toBe(live.stdout);
  expect([reopened.stdout.includes('accepted'), reopened.stdout.includes('refused')]).toEqual([true, false]);
});

test('a save to a full disk is refused, and the file keeps its text', async (context) => {
  const disk = smallDisk(context);
  const { request } = await openWorkbench(disk, '--bare');
  const { version } = await request('files.read', { file: 'kb.scs' });
  const save = () => request('files.write', { file: 'kb.scs', text: 'pets -> dog;;\n', version });
  const makeRoom = fill(disk);
  await expect(save()).rejects.toThrow('the disk is full');
  expect(readFileSync(join(disk, 'kb.scs'), 'utf8')).toBe('pets -> cat;;\n');
  makeRoom();
  await save();
  expect((await ostis('export', disk, '--bare')).stdout).toContain('dog');
});

test('a source saved while the store has no room is applied once it has', async (context) => {
  const disk = smallDisk(context);
  const folder = temporaryFolder({ 'kb.scs': 'pets -> cat;;' });
  const server = await serve(folder, '--bare', '--data', disk);
  const client = await WireClient.connect(server.url);
  const makeRoom = fill(disk);
  writeFiles(folder, { 'kb.scs': `pets -> cat; dog; [${'long '.repeat(100_000)}];;` });
  await server.printed(/the disk is full/, 'stderr');
  expect(await find(client, 'dog')).toBe(0);
  makeRoom();
  await expect.poll(() => find(client, 'dog'), { timeout: 30_000 }).toBeGreaterThan(0);
});

test.for([false, true])(
  'a read-only folder is refused with the way out (built before: %s)',
  async (built, context) => {
    const disk = smallDisk(context);
    if (built) await ostis('build', disk);
    execFileSync('mount', ['-o', 'remount,ro', disk]);
    expect(await ostis('build', disk)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/read-only.*--data/),
    });
    expect((await ostis('build', disk, '--data', temporaryFolder())).code).toBe(0);
    expect((await ostis('check', disk)).code).toBe(0);
  },
);
