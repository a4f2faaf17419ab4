// The classes that the console offers, with the arguments that their agents' conditions ask for.
import { identifierOf } from '../../memory/identifiers.ts';
import { incomingOf, membersOf, outgoingOf } from '../../memory/iterators.ts';
import { Keynodes } from '../../memory/keynodes.ts';
import type { ScMemory } from '../../memory/memory.ts';
import { isConstant, isLink, ScType, type ScAddr } from '../../memory/sc-type.ts';
import { isActionTrigger } from '../runtime/roster.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { targetsOf } from '../specification/stated.ts';
import { ACTION_KINDS } from '../specification/vocabulary.ts';
import type { ActionClassInfo, AgentInfo, ExpectedArgument } from './reports.ts';

/** Those that have an agent come first; then by name. */
export function actionClassesOf(runtime: Runtime, agents: AgentInfo[]): ActionClassInfo[] {
  const { memory } = runtime;
  const serving = agents.filter(
    ({ subscriptionElement }) =>
      (subscriptionElement?.addr ?? Keynodes.action_initiated) === Keynodes.action_initiated,
  );
  const ofKinds = ACTION_KINDS.flatMap((kind) => targetsOf(memory, Keynodes[kind], Keynodes.nrel_inclusion));
  const addrs = new Set([
    ...serving.map(({ actionClass }) => actionClass?.addr ?? 0),
    ...ofKinds.map(({ element }) => element),
  ]);
  const conditions = new Map<ScAddr | undefined, ScAddr>();
  for (const { parts } of runtime.agents.entries()) {
    if (parts.initiationCondition && parts.trigger && isActionTrigger(parts.trigger))
      conditions.set(parts.actionClass, parts.initiationCondition);
  }
  const infos = [...addrs].flatMap((addr) => {
    const name = identifierOf(memory, addr);
    if (name === undefined) return [];
    const ofClass = serving.filter(({ actionClass }) => actionClass?.addr === addr);
    return [{ addr, name, agents: ofClass, arguments: expectedArguments(memory, conditions.get(addr) ?? 0) }];
  });
  return infos.sort(
    (a, b) =>
      Number(a.agents.length === 0) - Number(b.agents.length === 0) || a.name.localeCompare(b.name, 'en'),
  );
}

/** Each `_action _-> role:: _argument` of a condition. */
function expectedArguments(memory: ScMemory, condition: ScAddr): ExpectedArgument[] {
  const members = new Set(membersOf(memory, condition));
  const within = (arcs: ScAddr[]): ScAddr[] => arcs.filter((arc) => members.has(arc));
  const holdersOf = (element: ScAddr): string[] =>
    within(incomingOf(memory, element, ScType.VarPosArc)).flatMap((arc) => {
      const holder = memory.sourceOf(arc);
      return (isConstant(memory.typeOf(holder)) && identifierOf(memory, holder)) || [];
    });
  const eventArc = [...members].find((arc) => memory.sourceOf(arc) === Keynodes.action_initiated) ?? 0;
  const expected = within(outgoingOf(memory, memory.targetOf(eventArc), ScType.VarPosArc)).flatMap((arc) => {
    const argument = memory.targetOf(arc);
    const [role] = holdersOf(arc);
    return role ? [{ role, isLink: isLink(memory.typeOf(argument)), classes: holdersOf(argument) }] : [];
  });
  return expected.sort((a, b) => a.role.localeCompare(b.role, 'en', { numeric: true }));
}
