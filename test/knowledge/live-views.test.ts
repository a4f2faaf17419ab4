import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { sceneOf } from '../../main/knowledge/scene.ts';
import type { Limits, Scene, Subject } from '../../main/knowledge/types.ts';
import { findByIdentifier } from '../../main/memory/identifiers.ts';
import { generateRelation } from '../../main/memory/iterators.ts';
import { Keynodes } from '../../main/memory/keynodes.ts';
import type { ScMemory } from '../../main/memory/memory.ts';
import { isLink, ScType } from '../../main/memory/sc-type.ts';
import { generateByScs } from '../../main/scs/generate.ts';
import { answer } from '../../main/workbench/area.ts';
import { createArea } from '../../main/workbench/handlers/knowledge.ts';
import { Workspace } from '../../main/workspace/workspace.ts';
import { regroups, type Diagram } from '../../renderer/scg/diagram.ts';
import { drag } from '../../renderer/scg/drag.ts';
import { temporaryFolder } from '../support/folders.ts';
import { Random } from '../support/random.ts';
import { diagramOf, memoryOf, readerOf } from './support.ts';

const NAMES = ['hub', 'box', 'inner', 'kind', 'nrel_near', 'a', 'b', 'c'];
const START = `
  box <- sc_node_structure;; inner <- sc_node_structure;; kind <- sc_node_class;;
  hub => nrel_near: a; b; c;; kind -> hub; a;; box -> hub; inner;; inner -> b;;`;
const CONNECTORS = [
  ScType.ConstPermPosArc,
  ScType.ConstPermPosArc,
  ScType.ConstCommonArc,
  ScType.VarCommonEdge,
];
const SUBJECTS: Subject[] = [
  { element: 'hub' },
  { element: 'box' },
  { structure: 'box' },
  { query: 'kind _-> _x;;' },
  { search: 'word' },
];

/** One write of any kind, among the named elements and whatever has been made since. */
function changeAtRandom(memory: ScMemory, random: Random, firstFree: number): void {
  const named = NAMES.map((name) => findByIdentifier(memory, name));
  const made = [...memory.elements()].filter((addr) => addr >= firstFree);
  const any = () => random.pick(made.length > 0 && random.chance(45) ? made : named);
  const link = () => memory.generateLink(ScType.ConstNodeLink, `Word ${random.below(9)}`);
  const writes = [
    () => memory.generateConnector(random.pick(CONNECTORS), any(), any()),
    () => memory.generateConnector(ScType.ConstPermPosArc, random.pick(named.slice(1, 4)), any()),
    () =>
      generateRelation(
        memory,
        any(),
        ScType.ConstCommonArc,
        memory.generateNode(ScType.ConstNodeTuple),
        named[4],
      ),
    () => generateRelation(memory, any(), ScType.ConstCommonArc, any(), named[4]),
    () =>
      generateRelation(
        memory,
        any(),
        ScType.ConstCommonArc,
        link(),
        random.pick([named[4], Keynodes.nrel_main_idtf]),
      ),
    () =>
      made
        .filter((addr) => isLink(memory.typeOf(addr)))
        .forEach((addr) => memory.setContent(addr, `word ${random.below(99)}`)),
    () => made.length > 0 && memory.erase(random.pick(made)),
  ];
  random.pick(writes)();
  memory.commit();
}

