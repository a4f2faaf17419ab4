// The sc-server's workloads. The kit's script checks every answer, and lets the two servers take turns.
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { arc, node, ref, times } from '../../support/wire-requests.ts';
import type { Bench } from '../options.ts';
import { lookUp, medianRequest, smallCommit } from '../probes.ts';
import { median, repeat, timed } from '../report.ts';
import { connect, ourSystem, peerSystem, runScript } from '../servers.ts';
import { sharedFile } from '../sources.ts';

const BATCH = times(500, (index) => [node(), arc(ref(0), ref(index * 2))]).flat();
const BATCHES = 100;

async function runKit({ report, rounds }: Bench, kit: string, url: string, peerUrl?: string): Promise<void> {
  const peerArgs = peerUrl ? ['--peer-url', peerUrl] : [];
  const { rows, geomean } = await runScript(kit, '--url', url, ...peerArgs, '--rounds', String(rounds));
  for (const { name, ms, peerMs, peerFault } of rows) {
    if (peerFault) report.add({ name, value: ms, unit: 'ms', remark: `the peer was wrong: ${peerFault}` });
    else report.addBeside(name, ms, peerMs, 1);
  }
  if (geomean)
    report.add({ name: 'Geometric mean of the ratios', value: geomean, unit: 'times', atLeast: 12 });
}

async function timeBasics(url: string): Promise<Record<string, number>> {
  const client = await connect(url);
  const batches = () => repeat(BATCHES, () => timed(() => client.ask('create_elements', BATCH)));
  const figures = {
    'A look-up': (await medianRequest(() => lookUp(client, 'binary_string'))) / 1000,
    'A small commit': (await medianRequest(() => smallCommit(client))) / 1000,
    'A batch of 1,000 elements': median(await batches()),
  };
  await client.close();
  return figures;
}

export async function run(bench: Bench): Promise<void> {
  const { url } = await ourSystem(bench, mkdtempSync(join(bench.scratch, 'empty-'))).serve();
  const peerUrl = bench.peerUrl ?? (bench.peerBin && (await peerSystem(bench).serve()).url);
  const kit = sharedFile(bench, 'bench/wire.mjs');
  if (kit) return runKit(bench, kit, url, peerUrl);

  bench.report.note('  There is no wire.mjs, so three basic requests stand in for its workloads.');
  const ours = await timeBasics(url);
  const theirs = peerUrl ? await timeBasics(peerUrl) : {};
  for (const name in ours) bench.report.addBeside(name, ours[name], theirs[name], 1);
}
