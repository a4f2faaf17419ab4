// `kill -9` at seeded moments. `npm test` kills twice in each kind of work, and `npm run soak` forty times.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test, vi } from 'vitest';
import { membersOf } from '../../main/memory/iterators.ts';
import type { ScMemory } from '../../main/memory/memory.ts';
import { ScType } from '../../main/memory/sc-type.ts';
import { Workspace } from '../../main/workspace/workspace.ts';
import { Store } from '../../native/store.ts';
import { launch, serve } from '../support/cli.ts';
import { temporaryFolder } from '../support/folders.ts';
import { describeGraph, difference } from '../support/graph.ts';
import { Random } from '../support/random.ts';
import { WireClient } from '../support/wire-client.ts';
import { addr, arc, link, node, ref, times } from '../support/wire-requests.ts';
import { openWorkbench } from '../support/workbench-client.ts';

const SEEDS = times(import.meta.env.MODE === 'soak' ? 40 : 2, (seed) => seed);

/** What the store holds, before any look at the sources could mend it. */
function stored<T>(folder: string, read: (memory: ScMemory) => T): T {
  const store = Store.open(join(folder, '.ostis'));
  try {
    return read(store.memory);
  } finally {
    store.close();
  }
}

async function withWorkspace<T>(
  path: string,
  read: (workspace: Workspace) => T | Promise<T>,
  inMemory = false,
) {
  const workspace = await Workspace.open({ path, bare: true, inMemory });
  try {
    return await read(workspace);
  } finally {
    await workspace.close();
  }
}

const graphOf = ({ memory }: Workspace) => describeGraph(memory, { tags: false });

/** Repeats a request until the connection breaks. */
async function untilKilled(request: (round: number) => Promise<unknown>) {
  for (let round = 0; ; round++) {
    try {
      await request(round);
    } catch (error) {
      if (String(error).includes('Closed')) return;
      throw error;
    }
  }
}

/** Kills a command some time after a file shows that it has begun the work. */
async function killAfter(args: string[], sign: string, delay: number) {
  const process = launch(args);
  await vi.waitUntil(() => existsSync(sign), { timeout: 30_000, interval: 1 });
  await sleep(delay);
  await process.stop();
}

describe.each(SEEDS)('killed, with seed %i,', (seed) => {
  test('during writes: each acknowledged one is there, and none in part', async () => {
    const random = new Random(seed);
    const folder = temporaryFolder();
    const server = await serve(folder, '--bare');
    const clients = await Promise.all(times(3, () => WireClient.connect(server.url)));
    const [set] = await clients[0].ask('create_elements', [node()]);
    const acknowledged = new Map<number, string>();
    const killAt = 5 + random.below(300);
    const write = async (client: WireClient, text: string) => {
      const commands = [link(text), ...times(7, () => arc(addr(set), ref(0)))];
      acknowledged.set((await client.ask('create_elements', commands))[0], text);
      if (acknowledged.size === killAt) setTimeout(() => void server.stop(), random.below(5));
    };
    await Promise.all(
      clients.map((client, index) => untilKilled((round) => write(client, `${index}:${round}`))),
    );
    await server.ended;

    stored(folder, (memory) => {
      expect([...acknowledged.keys()].map((each) => memory.contents.textOf(each))).toEqual([
        ...acknowledged.values(),
      ]);
      const arcCounts = [...Map.groupBy(membersOf(memory, set), (member) => member).values()].map(
        (arcs) => arcs.length,
      );
      expect(new Set(arcCounts)).toEqual(new Set([7]));
    });
  });

  test('during a checkpoint: the store is as after one of the last two requests', async () => {
    const random = new Random(seed);
    const folder = temporaryFolder();
    const links = stored(folder, (memory) =>
      times(200_000, () => memory.generateLink(ScType.ConstNodeLink, '')),
    );
    const chosen = times(100, (index) => links[index * 2000]);
    const server = await serve(folder, '--bare');
    const client = await WireClient.connect(server.url);
    // A hundred kilobytes a request, so the forty-first starts a checkpoint of all the pages.
    const killAt = 40 + random.below(5);
    let acknowledged = -1;
    await untilKilled(async (round) => {
      const data = String(round).padEnd(1000);
      await client.ask(
        'content',
        chosen.map((each) => ({ command: 'set', addr: each, type: 'string', data })),
      );
      acknowledged = round;
      if (round === killAt) setTimeout(() => void server.stop(), random.below(12));
    });
    await server.ended;

    const rounds = stored(
      folder,
      (memory) => new Set(chosen.map((each) => Number(memory.contents.textOf(each)))),
    );
    expect([new Set([acknowledged]), new Set([acknowledged + 1])]).toContainEqual(rounds);
  });

  test('during a build: the next one ends with the clean graph', async () => {
    const source = (file: number) =>
      times(40, (index) => `class_${index} -> e_${file}_${index} (* => nrel_n: [${file}];; *);;`).join('\n');
    const folder = temporaryFolder(
      Object.fromEntries(times(150, (file) => [`kb/${file}.scs`, source(file)])),
    );
    await killAfter(
      ['build', folder, '--bare'],
      join(folder, '.ostis', 'store.sqlite'),
      new Random(seed).below(400),
    );
    const [resumed, clean] = [
      await withWorkspace(folder, graphOf),
      await withWorkspace(folder, graphOf, true),
    ];
    expect(difference(resumed, clean)).toEqual({ missing: [], extra: [] });
  });

  test('during a restore: memory is the snapshot or the state before it', async () => {
    const folder = temporaryFolder({ 'kb.scs': 'pets -> cat; dog;;' });
    const states = await withWorkspace(folder, async (workspace) => {
      const { memory, snapshots } = workspace;
      const fill = (text: string) => times(20_000, () => memory.generateLink(ScType.ConstNodeLink, text));
      const early = fill('early');
      await snapshots.save('early');
      const saved = graphOf(workspace);
      memory.erase(early);
      fill('late');
      return [saved, graphOf(workspace)].map(String);
    });
    await killAfter(
      ['snapshot', folder, 'early', '--restore', '--bare'],
      join(folder, '.ostis', 'instance.json'),
      new Random(seed).below(300),
    );
    expect(states.includes(String(await withWorkspace(folder, graphOf)))).toBe(true);
    await withWorkspace(folder, async ({ snapshots }) => {
      for (const { name } of snapshots.list()) await snapshots.restore(name);
    });
  });

  test('during a save: the file is whole, and no older than the last reply', async () => {
    const random = new Random(seed);
    const textOf = (round: number) => `note => nrel_text: [${`${round} `.repeat(100_000)}];;\n`;
    const folder = temporaryFolder({ 'kb.scs': textOf(-1) });
    const { process, request } = await openWorkbench(folder, '--bare');
    let { version } = await request('files.read', { file: 'kb.scs' });
    let acknowledged = -1;
    await untilKilled(async (round) => {
      ({ version } = await request('files.write', { file: 'kb.scs', text: textOf(round), version }));
      acknowledged = round;
      if (round === 0) setTimeout(() => void process.stop(), random.below(150));
    });
    await process.ended;

    const text = readFileSync(join(folder, 'kb.scs'), 'utf8');
    expect([textOf(acknowledged), textOf(acknowledged + 1)].includes(text)).toBe(true);
    expect(
      String(await withWorkspace(folder, graphOf)) === String(await withWorkspace(folder, graphOf, true)),
    ).toBe(true);
  });
});
