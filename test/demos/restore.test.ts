// A restore and a reset, as a running system meets them.
import { expect, onTestFinished, test } from 'vitest';
import { ScType } from '../../main/memory/sc-type.ts';
import { pythonClients } from '../support/python.ts';
import { WireClient } from '../support/wire-client.ts';
import { OUTGOING_ARC_MADE } from '../support/wire-requests.ts';
import { openWorkbench } from '../support/workbench-client.ts';
import { copyOf } from './support.ts';

const clients = await pythonClients();
const SOON = { timeout: 30_000 };

async function open(folder: string) {
  const { request } = await openWorkbench(folder);
  const isReady = () => request('tours.isFresh').then(() => true);
  await expect.poll(isReady, SOON).toBe(true);
  await request('app.trust', { trusted: true });
  const states = async () => (await request('modules.list')).map(({ state }: any) => state);
  await expect.poll(async () => new Set(await states()), SOON).toEqual(new Set(['running']));
  return { request, run: (line: string) => request('tours.run', { line }) };
}

test('agents and a client with cached keynodes carry on', async () => {
  const { request, run } = await open(copyOf('demos/smart-home'));
  const lit = async () => {
    const text = '_device _=> nrel_state:: on;;';
    const { rows, terms } = await request('knowledge.query', { text, language: 'en', limit: 10 });
    return rows.map(([device]: number[]) => terms[device].identifier).sort();
  };

  await run('action_enter_room hall');
  await run('action_set_mode night_mode');
  await request('snapshots.save', { name: 'night' });
  await run('action_set_mode day_mode');

  // `client_inbox` is in neither the sources nor the snapshot.
  const client = await WireClient.connect((await request('server.state')).url);
  onTestFinished(() => client.close());
  const names = ['concept_occupied_room', 'bedroom', 'client_inbox'];
  const keynodes = (command: string) =>
    client.ask(
      'keynodes',
      names.map((idtf) => ({ command, idtf, elType: ScType.ConstNode })),
    );
  const cached = await keynodes('resolve');
  const [occupied, bedroom] = cached;
  await client.ask('events', { create: [{ type: OUTGOING_ARC_MADE, addr: occupied }] });

  await request('snapshots.restore', { name: 'night' });
  expect(await lit()).toEqual(['hall_lamp']);
  expect(await keynodes('find')).toEqual(cached);
  expect(client.events).toEqual([]);
  await run('action_enter_room bedroom');
  expect(await lit(), 'the restored specification rules').toEqual([]);

  await request('snapshots.reset');
  expect(await request('tours.isFresh')).toBe(true);
  expect(await keynodes('find')).toEqual(cached);
  const { followers } = await run('action_enter_room bedroom');
  expect(followers.map(({ line, depth }: any) => [depth, line])).toEqual([
    [1, 'action_light_room'],
    [2, 'action_switch bedroom_lamp on'],
  ]);
  expect(await lit()).toEqual(['bedroom_lamp']);
  expect(await request('tours.isFresh')).toBe(false);

  await client.settle();
  expect(client.events.map(({ payload }) => payload[2])).toEqual([bedroom, bedroom]);
});

test.skipIf(!clients)('a Python module is restarted, and serves the very next action', async () => {
  const folder = copyOf('examples/python');
  clients!.linkInto(folder);
  const { request, run } = await open(folder);
  const starts = async () => (await request('modules.list')).find(({ name }: any) => name === 'words').loads;
  const count = async () => {
    const { outcome } = await run('action_count_words proverb');
    return (await request('actions.result', { action: outcome.trace.action }))?.scs;
  };

  expect(await count()).toContain('int32:6');
  await request('snapshots.save', { name: 'counted' });
  const before = await starts();
  await request('snapshots.reset');
  expect(await count()).toContain('int32:6');
  expect(await starts()).toBe(before + 1);
  await request('snapshots.restore', { name: 'counted' });
  expect(await count()).toContain('int32:6');
  expect(await starts()).toBe(before + 2);
});
