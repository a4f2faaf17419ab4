import { expect, it } from 'vitest';
import {
  ScCommandAgent,
  ScEventClass,
  ScModule,
  ScResult,
  ScType,
  type ScAgentContext,
  type ScCommand,
  type ScEvent,
  type ScStructure,
} from 'ostis-workstation';
import { hostOf } from '../host-support.ts';
import { agentOf, testMemory } from '../support.ts';

const NODES = 'a <- sc_node;; b <- sc_node;;';

it('ScModule, SC_IMPLEMENT_MODULE, LoadOrder, InitializeImpl, ShutdownImpl: modules start in their order and stop in reverse', async () => {
  const source = (order: number) => `import { ScModule } from 'ostis-workstation';
    export default new (class extends ScModule {
      loadOrder = ${order};
      initialize() { console.log('up ${order}'); }
      shutdown() { console.log('down ${order}'); }
    })();`;
  const { host, lines } = await hostOf({ 'modules/a/index.ts': source(11), 'modules/b/index.ts': source(2) });
  await host.stop();
  expect(lines().filter((line) => /^(up|down)/.test(line))).toEqual(['up 2', 'up 11', 'down 11', 'down 2']);
});

it('ScAgent, ScAgentAction, CmdClass, SC_AGENT_ACTION_IMPLEMENTATION, requestAddr, resultAddr, mMemoryCtx: an agent of commands', async () => {
  const { memory, context, named } = testMemory(NODES);
  class Echo extends ScCommandAgent {
    readonly commandClass = 'command_echo';
    doCommand(command: ScCommand, result: ScStructure) {
      result.append(
        this.context.generateLink(this.context.getElementSystemIdentifier(command.getArgument(1))),
      );
      return ScResult.Ok;
    }
  }
  await memory.loadModule(new ScModule().agent(Echo));
  const command = context.generateCommand('command_echo', named('a'));
  expect(await command.runAndWait()).toBe(true);
  expect([...command.getResult()!].map((link) => context.getLinkText(link))).toEqual(['a']);
});

it('SC_RESULT_OK, sc_result_ok, sc_result_error, sc_result_error_invalid_params, sc_result_error_invalid_type, sc_result_error_io, sc_result_invalid_state, sc_result_error_not_found, sc_result_error_no_write_rights, sc_result_error_no_read_rights: the class of the code holds the result', async () => {
  const { memory, context } = testMemory();
  class Answer extends ScCommandAgent {
    readonly commandClass = 'command_answer';
    doCommand(command: ScCommand) {
      return this.context.getLinkText(command.getArgument(1)) as ScResult;
    }
  }
  await memory.loadModule(new ScModule().agent(Answer));
  expect(Object.values(ScResult)).toHaveLength(9);
  for (const code of [...Object.values(ScResult), 'no code']) {
    const command = context.generateCommand('command_answer', context.generateLink(code));
    await command.runAndWait();
    const expected = code === 'no code' ? 'sc_result_error' : code;
    expect(context.checkConnector(expected, command.getResult()!, ScType.ConstPermPosArc)).toBe(true);
    expect(command.getResultCode()).toBe(expected);
  }
});

it('ScEvent, ScEventAddOutputEdge, ScEventAddInputEdge, ScEventRemoveOutputEdge, ScEventRemoveInputEdge, ScEventEraseElement, ScEventContentChanged: each event, with erased elements still readable', async () => {
  const { memory, context } = testMemory('a <- sc_node;; b = [old];;');
  const seen: string[] = [];
  const listen = (kind: keyof typeof ScEventClass, element: string) =>
    context.createElementaryEventSubscription(ScEventClass[kind](), element, (event: ScEvent) =>
      seen.push(
        `${kind} ${context.getElementSystemIdentifier(event.otherElement || event.subscriptionElement)}`,
      ),
    );
  listen('afterGenerateOutgoingArc', 'a');
  listen('afterGenerateIncomingArc', 'b');
  listen('beforeChangeLinkContent', 'b');
  const arc = context.generateConnector(ScType.ConstPermPosArc, 'a', 'b');
  context.setLinkContent('b', 'new');
  await memory.settle();
  listen('beforeEraseOutgoingArc', 'a');
  listen('beforeEraseIncomingArc', 'b');
  context.eraseElement(arc);
  await memory.settle();
  context.resolveElementSystemIdentifier('c');
  listen('beforeEraseElement', 'c');
  context.eraseElement('c');
  await memory.settle();
  expect(seen).toEqual([
    'afterGenerateOutgoingArc b',
    'afterGenerateIncomingArc a',
    'beforeChangeLinkContent b',
    'beforeEraseOutgoingArc b',
    'beforeEraseIncomingArc a',
    'beforeEraseElement c',
  ]);
});

it('ScWait, ScWaitCondition, SC_WAIT_CHECK: a wait ends with its element, or with a check that throws', async () => {
  const { context } = testMemory(NODES);
  const arc = () => context.generateConnector(ScType.ConstPermPosArc, 'a', 'b');
  const failing = context.createConditionWaiter(ScEventClass.afterGenerateIncomingArc(), 'b', arc, () =>
    JSON.parse('{'),
  );
  await expect(failing.wait()).rejects.toThrow(SyntaxError);
  expect(await context.createEventWaiter(ScEventClass.afterGenerateIncomingArc(), 'b', arc).wait()).toBe(
    true,
  );
  expect(
    await context
      .createEventWaiter(ScEventClass.afterGenerateEdge(), 'b', () => context.eraseElement('b'))
      .wait(3_600_000),
  ).toBe(false);
});

it('ScWaitConstruction: a wait for a template', async () => {
  const { context, named } = testMemory(`${NODES} nrel_r <- sc_node_non_role_relation;;`);
  const template = 'a _=> nrel_r:: _x;;';
  expect(await context.createTemplateWaiter(template).wait(5)).toBe(false);
  const later = (own: ScAgentContext) => setTimeout(() => own.generateNonRoleRelation('a', 'b', 'nrel_r'));
  const waiter = context.createTemplateWaiter(template, {}, () => later(context));
  expect(await waiter.wait()).toBe(true);
  expect(waiter.found?.get('_x')).toBe(named('b'));
  expect(await context.createTemplateWaiter(template).wait()).toBe(true);
});

it('ScWaitActionFinished: a wait for an action that somebody else initiated', async () => {
  const { memory, context } = testMemory();
  await memory.loadModule(new ScModule().agent(agentOf('action_x')));
  const { addr } = context.generateAction('action_x').initiate();
  expect([await context.convertToAction(addr).wait(), await context.convertToAction(addr).wait(0)]).toEqual([
    true,
    true,
  ]);
});
