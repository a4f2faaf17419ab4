// Reading and writing `source CONNECTOR relation: target`, for actions, sets and the context's helpers.
import { findByIdentifier, resolveIdentifier } from '../../memory/identifiers.ts';
import { generateRelation, isMember, outgoingOf } from '../../memory/iterators.ts';
import { Keynodes, type KeynodeName } from '../../memory/keynodes.ts';
import type { ScMemory } from '../../memory/memory.ts';
import { ScType, type ScAddr } from '../../memory/sc-type.ts';

const CORE_ROLES = Array.from({ length: 20 }, (_, index) => Keynodes[`rrel_${index + 1}` as KeynodeName]);

/** `rrel_N`, or 0 if memory has none. */
export function findRole(memory: ScMemory, position: number): ScAddr {
  return CORE_ROLES[position - 1] ?? findByIdentifier(memory, `rrel_${position}`);
}

export function resolveRole(memory: ScMemory, position: number): ScAddr {
  return CORE_ROLES[position - 1] ?? resolveIdentifier(memory, `rrel_${position}`, ScType.ConstNodeRole);
}

/** The connectors from `source` that are in `relation`, oldest first. */
export function connectorsIn(memory: ScMemory, source: ScAddr, mask: ScType, relation: ScAddr): ScAddr[] {
  return outgoingOf(memory, source, mask).filter((connector) => isMember(memory, relation, connector));
}

/** The target of the newest such connector, or 0. */
export function newestRelated(memory: ScMemory, source: ScAddr, mask: ScType, relation: ScAddr): ScAddr {
  const connector = outgoingOf(memory, source, mask).findLast((each) => isMember(memory, relation, each));
  return connector === undefined ? 0 : memory.targetOf(connector);
}

/** Leaves `target` as the only element in this relation to `source`, and returns the new connector. */
export function replaceRelated(
  memory: ScMemory,
  source: ScAddr,
  type: ScType,
  target: ScAddr,
  relation: ScAddr,
): ScAddr {
  memory.erase(connectorsIn(memory, source, type, relation));
  return generateRelation(memory, source, type, target, relation);
}

/** Writes `set -> element`. */
export function addMember(memory: ScMemory, set: ScAddr, element: ScAddr): ScAddr {
  return memory.generateConnector(ScType.ConstPermPosArc, set, element);
}
