// A corpus from nothing, served again unchanged, and saved to.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Bench } from '../options.ts';
import { editorOf, middleSource, saveTimes, untilSavedFactIsFound } from '../probes.ts';
import { median, repeat, timed } from '../report.ts';
import { connect, HANDSHAKE_MS, ourSystem, peerSystem, type System } from '../servers.ts';
import { corpusCopy, isGeography } from '../sources.ts';

async function timeUntilReady(system: System): Promise<number> {
  const started = performance.now();
  const server = await system.serve();
  const milliseconds = performance.now() - started;
  await server.stop();
  return milliseconds;
}

function peerOn(bench: Bench) {
  // A copy of its own, because sc-builder writes beside the drawings that it reads.
  const folder = corpusCopy(bench);
  const list = join(folder, 'repo.path');
  return { ...peerSystem(bench, existsSync(list) ? list : folder), save: editorOf(middleSource(folder)) };
}

async function timePeerSave(peer: ReturnType<typeof peerOn>): Promise<number> {
  const started = performance.now();
  peer.save(0);
  await peer.build();
  const server = await peer.serve();
  await untilSavedFactIsFound(await connect(server.url), 0);
  const milliseconds = performance.now() - started - HANDSHAKE_MS;
  await server.stop();
  return milliseconds;
}

export async function run(bench: Bench): Promise<void> {
  const { report, rounds } = bench;
  const folder = corpusCopy(bench);
  const ours = ourSystem(bench, folder);
  const peer = bench.peerBin ? peerOn(bench) : undefined;
  const target = (times: number) => (isGeography(bench) ? times : undefined);

  const inTurns = async (measure: (system: System) => Promise<number>): Promise<[number, number?]> => {
    const pairs = await repeat(rounds, async () => [await measure(ours), peer ? await measure(peer) : 0]);
    return [median(pairs.map(([our]) => our)), peer && median(pairs.map(([, their]) => their))];
  };
  report.addBeside(
    'Build from nothing, whole process',
    ...(await inTurns(({ build }) => timed(build))),
    target(20),
  );
  report.addBeside(
    'Serve it unchanged, until the first answer',
    ...(await inTurns(timeUntilReady)),
    target(1),
  );

  const server = await ours.serve();
  const saves = await saveTimes(await connect(server.url), folder);
  await server.stop();
  const peerSave = peer && (await timePeerSave(peer));
  report.addBeside('A save, until a client finds the new fact', median(saves), peerSave, target(300));
  report.addBeside('The first of those saves', saves[0], peerSave, target(300));
}
