// The searches that take one kind of construction around their argument.
import { ScType, type ScAddr } from '../index.ts';
import type { Match } from './graph.ts';
import type { Search } from './search.ts';

export function members(search: Search, set: ScAddr): void {
  search.take(search.graph.membersOf(set));
}

export function holders(search: Search, element: ScAddr): void {
  search.take(search.graph.holdersOf(element));
}

export function membersWithRoles(search: Search, set: ScAddr): void {
  takeWithRoles(search, search.graph.membersOf(set));
}

export function holdersWithRoles(search: Search, element: ScAddr): void {
  takeWithRoles(search, search.graph.holdersOf(element));
}

function takeWithRoles(search: Search, matches: Match[]): void {
  for (const { connector } of search.take(matches)) search.take(search.graph.holdersOf(connector));
}

export function identifiers(search: Search, element: ScAddr): void {
  search.takeNames(element);
  search.add(search.keynodes.nrel_identification);
}

export function identifiedElements(search: Search): void {
  const { nrel_main_idtf } = search.keynodes;
  for (const pair of search.takeEvenHidden(search.graph.membersOf(nrel_main_idtf, ScType.ConstCommonArc))) {
    search.takeEnds(pair.other);
    search.add(nrel_main_idtf);
  }
}

/** Returns the parts. */
export function decomposition(search: Search, whole: ScAddr): ScAddr[] {
  const tuples = search.ofKind(search.keynodes.decomposition_relation, search.graph.pairsTo(whole));
  return search.take(tuples).flatMap(({ other }) => search.takeTuple(other));
}

export function subclasses(search: Search, top: ScAddr): void {
  const { graph, keynodes } = search;
  visitOnce(top, (element) => [
    ...search
      .take(search.ofKind(keynodes.taxonomy_relation, graph.pairsFrom(element)))
      .map(({ other }) => other),
    ...decomposition(search, element),
  ]);
}

export function superclasses(search: Search, bottom: ScAddr): void {
  const { graph, keynodes } = search;
  visitOnce(bottom, (element) => [
    ...search
      .take(search.ofKind(keynodes.taxonomy_relation, graph.pairsTo(element)))
      .map(({ other }) => other),
    ...wholesOf(search, element),
  ]);
}

function wholesOf(search: Search, part: ScAddr): ScAddr[] {
  const { graph, keynodes } = search;
  const divides = (relation: ScAddr): boolean =>
    graph.holds(keynodes.taxonomy_relation, relation) ||
    graph.holds(keynodes.decomposition_relation, relation);
  const wholes = graph.holdersOf(part, ScType.ConstNode).flatMap((tuple) =>
    search
      .ofKind(keynodes.quasybinary_relation, graph.pairsFrom(tuple.other))
      .filter(({ relation }) => divides(relation))
      .map((whole) => ({ ...whole, parts: [...tuple.parts, ...whole.parts] })),
  );
  return search.take(wholes).map(({ other }) => other);
}

/** A taxonomy may have cycles, and be deeper than the call stack. */
function visitOnce(start: ScAddr, visit: (element: ScAddr) => ScAddr[]): void {
  const reached = new Set([start]);
  for (const element of reached) {
    for (const next of visit(element)) reached.add(next);
  }
}
