// The classes that the console offers, with the arguments that their agents' conditions ask for.
import { identifierOf } from '../../memory/identifiers.ts';
import { Keynodes } from '../../memory/keynodes.ts';
import type { ScMemory } from '../../memory/memory.ts';
import type { ScAddr } from '../../memory/sc-type.ts';
import { isActionTrigger } from '../runtime/roster.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { readTrigger } from '../specification/event-triple.ts';
import { rolesAskedBy } from '../specification/roles.ts';
import { targetsOf } from '../specification/stated.ts';
import { ACTION_KINDS } from '../specification/vocabulary.ts';
import type { ActionClassInfo, AgentInfo, ExpectedArgument } from './reports.ts';

const ON_INITIATION = {
  eventClass: Keynodes.sc_event_after_generate_outgoing_arc,
  subscriptionElement: Keynodes.action_initiated,
};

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
    return [{ addr, name, agents: ofClass, arguments: expectedArguments(memory, conditions.get(addr)) }];
  });
  return infos.sort(
    (a, b) =>
      Number(a.agents.length === 0) - Number(b.agents.length === 0) || a.name.localeCompare(b.name, 'en'),
  );
}

function expectedArguments(memory: ScMemory, condition: ScAddr | undefined): ExpectedArgument[] {
  if (condition === undefined) return [];
  const trigger = readTrigger(memory, ON_INITIATION, condition);
  if (trigger.obstacle) return [];
  const namesOf = (addrs: ScAddr[]): string[] => addrs.flatMap((addr) => identifierOf(memory, addr) ?? []);
  return rolesAskedBy(memory, trigger)
    .sort((a, b) => a.role - b.role)
    .flatMap(({ role, isLink, classes }) =>
      namesOf([role]).map((name) => ({ role: name, isLink, classes: namesOf(classes) })),
    );
}
