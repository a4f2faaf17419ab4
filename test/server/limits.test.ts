import { describe, expect, test } from 'vitest';
import { Keynodes } from '../../main/memory/keynodes.ts';
import type { ServerLimits } from '../../main/server/limits.ts';
import { Pace, Postponed } from '../../main/server/pace.ts';
import type { WireClient } from '../support/wire-client.ts';
import { anyMember, arc, link, node, OUTGOING_ARC_MADE, ref, times } from '../support/wire-requests.ts';
import { serve, until } from './support.ts';

async function setOf(client: WireClient, size: number): Promise<number> {
  const members = times(size, (index) => [node(), arc(ref(0), ref(index * 2 + 1))]).flat();
  return (await client.ask('create_elements', [node(), ...members]))[0];
}

/** Every way to pick the members is tried, and each fails only at the end, when they have run out. */
const fruitless = (set: number, size: number) => times(size + 1, () => anyMember(set));

test('a search with too many rows names the limit', async () => {
  const client = await (await serve()).connect();
  const set = await setOf(client, 100);
  expect(
    await client.request(
      'search_template',
      times(20, () => anyMember(set)),
    ),
  ).toMatchObject({
    status: 0,
    errors: expect.stringMatching(/limit of \d+ rows/),
    payload: { aliases: {}, addrs: [] },
  });
});

test('an endless search names the limit, and while others like it wait, a quick client is served', async () => {
  const { server, connect } = await serve();
  const [quick, ...slow] = await Promise.all(times(6, connect));
  const set = await setOf(quick, 30);
  const searches = slow.map((client) => client.request('search_template', fruitless(set, 30)));
  expect((await Promise.race(searches)).errors).toMatch(/time limit of \d+ ms/);
  const found = await quick.ask('search_template', [anyMember(set)]);
  const failed = server.log.entries.filter(({ error }) => error);
  expect(found.addrs).toHaveLength(30);
  expect(failed.length).toBeLessThan(slow.length);
  await server.stop();
  await Promise.allSettled(searches);
});

test('a search that was put off during a rest is answered in full after it, in its turn', async () => {
  const { server, connect } = await serve();
  const client = await connect();
  const set = await setOf(client, 8);
  server.clients[0].session.pace.noteTurn(performance.now() - 400, performance.now());
  const replies = await Promise.all([
    client.ask('search_template', fruitless(set, 8)),
    client.ask('search_template', [anyMember(set)]),
  ]);
  expect(replies.map(({ addrs }) => addrs.length)).toEqual([0, 8]);
});

test('during a rest a slow read is put off, and slow clients keep their places in the line', async () => {
  const pace = new Pace();
  expect(pace.fitIn((limit) => limit)).toBeUndefined();
  pace.noteTurn(performance.now(), performance.now() + 200);
  const slowRead = (limit = 0) => {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, limit + 5);
    throw new Error('Out of time');
  };
  expect(() => pace.fitIn(slowRead)).toThrow(Postponed);
  const served: number[] = [];
  for (const client of [1, 2, 3]) pace.afterRest(() => served.push(client));
  await until(() => expect(served).toEqual([1, 2, 3]));
});

test('a client that floods does not make another wait for the whole flood', async () => {
  const { server, connect } = await serve();
  const [flooder, other] = await Promise.all(times(2, connect));
  const flood = Promise.all(times(5000, () => flooder.ask('create_elements', [node()])));
  await other.settle();
  expect(Math.max(...server.clients.map(({ session }) => session.requestCount))).toBeLessThan(5000);
  expect(new Set((await flood).flat()).size).toBe(5000);
});

test('a client that does not read its replies is not served until it does', async () => {
  const { server, connect } = await serve();
  const [client, other] = await Promise.all(times(2, connect));
  const [large] = await client.ask('create_elements', [link('x'.repeat(2_000_000))]);
  const { session } = server.clients.find((each) => each.session.requestCount > 0)!;
  client.socket.pause();
  const replies = times(40, () => client.ask('content', [{ command: 'get', addr: large }]));
  await until(() => expect(session.requestCount).toBeGreaterThan(8));
  for (let round = 0; round < 100; round++) await other.settle();
  expect(session.requestCount).toBeLessThan(41);
  client.socket.resume();
  expect(await Promise.all(replies)).toHaveLength(40);
});

describe('a refusal names its limit, and changes nothing', () => {
  const watch = { type: OUTGOING_ARC_MADE, addr: Keynodes.myself };
  const find = { command: 'find_strings_by_substr', data: 'rrel' };
  test.each<[Partial<ServerLimits>, string, unknown, string]>([
    [{ replyBytes: 500 }, 'content', times(10, () => find), '500 bytes in a reply'],
    [{ batchMs: 1 }, 'create_elements_by_scs', times(5000, (n) => `a -> b${n};;`), '1 ms for a batch'],
    [
      { batchMs: 1 },
      'keynodes',
      times(20_000, (n) => ({ command: 'resolve', idtf: `k${n}`, elType: 33 })),
      '1 ms',
    ],
    [{ scsSeparators: 3 }, 'create_elements_by_scs', ['a -> b; c; d;;'], '3 separators'],
    [{ parseCharacters: 9 }, 'parse_scs', ['a -> b;;', 'a -> b;;'], '9 characters'],
    [{ parseCharacters: 9 }, 'generate_template', 'myself _-> _b;;', '9 characters'],
    [{ templateParams: 1 }, 'search_template', { templ: [], params: { _a: 1, _b: 1 } }, '1 params'],
    [{ subscriptionsPerClient: 2 }, 'events', { create: times(3, () => watch) }, '2 subscriptions'],
  ])('%o in %s', async (limits, type, payload, named) => {
    const { memory, connect } = await serve({ limits });
    const before = memory.elementCount;
    expect(JSON.stringify((await (await connect()).request(type, payload)).errors)).toContain(named);
    expect([memory.elementCount, memory.events.subscriptionCount]).toEqual([before, 0]);
  });
});

test('an oversized message closes its connection with 1009', async () => {
  const { server, connect } = await serve({ limits: { messageBytes: 1000 } });
  const client = await connect();
  await expect(client.raw('x'.repeat(1001))).rejects.toThrow(/1009/);
  expect(server.log.entries[0].error).toContain('1,000 bytes in a message');
});

test('millions of brackets are no request, unless they are in a string', async () => {
  const client = await (await serve()).connect();
  const nest = '['.repeat(2_100_000) + ']'.repeat(2_100_000);
  expect(await client.raw(`{"id":1,"type":"content","payload":${nest}}`)).toBe('Invalid request message');
  expect(await client.ask('create_elements', [link(`\\"${nest}`)])).toHaveLength(1);
});
