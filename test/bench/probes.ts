// Small pieces of work that a client times.
import { ok, strictEqual } from 'node:assert';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { SourceList } from '../../main/workspace/source-list.ts';
import { locate } from '../../main/workspace/location.ts';
import type { WireClient } from '../support/wire-client.ts';
import { addr, anyMember, node } from '../support/wire-requests.ts';
import { median, repeat, timed } from './report.ts';

const SAVES = 21;
const BETWEEN_SAVES_MS = 100;
const SAVE_PATIENCE_MS = 60_000;
export const REQUESTS = 3000;

export const keynode = async (client: WireClient, idtf: string): Promise<number> =>
  (await client.ask('keynodes', [{ command: 'find', idtf }]))[0];

/** The SCs source in the middle of the folder's list. */
export function middleSource(folder: string): string {
  const files = new SourceList(locate(folder), true, new Map()).all().filter((file) => file.endsWith('.scs'));
  return join(folder, files.sort()[files.length >> 1]);
}

/** Returns the function that saves the file with its nth fact in place of the one before. */
export function editorOf(file: string): (n: number) => void {
  const original = readFileSync(file);
  return (n) =>
    writeFileSync(file, Buffer.concat([original, Buffer.from(`\nsaved_set_${n} -> saved_member;;\n`)]));
}

export async function untilSavedFactIsFound(client: WireClient, n: number): Promise<void> {
  const deadline = performance.now() + SAVE_PATIENCE_MS;
  let set: number;
  while (!(set = await keynode(client, `saved_set_${n}`))) {
    ok(performance.now() < deadline, 'The saved fact did not appear.');
    await sleep(1);
  }
  strictEqual((await client.ask('search_template', [anyMember(set)])).addrs.length, 1);
}

/** The times from a write to a source until the client has found its new fact. The first comes first. */
export function saveTimes(client: WireClient, folder: string): Promise<number[]> {
  const save = editorOf(middleSource(folder));
  return repeat(SAVES, async (n) => {
    await sleep(BETWEEN_SAVES_MS);
    return timed(() => (save(n), untilSavedFactIsFound(client, n)));
  });
}

/** In microseconds. */
export async function medianRequest(ask: (n: number) => Promise<unknown>): Promise<number> {
  return 1000 * median(await repeat(REQUESTS, (n) => timed(() => ask(n))));
}

/** An element by its name, and then the classes that it is in. */
export async function lookUp(client: WireClient, name: string): Promise<void> {
  const [, arc, anyNode] = anyMember(0);
  const element = await keynode(client, name);
  ok((await client.ask('search_template', [[anyNode, arc, addr(element)]])).addrs.length > 0, name);
}

export const smallCommit = (client: WireClient): Promise<unknown> => client.ask('create_elements', [node()]);
