import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Keynodes } from '../../main/memory/keynodes.ts';
import { ScType } from '../../main/memory/sc-type.ts';
import { answer } from '../../main/workbench/area.ts';
import { createArea } from '../../main/workbench/handlers/snapshots.ts';
import type { EngineServices } from '../../main/workbench/services.ts';
import { Workspace } from '../../main/workspace/workspace.ts';
import { STORE_FILE } from '../../native/store.ts';
import { Bench } from './support.ts';

test('a restore brings back the addresses, and keeps the state that it replaces', async () => {
  const bench = await Bench.open({ 'a.scs': 'x -> y;;' });
  const { snapshots } = bench.workspace;
  bench.run('x -> early;;');
  const elements = [...bench.memory.elements()];
  await snapshots.save('Урок 1');
  bench.memory.erase([bench.addr('y'), bench.addr('early')]);
  bench.run('x -> late;;');
  const { kept } = await snapshots.restore('Урок 1');
  expect([...bench.memory.elements()]).toEqual(elements);
  expect(snapshots.list().find(({ automatic }) => automatic)?.name).toBe(kept);
  await snapshots.restore(kept);
  expect([bench.arc('x', 'late') > 0, bench.addr('y')]).toEqual([true, 0]);
});

test('a restore keeps the present sources, and counts what no longer has a place', async () => {
  const bench = await Bench.open({ 'a.scs': 'x -> y; z;;' });
  bench.annotate(bench.arc('x', 'y'));
  bench.annotate(bench.arc('x', 'z'));
  await bench.workspace.snapshots.save('s');
  await bench.save({ 'a.scs': 'x -> y; added;;' });
  const added = bench.addr('added');
  expect(await bench.workspace.snapshots.restore('s')).toMatchObject({ dropped: 1 });
  expect([bench.addr('added'), bench.addr('z')]).toEqual([added, 0]);
  expect([bench.arc('x', 'added'), bench.arc('note', bench.arc('x', 'y'))]).not.toContain(0);
});

test.each(['restore', 'reset'] as const)(
  'a %s keeps keynodes and what modules wrote, and runs no action',
  async (way) => {
    const bench = await Bench.open({ 'a.scs': 'action_initiated -> old;; x -> y;;' });
    const { workspace, memory } = bench;
    bench.run('again -> y;;');
    await workspace.snapshots.save('s');
    memory.erase([bench.arc('action_initiated', 'old'), bench.addr('again'), bench.addr('x')]);
    bench.run('resolved -> again; x; unpinned;;');
    memory.ownedBy(workspace.ownerOfModule('m'), () => bench.run('agent -> y;;'));
    const names = ['resolved', 'again', 'x', 'agent'];
    const addrs = names.map((name) => bench.addr(name));
    workspace.pin(() => addrs.slice(0, 3));
    const initiated: number[] = [];
    memory.subscribe({
      eventClass: Keynodes.sc_event_after_generate_outgoing_arc,
      element: Keynodes.action_initiated,
      handler: ({ otherElement }) => void initiated.push(otherElement),
    });

    await (way === 'reset' ? workspace.snapshots.reset() : workspace.snapshots.restore('s'));
    expect(names.map((name) => bench.addr(name))).toEqual(addrs);
    expect([
      bench.arc('x', 'y'),
      bench.arc('agent', 'y'),
      bench.arc('action_initiated', 'old'),
    ]).not.toContain(0);
    expect([bench.arc('resolved', 'x'), bench.addr('unpinned')]).toEqual([0, 0]);
    bench.run('action_initiated -> fresh;;');
    await expect.poll(() => initiated).toEqual([bench.addr('fresh')]);
  },
);

test('a reset repairs the facts of a file that has an error now', async () => {
  const bench = await Bench.open({ 'a.scs': 'x = [text];; x -> y;;' });
  const graph = bench.graph();
  await bench.save({ 'a.scs': 'x -> ;;' });
  bench.memory.setType(bench.addr('x'), ScType.ConstNodeClass);
  bench.memory.erase(bench.addr('y'));
  await bench.workspace.snapshots.reset();
  expect(bench.graph()).toEqual(graph);
});

