import { expect, it } from 'vitest';
import { ScKeynodes, ScModule, ScResult, ScType, type ScAction } from 'ostis-workstation';
import { greeter, hostOf } from '../host-support.ts';
import { agentOf, testMemory } from '../support.ts';

const { ConstPermPosArc, ConstCommonArc } = ScType;
const NODES = 'a <- sc_node;; b <- sc_node;; c <- sc_node;; action_x <- sc_node_class;;';

it('ScKeynodes, ScKeynodes.get, ScKeynodes.resolve, ScKeynodes.erase, ScKeynodes.rrel_index, CommonIdentifiers, ActionStatus: keynodes by name', () => {
  const { context, named } = testMemory();
  expect(() => context.getElementType('concept_x')).toThrow(/no element has that system identifier/);
  expect(context.resolveElementSystemIdentifier('concept_x')).toBe(named('concept_x'));
  context.eraseElement('concept_x');
  expect(named('concept_x')).toBe(0);
  // An argument's role may be a position or an address, so the two must agree.
  for (let position = 1; position <= 20; position++) expect(context.getRrelIndex(position)).toBe(position);
  expect([context.getRrelIndex(21), ScKeynodes.action_finished]).toEqual([
    named('rrel_21'),
    named('action_finished'),
  ]);
  expect(() => context.getRrelIndex(0)).toThrow(/1 or more/);
});

it('ScAgent, ScAgentClassic, on_event, ScResult, ScModule, add_agent, remove_agent: agents come and go while a module runs', async () => {
  const { context } = testMemory();
  const results: ScResult[] = [];
  const Agent = agentOf('action_x', (action) => results.push(action.finishSuccessfully()));
  context.subscribeAgent(Agent);
  expect(await context.generateAction('action_x').initiateAndWait()).toBe(true);
  context.unsubscribeAgent(Agent);
  expect(await context.generateAction('action_x').initiateAndWait(5)).toBe(false);
  expect(results).toEqual([ScResult.Ok]);
});

it('ScServer, connect, disconnect, start, stop, serve, add_modules, remove_modules, register_modules, unregister_modules: the host runs what is in the folder and switched on', async () => {
  const { host, save, remove, run } = await hostOf({});
  await save({ 'modules/greeter/index.ts': greeter('Hello') });
  expect((await run('action_greet myself')).status).toBe('succeeded');
  await host.setEnabled('greeter', false);
  expect((await run('action_greet myself')).status).toBe('unserved');
  await remove('modules/greeter');
  expect(host.modules()).toEqual([]);
});

it('ScSet, add, set_node, set_node_type, ==, elements_set, iter, len, bool, is_empty, in, clear, remove: the methods of a set', () => {
  const { context, named } = testMemory(NODES);
  const set = context.generateSet(ScType.ConstNodeTuple).append('a', 'b').append('c');
  expect([
    context.getElementType(set.addr),
    set.equals(context.convertToSet(set.addr)),
    set.equals('a'),
  ]).toEqual([ScType.ConstNodeTuple, true, false]);
  expect([set.remove('b', 'myself'), set.remove('b'), set.has('a'), set.has('b'), set.size]).toEqual([
    true,
    false,
    true,
    false,
    2,
  ]);
  expect([new Set(set), set.isEmpty()]).toEqual([new Set([named('a'), named('c')]), false]);
  set.clear();
  expect([set.isEmpty(), context.isElement('a')]).toEqual([true, true]);
});

it('ScStructure: a new one must have the type of a structure', () => {
  const { context } = testMemory();
  expect(() => context.generateStructure(ScType.ConstNode)).toThrow(/must be a type of structure/);
});

it('ScOrientedSet, elements_list: a chain of arcs, with either form of the last mark', () => {
  const { context, named } = testMemory(
    `${NODES} @x = (s -> a);; @y = (s -> b);; rrel_1 -> @x;; @x => nrel_basic_sequence: @y;; rrel_last -> @y;;`,
  );
  const set = context.convertToOrientedSet('s').append('c').append('a');
  const marked = (role: string) => set.getElementsByRole(role);
  const marks = (type: ScType) =>
    [...context.createIterator5(set, ConstPermPosArc, ScType.Unknown, type, 'rrel_last')].map(
      ([, , last]) => last,
    );
  expect([[...set], marks(ScType.ConstActualTempPosArc), marks(ConstPermPosArc)]).toEqual([
    ['a', 'b', 'c', 'a'].map(named),
    [named('a')],
    [],
  ]);
  set.remove('a', 'c', 'a');
  expect([[...set], marked('rrel_1'), marks(ScType.ConstPosArc)]).toEqual([
    [named('b')],
    [named('b')],
    [named('b')],
  ]);
  expect([...context.generateOrientedSet().append('c', 'a')]).toEqual(['c', 'a'].map(named));
});

it('ScNumberedSet: elements by number, beyond twenty too', () => {
  const { context } = testMemory();
  const nodes = Array.from({ length: 23 }, () => context.generateNode());
  const set = context
    .generateNumberedSet()
    .append(...nodes.slice(0, 5))
    .append(...nodes.slice(5));
  set.remove(...nodes.splice(2, 1));
  expect([[...context.convertToNumberedSet(set)], set.at(2), set.getElementsByRole('rrel_22')]).toEqual([
    nodes,
    nodes[2],
    [nodes[21]],
  ]);
  expect(() => set.at(22)).toThrow(/below 22/);
});

