// The elements that a structure or a query stands for.
import { outgoingOf } from '../memory/iterators.ts';
import { isConnector, isLink, ScType, type ScAddr } from '../memory/sc-type.ts';
import { DEFAULT_LIMITS, WHOLE } from './limits.ts';
import { Query } from './query.ts';
import type { Reader } from './reader.ts';
import type { Limits } from './types.ts';

export function membersOfStructure({ memory }: Reader, structure: ScAddr): Set<ScAddr> {
  return new Set(outgoingOf(memory, structure, ScType.PosArc).map((arc) => memory.targetOf(arc)));
}

/** The members without the hidden connectors, the arcs that mark those, and what only they lead to. */
export function withoutHidden(
  reader: Reader,
  members: Set<ScAddr>,
  isHidden: (connector: ScAddr) => boolean,
): Set<ScAddr> {
  const { memory } = reader;
  const hidden = new Set<ScAddr>();
  const accessories = new Set<ScAddr>();
  const needed = new Set<ScAddr>();
  for (const connector of [...members]
    .filter((addr) => isConnector(memory.typeOf(addr)))
    .sort((a, b) => a - b)) {
    const [source, target] = [memory.sourceOf(connector), memory.targetOf(connector)];
    if (!hidden.has(source) && !hidden.has(target) && !isHidden(connector)) {
      needed.add(source).add(target);
      continue;
    }
    hidden.add(connector);
    const isMembership = reader.is(connector, ScType.MembershipArc);
    if (isMembership) accessories.add(source);
    if (!isMembership && isLink(memory.typeOf(target))) accessories.add(target);
  }
  return new Set(
    [...members].filter((addr) => !hidden.has(addr) && (needed.has(addr) || !accessories.has(addr))),
  );
}

/** The elements of the first matches. `shown` and `more` count matches. */
export function matchesOf(
  reader: Reader,
  text: string,
  limits: Limits,
): { members: Set<ScAddr>; shown: number; more: number } {
  const rows = new Query(reader.memory, text).rows();
  const shown = rows.slice(0, limits[WHOLE] ?? DEFAULT_LIMITS.rows);
  return { members: new Set(shown.flat()), shown: shown.length, more: rows.length - shown.length };
}

/** Adds an element and, for a connector, its ends. The work list is its own, as arcs may stand on arcs to any depth. */
export function addWithEnds({ memory }: Reader, elements: Set<ScAddr>, addr: ScAddr): void {
  const waiting = [addr];
  for (const next of waiting) {
    if (elements.has(next)) continue;
    elements.add(next);
    if (isConnector(memory.typeOf(next))) waiting.push(memory.sourceOf(next), memory.targetOf(next));
  }
}