describe('a view that asks again when told', () => {
  async function openArea() {
    const workspace = await Workspace.open({
      path: temporaryFolder({ 'a.scs': START }),
      inMemory: true,
      bare: true,
    });
    vi.useFakeTimers();
    const listeners: (() => void)[] = [];
    const area = createArea({ workspace, notify: () => listeners.forEach((listener) => listener()) } as any);
    onTestFinished(async () => {
      area.dispose!();
      vi.useRealTimers();
      await workspace.close();
    });
    const ask = (method: string, params: object): any =>
      answer(area.requests, `knowledge.${method}`, params, 1);
    const follow = (method: string, params: object) => {
      const view = { value: ask(method, params), fresh: () => ask(method, params) };
      listeners.push(() => (view.value = view.fresh()));
      return view;
    };
    return { memory: workspace.memory, follow, listeners };
  }

  test.each([1, 2, 3])('equals a fresh one after any writes (seed %i)', async (seed) => {
    const { memory, follow } = await openArea();
    const random = new Random(seed);
    const common = { language: 'en', expert: seed === 2, limits: {}, limit: 50 };
    const views = [
      ...SUBJECTS.flatMap((subject) =>
        ['articles', 'scene', 'scs'].map((method) => follow(method, { ...common, subject })),
      ),
      follow('overview', common),
      follow('search', { ...common, text: 'WORD' }),
      follow('query', { ...common, text: 'hub _=> nrel_near:: _x;;' }),
    ];
    const first = views.map(({ value }) => value);
    const firstFree = memory.graph.nextAddr;
    for (let round = 0; round < 15; round++) {
      for (let writes = 1 + random.below(6); writes > 0; writes--) {
        changeAtRandom(memory, random, firstFree);
        vi.advanceTimersByTime(random.below(100));
      }
      vi.runAllTimers();
      for (const view of views) expect(view.value).toEqual(view.fresh());
    }
    expect(views.map(({ value }) => value)).not.toEqual(first);
  });

  test('keeps an element that two arcs hold until the second goes', async () => {
    const { memory, follow } = await openArea();
    const view = follow('scene', {
      subject: { structure: 'box' },
      language: 'en',
      expert: false,
      limits: {},
    });
    const [box, c] = ['box', 'c'].map((name) => findByIdentifier(memory, name));
    const arcs = [1, 2].map(() => memory.generateConnector(ScType.ConstPermPosArc, box, c));
    const shown = arcs.map((arc) => {
      memory.erase(arc);
      memory.commit();
      vi.runAllTimers();
      return (view.value as Scene).elements.some(({ id }) => id === c);
    });
    expect(shown).toEqual([true, false]);
  });

  test('is told once of a burst of writes', async () => {
    const { memory, listeners } = await openArea();
    const told = vi.fn();
    listeners.push(told);
    for (let index = 0; index < 100; index++) {
      generateByScs(memory, `kind -> item${index};;`);
      memory.commit();
    }
    vi.runAllTimers();
    expect(told).toHaveBeenCalledOnce();
  });
});

describe('a picture that follows its scene', () => {
  const drawnIn = ({ picture }: Diagram) =>
    [...new Set(picture.shapes.map(({ element }) => element.id))].sort((a, b) => a - b);

  test.each(Array.from({ length: 20 }, (_, seed) => seed))(
    'shows just what a fresh one does, and moves no placed node (seed %i)',
    async (seed) => {
      const memory = memoryOf(START);
      const random = new Random(seed);
      const subject = SUBJECTS[seed % 3];
      const limits: Limits = {};
      const firstFree = memory.graph.nextAddr;
      let diagram = await diagramOf(sceneOf(readerOf(memory), subject, limits));
      for (let round = 0; round < 30; round++) {
        changeAtRandom(memory, random, firstFree);
        const { key, element } = random.pick([...diagram.figures.nodes.values()]);
        if (random.chance(30)) limits[element.id] = random.pick([0, 2, 24]);
        else if (random.chance(20))
          diagram = drag(diagram, key, { x: random.below(200) - 100, y: random.below(200) - 100 });

        const keys = diagram.picture.shapes.map((shape) => shape.key);
        expect(new Set(keys).size).toBe(keys.length);

        const scene = sceneOf(readerOf(memory, { expert: seed % 4 === 3 }), subject, limits);
        const next = await diagramOf(scene, diagram);
        expect(drawnIn(next)).toEqual(scene.elements.map(({ id }) => id));
        expect(JSON.stringify(next.picture.shapes.map(({ strokes }) => strokes))).not.toMatch(/NaN|Infinity/);
        if (round % 10 === 9) expect(drawnIn(await diagramOf(scene))).toEqual(drawnIn(next));
        if (!regroups(diagram, scene)) {
          for (const [key, spot] of diagram.placement.spots) {
            if (next.figures.nodes.has(key)) expect(next.placement.spots.get(key)).toEqual(spot);
          }
        }
        diagram = next;
      }
    },
  );
});
