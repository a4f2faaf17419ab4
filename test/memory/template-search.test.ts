import { expect, test } from 'vitest';
import { ScMemory } from '../../main/memory/memory.ts';
import { asConstant, hasType, isEdge, isVariable, ScType } from '../../main/memory/sc-type.ts';
import { generateByTemplate } from '../../main/memory/template-generate.ts';
import { firstUnmatchedTriple, rowOf, searchTemplate } from '../../main/memory/template-search.ts';
import { Template, type TemplateItem, type TemplateTriple } from '../../main/memory/template.ts';
import { Random } from '../support/random.ts';
import { CONNECTOR_TYPES, elementsOf, NODE_TYPES, type Element } from './model.ts';

const END_TYPES = [ScType.Unknown, ScType.Unknown, ScType.VarNode, ScType.VarNodeClass];
const MIDDLE_TYPES = [
  ScType.VarConnector,
  ScType.VarConnector,
  ScType.VarPermPosArc,
  ScType.VarCommonEdge,
  ScType.VarArc,
];

function randomGraph(random: Random) {
  const memory = new ScMemory();
  const addrs = Array.from({ length: 5 }, () => memory.generateNode(random.pick(NODE_TYPES)));
  const end = () => random.pick(random.chance(80) ? addrs.slice(0, 5) : addrs);
  for (let count = 0; count < 22; count++)
    addrs.push(memory.generateConnector(random.pick(CONNECTOR_TYPES), end(), end()));
  return { memory, addrs };
}

/** Cycles, repeated names, arcs to arcs and unconnected parts all come up. */
function randomTriples(random: Random, addrs: number[]): TemplateTriple[] {
  const count = 1 + random.below(4);
  const types = new Map(['a', 'b', 'c', 'd'].map((name) => [name, random.pick(END_TYPES)]));
  const end = (triple: number): TemplateItem => {
    const other = random.below(count);
    if (random.chance(20)) return { addr: random.pick(addrs.slice(0, 8)) };
    if (random.chance(15) && other !== triple) return { name: `arc${other}` };
    const name = random.pick([...types.keys()]);
    return { name, type: types.get(name) };
  };
  return Array.from({ length: count }, (_, at) => [
    end(at),
    { name: `arc${at}`, type: random.pick(MIDDLE_TYPES) },
    end(at),
  ]);
}

function bruteForce(elements: Element[], triples: TemplateTriple[], params: Map<string, number>) {
  const typeOf = new Map(elements.map(({ addr, type }) => [addr, type]));
  const rows = new Set<string>();
  const extend = (row: number[], names: Map<string, number>) => {
    const triple = triples[row.length / 3];
    if (!triple) return void rows.add(String(row));
    for (const { addr, type, source, target } of elements) {
      if (source === 0 || row.some((used, at) => at % 3 === 1 && used === addr)) continue;
      for (const found of [[source, addr, target], ...(isEdge(type) ? [[target, addr, source]] : [])]) {
        const bound = new Map(names);
        const fits = triple.every((item, at) => {
          if (item.name === undefined) return item.addr === found[at];
          if ((bound.get(item.name) ?? found[at]) !== found[at]) return false;
          bound.set(item.name, found[at]);
          const mask = item.type ?? 0;
          return (
            params.has(item.name) ||
            hasType(typeOf.get(found[at])!, isVariable(mask) ? asConstant(mask) : mask)
          );
        });
        if (fits) extend([...row, ...found], bound);
      }
    }
  };
  extend([], params);
  return [...rows].sort();
}

test('a search finds what brute force finds, in whatever order the triples stand', () => {
  let matched = 0;
  for (let seed = 0; seed < 600; seed++) {
    const random = new Random(seed);
    const { memory, addrs } = randomGraph(random);
    const triples = randomTriples(random, addrs);
    const params = new Map(random.chance(30) ? [['a', random.pick(addrs.slice(0, 5))]] : []);
    const options = { params, allowScan: true, accepts: (addr: number) => addr >= addrs[0] };
    const result = searchTemplate(memory, new Template(triples), options);
    const rows = Array.from({ length: result.count }, (_, index) => String(rowOf(result, index))).sort();
    expect(rows, `seed ${seed}`).toEqual(bruteForce(elementsOf(memory), triples, params));
    expect(searchTemplate(memory, new Template(triples.toReversed()), options).count).toBe(result.count);
    if (result.count > 0) matched++;
  }
  expect(matched).toBeGreaterThan(150);
});

test('the join starts from the rarest triple, not the first', () => {
  const memory = new ScMemory();
  const [large, small] = [
    memory.generateNode(ScType.ConstNodeClass),
    memory.generateNode(ScType.ConstNodeClass),
  ];
  const members = Array.from({ length: 5000 }, () => memory.generateNode(ScType.ConstNode));
  for (const member of members) memory.generateConnector(ScType.ConstPermPosArc, large, member);
  memory.generateConnector(ScType.ConstPermPosArc, small, members[7]);
  const memberOf = (addr: number): TemplateTriple => [
    { addr },
    { type: ScType.VarPermPosArc },
    { name: 'x', type: ScType.VarNode },
  ];
  let visits = 0;
  const result = searchTemplate(memory, new Template([memberOf(large), memberOf(small)]), {
    accepts: () => ++visits > 0,
  });
  expect(rowOf(result, 0)[2]).toBe(members[7]);
  expect(visits).toBeLessThan(20);
});

test('a search that explodes names its limit, and an empty one its triple', () => {
  const { memory, addrs } = randomGraph(new Random(1));
  const any = (addr: number): TemplateTriple => [{ addr }, { type: ScType.Connector }, { type: 0 }];
  const hub = addrs.find((addr) => memory.graph.outgoing.degree[addr] > 2)!;
  expect(() => searchTemplate(memory, new Template([any(hub), any(hub)]), { maxRows: 3 })).toThrow(
    'limit of 3 rows',
  );
  expect(
    firstUnmatchedTriple(memory, new Template([any(hub), any(memory.generateNode(ScType.ConstNode))])),
  ).toBe(1);
});

test('what a template generates, it finds; a template that cannot be generated leaves nothing', () => {
  const memory = new ScMemory();
  const relation = memory.generateNode(ScType.ConstNodeNonRole);
  const pair: TemplateTriple = [
    { name: 'a', type: ScType.VarNode },
    { name: 'pair', type: ScType.VarCommonArc },
    { type: ScType.VarNodeLink },
  ];
  const template = new Template([
    pair,
    [{ addr: relation }, { type: ScType.VarPermPosArc }, { name: 'pair' }],
  ]);
  const row = generateByTemplate(memory, template);
  expect(searchTemplate(memory, template).addrs).toEqual(row);

  const count = memory.elementCount;
  const faulty = new Template([pair, [{ name: 'a' }, { type: ScType.VarNode }, { name: 'pair' }]]);
  expect(() => generateByTemplate(memory, faulty)).toThrow('triple 2');
  expect(memory.elementCount).toBe(count);
});
