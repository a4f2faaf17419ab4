import { expect, onTestFinished, test } from 'vitest';
import { Keynodes } from '../../main/memory/keynodes.ts';
import { answer } from '../../main/workbench/area.ts';
import { createArea } from '../../main/workbench/handlers/server.ts';
import { node, OUTGOING_ARC_MADE, times } from '../support/wire-requests.ts';
import { serve, until } from './support.ts';

async function openArea() {
  const served = await serve();
  const notified: string[] = [];
  const area = createArea({ server: served.server, notify: (name) => notified.push(name) });
  onTestFinished(() => area.dispose?.());
  const ask = async (method: string, params?: unknown): Promise<any> =>
    answer(area.requests, method, params, 1);
  return { ...served, notified, ask };
}

test('the window stops and starts the server, and reads why a start failed', async () => {
  const { ask, notified } = await openArea();
  const other = await serve();
  expect((await ask('server.stop')).url).toBeUndefined();
  expect((await ask('server.start', { port: other.server.port })).failure.ru).toContain(
    `${other.server.port} занят`,
  );
  expect((await ask('server.start', { port: 70_000 })).failure.en).toContain('not a port');
  expect(await ask('server.start', { port: 0 })).toMatchObject({
    url: expect.any(String),
    failure: undefined,
  });
  expect(notified).toEqual(times(4, () => 'server.stateChanged'));
});

test('clients are listed with like subscriptions counted together, and only the first few named', async () => {
  const { ask, connect, notified } = await openArea();
  const client = await connect();
  const nodes: number[] = await client.ask('create_elements', times(100, node));
  const watched = [Keynodes.action_initiated, Keynodes.action_initiated, ...nodes];
  await client.ask('events', { create: watched.map((addr) => ({ type: OUTGOING_ARC_MADE, addr })) });
  await until(() => expect(notified).toContain('server.activity'));

  const [summary] = await ask('server.clients');
  expect(summary).toMatchObject({
    id: 1,
    requests: 2,
    subscriptionCount: 102,
    subscriptions: { length: 20 },
  });
  expect(summary.subscriptions.slice(0, 2)).toEqual([
    { eventClass: OUTGOING_ARC_MADE, element: 'action_initiated', count: 2 },
    { eventClass: OUTGOING_ARC_MADE, element: `#${nodes[0]}`, count: 1 },
  ]);
  expect(await ask('server.log')).toMatchObject([{ type: 'create_elements' }, { type: 'events' }]);
});
