// Every call of ts-sc-client, against a real server.
import { createRequire } from 'node:module';
import type * as Library from 'ts-sc-client';
import { expect, test } from 'vitest';
import { serve, until } from './support.ts';

const sc: typeof Library = createRequire(import.meta.url)('ts-sc-client');
const {
  ScAddr,
  ScConstruction,
  ScEventType,
  ScLinkContent,
  ScLinkContentType: Kind,
  ScTemplate,
  ScType,
} = sc;

async function connect() {
  const client = new sc.ScClient((await serve()).url);
  const generate = (fill: (construction: Library.ScConstruction) => void) => {
    const construction = new ScConstruction();
    fill(construction);
    return client.generateElements(construction);
  };
  const node = async () => (await generate((made) => made.generateNode(ScType.ConstNode)))[0];
  const link = async (data: string | number, kind = Kind.String) =>
    (await generate((made) => made.generateLink(ScType.ConstNodeLink, new ScLinkContent(data, kind))))[0];
  const join = async (source: Library.ScAddr, target: Library.ScAddr, type = ScType.ConstPermPosArc) =>
    (await generate((made) => made.generateConnector(type, source, target)))[0];
  return { client, generate, node, link, join };
}

test('the user, elements and their types', async () => {
  const { client, generate } = await connect();
  expect(await client.getElementsTypes([await client.getUser()])).toEqual([ScType.ConstNode]);
  const made = await generate((construction) => {
    construction.generateNode(ScType.ConstNodeClass, 'class');
    construction.generateLink(ScType.VarNodeLink, new ScLinkContent('text', Kind.String), 'link');
    construction.generateConnector(ScType.ConstCommonEdge, 'class', 'link');
  });
  expect(await client.getElementsTypes(made)).toEqual([
    ScType.ConstNodeClass,
    ScType.VarNodeLink,
    ScType.ConstCommonEdge,
  ]);
  expect(await client.eraseElements([made[0]])).toBeTruthy();
  await expect(client.getElementsTypes([made[2]])).rejects.toMatch(/does not exist/);
  expect(await generate(() => {})).toEqual([]);
});

test('contents', async () => {
  const { client, link } = await connect();
  const links = [await link('тихое озеро'), await link(2, Kind.Float), await link(2 ** 40, Kind.Int)];
  const read = async () => (await client.getLinkContents(links)).map(({ data, type }) => [data, type]);
  expect(await read()).toEqual([
    ['тихое озеро', Kind.String],
    [2, Kind.Float],
    [2 ** 40, Kind.Int],
  ]);
  const contents = [
    new ScLinkContent('bytes', Kind.Binary, links[1]),
    new ScLinkContent(3, Kind.Float, links[2]),
  ];
  expect(await client.setLinkContents(contents)).toEqual([true, true]);
  expect((await read()).slice(1)).toEqual([
    ['bytes', Kind.String],
    [3, Kind.Float],
  ]);
  expect(await client.searchLinksByContents(['тихое озеро', 'тихое'])).toEqual([[links[0]], []]);
  expect(await client.searchLinksByContentSubstrings(['озер'])).toEqual([[links[0]]]);
  expect(await client.searchLinkContentsByContentSubstrings(['озер'])).toEqual([['тихое озеро']]);
  await expect(client.setLinkContents([new ScLinkContent('x', Kind.Int, links[0])])).rejects.toEqual([
    expect.stringContaining('integer'),
  ]);
});

test('keynodes and SCs', async () => {
  const { client, node } = await connect();
  const { rivers } = await client.resolveKeynodes([{ id: 'rivers', type: ScType.ConstNodeClass }]);
  const structure = await node();
  expect(await client.generateElementsBySCs(['rivers -> river_neman;;'])).toEqual([1]);
  await client.generateElementsBySCs([{ scs: 'rivers -> ..b;;', output_structure: structure }]);
  const { riverNeman } = await client.searchKeynodes('river_neman');
  const membersOf = async (set: Library.ScAddr) =>
    (await client.searchByTemplate(new ScTemplate().triple(set, ScType.VarPermPosArc, ScType.Unknown))).map(
      (row) => row.get(2),
    );
  expect(await membersOf(rivers)).toContainEqual(riverNeman);
  expect(await membersOf(structure)).toHaveLength(7);
  await expect(client.generateElementsBySCs(['rivers -> ;;'])).rejects.toEqual([
    expect.stringContaining('Line 1'),
  ]);
});

