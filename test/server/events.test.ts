import { expect, test } from 'vitest';
import { Keynodes } from '../../main/memory/keynodes.ts';
import { ScType } from '../../main/memory/sc-type.ts';
import { runLoad } from '../bench/load-run.ts';
import type { WireClient } from '../support/wire-client.ts';
import { addr, arc, node, OUTGOING_ARC_MADE, ref, times } from '../support/wire-requests.ts';
import { serve, until } from './support.ts';

const watch = (client: WireClient, element: number, count = 1): Promise<number[]> =>
  client.ask('events', { create: times(count, () => ({ type: OUTGOING_ARC_MADE, addr: element })) });
const addMembers = (client: WireClient, set: number, count = 1): Promise<number[]> =>
  client.ask('create_elements', [node(), ...times(count, () => arc(addr(set), ref(0)))]);

test('subscriptions are freed with their connection, however it ends', async () => {
  const { memory, server, connect } = await serve();
  const [polite, abrupt, staying] = await Promise.all(times(3, connect));
  await watch(polite, Keynodes.myself);
  await watch(abrupt, Keynodes.action);
  await watch(staying, Keynodes.action);
  polite.socket.close();
  await abrupt.close();
  await until(() => expect(server.clients).toHaveLength(1));
  expect(memory.events.subscriptionCount).toBe(1);
  await server.stop();
  expect(memory.events.subscriptionCount).toBe(0);
});

test('subscriptions end with their element, and deleting them later succeeds', async () => {
  const { memory, server, connect } = await serve();
  const client = await connect();
  const [set] = await client.ask('create_elements', [node()]);
  const numbers = await watch(client, set, 2);
  await client.ask('delete_elements', [set]);
  await expect(watch(client, set)).rejects.toThrow(/does not exist/);
  expect([server.clients[0].session.subscriptions.all.size, memory.events.subscriptionCount]).toEqual([0, 0]);
  expect(await client.ask('events', { delete: numbers })).toEqual(numbers);
});

test("like subscriptions each get the event, and a client cannot end another's", async () => {
  const { memory, connect } = await serve();
  const [first, second] = await Promise.all(times(2, connect));
  const [kept, ended] = await watch(first, Keynodes.myself, 2);
  const [other] = await watch(second, Keynodes.myself);
  expect(memory.events.subscriptionCount).toBe(1);
  await first.ask('events', { delete: [ended, other] });
  await addMembers(first, Keynodes.myself);
  await Promise.all([first.settle(), second.settle()]);
  expect([first, second].map(({ events }) => events.map(({ id }) => id))).toEqual([[kept], [other]]);
});

test('a new subscription hears nothing of the changes whose events are still queued', async () => {
  const { memory, server, connect } = await serve();
  const client = await connect();
  const [early] = await watch(client, Keynodes.myself);
  memory.generateConnector(ScType.ConstPermPosArc, Keynodes.myself, Keynodes.action);
  server.clients[0].session.subscriptions.add(Keynodes[OUTGOING_ARC_MADE], Keynodes.myself);
  await client.settle();
  expect(client.events.map(({ id }) => id)).toEqual([early]);
});

test('the deliveries of an initiated action are counted', async () => {
  const { server, connect } = await serve();
  const client = await connect();
  const [, unheard] = await addMembers(client, Keynodes.action_initiated);
  await watch(client, Keynodes.action_initiated, 2);
  const [, heard] = await addMembers(client, Keynodes.action_initiated);
  expect([unheard, heard].map((each) => server.subscribersReached(each))).toEqual([0, 2]);
});

test('a subscriber that stops reading is disconnected, and one that reads loses nothing', async () => {
  const { memory, server, connect } = await serve({ limits: { unreadEventBytes: 1_000_000 } });
  const [stalled, reader] = await Promise.all(times(2, connect));
  await watch(stalled, Keynodes.myself, 100);
  await watch(reader, Keynodes.myself);
  stalled.socket.pause();
  let made = 0;
  for (; server.clients.length > 1 && made < 10_000; made += 100)
    await addMembers(reader, Keynodes.myself, 100);
  await until(() => expect(server.clients).toHaveLength(1));
  await until(() => expect(reader.events).toHaveLength(made));
  expect(server.log.entries.find(({ type }) => type === 'disconnect')?.error).toMatch(/1,000,000 bytes/);
  expect(memory.events.subscriptionCount).toBe(1);
  await stalled.close();
});

test('many subscriptions times many arcs cost their client the connection, and the server nothing', async () => {
  const { memory, connect } = await serve({ limits: { unreadEventBytes: 1_000_000 } });
  const [greedy, writer] = await Promise.all(times(2, connect));
  await watch(greedy, Keynodes.myself, 20_000);
  await addMembers(writer, Keynodes.myself, 20_000);
  expect((await greedy.closed).code).toBe(1008);
  await until(() => expect(memory.events.queue.isIdle).toBe(true));
});

test('clients that write and subscribe at once lose, double and reorder nothing', async () => {
  const { url } = await serve();
  expect(await runLoad(url, { clients: 20, writes: 30 })).toMatchObject({ replies: 600, events: 3000 });
});
