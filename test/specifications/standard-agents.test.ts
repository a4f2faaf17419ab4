import { expect, onTestFinished, test } from 'vitest';
import { ScTestMemory, ScType } from '../../main/agents/index.ts';
import { STANDARD_ACTION_CLASSES } from '../../main/agents/specification/vocabulary.ts';
import { createStandardModule } from '../../main/agents/standard/index.ts';

const FACTS = `
  nrel_parts <- sc_node_non_role_relation; decomposition_relation; quasybinary_relation;;
  nrel_inclusion <- taxonomy_relation;;
  nrel_main_idtf <- identification_relation;;
  nrel_grows_in <- sc_node_non_role_relation;;
  lang_en <- languages;;
  plant => nrel_inclusion: tree;;
  tree => nrel_inclusion: oak; => nrel_main_idtf: [a tree] (* <- lang_en;; *); => nrel_grows_in: forest;
    <= nrel_parts: { root; trunk }; -> rrel_1: old_elm; -> secret; <- favourite;;
  system_element -> secret;;
`;

async function start(facts = FACTS) {
  const memory = new ScTestMemory(facts);
  onTestFinished(() => memory.shutdown());
  await memory.loadModule(createStandardModule());
  const { context } = memory;
  const targetsOf = (set: number | string) =>
    Array.from(
      context.createIterator3(set, ScType.ConstPermPosArc, ScType.Unknown),
      ([, , member]) => member,
    );
  const nameOf = (addr: number) => context.getElementSystemIdentifier(addr) || undefined;

  /** Gives the classes that the action ends in, and the named members of its result. */
  async function perform(actionClass: string, ...args: string[]) {
    const action = context.generateNode(ScType.ConstNode);
    context.generateConnector(ScType.ConstPermPosArc, actionClass, action);
    args.forEach((argument, index) => {
      const arc = context.generateConnector(ScType.ConstPermPosArc, action, argument);
      context.generateConnector(ScType.ConstPermPosArc, `rrel_${index + 1}`, arc);
    });
    context.generateConnector(ScType.ConstPermPosArc, 'system_element', action);
    context.generateConnector(ScType.ConstPermPosArc, 'action_initiated', action);
    await memory.settle();
    const [pair] = context.createIterator3(action, ScType.ConstCommonArc, ScType.Node);
    const holders = Array.from(
      context.createIterator3(ScType.Node, ScType.ConstPermPosArc, action),
      ([set]) => nameOf(set),
    );
    return {
      finish: holders.filter((name) => name?.startsWith('action_finished')).sort(),
      found:
        pair &&
        targetsOf(pair[2])
          .flatMap((member) => nameOf(member) ?? [])
          .sort()
          .join(' '),
    };
  }
  return { memory, context, perform };
}

test.each([
  ['all_output_const_pos_arcs', ['tree'], 'old_elm tree'],
  ['all_output_const_pos_arcs_with_rel', ['tree'], 'old_elm rrel_1 tree'],
  ['all_input_const_pos_arcs', ['old_elm'], 'old_elm tree'],
  ['all_input_const_pos_arcs', ['secret'], 'secret system_element tree'],
  ['all_input_const_pos_arcs_with_rel', ['old_elm'], 'old_elm rrel_1 tree'],
  ['all_identifiers', ['tree'], 'lang_en nrel_identification nrel_main_idtf tree'],
  ['all_identified_elements', [], 'nrel_main_idtf tree'],
  ['decomposition', ['tree'], 'nrel_parts root tree trunk'],
  ['decomposition', [], ''],
  [
    'all_subclasses_in_quasybinary_relation',
    ['plant'],
    'nrel_inclusion nrel_parts oak plant root tree trunk',
  ],
  ['all_superclasses_in_quasybinary_relation', ['root'], 'nrel_inclusion nrel_parts plant root tree'],
  ['links_of_relation_connected_with_element', ['tree', 'nrel_grows_in'], 'forest nrel_grows_in tree'],
  ['full_semantic_neighborhood', ['forest'], 'forest nrel_grows_in nrel_system_identifier tree'],
])('action_search_%s %j', async (name, args, found) => {
  const { perform, memory } = await start();
  const outcome = await perform(`action_search_${name}`, ...args);
  expect(outcome).toEqual({ finish: ['action_finished'], found });
  expect(memory.log).toEqual([]);
});

test('every standard class is served, deactivated or not', async () => {
  const { perform, context } = await start();
  for (const name of STANDARD_ACTION_CLASSES) {
    context.generateConnector(ScType.ConstPermPosArc, 'action_deactivated', name);
    expect((await perform(name)).finish, name).toContain('action_finished');
  }
});

test('a cyclic taxonomy is searched once round', async () => {
  const { perform } = await start(`${FACTS} oak => nrel_inclusion: plant;;`);
  expect((await perform('action_search_all_superclasses_in_quasybinary_relation', 'oak')).found).toBe(
    'nrel_inclusion oak plant tree',
  );
  expect((await perform('action_search_all_subclasses_in_quasybinary_relation', 'oak')).found).toContain(
    'plant',
  );
});

test('a search by a relation that is not given finishes unsuccessfully', async () => {
  const { perform } = await start();
  const { finish } = await perform('action_search_links_of_relation_connected_with_element', 'tree');
  expect(finish).toEqual(['action_finished', 'action_finished_unsuccessfully']);
});

test('erasing takes the members, spares the set and the core, and makes no result', async () => {
  const { perform, context } = await start('bin -> paper; glass; rrel_1;; kept -> paper;;');
  const [bin, paper, kept] = ['bin', 'paper', 'kept'].map((name) =>
    context.searchElementBySystemIdentifier(name),
  );
  expect(await perform('action_erase_elements', 'bin')).toEqual({
    finish: ['action_finished', 'action_finished_successfully'],
    found: undefined,
  });
  expect([bin, paper, kept, 1].map((addr) => context.isElement(addr))).toEqual([true, false, true, true]);
});
