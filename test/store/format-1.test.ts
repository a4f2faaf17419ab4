// format-1/ was made by the first release, and is never made again: every later version must open it.
// A module ran an action, a snapshot was saved, a client added a parrot and erased `pets -> fish`, and the
// server was killed, so the last writes are in the journal and in SQLite's log. memory.jsonl is what it held.
import { appendFileSync, cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ostis } from '../support/cli.ts';
import { temporaryFolder } from '../support/folders.ts';

const elementsOf = (jsonl: string) =>
  jsonl
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

function released() {
  const folder = temporaryFolder();
  cpSync(join(import.meta.dirname, 'format-1'), folder, { recursive: true });
  const run = async (command: string, ...args: string[]) => {
    const { code, stdout, stderr } = await ostis(
      command,
      join(folder, 'system'),
      ...args,
      '--bare',
      '--data',
      join(folder, 'data'),
    );
    expect(code, stderr).toBe(0);
    return stdout;
  };
  return { folder, run, elements: elementsOf(readFileSync(join(folder, 'memory.jsonl'), 'utf8')) };
}

test('a store of format 1 opens whole, and a save keeps all that it held', async () => {
  const { folder, run, elements } = released();
  expect(elementsOf(await run('export', '--format', 'jsonl'))).toEqual(elements);

  appendFileSync(join(folder, 'system', 'pets.scs'), 'pets -> hamster;;\n');
  expect(elementsOf(await run('export', '--format', 'jsonl')).slice(0, elements.length)).toEqual(elements);
  // The cat, the dog, the parrot and the hamster: the fish stays erased.
  expect(await run('run', 'action_count', 'pets')).toContain('[4 members]');
});

test('a snapshot of format 1 is restored', async () => {
  const { run } = released();
  expect(await run('export', '--runtime')).toContain('Кеша');
  await run('snapshot', 'before-parrot', '--restore');
  const runTime = await run('export', '--runtime');
  expect([runTime.includes('3 members'), runTime.includes('Кеша')]).toEqual([true, false]);
});