it('generate_node, generate_nodes, generate_connector, generate_connectors, generate_link, generate_links, get_link_content_data, get_element_system_identifier: single elements', () => {
  const { context } = testMemory();
  const [node, link] = [context.generateNode(ScType.VarNode), context.generateLink(4, ScType.VarNodeLink)];
  const arc = context.generateConnector(ConstCommonArc, node, link);
  expect([node, link, arc].map((each) => context.getElementType(each))).toEqual([
    ScType.VarNode,
    ScType.VarNodeLink,
    ConstCommonArc,
  ]);
  expect([
    context.getLinkContent(link),
    context.getElementSystemIdentifier(node),
    context.getElementSystemIdentifier(1),
  ]).toEqual([4, '', 'rrel_1']);
});

it('generate_binary_relation, generate_role_relation, generate_non_role_relation, search_element_by_role_relation, search_element_by_non_role_relation: relations', () => {
  const { context, named } = testMemory(NODES);
  context.generateBinaryRelation(ConstPermPosArc, 'a', 'b', 'rrel_1', 'rrel_2');
  context.generateRoleRelation('a', 'c', 'rrel_2');
  context.generateNonRoleRelation('a', 'c', 'nrel_idtf');
  expect(
    ['rrel_1', 'rrel_2', 'rrel_3'].map((role) => context.searchElementByRoleRelation('a', role)),
  ).toEqual([named('b'), named('c'), 0]);
  expect(context.searchElementByNonRoleRelation('a', 'nrel_idtf')).toBe(named('c'));
});

it('search_connector, search_connectors, check_connector, erase_connectors: connectors between two elements', () => {
  const { context } = testMemory(NODES);
  const [arc, pair] = [ConstPermPosArc, ConstCommonArc].map((type) =>
    context.generateConnector(type, 'a', 'b'),
  );
  const edge = context.generateConnector(ScType.ConstCommonEdge, 'b', 'a');
  expect([context.searchConnectors('a', 'b', ConstCommonArc), context.searchConnectors('a', 'b')]).toEqual([
    [pair],
    [arc, pair, edge],
  ]);
  expect([
    context.checkConnector('a', 'b', ScType.CommonEdge),
    context.checkConnector('b', 'a', ScType.Arc),
  ]).toEqual([true, false]);
  expect([
    context.eraseConnectors('a', 'b', ConstPermPosArc, ConstCommonArc),
    context.searchConnectors('a', 'b'),
  ]).toEqual([true, [edge]]);
});

it('generate_action, check_action_class, add_action_arguments, get_action_arguments, IsDynamic: classes and arguments', () => {
  const { context, named } = testMemory(NODES);
  const action = context.generateAction('action_x', 'c').setArguments('a').setDynamicArgument(2, 'b');
  expect(['action', 'action_x', 'c', 'b'].map((each) => action.hasClass(each))).toEqual([
    true,
    true,
    true,
    false,
  ]);
  const [first, dynamic] = action.getArguments(2);
  expect([first, action.getArgument('rrel_dynamic_argument'), action.getDynamicArgument(2)]).toEqual([
    named('a'),
    dynamic,
    named('b'),
  ]);
  expect(context.checkConnector(dynamic, 'b', ScType.ConstTempPosArc)).toBe(true);
});

it('call_agent, call_action, wait_agent, execute_agent, execute_action, generate_action_result, get_action_result: there and back', async () => {
  const { memory, context, named } = testMemory(NODES);
  await memory.loadModule(
    new ScModule().agent(agentOf('action_x', (action) => action.formResult(action.getArgument(1)))),
  );
  const called = context.generateAction('action_x').setArguments('a').initiate();
  expect(await called.wait(1000, 'action_finished_successfully')).toBe(true);
  const executed = context.generateAction('action_x').setArguments('b');
  expect((await executed.initiateAndWait()) && executed.isFinishedSuccessfully()).toBe(true);
  expect([[...called.getResult()], [...executed.getResult()]]).toEqual([[named('a')], [named('b')]]);
  const elsewhere = context.generateAction('action_x').initiate('c');
  expect([elsewhere.hasClass('c'), elsewhere.isInitiated()]).toEqual([true, false]);
});

it('finish_action, finish_action_with_status: the outcome comes before action_finished', () => {
  const { context } = testMemory(NODES);
  const classesAfter = (finish: (action: ScAction) => unknown) => {
    const action = context.generateAction('action_x').initiate();
    finish(action);
    return [...context.createIterator3(ScType.Node, ConstPermPosArc, action)]
      .slice(3)
      .map(([holder]) => context.getElementSystemIdentifier(holder));
  };
  expect(classesAfter((action) => action.finish())).toEqual(['action_finished']);
  expect(classesAfter((action) => action.finish('c'))).toEqual(['c', 'action_finished']);
  expect(classesAfter((action) => action.finishUnsuccessfully())).toEqual([
    'action_finished_unsuccessfully',
    'action_finished',
  ]);
});
