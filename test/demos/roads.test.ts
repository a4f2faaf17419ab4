import fc from 'fast-check';
import type { ScAction, ScAgentContext } from 'ostis-workstation';
import { expect, test } from 'vitest';
import { shortestPath, spanningTree, totalLength } from '../../kb/demos/roads/modules/graphs/algorithms.ts';
import graphs from '../../kb/demos/roads/modules/graphs/index.ts';
import { startDemo } from './support.ts';

const TOWN = `
  town <- concept_graph;;
  town ->
    (gate => square) (* => nrel_length: [1.5];; *);
    (square <=> mill) (* => nrel_length: [2];; *);
    (mill <=> gate) (* => nrel_length: [9];; *);
    (isle <=> reef) (* => nrel_length: [4];; *);;`;

function answerOf(context: ScAgentContext, action: ScAction) {
  const members = [...action.getResult()];
  const roads = members
    .filter((member) => context.getElementType(member).isConnector())
    .filter((member) => context.getBinaryRelationLinkValue(member, 'nrel_length') !== undefined)
    .map((road) =>
      context.getConnectorIncidentElements(road).map((end) => context.getElementSystemIdentifier(end)),
    );
  const length = context.getLinkContent(members.find((member) => context.getElementType(member).isLink())!);
  return { length, roads: roads.map((ends) => ends.join('-')) };
}

test('finds routes on the map, around closed roads, and again when they open', async () => {
  const { context, run, complaints } = await startDemo('roads', [graphs]);
  const route = async (from: string, to: string) =>
    answerOf(context, await run('action_find_shortest_path', 'belarus', from, to));

  const direct = { length: 585, roads: ['grodno-lida', 'lida-minsk', 'minsk-bobruisk', 'bobruisk-gomel'] };
  expect(await route('grodno', 'gomel')).toEqual(direct);
  expect(await route('lida', 'lida')).toEqual({ length: 0, roads: [] });

  expect((await run('action_close_road', 'belarus', 'minsk', 'lida')).isFinishedSuccessfully()).toBe(true);
  expect((await run('action_close_road', 'belarus', 'lida', 'minsk')).isFinishedUnsuccessfully()).toBe(true);
  expect((await route('grodno', 'gomel')).length).toBe(670);
  await run('action_open_roads', 'belarus');
  expect(await route('grodno', 'gomel')).toEqual(direct);
  expect(complaints()).toEqual([]);
});

test('takes any graph, with one-way roads and parts that are not joined', async () => {
  const { context, run } = await startDemo('roads', [graphs], TOWN);
  const route = (from: string, to: string) => run('action_find_shortest_path', 'town', from, to);
  expect(answerOf(context, await route('gate', 'mill')).length).toBe(3.5);
  expect(answerOf(context, await route('square', 'gate')).length).toBe(11);
  expect((await route('gate', 'isle')).isFinishedUnsuccessfully()).toBe(true);
  expect(answerOf(context, await run('action_find_spanning_tree', 'town'))).toEqual({
    length: 7.5,
    roads: ['gate-square', 'square-mill', 'isle-reef'],
  });
});

test('names a road that has no usable length', async () => {
  const { run, complaints } = await startDemo('roads', [graphs], 'belarus -> (lida <=> pinsk);;');
  expect((await run('action_find_shortest_path', 'belarus', 'brest', 'minsk')).isFinishedWithError()).toBe(
    true,
  );
  expect(complaints()[0].text).toContain('The road between lida and pinsk needs a positive number');
});

const CITIES = [1, 2, 3, 4, 5, 6];
const anyRoads = fc.array(
  fc.record({
    connector: fc.constant(0),
    from: fc.constantFrom(...CITIES),
    to: fc.constantFrom(...CITIES),
    length: fc.integer({ min: 1, max: 20 }),
    isTwoWay: fc.boolean(),
  }),
  { maxLength: 9 },
);

test('a shortest path is as long as relaxing every road finds', () => {
  const property = fc.property(anyRoads, (roads) => {
    const best = CITIES.map((city) => (city === 1 ? 0 : Infinity));
    for (const { from, to, length, isTwoWay } of CITIES.flatMap(() => roads)) {
      best[to - 1] = Math.min(best[to - 1], best[from - 1] + length);
      if (isTwoWay) best[from - 1] = Math.min(best[from - 1], best[to - 1] + length);
    }
    const paths = CITIES.map((city) => shortestPath(roads, 1, city));
    expect(paths.map((path) => (path ? totalLength(path) : Infinity))).toEqual(best);
  });
  fc.assert(property, { seed: 7, numRuns: 200 });
});

test('no shorter choice of roads joins the same cities as the spanning tree', () => {
  const property = fc.property(anyRoads, (given) => {
    const roads = given.map((road) => ({ ...road, isTwoWay: true }));
    const joinsAll = (chosen: typeof roads) => roads.every(({ from, to }) => shortestPath(chosen, from, to));
    const choices = Array.from({ length: 2 ** roads.length }, (_, bits) =>
      roads.filter((_, at) => bits & (1 << at)),
    );
    const tree = spanningTree(roads).map((road) => ({ ...road, isTwoWay: true }));
    expect(joinsAll(tree)).toBe(true);
    expect(totalLength(tree)).toBe(Math.min(...choices.filter(joinsAll).map(totalLength)));
  });
  fc.assert(property, { seed: 7, numRuns: 30 });
});
