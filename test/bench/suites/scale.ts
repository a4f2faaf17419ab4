// The same work on a base and on one ten times its size.
import { strictEqual } from 'node:assert';
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { WireClient } from '../../support/wire-client.ts';
import { addr, arc, node, ref, times } from '../../support/wire-requests.ts';
import type { Bench } from '../options.ts';
import { lookUp, medianRequest, REQUESTS, saveTimes, smallCommit } from '../probes.ts';
import { median, repeat, timed } from '../report.ts';
import { connect, elementCountIn, ourSystem, residentBytes, type Server } from '../servers.ts';
import { generatedNames, generatedSources } from '../sources.ts';

/** What "about the same" is taken to mean. */
const SAME = 1.5;
const SMALL_CLASS = 10_000;
const LARGE_CLASS = 1_000_000;
const MEMBERS_PER_REQUEST = 1000;
/** The journal is folded at every 20,000 rows, so these commits meet three checkpoints. */
const CHECKPOINTED_COMMITS = 65_000;
/** A prime, which scatters consecutive numbers. */
const STRIDE = 7919;
const IDLE_MS = 2000;

/** With the substring index complete, which a search forces. */
async function servedBytes(server: Server, client: WireClient): Promise<number> {
  await client.ask('content', [{ command: 'find_links_by_substr', data: 'absent' }]);
  await sleep(IDLE_MS);
  return residentBytes(server.pid);
}

/** Returns the arcs to the members. */
async function fillClass(client: WireClient, size: number): Promise<number[]> {
  const [set] = await client.ask('create_elements', [node()]);
  const commands = times(MEMBERS_PER_REQUEST, (index) => [node(), arc(addr(set), ref(index * 2))]).flat();
  const made = await repeat(size / MEMBERS_PER_REQUEST, () => client.ask('create_elements', commands));
  return made.flat().filter((_, index) => index % 2 === 1);
}

async function timeErasing(client: WireClient, arcs: number[]): Promise<number> {
  const step = Math.floor(arcs.length / REQUESTS);
  const microseconds = await medianRequest((n) => client.ask('delete_elements', [arcs[n * step]]));
  strictEqual((await client.request('check_elements', [arcs[0]])).status, 0, 'The arc is gone.');
  return microseconds;
}

/** Each commit erases an arc far from the last, so that a checkpoint has hundreds of pages to rewrite. */
async function slowestCommit(client: WireClient, arcs: number[]): Promise<number> {
  const scattered = (n: number) => arcs[(n * STRIDE) % arcs.length];
  const replies = await repeat(CHECKPOINTED_COMMITS, (n) =>
    timed(() => client.ask('delete_elements', [scattered(n)])),
  );
  return replies.reduce((slowest, reply) => Math.max(slowest, reply));
}

async function measure(bench: Bench, files: number, emptyBytes: number) {
  const folder = await generatedSources(bench, files);
  const system = ourSystem(bench, folder);
  let printed = '';
  const build = median(await repeat(bench.rounds, () => timed(async () => (printed = await system.build()))));
  const elements = elementCountIn(printed);

  let server!: Server;
  const reopenings = await repeat(bench.rounds, async () => {
    await server?.stop();
    return timed(async () => (server = await system.serve()));
  });
  const client = await connect(server.url);
  const bytes = ((await servedBytes(server, client)) - emptyBytes) / elements;
  const nameOf = generatedNames(bench);
  const costs = {
    'A save, until a client finds the new fact': median(await saveTimes(client, folder)) * 1000,
    'A look-up': await medianRequest((n) => lookUp(client, nameOf((n * STRIDE) % files))),
    'A small commit': await medianRequest(() => smallCommit(client)),
    'Erasing an arc of a class of 10,000': await timeErasing(client, await fillClass(client, SMALL_CLASS)),
  };
  const arcs = await fillClass(client, LARGE_CLASS);
  const erasing = { 'Erasing an arc of a class of 1,000,000': await timeErasing(client, arcs) };
  const stall = await slowestCommit(client, arcs);
  await server.stop();
  return { elements, build, reopening: median(reopenings), bytes, costs: { ...costs, ...erasing }, stall };
}

export async function run(bench: Bench): Promise<void> {
  const { report, files } = bench;
  const empty = await ourSystem(bench, mkdtempSync(join(bench.scratch, 'empty-'))).serve();
  const emptyBytes = await servedBytes(empty, await connect(empty.url));
  await empty.stop();
  report.add({ name: 'Resident memory of an empty base', value: emptyBytes / 1e6, unit: 'MB' });

  const [small, large] = await repeat(files.length, async (index) => {
    const result = await measure(bench, files[index], emptyBytes);
    const { elements, build, reopening, bytes, costs, stall } = result;
    report.note(`  ${files[index]} files, ${elements} elements`);
    report.add({ name: 'Build', value: build, unit: 'ms' });
    report.add({ name: 'Reopening, until the first answer', value: reopening, unit: 'ms' });
    report.add({ name: 'Reopening, of the build', value: (100 * reopening) / build, unit: '%', atMost: 10 });
    report.add({ name: 'Resident memory an element', value: bytes, unit: 'bytes', atMost: 120 });
    for (const [name, value] of Object.entries(costs)) report.add({ name, value, unit: 'µs' });
    report.add({
      name: 'The slowest reply through three checkpoints',
      value: stall,
      unit: 'ms',
      atMost: 100,
    });
    return result;
  });

  report.note('  The larger against the smaller');
  const atMost = (1.2 * files[1]) / files[0];
  report.add({ name: 'Build', value: large.build / small.build, unit: 'times', atMost });
  for (const [name, value] of Object.entries(large.costs)) {
    report.add({ name, value: value / small.costs[name], unit: 'times', atMost: SAME });
  }
}
