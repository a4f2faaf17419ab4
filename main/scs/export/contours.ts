// Which structures can be written as `[* … *]`, instead of an arc to each member and an alias for each connector.
import { isConnector, ScType } from '../../memory/sc-type.ts';
import { NO_ELEMENT } from '../facts.ts';
import { Lists } from './lists.ts';
import type { Selection } from './selection.ts';

/** The scope of whatever is written outside all contours. */
export const TOP = NO_ELEMENT;

export interface Contours {
  /** For each connector, the structure in whose contour it is written, or `TOP`. */
  scopes: Int32Array;
  /** The connectors of each contour. */
  bodies: Lists;
  /** 1 for a membership arc that building the contour makes. */
  implied: Uint8Array;
}

/**
 * A contour makes a bare arc to each connector in it and to their ends. So it takes each member connector that no
 * other contour has, if its ends are members too. A contour never needs an alias from outside itself.
 */
export function findContours(selection: Selection, degrees: Int32Array): Contours {
  const { types, sources, targets, mentioned } = selection;
  const count = types.length;
  const contours = {
    scopes: new Int32Array(count).fill(TOP),
    bodies: new Lists(count),
    implied: new Uint8Array(count),
  };
  const memberArcs = new Lists(count);
  for (let arc = 0; arc < count; arc++) {
    const isBare = types[arc] === ScType.ConstPermPosArc && degrees[arc] === 0;
    if (isBare && types[sources[arc]] === ScType.ConstNodeStructure) memberArcs.append(sources[arc], arc);
  }
  for (let structure = 0; structure < count; structure++) {
    if (!memberArcs.has(structure) || mentioned.has(structure)) continue;
    claimMembers(
      selection,
      contours,
      structure,
      new Map(memberArcs.of(structure).map((arc) => [targets[arc], arc])),
    );
  }
  return contours;
}

function claimMembers(
  { types, sources, targets }: Selection,
  { scopes, bodies, implied }: Contours,
  structure: number,
  arcs: Map<number, number>,
): void {
  const isInside = (end: number): boolean =>
    arcs.has(end) && (!isConnector(types[end]) || scopes[end] === structure);
  for (const member of Int32Array.from(arcs.keys()).sort()) {
    if (!isConnector(types[member]) || scopes[member] !== TOP) continue;
    if (!isInside(sources[member]) || !isInside(targets[member])) continue;
    scopes[member] = structure;
    bodies.append(structure, member);
    for (const element of [member, sources[member], targets[member]]) implied[arcs.get(element)!] = 1;
  }
}
