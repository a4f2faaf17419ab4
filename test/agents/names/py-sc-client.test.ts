import { expect, it, vi } from 'vitest';
import { ScError, ScEventClass, ScModule, ScTemplate, ScType } from 'ostis-workstation';
import { agentOf, testMemory } from '../support.ts';

const { VarPermPosArc, VarNode } = ScType;
const CITIES = 'concept_city -> minsk; -> brest;; belarus => nrel_capital: minsk;;';

it('connect, disconnect, is_connected, set_reconnect_handler: a context works for as long as its module runs', async () => {
  const { memory } = testMemory();
  let kept!: typeof memory.context;
  const module = new (class extends ScModule {
    override initialize(context: typeof kept) {
      kept = context;
    }
  })();
  await memory.loadModule(module, 'short');
  expect(kept.isElement('myself')).toBe(true);
  await memory.unloadModule(module);
  expect(() => kept.generateNode()).toThrow(/short has been reloaded or switched off/);
});

it('set_error_handler: a call throws an error with a code', () => {
  const { context } = testMemory();
  expect(() => context.getLinkContent('myself')).toThrow(ScError);
  expect(() => context.getLinkContent('myself')).toThrow(expect.objectContaining({ code: 'not-a-link' }));
});

it('ScAddr, is_valid, is_equal: an address is a number, and 0 is none', () => {
  const { context, named } = testMemory();
  expect([
    context.isElement(0),
    context.isElement(named('myself')),
    named('myself') === named('myself'),
  ]).toEqual([false, true, true]);
});

it('ScType, sc_type, bitmasks, is_node, is_connector, is_link, is_const, is_var, is_structure, is_tuple, get_elements_types: types answer questions', () => {
  const { context } = testMemory();
  const type = context.getElementType(context.generateStructure());
  expect([type.isValid(), type.isNode(), type.isConst(), type.has(ScType.NodeStructure)]).toEqual([
    true,
    true,
    true,
    true,
  ]);
  expect([type.isConnector(), type.isLink(), type.isVar(), type.has(ScType.NodeTuple)]).toEqual([
    false,
    false,
    false,
    false,
  ]);
  expect([type.asVar(), ScType.fromValue(type.value)]).toEqual([ScType.VarNodeStructure, type]);
});

it('ScConstruction, generate_node, generate_connector, generate_link, generate_elements: several elements, all or none', () => {
  const { context } = testMemory();
  const before = context.calculateStatistics();
  const build = (target?: string) =>
    context.transaction(() =>
      context.generateConnector(
        ScType.ConstPermPosArc,
        context.generateNode(),
        target ?? context.generateLink('x'),
      ),
    );
  expect(() => build('nothing')).toThrow(/target \(argument 3\) is "nothing"/);
  expect(context.calculateStatistics()).toEqual(before);
  expect(context.getLinkText(context.getArcTargetElement(build()))).toBe('x');
});

it('ScTemplate, triple, quintuple, >>, search_by_template, ScTemplateParams: from code, from text and from a structure', () => {
  const { context, named } = testMemory(
    `${CITIES} capitals = [* concept_city _-> _city;; _country _=> nrel_capital:: _city;; *];;`,
  );
  const inCode = new ScTemplate()
    .triple('concept_city', VarPermPosArc, [VarNode, '_city'])
    .quintuple([VarNode, '_country'], ScType.VarCommonArc, '_city', VarPermPosArc, 'nrel_capital');
  for (const template of [inCode, 'capitals', named('capitals')]) {
    const found = context.searchByTemplate(template, { _city: 'minsk' });
    expect(found.map((match) => match.get('_country'))).toEqual([named('belarus')]);
    expect(context.searchByTemplate(template, { _city: 'brest' })).toEqual([]);
  }
  expect(context.searchByTemplate('concept_city _-> _x;;')).toHaveLength(2);
  expect(context.searchByTemplate('concept_city _-> _x;;', {}, 1)).toHaveLength(1);
  const extended = context
    .buildTemplate('concept_city _-> _x;;')
    .triple('belarus', ScType.VarCommonArc, '_x');
  expect(context.searchByTemplate(extended).map((match) => match.get('_x'))).toEqual([named('minsk')]);
});

