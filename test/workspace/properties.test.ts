import { describe, expect, test } from 'vitest';
import { isLink, isNode, ScType } from '../../main/memory/sc-type.ts';
import { Owner } from '../../main/memory/owner.ts';
import { difference } from '../support/graph.ts';
import { Random } from '../support/random.ts';
import { RandomSources } from './random-sources.ts';
import { Bench } from './support.ts';

const count = Number(process.env.OSTIS_SEEDS ?? 12);
const seeds = Array.from({ length: count }, (_, seed) => seed);

function expectSame(actual: string[], expected: string[]) {
  expect(difference(actual, expected)).toEqual({ missing: [], extra: [] });
}

/** The errors are those of a clean build, so that a file which is refused for no reason stays as it is. */
async function mendErrors(bench: Bench, sources: RandomSources): Promise<Bench> {
  for (;;) {
    const clean = await bench.cleanBuild();
    const error = clean.workspace.diagnostics().find(({ severity }) => severity === 'error');
    if (!error) return clean;
    await bench.save(sources.mend(error.file, error.line));
  }
}

async function edit(bench: Bench, sources: RandomSources, times: number) {
  for (let step = 0; step < times; step++) await bench.save(sources.edit());
}

/** What agents may do to any element, the sources' too. */
function meddle({ memory }: Bench, random: Random) {
  const free = () => [...memory.elements()].filter((addr) => memory.ownerOf(addr) !== Owner.Core);
  for (let step = 0; step < 6; step++) {
    const node = memory.generateLink(ScType.ConstNodeLink, `run ${step}`);
    const [a, b, c] = [random.pick(free()), random.pick(free()), random.pick(free())];
    memory.generateConnector(ScType.ConstCommonArc, random.chance(50) ? node : a, b);
    if (isLink(memory.typeOf(a))) memory.setContent(a, 'changed');
    else if (isNode(memory.typeOf(a))) memory.setType(a, memory.typeOf(a) & 0x61);
    if (random.chance(50)) memory.erase(c);
  }
  memory.commit();
}

describe.each(['none', 'any'] as const)('with names given by hand: %s', (givenNames) => {
  test.each(seeds)('edits that end without errors equal a clean build (seed %i)', async (seed) => {
    const random = new Random(seed);
    const sources = new RandomSources(random, givenNames);
    const bench = await Bench.open({}, { inMemory: seed % 4 !== 0 });
    for (let round = 0; round < 5; round++) {
      await edit(bench, sources, 12);
      if (seed % 4 === 0) {
        bench.write({ ...sources.edit(), ...sources.edit() });
        await bench.reopen();
      }
      const clean = await mendErrors(bench, sources);
      expect(bench.problems()).toEqual(clean.problems());
      expectSame(bench.graph(), clean.graph());
    }
  });
});

test.each(seeds)(
  'a change of layout keeps every address, and a preview leaves no trace (seed %i)',
  async (seed) => {
    const random = new Random(seed);
    const sources = new RandomSources(random, seed % 2 === 0 ? 'any' : 'none');
    const bench = await Bench.open({}, { inMemory: true });
    await edit(bench, sources, 40);
    await mendErrors(bench, sources);
    if (seed % 2 !== 0) meddle(bench, random);
    const { workspace, memory } = bench;
    const before = { graph: bench.graph(), elements: [...memory.elements()] };
    for (const [file, text] of Object.entries(sources.edit())) workspace.preview(file, text ?? '', () => 0);
    for (const file of workspace.sourceFiles())
      await bench.save({ [file]: `// moved down\n\n${workspace.textOf(file)}` });
    expectSame(bench.graph(), before.graph);
    expect([...memory.elements()]).toEqual(before.elements);
  },
);

test.each(seeds)('a reset equals a clean build, and a restore what was saved (seed %i)', async (seed) => {
  const random = new Random(seed);
  const sources = new RandomSources(random, seed % 2 === 0 ? 'one each' : 'none');
  const bench = await Bench.open();
  for (let round = 0; round < 3; round++) {
    await edit(bench, sources, 12);
    meddle(bench, random);
  }
  let clean = await mendErrors(bench, sources);
  const { snapshots } = bench.workspace;
  const saved = bench.graph();
  await snapshots.save('saved');
  meddle(bench, random);
  await snapshots.reset();
  expectSame(bench.graph(), clean.graph());
  await snapshots.restore('saved');
  expectSame(bench.graph(), saved);

  await edit(bench, sources, 12);
  clean = await mendErrors(bench, sources);
  await snapshots.restore('saved');
  const restored = bench.graph();
  expect((await bench.reopen()).compiled).toEqual([]);
  expectSame(bench.graph(), restored);
  await bench.workspace.snapshots.reset();
  expectSame(bench.graph(), clean.graph());
});