test('a reset reads a linked file again', async () => {
  const bench = await Bench.open({ 'a.scs': 'picture = "file://p.bin";;', 'p.bin': 'bytes' });
  bench.memory.setContent(bench.addr('picture'), 'changed');
  await bench.workspace.snapshots.reset();
  expect(bench.textOf('picture')).toBe('bytes');
});

test('damage that shows only in the first sync is recovered from too', async () => {
  const bench = await Bench.open({ 'a.scs': 'x -> [a text to find];;' });
  await bench.workspace.close();
  const store = join(bench.root, '.ostis', STORE_FILE);
  const bytes = readFileSync(store);
  bytes.write('damage', bytes.indexOf('a text to finda.scs'));
  writeFileSync(store, bytes);
  bench.write({ 'a.scs': 'x -> y;;' });
  await expect(bench.reopen()).rejects.toMatchObject({ code: 'store-damaged' });
  await bench.reopen({ recovery: { from: 'sources' } });
  expect(bench.arc('x', 'y')).not.toBe(0);
});

test('names are checked, and only the newest automatic snapshots are kept', async () => {
  const { snapshots } = (await Bench.open()).workspace;
  await snapshots.save('mine');
  await expect(snapshots.save('mine')).rejects.toMatchObject({ code: 'snapshot-exists' });
  await snapshots.save('mine', { replace: true });
  await expect(snapshots.save('../up')).rejects.toMatchObject({ code: 'bad-snapshot-name' });
  await expect(snapshots.restore('other')).rejects.toThrow('The snapshots are: mine.');
  for (let count = 0; count < 12; count++) await snapshots.reset();
  expect(snapshots.list()).toHaveLength(11);
  await snapshots.delete('mine');
  expect(snapshots.list().every(({ automatic }) => automatic)).toBe(true);
});

test.each([
  [{ from: 'sources' }, false],
  [{ from: 'snapshot', name: 's' }, true],
] as const)('a damaged store is kept aside and replaced: %j', async (recovery, hasRunTimeFacts) => {
  const bench = await Bench.open({ 'a.scs': 'x -> y;;' });
  bench.run('x -> learnt;;');
  await bench.workspace.snapshots.save('s');
  await bench.workspace.close();
  const damage = 'not a database '.repeat(100);
  writeFileSync(join(bench.root, '.ostis', STORE_FILE), damage);
  bench.write({ 'b.scs': 'p -> q;;' });
  await expect(bench.reopen()).rejects.toMatchObject({ code: 'store-damaged' });
  expect(Workspace.listSnapshots({ path: bench.root })).toMatchObject([{ name: 's' }]);
  await bench.reopen({ recovery });
  expect(readFileSync(bench.workspace.setAside!, 'utf8')).toBe(damage);
  expect([bench.arc('x', 'y') > 0, bench.arc('p', 'q') > 0, bench.addr('learnt') > 0]).toEqual([
    true,
    true,
    hasRunTimeFacts,
  ]);
});

test('the window saves, restores, resets and deletes, and is told of each', async () => {
  const bench = await Bench.open();
  const told: string[] = [];
  const services = { workspace: bench.workspace, notify: (name: string) => void told.push(name) };
  const { requests } = createArea(services as unknown as EngineServices);
  const ask = (method: string, params?: unknown) => answer(requests, `snapshots.${method}`, params, 1);
  bench.run('x -> y;;');
  expect(await ask('save', { name: 's' })).toMatchObject({ name: 's', automatic: false });
  expect(await ask('reset')).toMatchObject({ generated: 0, erased: 9 });
  expect(await ask('restore', { name: 's' })).toMatchObject({ generated: 9, erased: 0 });
  await ask('delete', { name: 's' });
  expect(ask('list')).toMatchObject([{ automatic: true }, { automatic: true }]);
  expect(told.filter((name) => name === 'snapshots.restored')).toHaveLength(2);
  expect(told.filter((name) => name === 'snapshots.changed')).toHaveLength(4);
});
