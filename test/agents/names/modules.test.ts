import { expect, it } from 'vitest';
import {
  ScAgent,
  ScEventClass,
  ScKeynodes,
  ScModule,
  ScTemplate,
  ScType,
  type ScAction,
  type ScAgentContext,
} from 'ostis-workstation';
import { agentOf, specificationOf, testMemory } from '../support.ts';

const CONDITION = 'action_count _-> _action;; action_initiated _-> _action;;';

const built = (agent = agentOf(undefined), condition: string | ScTemplate = CONDITION) =>
  new ScModule()
    .agentBuilder(agent, 'count_implementation')
    .setAbstractAgent('count_agent')
    .setPrimaryInitiationCondition(ScKeynodes.sc_event_after_generate_outgoing_arc, 'action_initiated')
    .setActionClass('action_count', 'information_action')
    .setInitiationConditionAndResult(condition, new ScTemplate())
    .finishBuild();

it('ScModule, SC_MODULE_REGISTER, Agent, ScActionInitiatedAgent: each agent of a module takes its own class', async () => {
  const { memory, context } = testMemory();
  const ran: string[] = [];
  const module = new ScModule()
    .agent(agentOf('action_a', () => ran.push('a')))
    .agent(agentOf('action_b', () => ran.push('b')));
  await memory.loadModule(module);
  expect(await context.generateAction('action_b').initiateAndWait()).toBe(true);
  await memory.unloadModule(module);
  context.generateAction('action_a').initiate();
  await memory.settle();
  expect(ran).toEqual(['b']);
});

it('ScAgent: an agent of another event gets an action of its own', async () => {
  const { memory, context, named } = testMemory('minsk <- sc_node;;');
  const seen: number[] = [];
  let own!: ScAction;
  class Watcher extends ScAgent {
    readonly actionClass = 'action_watch';
    override readonly eventClass = ScEventClass.afterGenerateOutgoingArc(ScType.ConstPermPosArc);
    doProgram(action: ScAction, event: { otherElement: number }) {
      seen.push(event.otherElement);
      return (own = action).finishSuccessfully();
    }
  }
  await memory.loadModule(new ScModule().agent(Watcher, 'concept_city'));
  context.generateConnector(ScType.ConstCommonArc, 'concept_city', 'minsk');
  context.generateConnector(ScType.ConstPermPosArc, 'concept_city', 'minsk');
  await memory.settle();
  expect(seen).toEqual([named('minsk')]);
  expect([own.getClass(), own.isInitiated(), own.isFinishedSuccessfully()]).toEqual([
    named('action_watch'),
    true,
    true,
  ]);
});

it('Initialize, Shutdown, ScKeynodes: keynodes, initialize, agents; and back', async () => {
  const { memory, context } = testMemory();
  const steps: unknown[] = [];
  class Module extends ScModule {
    override async initialize(own: ScAgentContext) {
      steps.push(own.getElementType('nrel_size'), own.isElement('action_a'));
    }
    override async shutdown(own: ScAgentContext) {
      steps.push(await own.generateAction('action_a').initiateAndWait(5));
    }
  }
  const module = new Module().keynodes({ nrel_size: ScType.ConstNodeNonRole }).agent(agentOf('action_a'));
  await memory.loadModule(module);
  await memory.unloadModule(module);
  expect(steps).toEqual([ScType.ConstNodeNonRole, false, false]);
  expect(context.getElementSystemIdentifier(ScKeynodes.action_initiated)).toBe('action_initiated');
});

it('ScAgentBuilder, SetAbstractAgent, SetPrimaryInitiationCondition, SetActionClass, SetInitiationConditionAndResult, FinishBuild: the specification is written once', async () => {
  const { memory, context } = testMemory();
  let module = built();
  await memory.loadModule(module, 'counter');
  const matches = context.searchByTemplate(`
    abstract_sc_agent _-> count_agent;; platform_dependent_abstract_sc_agent _-> count_implementation;;
    count_agent _=> nrel_primary_initiation_condition:: (sc_event_after_generate_outgoing_arc _=> action_initiated);
      _=> nrel_sc_agent_action_class:: action_count; _=> nrel_inclusion:: count_implementation;
      _=> nrel_initiation_condition_and_result:: (_condition _=> _result);;`);
  expect(matches).toHaveLength(1);

  const before = context.generateNode();
  await memory.unloadModule(module);
  await memory.loadModule((module = built()), 'counter');
  expect(context.generateNode()).toBe(before + 1);
  expect(await context.generateAction('action_count').initiateAndWait()).toBe(true);

  await memory.unloadModule(module);
  await memory.loadModule(built(undefined, `${CONDITION} _action _-> rrel_1:: _x;;`), 'counter');
  expect(context.isElement(matches[0].get('_condition'))).toBe(false);
  expect(await context.generateAction('action_count').initiateAndWait(5)).toBe(false);
  expect(await context.generateAction('action_count').setArguments('myself').initiateAndWait()).toBe(true);
  expect(memory.log).toEqual([]);
});

it('AgentBuilder: a specification in the knowledge base is loaded, and a faulty one fails only its agent', async () => {
  const broken = specificationOf('bad').replace('<= nrel_inclusion: information_action', '<- concept_other');
  const { memory, context } = testMemory(specificationOf('good') + broken);
  await memory.loadModule(
    new ScModule()
      .agentBuilder(agentOf(undefined), 'bad_implementation')
      .finishBuild()
      .agentBuilder(agentOf(undefined), 'good_implementation')
      .finishBuild(),
  );
  expect(await context.generateAction('action_good').setArguments('myself').initiateAndWait()).toBe(true);
  expect(memory.log).toEqual([{ level: 'error', text: expect.stringMatching(/not subscribed.*action_bad/) }]);
});
