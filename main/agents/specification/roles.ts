// The arguments that an action class takes, as its agents' initiation conditions tell.
import type { ScMemory } from '../../memory/memory.ts';
import { hasType, isLink, isVariable, ScType, type ScAddr } from '../../memory/sc-type.ts';
import type { Trigger } from './event-triple.ts';
import { listensForActions } from './reader.ts';
import { isSound, surveyAgents } from './survey.ts';

export interface Role {
  role: ScAddr;
  /** A variable of the condition, or the constant that it demands. */
  argument: ScAddr;
  isLink: boolean;
  classes: ScAddr[];
}

/** Each role once, in the order of their addresses, which puts `rrel_1` to `rrel_20` first. */
export function rolesOf(memory: ScMemory, actionClass: ScAddr): Role[] {
  const roles = surveyAgents(memory)
    .agents.filter(isSound)
    .filter((agent) => agent.actionClass.element === actionClass && listensForActions(agent.primary))
    .flatMap((agent) => rolesAskedBy(memory, agent.trigger));
  return [...Map.groupBy(roles, ({ role }) => role).values()]
    .map(([first]) => first)
    .sort((a, b) => a.role - b.role);
}

/** Each `_action _-> role:: _argument` of one condition. */
export function rolesAskedBy(memory: ScMemory, trigger: Trigger): Role[] {
  const arcs = trigger.connectors.filter((connector) => hasType(memory.typeOf(connector), ScType.VarPosArc));
  const holdersOf = (element: ScAddr): ScAddr[] =>
    arcs
      .filter((arc) => memory.targetOf(arc) === element)
      .map((arc) => memory.sourceOf(arc))
      .filter((holder) => !isVariable(memory.typeOf(holder)));
  return arcs
    .filter((arc) => memory.sourceOf(arc) === trigger.eventTriple?.farEnd)
    .flatMap((arc) => {
      const argument = memory.targetOf(arc);
      const asked = { argument, isLink: isLink(memory.typeOf(argument)), classes: holdersOf(argument) };
      return holdersOf(arc).map((role) => ({ role, ...asked }));
    });
}
