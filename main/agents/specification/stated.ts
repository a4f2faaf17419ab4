// Facts about an element, each with the connector that states it. Variable connectors are not facts.
import { incomingOf, outgoingOf } from '../../memory/iterators.ts';
import type { ScMemory } from '../../memory/memory.ts';
import { isConnector, ScType, type ScAddr } from '../../memory/sc-type.ts';

export interface Stated {
  /** The end that was asked for. */
  element: ScAddr;
  connector: ScAddr;
}

/** Each arc of `set -> element`, oldest first. */
export function membershipArcs(memory: ScMemory, set: ScAddr, element: ScAddr): ScAddr[] {
  return incomingOf(memory, element, ScType.ConstPermPosArc).filter((arc) => memory.sourceOf(arc) === set);
}

/** Each `x` in `source => relation: x`, as often as it is stated. */
export function targetsOf(memory: ScMemory, source: ScAddr, relation: ScAddr): Stated[] {
  return outgoingOf(memory, source, ScType.ConstCommonArc).flatMap((connector) =>
    membershipArcs(memory, relation, connector).map(() => ({
      element: memory.targetOf(connector),
      connector,
    })),
  );
}

/** Each `x` in `x => relation: target`, as often as it is stated. */
export function sourcesOf(memory: ScMemory, target: ScAddr, relation: ScAddr): Stated[] {
  return incomingOf(memory, target, ScType.ConstCommonArc).flatMap((connector) =>
    membershipArcs(memory, relation, connector).map(() => ({
      element: memory.sourceOf(connector),
      connector,
    })),
  );
}

/** The first statement about each element. */
export function distinct(facts: Stated[]): Stated[] {
  // Not Map.groupBy: authors' unit tests run this on Node 20.
  const seen = new Set<ScAddr>();
  return facts.filter(({ element }) => !seen.has(element) && seen.add(element));
}

/** Oldest first, which is the order in which a text writes them. */
export function connectorsAmong(memory: ScMemory, members: Iterable<ScAddr>): ScAddr[] {
  return [...new Set(members)].filter((addr) => isConnector(memory.typeOf(addr))).sort((a, b) => a - b);
}
