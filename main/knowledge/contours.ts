// Draws structures as contours: where standing inside one says all that a membership arc does, the arc is left out.
import { isVariable, ScType } from '../memory/sc-type.ts';
import type { SceneElement } from './types.ts';

/** Tells an unnamed node from others where it is mentioned more than once. */
export function labelByAddress({ id, type }: Pick<SceneElement, 'id' | 'type'>): string {
  return `${isVariable(type) ? '_' : ''}#${id}`;
}

/** `elements` ascend. `structures` are those that may become contours. */
export function foldContours(elements: SceneElement[], structures: Set<number>): SceneElement[] {
  const byId = new Map(elements.map((element) => [element.id, element]));
  const isMembership = ({ type, source }: SceneElement): boolean =>
    type === ScType.ConstPermPosArc && structures.has(source!);
  const arcsOf = Map.groupBy(elements.filter(isMembership), ({ source }) => source!);
  const isInside = (element: SceneElement, contour: number): boolean => {
    for (let at = element.within; at !== undefined; at = byId.get(at)!.within)
      if (at === contour) return true;
    return false;
  };

  // Larger structures first, so that each element ends in the innermost one.
  for (const [id, arcs] of [...arcsOf].sort(([, a], [, b]) => b.length - a.length)) {
    const structure = byId.get(id)!;
    for (const member of arcs.map(({ target }) => byId.get(target!)!)) {
      if (member === structure || isInside(structure, member.id)) continue;
      // Only a node with a label can be drawn in two contours, as the variables of a rule must be.
      const isShared =
        member.within !== undefined && member.within !== id && !isInside(structure, member.within);
      if (isShared && member.source === undefined && !member.content) member.label ??= labelByAddress(member);
      member.within = id;
      structure.contour = true;
    }
  }

  // A named node is drawn again in each contour that has a connector of it.
  const repeated = new Set<string>();
  for (const connector of elements.filter(
    (element) => element.source !== undefined && !isMembership(element),
  )) {
    for (const end of [connector.source!, connector.target!].map((id) => byId.get(id)!)) {
      if (end.label && !end.contour && end.source === undefined)
        repeated.add(`${end.id} ${connector.within}`);
    }
  }

  const touched = new Set<number>();
  const kept = elements.toReversed().filter((element) => {
    const { id, source, target } = element;
    if (source === undefined) return true;
    const member = byId.get(target!)!;
    const isFoldable = isMembership(element) && !touched.has(id);
    if (isFoldable && (isInside(member, source) || repeated.has(`${target} ${source}`))) return false;
    touched.add(source).add(member.id);
    return true;
  });
  return kept.reverse();
}
