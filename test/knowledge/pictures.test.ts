import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import { sceneOf } from '../../main/knowledge/scene.ts';
import { sketchOf } from '../../main/knowledge/sketch.ts';
import type { Scene } from '../../main/knowledge/types.ts';
import { ScType } from '../../main/memory/sc-type.ts';
import { readDrawing } from '../../main/scs/gwf/read-drawing.ts';
import { CONNECTORS } from '../../main/scs/vocabulary.ts';
import { connectorStrokes, nodeStrokes } from '../../renderer/scg/alphabet.ts';
import { drag } from '../../renderer/scg/drag.ts';
import { pictureOfDrawing } from '../../renderer/scg/drawing-picture.ts';
import { distance, holds, ORIGIN } from '../../renderer/scg/geometry.ts';
import type { Picture } from '../../renderer/scg/picture.ts';
import { SteadyIds } from '../../renderer/scg/steady-ids.ts';
import { svgOf } from '../../renderer/scg/svg.ts';
import { DRAWING } from './drawing.ts';
import { diagramOf, LETTERING, memoryOf, overlapsIn, readerOf } from './support.ts';

const times = (count: number, write: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => write(index)).join('\n');
const labelsOf = ({ elements }: Scene) => elements.flatMap(({ label }) => label ?? []).sort();
const named = ({ elements }: Scene, name: string) => elements.find(({ label }) => label === name)!;
const shapesOf = ({ shapes }: Picture, name: string) =>
  shapes.filter(({ element, kind }) => element.label === name && kind !== 'bus');
const sketch = (text: string, offset?: number) =>
  sketchOf(memoryOf('nrel_near <- sc_node_non_role_relation;;'), { text, offset });

