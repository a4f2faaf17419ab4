import { describe, expect, test } from 'vitest';
import { incomingOf, outgoingOf, quintuples, triples } from '../../main/memory/iterators.ts';
import { ScMemory } from '../../main/memory/memory.ts';
import { hasType, isEdge, ScType } from '../../main/memory/sc-type.ts';
import { Random } from '../support/random.ts';
import { elementsOf, Model, randomText, type Element } from './model.ts';

const SEEDS = Array.from({ length: 40 }, (_, seed) => seed);
const sorted = (rows: Iterable<number[]>) => [...rows].map(String).sort();

function grown(seed: number, afterWrites = (_model: Model) => {}) {
  const random = new Random(seed);
  const model = new Model(new ScMemory(), random);
  for (let step = 1; step <= 200; step++) {
    model.write();
    if (random.chance(20)) model.memory.commit();
    if (step % 50 === 0) afterWrites(model);
  }
  return { model, random, memory: model.memory };
}

function naiveTriples(elements: Element[], patterns: any[]) {
  const byAddr = new Map(elements.map((each) => [each.addr, each]));
  const fits = (row: number[]) =>
    row.every((addr, at) =>
      'addr' in patterns[at]
        ? patterns[at].addr === addr
        : hasType(byAddr.get(addr)!.type, patterns[at].type),
    );
  return elements.flatMap(({ addr, type, source, target }) => {
    if (source === 0) return [];
    if (fits([source, addr, target])) return [[source, addr, target]];
    return isEdge(type) && fits([target, addr, source]) ? [[target, addr, source]] : [];
  });
}

/** Bit N of `known` says whether position N is an address. */
function patternsFor(row: number[], known: number, random: Random) {
  const masks = [
    [0, 0, ScType.Node, ScType.Const],
    [0, 0, ScType.Const, ScType.ConstPermPosArc],
  ];
  return row.map((addr, at) => (known & (1 << at) ? { addr } : { type: random.pick(masks[at % 2]) }));
}

describe('memory agrees with a naive model', () => {
  test('on its elements and their connectors, through rollbacks and trials', () => {
    for (const seed of SEEDS) {
      grown(seed, ({ memory, elements }) => {
        expect(elementsOf(memory), `seed ${seed}`).toEqual(elements);
        expect(memory.elementCount).toBe(elements.length + new ScMemory().elementCount);
        const at = (end: 'source' | 'target', addr: number) =>
          elements.filter((each) => each[end] === addr).map((each) => each.addr);
        expect(
          elements.map(({ addr }) => [
            outgoingOf(memory, addr),
            incomingOf(memory, addr),
            memory.graph.outgoing.degree[addr],
          ]),
        ).toEqual(
          elements.map(({ addr }) => [at('source', addr), at('target', addr), at('source', addr).length]),
        );
      });
    }
  });

  test.each([1, 2, 3, 4, 5, 6, 7])('on triples with known positions %i', (known) => {
    for (const seed of SEEDS.slice(0, 8)) {
      const { model, memory, random } = grown(seed);
      for (const { addr, source, target } of model.elements.filter((each) => each.source !== 0)) {
        const patterns = patternsFor([source, addr, target], known, random) as [any, any, any];
        expect(sorted(triples(memory, ...patterns))).toEqual(sorted(naiveTriples(model.elements, patterns)));
      }
    }
  });

  test('on quintuples, for every mix of known positions', () => {
    let rows = 0;
    for (const seed of SEEDS.slice(0, 6)) {
      const { model, memory, random } = grown(seed);
      const all = naiveTriples(model.elements, [{ type: 0 }, { type: 0 }, { type: 0 }]);
      const samples = all.flatMap((triple) =>
        all.filter((other) => other[2] === triple[1]).map(([holder, arc]) => [...triple, arc, holder]),
      );
      for (let known = 1; known < 32 && samples.length > 0; known++) {
        const patterns = patternsFor(random.pick(samples), known, random) as [any, any, any, any, any];
        const expected = naiveTriples(model.elements, patterns).flatMap((triple) =>
          naiveTriples(model.elements, [patterns[4], patterns[3], { addr: triple[1] }]).map(
            ([holder, arc]) => [...triple, arc, holder],
          ),
        );
        // An edge may be given from either side, so rows are compared by their two connectors.
        const connectors = (found: Iterable<number[]>) => sorted([...found].map((row) => [row[1], row[3]]));
        expect(connectors(quintuples(memory, ...patterns)), `seed ${seed}, known ${known}`).toEqual(
          connectors(expected),
        );
        rows += expected.length;
      }
    }
    expect(rows).toBeGreaterThan(50);
  });

  test('on links found by content and by substring', () => {
    for (const seed of SEEDS) {
      const queries = new Random(seed + 1000);
      grown(seed, ({ memory, elements }) => {
        const where = (holds: (content: string) => boolean) =>
          elements.filter(({ content }) => content !== '' && holds(content)).map(({ addr }) => addr);
        const ours = (links: number[]) => links.filter((link) => memory.ownerOf(link) !== 1);
        const text = randomText(queries);
        expect(ours(memory.contents.find(text))).toEqual(where((content) => content === text));
        for (const query of ['ca', 'ко', 'catal', 'котл', 'cat dog', 'atalogue']) {
          const [firstWord] = query.split(' ');
          const matches = (content: string) =>
            Buffer.byteLength(query) <= 4
              ? content.startsWith(query)
              : content.includes(query) && content.split(/[ _]/).some((word) => word.startsWith(firstWord));
          expect(ours(memory.substrings.find(query)), query).toEqual(
            where((content) => content.length < 1000 && matches(content)),
          );
        }
      });
    }
  });
});
