import { expect, it, vi } from 'vitest';
import {
  ScActionInitiatedAgent,
  ScAgent,
  ScAgentContext,
  ScEventClass,
  ScKeynodes,
  ScModule,
  ScType,
  type ScAction,
  type ScEvent,
} from 'ostis-workstation';
import { agentOf, specificationOf, testMemory } from '../support.ts';

const { ConstPermPosArc, ConstCommonArc } = ScType;
const NODES = 'a <- sc_node;; b <- sc_node;; c <- sc_node;;';

it('ScAgentContext, ScMemoryContext, GenerateNode, GenerateConnector, SearchElementBySystemIdentifier: the memory API', () => {
  const { context, named } = testMemory(NODES);
  const node = context.generateNode(ScType.ConstNodeClass);
  const arc = context.generateConnector(ConstPermPosArc, node, 'a');
  expect(context.getConnectorIncidentElements(arc)).toEqual([node, named('a')]);
  expect([...context.createIterator3(node, ScType.Arc, ScType.Node)]).toEqual([[node, arc, named('a')]]);
  expect(named('nothing')).toBe(0);
});

it('CreateElementaryEventSubscription, ScEventAfterGenerateOutgoingArc, ScElementaryEvent, GetOtherElement: static and dynamic classes', async () => {
  const { memory, context, named } = testMemory(NODES);
  const filtered: ScEvent[] = [];
  const all: number[] = [];
  context.createElementaryEventSubscription(
    ScEventClass.afterGenerateOutgoingArc(ConstPermPosArc),
    'a',
    (event) => filtered.push(event),
  );
  context.createElementaryEventSubscription(named('sc_event_after_generate_outgoing_arc'), 'a', (event) =>
    all.push(event.otherElement),
  );
  const connector = context.generateConnector(ConstPermPosArc, 'a', 'b');
  context.generateConnector(ConstCommonArc, 'a', 'c');
  await memory.settle();
  expect(filtered).toEqual([
    {
      eventClass: ScKeynodes.sc_event_after_generate_outgoing_arc,
      subscriptionElement: named('a'),
      connector,
      connectorType: ConstPermPosArc,
      otherElement: named('b'),
    },
  ]);
  expect(all).toEqual([named('b'), named('c')]);
  expect(() => context.createElementaryEventSubscription('a', 'b')).toThrow(/not in sc_event/);
  expect(() => context.createElementaryEventSubscription(ScEventClass.beforeEraseElement(), 0)).toThrow(
    /subscription element is 0/,
  );
});

it('SetDelegate, RemoveDelegate: the delegate can be replaced', async () => {
  const { memory, context } = testMemory(NODES);
  const subscription = context.createElementaryEventSubscription(
    ScEventClass.afterGenerateIncomingArc(),
    'a',
  );
  const delegate = vi.fn();
  for (const change of [
    () => {},
    () => subscription.setDelegate(delegate),
    () => subscription.removeDelegate(),
  ]) {
    change();
    context.generateConnector(ConstPermPosArc, 'b', 'a');
    await memory.settle();
  }
  expect(delegate).toHaveBeenCalledTimes(1);
});

it('CreateEventWaiter, Wait: it listens before the start callback, and for 5,000 ms by default', async () => {
  const { context, named } = testMemory(NODES);
  const waiter = context.createEventWaiter(ScEventClass.afterGenerateOutgoingArc(), 'a', () =>
    context.generateConnector(ConstPermPosArc, 'a', 'b'),
  );
  expect(await waiter.wait()).toBe(true);
  expect(waiter.found?.otherElement).toBe(named('b'));

  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const ended = vi.fn();
  void context.createEventWaiter('sc_event_after_generate_edge', 'a').wait().then(ended);
  await vi.advanceTimersByTimeAsync(4999);
  const callsBefore = ended.mock.calls.length;
  await vi.advanceTimersByTimeAsync(1);
  vi.useRealTimers();
  expect([callsBefore, ended.mock.calls]).toEqual([0, [[false]]]);
});

it('CreateConditionWaiter, ScEventAfterGenerateIncomingArc: it waits for the event that passes', async () => {
  const { context, named } = testMemory(NODES);
  const start = () => ['b', 'c'].forEach((source) => context.generateConnector(ConstPermPosArc, source, 'a'));
  const waiter = context.createConditionWaiter(
    ScEventClass.afterGenerateIncomingArc(),
    'a',
    start,
    (event) => event.otherElement === named('c'),
  );
  expect(await waiter.wait()).toBe(true);
  expect(waiter.found?.otherElement).toBe(named('c'));
  expect(
    await context
      .createConditionWaiter(ScEventClass.afterGenerateIncomingArc(), 'a', start, () => false)
      .wait(5),
  ).toBe(false);
});