it('generate_by_template, ScTemplateResult, size, get: the row of what was generated', () => {
  const { context, named } = testMemory(CITIES);
  const row = context.generateByTemplate('concept_city _-> _city;; _country _=> _city;;', {
    _country: 'belarus',
  });
  expect([row.size, row.at(0), row.has('_city'), row.has('_town')]).toEqual([
    6,
    named('concept_city'),
    true,
    false,
  ]);
  expect([...row].map(([source, , target]) => [source, target])).toEqual([
    [named('concept_city'), row.get('_city')],
    [named('belarus'), row.get('_city')],
  ]);
  expect(() => row.get('_town')).toThrow(/no alias "_town". It has .*_city/);
});

it('generate_elements_by_scs, SCs: text is built whole or not at all', () => {
  const { context } = testMemory();
  const structure = context.generateStructure();
  context.generateByScsText('a -> b;;', structure);
  expect(structure.has('b')).toBe(true);
  expect(() => context.generateByScsText('c -> d;; c -> ;;')).toThrow(/Line 1, column/);
  expect(context.isElement('c')).toBe(false);
});

it('erase_elements: connectors go with their ends', () => {
  const { context } = testMemory(CITIES);
  expect([context.eraseElement('minsk', 'brest'), context.eraseElement('minsk')]).toEqual([true, false]);
  expect(context.convertToSet('concept_city').isEmpty()).toBe(true);
});

it('resolve_keynodes, ScIdtfResolveParams, ScKeynodes, resolve_identifiers: names are found or made', async () => {
  const { memory, context, named } = testMemory(CITIES);
  expect(context.resolveElementSystemIdentifier('minsk', ScType.ConstNodeClass)).toBe(named('minsk'));
  await memory.loadModule(
    new ScModule().keynodes({ minsk: ScType.ConstNodeClass, rrel_x: ScType.ConstNodeRole }),
  );
  expect(['minsk', 'rrel_x'].map((name) => context.getElementType(name))).toEqual([
    ScType.ConstNode,
    ScType.ConstNodeRole,
  ]);
});

it('ScLinkContent, ScLinkContentType, set_link_contents, get_link_content: a content comes back as it was written', () => {
  const { context } = testMemory();
  const link = context.generateLink();
  for (const content of ['12', 12, -3.5, 2 ** 40, 'Минск', '', new Uint8Array([0, 255])]) {
    context.setLinkContent(link, content);
    expect(context.getLinkContent(link)).toEqual(content);
  }
});

it('search_links_by_contents, search_links_by_contents_substrings, search_link_contents_by_content_substrings: by content and by its words', () => {
  const { context } = testMemory();
  const link = context.generateLink('yellow submarine');
  expect([
    context.searchLinksByContent('yellow submarine'),
    context.searchLinksByContentSubstring('submar'),
  ]).toEqual([[link], [link]]);
  expect(context.searchLinksContentsByContentSubstring('yellow')).toEqual(['yellow submarine']);
});

it('create_elementary_event_subscriptions, ScEventSubscriptionParams, ScEventType, ScEventSubscription, is_event_subscription_valid, destroy_elementary_event_subscriptions: a subscription ends when it is destroyed, or with its element', async () => {
  const { memory, context } = testMemory(CITIES);
  const delegate = vi.fn();
  const [first, second] = ['minsk', 'brest'].map((city) =>
    context.createElementaryEventSubscription(ScEventClass.afterGenerateEdge(), city, delegate),
  );
  context.generateConnector(ScType.ConstCommonEdge, 'minsk', 'brest');
  first.destroy();
  await memory.settle();
  expect([first.isValid(), second.isValid(), delegate.mock.calls.length]).toEqual([false, true, 1]);
  context.eraseElement('brest');
  await memory.settle();
  expect(second.isValid()).toBe(false);
});

it('logging: an agent has a logger', async () => {
  const { memory, context } = testMemory();
  await memory.loadModule(
    new ScModule().agent(agentOf('action_x', (_, agent) => agent.logger.warning('%d left', 2))),
  );
  await context.generateAction('action_x').initiateAndWait();
  expect(memory.log).toEqual([{ level: 'warning', text: '2 left' }]);
});
