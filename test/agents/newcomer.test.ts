// Typical mistakes and guesses, and what the product answers.
import { inspect } from 'node:util';
import { afterEach, assert, describe, expect, it, vi } from 'vitest';
import { ScEventClass, ScKeynodes, ScModule, ScType, type ScAgentClass } from 'ostis-workstation';
import { encode } from '../../main/scs/encoding.ts';
import { greeter, hostOf, moduleOf } from './host-support.ts';
import { agentOf, specificationOf, testMemory } from './support.ts';

const ENTRY = 'modules/m/index.ts';
const FIELD = "actionClass = 'action_greet';";

describe('an action of a class that nobody knows', () => {
  it.each([
    ['a misspelling', { [ENTRY]: moduleOf('action_great', '') }, /Did you mean action_great\?$/],
    ['a file with no folder', { 'modules/m.ts': greeter('Hi') }, /modules\/m.ts is not loaded/],
    ['another entry', { 'modules/m/main.ts': greeter('Hi') }, /modules\/m is not loaded/],
    ['no class', { [ENTRY]: greeter('Hi').replace(FIELD, '') }, /needs actionClass, as in/],
    [
      "sc-machine's getter",
      { [ENTRY]: greeter('Hi').replace(FIELD, 'getActionClass() {}') },
      /Nothing calls getActionClass.*readonly actionClass/,
    ],
    [
      'the wrong base class',
      { [ENTRY]: greeter('Hi').replaceAll('ScActionInitiatedAgent', 'ScAgent').replace(FIELD, '') },
      /extends ScActionInitiatedAgent instead/,
    ],
    [
      'a module class without new',
      { [ENTRY]: greeter('Hi').replace(/new ScModule.*/, 'class Mine extends ScModule {}') },
      /export default new Mine\(\)/,
    ],
    ['a syntax error', { [ENTRY]: moduleOf('action_greet', 'const = 1;') }, /index.ts:3:7: Expected/],
  ])('is refused with its cause: %s', async (_, files, said) => {
    const { run } = await hostOf(files);
    await expect(run('action_greet')).rejects.toThrow(said);
  });

  it('does not blame code that a module imports', async () => {
    const { run } = await hostOf({
      [ENTRY]: `import '../shared/a.ts'; ${greeter('Hi')}`,
      'modules/shared/a.ts': '',
    });
    await expect(run('unheard_of')).rejects.toThrow(/no class named unheard_of.$/);
  });
});

it('names the line, and what to write, when a program throws', async () => {
  const mistakes = [
    ['this.context.getElementType(action.getArguments(2)[1])', /not found is the argument rrel_2.$/],
    ["this.context.getElementType(action.getArgument('rrel_last'))", /the argument rrel_last.$/],
    [
      "action.formResult(this.context.searchElementBySystemIdentifier('nobody'))",
      /an element named nobody.$/,
    ],
    [
      "action.formResult(this.context.searchElementByRoleRelation(action, 'rrel_3'))",
      /an element in rrel_3.$/,
    ],
    ['action.formResult([1, 2])', /is \.\.\. missing/],
    ['this.context.generateNode(ScType.NodeConstClass)', /Did you mean ConstNodeClass\?/],
    ['this.context.generateNode(ScType.ConstNod)', /Did you mean ConstNode\?/],
    ['ScType.EdgeAccessConstPosPerm.isArc()', /such as .*ConstPermPosArc/],
    ['this.context.GenerateNode()', /camelCase/],
    ["this.logger.warn('x')", /info, warning and error/],
    ['((event, action) => action.finishSuccessfully())(action, {})', /doProgram\(action, event\)/],
  ] as const;
  const cases = mistakes.map(([code], index) => `if (n === ${index}) ${code};`).join('\n');
  const { run } = await hostOf({
    [ENTRY]: moduleOf('action_x', cases, 'let n = -1;').replace('any) {', 'any) { n++;'),
  });
  for (const [index, [, said]] of mistakes.entries()) {
    const { explanation } = await run('action_x myself');
    expect(explanation.en).toContain(`Finished with an error. ${ENTRY}:${index + 3}:`);
    expect(explanation.en).toMatch(said);
  }
});

it.each([
  { name: 'utf-8', bom: true },
  { name: 'utf-16le', bom: true },
  { name: 'windows-1251', bom: false },
])('reads a module in $name', async (encoding) => {
  const { run, textsOf } = await hostOf({
    'modules/мой модуль/index.js': encode(greeter('Привет').replace(': any', ''), encoding, '\r\n'),
  });
  expect(textsOf(await run('action_greet'))).toEqual(['Привет']);
});