it('SubscribeAgent, UnsubscribeAgent, ScEventGeneratingConnector: one agent on many elements', async () => {
  const { memory, context, named } = testMemory(NODES);
  const seen: number[] = [];
  class Watcher extends ScAgent {
    override readonly eventClass = ScEventClass.afterGenerateConnector();
    doProgram(action: ScAction, event: ScEvent) {
      seen.push(event.subscriptionElement);
      return action.finishSuccessfully();
    }
  }
  context.subscribeAgent(Watcher, 'a', 'b');
  expect(() => context.subscribeAgent(Watcher, 'c', 'a')).toThrow(/subscribed there already/);
  context.generateConnector(ConstPermPosArc, 'a', 'c');
  context.generateConnector(ConstPermPosArc, 'c', 'b');
  await memory.settle();
  context.unsubscribeAgent(Watcher, 'a', 'b');
  context.generateConnector(ConstPermPosArc, 'a', 'b');
  await memory.settle();
  expect(seen).toEqual([named('a'), named('b')]);
  expect(() => context.unsubscribeAgent(Watcher, 'a')).toThrow(/not subscribed/);
});

it('SubscribeSpecifiedAgent, UnsubscribeSpecifiedAgent: one agent under several implementations', async () => {
  const { context } = testMemory(specificationOf('one') + specificationOf('two'));
  const Agent = agentOf(undefined);
  const isServed = (name: string, timeoutMs?: number) =>
    context.generateAction(name).setArguments('myself').initiateAndWait(timeoutMs);
  context.subscribeSpecifiedAgent(Agent, 'one_implementation');
  context.subscribeSpecifiedAgent(Agent, 'two_implementation');
  expect(() => context.subscribeSpecifiedAgent(Agent, 'one_implementation')).toThrow(/already/);
  expect(() => context.subscribeSpecifiedAgent(Agent, 'myself')).toThrow(/platform/);
  expect(await isServed('action_one')).toBe(true);
  context.unsubscribeSpecifiedAgent(Agent, 'one_implementation');
  expect([await isServed('action_one', 5), await isServed('action_two')]).toEqual([false, true]);
});

it('GenerateAction, ConvertToAction, ScAction: an action and its guards', async () => {
  const { context, named } = testMemory(`${NODES} action_x <- sc_node_class;;`);
  const action = context.generateAction('action_x').setArgument(1, 'a').setArgument(ScKeynodes.rrel_1, 'b');
  expect(context.convertToAction(action.addr).getArguments(2)).toEqual([named('b'), 0]);
  expect([action.getArgument(2, 'c'), action.getClass()]).toEqual([named('c'), named('action_x')]);
  expect(() => action.finishSuccessfully()).toThrow(/not been initiated/);
  expect(await action.initiateAndWait(3)).toBe(false);
  expect(action.getMaxCustomerWaitingTime()).toBe(3);
  expect(() => action.initiate()).toThrow(/initiated already/);
  expect(() => action.getResult()).toThrow(/not finished/);
  action.formResult('a').formResult('b', 'b').updateResult('b', 'c').finishUnsuccessfully();
  expect([...action.getResult()]).toEqual([named('b'), named('c')]);
  expect([action.isFinishedUnsuccessfully(), action.isFinishedSuccessfully()]).toEqual([true, false]);
  for (const late of [
    () => action.finishWithError(),
    () => action.updateResult('a'),
    () => action.setResult('a'),
  ]) {
    expect(late).toThrow(/finished already/);
  }
});

it('GenerateSet, ConvertToSet, ScSet: each element once, temporary members too', () => {
  const { context, named } = testMemory(NODES);
  const set = context.generateSet().append('a', 'a');
  context.generateConnector(ScType.ConstTempPosArc, set, 'b');
  set.append('b').appendWithRole('rrel_1', 'c').appendWithRole('rrel_1', 'c');
  expect([...context.convertToSet(set.addr)]).toEqual(['a', 'b', 'c'].map(named));
  expect(set.getElementsByRole('rrel_1')).toEqual([named('c')]);
  expect(context.getElementEdgesAndOutgoingArcsCount(set)).toBe(3);
});

it('GenerateStructure, ConvertToStructure, ScStructure: a set with a structure node', () => {
  const { context } = testMemory(NODES);
  const structure = context
    .generateStructure()
    .append(context.generateConnector(ConstPermPosArc, 'a', 'b'), 'a', 'b');
  expect(context.getElementType(structure)).toBe(ScType.ConstNodeStructure);
  expect(context.convertToStructure(structure.addr).size).toBe(3);
});

it('ScMultiset: repeats count, and go one at a time', () => {
  const { context, named } = testMemory(NODES);
  const set = context.generateMultiset().append('a', 'b', 'a', 'a');
  set.remove('a');
  expect([set.count('a'), set.size, [...context.convertToMultiset(set)]]).toEqual([
    2,
    3,
    ['b', 'a', 'a'].map(named),
  ]);
});

it('ScAgent<…>: an agent with a context class of its own', async () => {
  const { memory, context } = testMemory();
  class GreetingContext extends ScAgentContext {
    greeting() {
      return this.generateLink('hello');
    }
  }
  class Agent extends ScActionInitiatedAgent {
    readonly actionClass = 'action_x';
    override readonly context = new GreetingContext();
    doProgram(action: ScAction) {
      return action.formResult(this.context.greeting()).finishSuccessfully();
    }
  }
  await memory.loadModule(new ScModule().agent(Agent));
  const action = context.generateAction('action_x');
  await action.initiateAndWait();
  expect([...action.getResult()].map((link) => context.getLinkText(link))).toEqual(['hello']);
  expect(context.getLinkText(memory.createContext(GreetingContext).greeting())).toBe('hello');
});
