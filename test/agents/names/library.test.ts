import { expect, it } from 'vitest';
import {
  ScAgent,
  ScCommandAgent,
  ScEventClass,
  ScKeynodes,
  ScModule,
  ScResult,
  ScType,
  type ScAction,
  type ScCommand,
  type ScEvent,
  type ScStructure,
} from 'ostis-workstation';
import { agentOf, testMemory } from '../support.ts';

const FACTS = 'a <- sc_node;; b <- sc_node;; c <- sc_node;; nrel_r <- sc_node_non_role_relation;;';

it('ScAgent, Register, Unregister, CheckImpl, RunImpl, ScEventParams, ScPythonEventType: the check comes before the run', async () => {
  const { memory, context, named } = testMemory(FACTS);
  const ran: number[] = [];
  class Picky extends ScAgent {
    override readonly eventClass = ScEventClass.afterGenerateOutgoingArc();
    override checkInitiationCondition(event: ScEvent) {
      return event.otherElement === named('c');
    }
    doProgram(action: ScAction, event: ScEvent) {
      ran.push(event.otherElement);
      return action.finishSuccessfully();
    }
  }
  for (const change of [
    () => context.subscribeAgent(Picky, 'a'),
    () => context.unsubscribeAgent(Picky, 'a'),
  ]) {
    change();
    for (const target of ['b', 'c']) context.generateConnector(ScType.ConstPermPosArc, 'a', target);
    await memory.settle();
  }
  expect(ran).toEqual([named('c')]);
});

it('ScAgentCommand, DoCommand, cmd_addr, result_set, CreateCommand, RunCommand, RunCommandWait, GetCommandResultAddr: the life of a command', async () => {
  const { memory, context, named } = testMemory(FACTS);
  const gate = Promise.withResolvers<void>();
  class Copy extends ScCommandAgent {
    readonly commandClass = 'command_copy';
    override checkInitiationCondition({ otherElement }: ScEvent) {
      return this.context.convertToCommand(otherElement).getArgument(1) !== 0;
    }
    async doCommand(command: ScCommand, result: ScStructure) {
      await gate.promise;
      result.append(...command.getArguments(2));
      return ScResult.Ok;
    }
  }
  await memory.loadModule(new ScModule().agent(Copy));
  const command = context.generateCommand('command_copy', 'a', 'b').run();
  const states = () =>
    [...context.createIterator3(ScType.Node, ScType.ConstPermPosArc, command)].map(([holder]) =>
      context.getElementSystemIdentifier(holder),
    );
  expect(states()).toEqual(['command_copy', 'command_initiated']);
  await memory.settle();
  expect([states(), command.getResult()]).toEqual([['command_copy', 'command_in_progress'], undefined]);
  gate.resolve();
  expect(await command.wait()).toBe(true);
  expect([states(), [...command.getResult()!]]).toEqual([
    ['command_copy', 'command_finished'],
    [named('a'), named('b')],
  ]);
  expect(() => command.run()).toThrow(/already/);
  expect(await context.generateCommand('command_copy').runAndWait(5)).toBe(false);
});

it('ScHelper, kbSetBinaryRelationLinkValue, kbGetBinaryRelationLinkValue, ScLinkContent: one link is kept and changed', () => {
  const { context } = testMemory(FACTS);
  expect(context.getBinaryRelationLinkValue('a', 'nrel_r')).toBeUndefined();
  const link = context.setBinaryRelationLinkValue('a', 'nrel_r', 'text');
  expect(context.setBinaryRelationLinkValue('a', 'nrel_r', 2.5)).toBe(link);
  expect(context.getBinaryRelationLinkValue('a', 'nrel_r')).toBe(2.5);
});

it('kbReplaceBinaryRelation: every earlier target goes', () => {
  const { context, named } = testMemory(`${FACTS} a => nrel_r: b; => nrel_r: a;;`);
  context.replaceBinaryRelation('a', 'nrel_r', 'c');
  expect(context.searchByTemplate('a _=> nrel_r:: _x;;').map((match) => match.get('_x'))).toEqual([
    named('c'),
  ]);
});

it('kbUpdateStructureValues: each role gets its new value', () => {
  const { context, named } = testMemory(`${FACTS} a -> rrel_1: b; -> rrel_3: b;;`);
  context.updateStructureValues('a', { rrel_1: { content: 178 }, rrel_2: 'c' });
  const valuesOf = (role: string) => context.convertToSet('a').getElementsByRole(role);
  expect(valuesOf('rrel_1').map((link) => context.getLinkContent(link))).toEqual([178]);
  expect([valuesOf('rrel_2'), valuesOf('rrel_3')]).toEqual([[named('c')], [named('b')]]);
});

it('ScKeynodes, __getitem__: a name is looked up in an index that follows every change', async () => {
  const { memory, context, named } = testMemory(FACTS);
  const node = named('a');
  const seen: number[] = [];
  const renaming = agentOf('action_x', () => {
    seen.push(ScKeynodes['a'], ScKeynodes.renamed);
    context.setElementSystemIdentifier('renamed', node);
    seen.push(ScKeynodes['a'], ScKeynodes.renamed);
  });
  await memory.loadModule(new ScModule().agent(renaming));
  await context.generateAction('action_x').initiateAndWait();
  expect(seen).toEqual([node, 0, 0, node]);
  expect(() => ScKeynodes.renamed).toThrow(/only the code of a running module/);
  expect(() => context.setElementSystemIdentifier('b', node)).toThrow(/must be free/);
});
