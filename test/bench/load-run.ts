// Many clients that write and subscribe at once, with every reply and event accounted for.
import { deepStrictEqual, strictEqual } from 'node:assert';
import { setTimeout as sleep } from 'node:timers/promises';
import { WireClient } from '../support/wire-client.ts';
import { addr, anyMember, arc, node, OUTGOING_ARC_MADE, ref, times } from '../support/wire-requests.ts';

export interface LoadResult {
  replies: number;
  events: number;
  milliseconds: number;
  medianReplyMs: number;
  slowestReplyMs: number;
}

/** Each set has this many writers, who all watch it, and sees their writes interleave. */
const GROUP_SIZE = 5;
const REQUESTS_IN_FLIGHT = 4;
const PATIENCE_MS = 30_000;

/** Throws an assertion error if anything is lost, doubled or out of order. It erases what it made. */
export async function runLoad(url: string, size: { clients: number; writes: number }): Promise<LoadResult> {
  const clients = await Promise.all(times(size.clients, () => WireClient.connect(url)));
  try {
    const sets: number[] = await clients[0].ask(
      'create_elements',
      times(Math.ceil(size.clients / GROUP_SIZE), node),
    );
    const members = await Promise.all(
      clients.map(async (client, index) => {
        const set = sets[index % sets.length];
        const [subscription] = await client.ask('events', {
          create: [{ type: OUTGOING_ARC_MADE, addr: set }],
        });
        return { client, set, subscription: subscription as number, written: [] as number[][] };
      }),
    );
    strictEqual(
      new Set(members.map(({ subscription }) => subscription)).size,
      size.clients,
      'subscription numbers',
    );

    const latencies: number[] = [];
    const started = performance.now();
    await Promise.all(members.map((member) => write(member, size.writes, latencies)));
    const groups = [...Map.groupBy(members, ({ set }) => set).values()];
    await Promise.all(groups.map((group) => awaitEvents(group, group.length * size.writes)));
    const milliseconds = performance.now() - started;

    for (const group of groups) await check(group);
    const nodes = members.flatMap(({ written }) => written.map(([, , member]) => member));
    strictEqual(new Set(nodes).size, size.clients * size.writes, 'distinct new nodes');
    await clients[0].ask('delete_elements', [...sets, ...nodes]);
    latencies.sort((a, b) => a - b);
    return {
      replies: latencies.length,
      events: clients.reduce((sum, { events }) => sum + events.length, 0),
      milliseconds,
      medianReplyMs: latencies[latencies.length >> 1],
      slowestReplyMs: latencies.at(-1)!,
    };
  } finally {
    await Promise.all(clients.map((client) => client.close()));
  }
}

interface Member {
  client: WireClient;
  set: number;
  subscription: number;
  /** The event that each of its writes must raise, in the order of the replies. */
  written: number[][];
}

/** `WireClient` itself fails on a reply that comes out of its turn. */
async function write({ client, set, written }: Member, writes: number, latencies: number[]): Promise<void> {
  let left = writes;
  const keepWriting = async (): Promise<void> => {
    while (left-- > 0) {
      const sent = performance.now();
      const [member, connector] = await client.ask('create_elements', [node(), arc(addr(set), ref(0))]);
      latencies.push(performance.now() - sent);
      written.push([set, connector, member]);
    }
  };
  await Promise.all(times(REQUESTS_IN_FLIGHT, keepWriting));
}

async function awaitEvents(group: Member[], count: number): Promise<void> {
  const deadline = performance.now() + PATIENCE_MS;
  while (group.some(({ client }) => client.events.length < count) && performance.now() < deadline)
    await sleep(2);
}

async function check(group: Member[]): Promise<void> {
  await Promise.all(group.map(({ client }) => client.settle()));
  const { client: first, set } = group[0];
  const order: number[][] = first.events.map(({ payload }) => payload);
  const sorted = (rows: number[][]): number[][] => rows.toSorted((a, b) => a[1] - b[1]);
  const acknowledged = sorted(group.flatMap(({ written }) => written));
  deepStrictEqual(sorted(order), acknowledged, 'one event for each acknowledged write');
  deepStrictEqual(
    sorted((await first.ask('search_template', [anyMember(set)])).addrs),
    acknowledged,
    'what memory holds',
  );

  for (const { client, subscription, written } of group) {
    const heard = client.events.map(({ id, payload }) => [id, payload]);
    deepStrictEqual(
      heard,
      order.map((payload) => [subscription, payload]),
      'one order for all subscribers',
    );
    const own = new Set(written.map(([, connector]) => connector));
    deepStrictEqual(
      order.filter(([, connector]) => own.has(connector)),
      written,
      "the order of one client's writes",
    );
    deepStrictEqual(client.strays, [], 'replies to no request');
  }
}
