// The event triple of an initiation condition: the one variable connector that stands for the event's.
import { membersOf } from '../../memory/iterators.ts';
import { Keynodes } from '../../memory/keynodes.ts';
import type { ScMemory } from '../../memory/memory.ts';
import { hasType, isEdge, isLink, isVariable, ScType, type ScAddr } from '../../memory/sc-type.ts';
import type { Obstacle } from './finding.ts';
import type { PrimaryCondition } from './reader.ts';
import { connectorsAmong } from './stated.ts';
import { EVENT_KINDS, type EventKind } from './vocabulary.ts';

export interface EventTriple {
  connector: ScAddr;
  /** The end that is not the subscription element. */
  farEnd: ScAddr;
}

/** A condition that some event could pass. The events of an element itself have no event triple. */
export interface Trigger {
  connectors: ScAddr[];
  eventTriple: EventTriple | undefined;
  obstacle?: undefined;
}

export interface Blocked {
  obstacle: Obstacle;
  /** The connectors of the condition that are to blame, if any are. */
  connectors: ScAddr[];
}

const NONE_FOUND = {
  outgoing: 'none-leaves',
  incoming: 'none-enters',
  edge: 'none-touches',
  connector: 'none-touches',
} as const;

export function readTrigger(
  memory: ScMemory,
  primary: PrimaryCondition,
  condition: ScAddr,
): Trigger | Blocked {
  const { eventClass, subscriptionElement } = primary;
  const about = EVENT_KINDS.get(eventClass)?.about;
  if (!about) return { obstacle: 'never-raised', connectors: [] };
  const connectors = connectorsAmong(memory, membersOf(memory, condition));
  if (connectors.length === 0) return { obstacle: 'empty', connectors };
  if (about === 'element') {
    const needsLink = eventClass === Keynodes.sc_event_before_change_link_content;
    if (needsLink && !isLink(memory.typeOf(subscriptionElement)))
      return { obstacle: 'not-a-link', connectors: [] };
    return { connectors, eventTriple: undefined };
  }

  const found = candidates(memory, about, subscriptionElement, connectors);
  if (found.length === 0) return { obstacle: NONE_FOUND[about], connectors: [] };
  if (found.length > 1) return { obstacle: 'several', connectors: found.reverse() };
  const [connector] = found;
  const type = memory.typeOf(connector);
  if (about === 'edge' && hasType(type, ScType.Arc)) return { obstacle: 'arc-for-edge', connectors: found };
  if (about !== 'edge' && about !== 'connector' && isEdge(type))
    return { obstacle: 'edge-for-arc', connectors: found };
  const source = memory.sourceOf(connector);
  const farEnd = source === subscriptionElement ? memory.targetOf(connector) : source;
  return { connectors, eventTriple: { connector, farEnd } };
}

/** An edge both leaves and enters each of its ends. */
function candidates(memory: ScMemory, about: EventKind['about'], element: ScAddr, all: ScAddr[]): ScAddr[] {
  const variables = all.filter((connector) => isVariable(memory.typeOf(connector)));
  const leaves = (connector: ScAddr): boolean => memory.sourceOf(connector) === element;
  const enters = (connector: ScAddr): boolean => memory.targetOf(connector) === element;
  const leaving = variables.filter((each) => leaves(each) || (isEdge(memory.typeOf(each)) && enters(each)));
  const entering = variables.filter((each) => enters(each) || (isEdge(memory.typeOf(each)) && leaves(each)));
  if (about === 'incoming') return entering;
  if (about !== 'connector' || leaving.length === 1) return leaving;
  return leaving.length === 0 || entering.length === 1 ? entering : leaving;
}

/** The constants `K` for which a condition has `K _-> far end`, besides the event triple itself. */
export function testedClasses(memory: ScMemory, { connectors, eventTriple }: Trigger): ScAddr[] {
  return connectors
    .filter((arc) => arc !== eventTriple?.connector && memory.targetOf(arc) === eventTriple?.farEnd)
    .filter((arc) => hasType(memory.typeOf(arc), ScType.VarPosArc))
    .map((arc) => memory.sourceOf(arc))
    .filter((holder) => !isVariable(memory.typeOf(holder)));
}