it("takes sc-machine's forms of a link, a primary condition and a list of values", async () => {
  const { memory, context } = testMemory('rrel_name <- sc_node_role_relation;;');
  const link = context.generateLink(ScType.VarNodeLink);
  expect([context.getElementType(link), context.getLinkContent(link)]).toEqual([ScType.VarNodeLink, '']);
  context.updateStructureValues('myself', [['rrel_name', link]]);
  expect(context.searchElementByRoleRelation('myself', 'rrel_name')).toBe(link);

  const builder = new ScModule().agentBuilder(agentOf(undefined)).setAbstractAgent('x_agent');
  const filtered = ScEventClass.afterGenerateOutgoingArc(ScType.ConstPermPosArc);
  expect(() => builder.setPrimaryInitiationCondition(filtered, 'action_initiated')).toThrow(
    /must be left out/,
  );
  await memory.loadModule(
    builder
      .setPrimaryInitiationCondition(ScEventClass.afterGenerateOutgoingArc(), 'action_initiated')
      .setActionClass('action_x', 'information_action')
      .setInitiationConditionAndResult('action_initiated _-> _a;; action_x _-> _a;;', 'myself _-> _b;;')
      .finishBuild(),
  );
  expect(await context.generateAction('action_x').initiateAndWait()).toBe(true);
});

it('prints actions, sets and matches without their insides', () => {
  const { context, named } = testMemory('a -> b;;');
  const action = context.generateAction('a');
  const printed = [action, context.convertToSet('b').append('a'), context.searchByTemplate('b _-> _x;;')[0]];
  expect(printed.map((each) => inspect(each))).toEqual([
    `ScAction #${action.addr}`,
    `ScSet #${named('b')} [ ${named('a')} ]`,
    expect.stringContaining(`_x: ${named('a')}`),
  ]);
  expect(JSON.parse(JSON.stringify(ScKeynodes)).rrel_1).toBe(1);
});

it('says which event wakes an agent that has the class of an action and did not hear of it', async () => {
  const specification = specificationOf('x').replaceAll('action_initiated', 'door');
  const { memory, context } = testMemory(specification);
  await memory.loadModule(new ScModule().agentBuilder(agentOf(undefined), 'x_implementation').finishBuild());
  const action = context.generateAction('action_x').initiate();
  await memory.settle();
  expect(memory.explain(action)).toMatch(
    /takes this action. TestAgent has this class, but is woken by sc_event_\w+ at door/,
  );
});

describe('a trace', () => {
  async function traceWith(...agents: ScAgentClass[]) {
    const { memory, context } = testMemory('action_x <- sc_node_class;;');
    await memory.loadModule(agents.reduce((module, agent) => module.agent(agent), new ScModule()));
    const action = context.generateAction('action_x').initiate();
    await memory.settle();
    return memory.explain(action);
  }

  it('tells of an agent whose own condition lets other classes in', async () => {
    class Greedy extends agentOf('action_y', () => assert.fail('no')) {
      override checkInitiationCondition = () => true;
    }
    expect(await traceWith(Greedy)).toContain('threw: no. The action is not in its class action_y');
  });

  it("has the rejection of a library's own promise", async () => {
    class Lazy extends agentOf('action_x') {
      override doProgram = (): any => ({
        then: (_: unknown, reject: (why: string) => void) => reject('late'),
      });
    }
    expect(await traceWith(Lazy)).toContain('Finished with an error. late');
  });

  it('says that the action is erased, and no further agent gets it', async () => {
    const erasing = (own: string) =>
      moduleOf('action_x', `console.log('${own}'); this.context.eraseElement(action);`);
    const { run, lines } = await hostOf(
      { 'modules/a/index.ts': erasing('first'), 'modules/b/index.ts': erasing('second') },
      { quietStarts: true },
    );
    expect([(await run('action_x')).explanation.en, lines()]).toEqual([
      'The action has been erased.',
      ['first'],
    ]);
  });
});

describe('in time', () => {
  afterEach(() => void vi.useRealTimers());

  it('the log says once that a program leaves its action unfinished', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const { memory, context } = testMemory();
    class Forgetful extends agentOf('action_x') {
      override async doProgram() {}
    }
    await memory.loadModule(new ScModule().agent(Forgetful));
    context.generateAction('action_x').initiate().finishSuccessfully();
    await memory.settle();
    vi.advanceTimersByTime(1000);
    expect(memory.log).toEqual([]);
    for (let count = 0; count < 3; count++) context.generateAction('action_x').initiate();
    await memory.settle();
    vi.advanceTimersByTime(1000);
    expect(memory.log).toEqual([
      { level: 'warning', text: expect.stringMatching(/Forgetful has returned without/) },
    ]);
  });

  it.each([
    [100, 1000, 1],
    [30, 120_000, 1],
    [15, 120_000, 0],
    [100, 1, 0],
  ])('a cycle of %i runs, %i ms apart, gets %i warnings and goes on', async (runs, stepMs, warnings) => {
    vi.useFakeTimers({ toFake: ['performance'] });
    const { memory, context } = testMemory();
    let left = runs;
    const again = agentOf('action_x', (_, agent) => {
      vi.advanceTimersByTime(stepMs);
      if (--left > 0) agent.context.generateAction('action_x').initiate();
    });
    await memory.loadModule(new ScModule().agent(again));
    context.generateAction('action_x').initiate();
    await memory.settle();
    expect([left, memory.log.filter(({ text }) => /keep waking/.test(text)).length]).toEqual([0, warnings]);
  });
});
