import { describe, expect, it, vi } from 'vitest';
import {
  ScActionInitiatedAgent,
  ScAgent,
  ScAgentContext,
  ScEventClass,
  ScModule,
  ScTemplate,
  ScType,
  type ScAction,
  type ScEvent,
} from 'ostis-workstation';
import { agentOf, specificationOf, testMemory } from './support.ts';

const { ConstPermPosArc, ConstCommonArc } = ScType;

async function specified(Agent = agentOf(undefined), scs = specificationOf('x')) {
  const system = testMemory(scs);
  const { memory, context } = system;
  await memory.loadModule(new ScModule().agentBuilder(Agent, 'x_implementation').finishBuild());
  /** Initiates an action, and gives its trace once all events are delivered. */
  const trace = async (actionClass: string, ...given: string[]) => {
    const action = context
      .generateAction(actionClass)
      .setArguments(...given)
      .initiate();
    await memory.settle();
    return memory.explain(action);
  };
  return { ...system, trace };
}

describe('specifications', () => {
  it('names the triple of the initiation condition that has no match', async () => {
    const { trace } = await specified();
    expect(await trace('action_x')).toMatch(/No agent takes this action.*has no match for '_\S+ _-> /);
    expect(await trace('action_x', 'myself')).toMatch(/Finished successfully/);
  });

  it('follows a condition that another agent changes, in the very next event', async () => {
    const { context, trace } = await specified();
    await trace('action_x');
    const [, , argument] = [...context.createIterator3('x_condition', ConstPermPosArc, ScType.VarNode)][1];
    context.eraseElement(argument);
    expect(await trace('action_x')).toMatch(/Finished successfully/);
  });

  it('follows the primary initiation condition', async () => {
    const program = vi.fn();
    const { memory, context, named, trace } = await specified(agentOf(undefined, program));
    context.generateByScsText('bell = [* door _-> _guest;; *];;');
    const pair = (source: string, target: string) =>
      context.generateConnector(ConstCommonArc, source, target);
    context.replaceBinaryRelation(
      'x_agent',
      'nrel_primary_initiation_condition',
      pair('sc_event_after_generate_outgoing_arc', 'door'),
    );
    context.replaceBinaryRelation(
      'x_agent',
      'nrel_initiation_condition_and_result',
      pair('bell', 'x_result'),
    );
    await trace('action_x', 'myself');
    expect(program).not.toHaveBeenCalled();
    context.generateConnector(ConstPermPosArc, 'door', 'myself');
    await memory.settle();
    expect(program.mock.calls.map(([action]) => action.getClass())).toEqual([named('action_x')]);
  });

  it('starts an agent when its specification appears, and stops it when a part goes', async () => {
    const { memory, context, trace } = await specified(undefined, 'action_x <- sc_node_class;;');
    expect(await trace('action_x', 'myself')).toMatch(/no implementation named x_implementation/);
    context.generateByScsText(specificationOf('x'));
    expect(await trace('action_x', 'myself')).toMatch(/Finished successfully/);
    context.eraseConnectors('information_action', 'action_x');
    expect(await trace('action_x', 'myself')).toMatch(/No agent takes/);
    context.generateNonRoleRelation('effector_action', 'action_x', 'nrel_inclusion');
    expect(await trace('action_x', 'myself')).toMatch(/Finished successfully/);
    expect(memory.log.map(({ level }) => level)).toEqual(['error', 'info', 'error', 'info']);
  });

  it('lets code override a part', async () => {
    class Agent extends agentOf(undefined) {
      override checkInitiationCondition({ otherElement }: ScEvent) {
        return this.context.convertToAction(otherElement).getArgument(1) === 0;
      }
    }
    const { trace } = await specified(Agent);
    expect(await trace('action_x')).toMatch(/Finished successfully/);
    expect(await trace('action_x', 'myself')).toMatch(/checkInitiationCondition returned false/);
  });

  it('skips a deactivated class', async () => {
    const { context, trace } = await specified();
    const arc = context.generateConnector(ConstPermPosArc, 'action_deactivated', 'action_x');
    expect(await trace('action_x', 'myself')).toMatch(/is in action_deactivated/);
    context.eraseElement(arc);
    expect(await trace('action_x', 'myself')).toMatch(/Finished successfully/);
  });

  it('warns of a result that does not fit the result condition', async () => {
    const scs = specificationOf('x').replace(
      'x_result <- sc_node_structure',
      'x_result = [* concept_answer _-> _answer;; *]',
    );
    const { memory, trace } = await specified(undefined, scs);
    expect(await trace('action_x', 'myself')).toMatch(
      /Finished successfully[^]*Result condition failed.*concept_answer/,
    );
    expect(memory.log.map(({ level }) => level)).toEqual(['warning']);
  });

  it('takes conditions from templates in code', async () => {
    const { memory, context } = testMemory('concept_city -> minsk;;');
    class Agent extends agentOf('action_x') {
      override getInitiationConditionTemplate(event: ScEvent) {
        return new ScTemplate()
          .triple(event.otherElement, ScType.VarPermPosArc, [ScType.VarNode, '_city'])
          .triple('concept_city', ScType.VarPermPosArc, '_city');
      }
      override getResultConditionTemplate() {
        return 'minsk _-> _anything;;';
      }
    }
    await memory.loadModule(new ScModule().agent(Agent));
    const [good, bad] = ['minsk', 'myself'].map((city) =>
      context.generateAction('action_x').setArguments(city).initiate(),
    );
    await memory.settle();
    expect(memory.explain(good)).toMatch(/Result condition failed/);
    expect(memory.explain(bad)).toMatch(/concept_city _-> _city/);
  });
});

describe('a builder', () => {
  const built = (element: string) =>
    new ScModule()
      .agentBuilder(agentOf(undefined))
      .setAbstractAgent(`${element}_watcher`)
      .setPrimaryInitiationCondition('sc_event_after_generate_outgoing_arc', element)
      .setActionClass('action_watch', 'receptor_action')
      .setInitiationConditionAndResult(
        new ScTemplate().triple(element, ScType.VarPermPosArc, ScType.VarNode),
        new ScTemplate(),
      )
      .finishBuild();

  it('replaces its facts when the code changes, and leaves nothing of the old ones', async () => {
    const { memory, context } = testMemory('door <- sc_node;; gate <- sc_node;;');
    const first = built('door');
    await memory.loadModule(first, 'watch');
    const counts = context.calculateStatistics();
    await memory.unloadModule(first);
    await memory.loadModule(built('gate'), 'watch');
    expect(context.calculateStatistics()).toEqual(counts);
    expect(['door_watcher', 'gate_watcher', 'TestAgent'].map((name) => context.isElement(name))).toEqual([
      false,
      true,
      true,
    ]);
    expect(memory.log).toEqual([]);
  });

  it('gives way to other facts, and comes back when they go', async () => {
    const { memory, context } = testMemory('door <- sc_node;; gate <- sc_node;;');
    await memory.loadModule(built('door'));
    const watched = async () => {
      await memory.settle();
      const found = context.searchByTemplate(
        'door_watcher _=> nrel_primary_initiation_condition:: (_event _=> _element);;',
      );
      return found.map((match) => context.getElementSystemIdentifier(match.get('_element')));
    };
    context.generateByScsText(
      'door_watcher => nrel_primary_initiation_condition: (sc_event_after_generate_edge => gate);;',
    );
    expect(await watched()).toEqual(['gate']);
    context.eraseElement('gate');
    expect(await watched()).toEqual(['door']);
  });
});

describe('a program', () => {
  it.each([
    ['throws', (action: ScAction) => JSON.parse(`${action.addr}{`)],
    ['rejects with a string', () => Promise.reject('no')],
  ])('that %s finishes the action with an error and the result so far', async (_, fail) => {
    const { memory, context, named } = testMemory();
    await memory.loadModule(
      new ScModule().agent(
        agentOf(
          'action_x',
          (action, agent) => (agent.context.beginEventsPending(), fail(action.formResult('myself'))),
        ),
      ),
    );
    const action = context.generateAction('action_x');
    expect(await action.initiateAndWait()).toBe(true);
    expect([action.isFinishedWithError(), [...action.getResult()]]).toEqual([true, [named('myself')]]);
  });

  it('is traced with the actions that it starts, also after an await', async () => {
    const { memory, context } = testMemory();
    const parent = agentOf('action_parent', async (_, agent) => {
      for (const round of [1, 2])
        await agent.context.generateAction('action_child').setArguments(round).initiateAndWait();
    });
    await memory.loadModule(new ScModule().agent(parent).agent(agentOf('action_child')));
    const action = context.generateAction('action_parent');
    await action.initiateAndWait();
    expect(memory.explain(action)).toMatch(
      /Started:\n +action_child .*succeeded\n +action_child .*succeeded$/,
    );
  });

  it('reads an element that is being erased, and its agent then ends', async () => {
    const { memory, context } = testMemory();
    const link = context.generateLink('last words');
    const read: string[] = [];
    class Mourner extends ScAgent {
      override readonly eventClass = ScEventClass.beforeEraseElement();
      doProgram(action: ScAction, event: ScEvent) {
        read.push(this.context.getLinkText(event.subscriptionElement));
        return action.finishSuccessfully();
      }
    }
    context.subscribeAgent(Mourner, link);
    context.eraseElement(link);
    await memory.settle();
    expect([read, context.isElement(link), memory.log]).toEqual([['last words'], false, []]);
  });

  it('may fan out widely without being taken for a cycle', async () => {
    const { memory, context } = testMemory();
    const fan = agentOf('action_fan', (action, agent) => {
      if (action.getArgument(1) !== 0)
        for (let child = 0; child < 1500; child++) agent.context.generateAction('action_fan').initiate();
    });
    await memory.loadModule(new ScModule().agent(fan));
    context.generateAction('action_fan').setArguments('myself').initiate();
    await memory.settle();
    expect(memory.log).toEqual([]);
  });
});

describe('a context', () => {
  it('nests pending and blocking', async () => {
    const { memory, context } = testMemory('a <- sc_node;;');
    const delegate = vi.fn();
    context.createElementaryEventSubscription(ScEventClass.afterGenerateOutgoingArc(), 'a', delegate);
    const eventsAfter = async (...calls: (() => void)[]) => {
      for (const call of calls) call.call(context);
      await memory.settle();
      return delegate.mock.calls.length;
    };
    const write = () => void context.generateConnector(ConstPermPosArc, 'a', 'myself');
    const { beginEventsPending, endEventsPending, beginEventsBlocking, endEventsBlocking } = context;
    expect(await eventsAfter(beginEventsPending, beginEventsPending, write, endEventsPending, write)).toBe(0);
    expect(
      await eventsAfter(
        beginEventsBlocking,
        beginEventsBlocking,
        endEventsBlocking,
        write,
        endEventsBlocking,
      ),
    ).toBe(0);
    expect(await eventsAfter(endEventsPending)).toBe(2);
    expect(() => context.endEventsPending()).toThrow(/more often/);
  });

  it('says which argument is wrong, and what would be right', () => {
    const { context } = testMemory();
    const loose = context as any;
    const faults: [() => unknown, RegExp][] = [
      [
        () => loose.generateConnector('myself', 'myself', ConstPermPosArc),
        /type \(argument 1\) is "myself", but must be a type of connector/,
      ],
      [() => loose.generateNode(ConstPermPosArc), /is the type ConstPermPosArc, but must be a type of node/],
      [() => loose.generateLink(10n), /content \(argument 1\) is 10n.*a string, a finite number/],
      [() => loose.getElementType(undefined), /is undefined, but must be an address or a system identifier/],
      [() => loose.generateSet().append([1, 2]), /is an array/],
      [() => loose.getArcSourceElement('myself'), /is a ConstNode, but must be a connector/],
      [() => loose.setElementSubtype('rrel_1', ScType.ConstNodeClass), /a subtype of ConstNodeRole/],
      [() => loose.createEventWaiter(ScEventClass.afterGenerateEdge, 'myself'), /add \(\)/],
      [() => loose.createEventWaiter(ScEventClass.beforeChangeLinkContent(), 'myself'), /must be a link/],
      [() => loose.generateAction('action').initiateAndWait(Infinity), /milliseconds from 0/],
      [() => loose.generateAction('action').getArgument(0), /count from 1/],
      [
        () => loose.searchByTemplate(new ScTemplate().triple('myself', ScType.VarPermPosArc, '_x')),
        /target of triple 1.*\[ScType.VarNode, '_x'\]/,
      ],
      [() => loose.transaction(async () => {}), /cannot be async/],
      [
        () =>
          loose.subscribeAgent(
            class extends (ScActionInitiatedAgent as any) {
              doProgram() {}
            },
          ),
        /needs actionClass/,
      ],
      [() => new ScModule().agent({} as any), /a class that extends ScAgent/],
      [() => new ScAgentContext(), /ScTestMemory/],
    ];
    for (const [call, message] of faults) expect(call).toThrow(message);
  });
});