describe('a scene', () => {
  const memory = memoryOf(`
    ${times(100, (index) => `hub -> item${index};;`)}
    hub => nrel_owner: ann; => nrel_main_idtf: [Hub];; ann => nrel_friend: bob;;`);
  const around = (limits = {}) => sceneOf(readerOf(memory), { element: 'hub' }, limits);

  test('shows every kind of connector before it shows a crowd, and counts the rest', () => {
    expect(labelsOf(around())).toEqual(expect.arrayContaining(['Hub', 'ann', 'nrel_owner']));
    expect(named(around(), 'Hub')).toMatchObject({ opened: 24, more: 77 });
    expect(named(around({ [around().focus!]: 101 }), 'Hub').more).toBeUndefined();
  });

  test('expands a neighbour, and drops it with the element that led to it', () => {
    const ann = named(around(), 'ann');
    expect(ann.more).toBe(1);
    expect(labelsOf(around({ [ann.id]: 24 }))).toContain('bob');
    expect(labelsOf(around({ [ann.id]: 24, [around().focus!]: 0 }))).toEqual(['Hub']);
  });

  test('draws a structure around its members, and keeps the arcs that say more', () => {
    const own = memoryOf('box = [* a -> b;; *];; box -> rrel_key_sc_element: a;;');
    const scene = sceneOf(readerOf(own), { element: 'box' }, {});
    const box = named(scene, 'box');
    expect([box.contour, named(scene, 'a').within, named(scene, 'b').within]).toEqual([true, box.id, box.id]);
    expect(scene.elements.filter(({ source }) => source === box.id)).toHaveLength(1);
  });

  test('of a rule has its parts open, each with a copy of the variable that they share', async () => {
    const own = memoryOf('rule => nrel_if: [* man _-> .._x;; *]; => nrel_then: [* mortal _-> .._x;; *];;');
    const { figures } = await diagramOf(sceneOf(readerOf(own), { element: 'rule' }, {}));
    const copies = [...figures.nodes.values()].filter(({ element }) => element.type === ScType.VarNode);
    expect(new Set(copies.map(({ within }) => within)).size).toBe(2);
    expect(copies[0].element.label).toMatch(/^_#\d+$/);
  });

  test('shows the values that a connector has', () => {
    const own = memoryOf('(a <=> b) => nrel_length: [12];;');
    expect(labelsOf(sceneOf(readerOf(own), { element: 'a' }, {}))).toEqual(['a', 'b', 'nrel_length']);
  });

  test('of a large structure says how much is left out', () => {
    const own = memoryOf(`box = [* ${times(300, (index) => `a${index} -> b${index};;`)} *];;`);
    const { shown, more, elements } = sceneOf(readerOf(own), { structure: 'box' }, {});
    expect([shown + more, elements.length]).toEqual([900, shown]);
    expect(more).toBeGreaterThan(0);
  });
});

describe('the scene of a text', () => {
  const text = 'a => nrel_near: b;;\nb -> c (* <- sc_node_class;; *);;';

  test('has the types that memory knows, and the places of its elements', () => {
    const { scene, places, addrs } = sketch(text);
    expect(labelsOf(scene)).toEqual(['a', 'b', 'c', 'nrel_near']);
    expect([named(scene, 'nrel_near').type, named(scene, 'c').type]).toEqual([
      ScType.ConstNodeNonRole,
      ScType.ConstNodeClass,
    ]);
    expect(places[named(scene, 'c').id]).toMatchObject({ line: 2, column: 6 });
    expect(Object.keys(addrs)).toEqual([String(named(scene, 'nrel_near').id)]);
  });

  test('can be one sentence, and tells of an error', () => {
    expect(labelsOf(sketch(text, text.indexOf('->')).scene)).toEqual(['b', 'c']);
    expect(sketch(`${text}\nd ->`).error).toMatchObject({ line: 3 });
  });

  test('keeps its nodes in place when a sentence is put in front', async () => {
    const ids = new SteadyIds();
    const before = await diagramOf(ids.renumber(sketch(text).scene).scene);
    const after = await diagramOf(ids.renumber(sketch(`z -> a;;\n${text}`).scene).scene, before);
    for (const name of ['a', 'b', 'c', 'nrel_near'])
      expect(shapesOf(after.picture, name)[0].centre).toEqual(shapesOf(before.picture, name)[0].centre);
    expect(overlapsIn(after.picture)).toEqual([]);
  });
});

describe('a layout', () => {
  const grid = (write: (from: string, to: string) => string) =>
    times(
      12,
      (at) =>
        (at % 4 < 3 ? write(`town${at}`, `town${at + 1}`) : '') +
        (at < 8 ? write(`town${at}`, `town${at + 4}`) : ''),
    );

  const texts = {
    star: times(
      40,
      (index) => `hub => nrel_relation_${index}: [A rather long text, number ${index}] (* <- lang_en;; *);;`,
    ),
    map: grid((from, to) => `${from} <=> nrel_road: ${to};;`),
    'map with lengths': grid(
      (from, to) => `@${from}${to} = (${from} <=> ${to});; @${from}${to} => nrel_length: [120];;`,
    ),
    records: times(
      12,
      (index) => `v${index} <- village; => nrel_land: land; => nrel_area: area; => nrel_name: [V];;`,
    ),
    rule: 'if = [* man _-> _x;; *];; then = [* mortal _-> _x;; *];; @r = (if => then);; nrel_implies -> @r;; rule -> rrel_1: @r;;',
    loops: 'a => nrel_self: a;; a => nrel_twice: b; b;; c -> a;; d -> d;;',
  };

  test.each(Object.entries(texts))('of %s has no label over another, nor over a node', async (_, text) => {
    expect(overlapsIn((await diagramOf(sketch(text).scene)).picture)).toEqual([]);
  });

  test('stands a relation beside each of its arcs', async () => {
    const { picture, figures } = await diagramOf(sketch(texts.map).scene);
    const copies = shapesOf(picture, 'nrel_road');
    expect(copies).toHaveLength(17);
    for (const { key, centre } of copies) {
      const stalk = picture.shapes.find((shape) => shape.key === figures.nodes.get(key)!.stalk)!;
      expect(distance(centre, stalk.centre)).toBeLessThan(70);
    }
  });

  test('moves a contour with what it holds, and nothing else', async () => {
    const before = await diagramOf(sketch(texts.rule).scene);
    const after = drag(before, shapesOf(before.picture, 'if')[0].key, { x: 0, y: -200 });
    const rise = (name: string) =>
      shapesOf(before.picture, name)[0].centre.y - shapesOf(after.picture, name)[0].centre.y;
    expect([rise('man'), rise('mortal')]).toEqual([200, 0]);
    expect(holds(shapesOf(after.picture, 'if')[0].box, shapesOf(after.picture, 'man')[0].centre)).toBe(true);
  });
});

describe('the alphabet', () => {
  const expectDistinct = (drawings: unknown[]) =>
    expect(new Set(drawings.map((each) => JSON.stringify(each))).size).toBe(drawings.length);

  test('has a glyph of its own for each kind of node', () => {
    const types = Object.entries(ScType).filter(([name]) => /^(Const|Var)Node(?!Link)|^Node$/.test(name));
    expect(types).toHaveLength(17);
    expectDistinct(types.map(([, type]) => nodeStrokes(type, ORIGIN)));
  });

  test('and for each kind of connector', () => {
    const spellings = '-> _-> -|> _-|> ..> _..> ..|> _..|> %> /> _/> ?.?> => _=> ?=> <=> _<=> ?<=>'.split(
      ' ',
    );
    expectDistinct(
      spellings.map((text) => connectorStrokes(CONNECTORS.get(text)!.type, [ORIGIN, { x: 120, y: 0 }])),
    );
  });
});

test('a drawing keeps the places that its author chose', () => {
  const picture = pictureOfDrawing(readDrawing(DRAWING, 'a.gwf').figures, LETTERING);
  expect(['lida', 'neman', 'nrel_river'].map((name) => shapesOf(picture, name)[0].centre)).toEqual([
    { x: 100, y: 100 },
    { x: 400, y: 200 },
    { x: 175, y: 40 },
  ]);
  const tracks = picture.shapes.filter(({ kind }) => kind === 'connector').map(({ track }) => track);
  expect(tracks).toEqual(['M111 100L400 100L400 189', 'M174.7 51L173.5 96']);
});

test('an exported SVG is well formed whatever the texts hold, and says that it is cut', async () => {
  const memory = memoryOf(`a => nrel_note: [<script>&"\u0001];; ${times(30, (index) => `a -> b${index};;`)}`);
  const { picture } = await diagramOf(sceneOf(readerOf(memory), { element: 'a' }, {}));
  const [tags, texts] = [new Set<string>(), [] as string[]];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name }) => tags.add(name));
  parser.on('text', (text) => texts.push(text));
  parser.write(svgOf(picture, 'a < b', new Map())).close();
  expect([...tags].sort()).toEqual(['g', 'path', 'rect', 'svg', 'text', 'title']);
  expect(texts).toEqual(expect.arrayContaining(['a < b', '<script>&"\ufffd', '7 more']));
});