test('templates in all four forms', async () => {
  const { client, node } = await connect();
  const [owner, relation, pet] = [await node(), await node(), await node()];
  const template = new ScTemplate().quintuple(
    owner,
    ScType.VarCommonArc,
    [ScType.VarNode, '_pet'],
    ScType.VarPermPosArc,
    relation,
  );
  const made = await client.generateByTemplate(template, { _pet: pet });
  expect([made?.size, made?.get('_pet')]).toEqual([6, pet]);
  expect((await client.searchByTemplate(template)).map((row) => row.get(1))).toEqual([made?.get(1)]);

  await client.generateElementsBySCs(['any_moon = [* moons _-> _moon;; *];; moons -> io; europa;;']);
  const { anyMoon, io } = await client.searchKeynodes('any_moon', 'io');
  for (const [form, name] of [
    [anyMoon, '_moon'],
    ['any_moon', '_moon'],
    ['moons _-> _body;;', '_body'],
  ] as const) {
    expect(await client.searchByTemplate(form)).toHaveLength(2);
    expect((await client.searchByTemplate(form, { [name]: 'io' })).map((row) => row.get(2))).toEqual([io]);
  }
  const unanchored = new ScTemplate().triple(ScType.VarNode, ScType.VarPermPosArc, ScType.VarNode);
  expect(await client.searchByTemplate(unanchored)).toEqual([]);
  expect(await client.generateByTemplate(template, { _pet: new ScAddr(999_999) })).toBeNull();
});

test('every class of events, until the subscriptions are destroyed', async () => {
  const { client, node, link, join } = await connect();
  const [watched, other] = [await link('watched'), await node()];
  const heard = new Set<string>();
  const classes = Object.values(ScEventType).filter((type) => type !== ScEventType.Unknown);
  const watch = (element: Library.ScAddr) =>
    client.createElementaryEventSubscriptions(
      classes.map((type) => new sc.ScEventSubscriptionParams(element, type, () => heard.add(type))),
    );
  expect((await watch(watched)).every((subscription) => subscription.IsValid())).toBe(true);
  await join(watched, other);
  await join(other, watched);
  await join(other, watched, ScType.ConstCommonEdge);
  await client.setLinkContents([new ScLinkContent('changed', Kind.String, watched)]);
  await client.eraseElements([watched]);
  await until(() => expect(heard).toEqual(new Set(classes)));

  heard.clear();
  const unwatched = await link('unwatched');
  await client.destroyElementaryEventSubscriptions((await watch(unwatched)).map(({ id }) => id));
  await client.eraseElements([unwatched]);
  await client.getUser();
  expect(heard.size).toBe(0);
});

test('ScSet follows its members', async () => {
  const { client, node, join } = await connect();
  const [setNode, first, second] = [await node(), await node(), await node()];
  const arc = await join(setNode, first);
  const calls: unknown[] = [];
  const note = (name: string) => async (value: unknown) => void calls.push([name, value]);
  const set = new sc.ScSet(client, setNode, note('start'), note('add'), note('remove'));
  await set.initialize();
  await set.addItem(second);
  await until(() => expect(calls).toContainEqual(['add', second]));
  await client.eraseElements([arc]);
  await until(() => expect(calls).toContainEqual(['remove', first]));
  expect(calls[0]).toEqual(['start', [first]]);
});

test('ScHelper', async () => {
  const { client, node, join } = await connect();
  const helper = new sc.ScHelper(client);
  await client.generateElementsBySCs(['minsk => nrel_main_idtf: [Минск] (* <- lang_ru;; *);;']);
  const { minsk, nrelResult } = await client.searchKeynodes('minsk', 'nrel_result');
  expect(await helper.getMainIdentifier(minsk, 'lang_ru')).toBe('Минск');
  expect(await helper.getSystemIdentifier(minsk)).toBe('minsk');
  expect(await helper.getScIdentifier(minsk, 'lang_en')).toBe('minsk');
  expect(await helper.getAddrOrSystemIdentifierAddr('minsk')).toBe(minsk.value);
  const [action, result] = [await node(), (await helper.generateLink('done'))!];
  await join(nrelResult, await join(action, result, ScType.ConstCommonArc));
  expect(await helper.getResult(action)).toEqual(result);
});
