// What one relation joins to an element.
import { ScType, type ScAddr } from '../index.ts';
import type { RelationMatch } from './graph.ts';
import { isOf, type Search } from './search.ts';

export function relationLinks(search: Search, element: ScAddr, relation: ScAddr): void {
  search.hidesSystemElements = !search.isSystem(element) && !search.isSystem(relation);
  search.add(element);
  search.takeTexts(element);
  if (search.graph.holds(search.keynodes.quasybinary_relation, relation)) {
    takeParts(search, element, relation);
    takeWholes(search, element, relation);
  } else {
    takePairs(search, element, relation);
    takeTuples(search, element, relation);
  }
}

function describe(search: Search, element: ScAddr): void {
  search.takeTexts(element);
  search.takeEnds(element);
}

function takeParts(search: Search, whole: ScAddr, relation: ScAddr): void {
  for (const tuple of search.take(search.graph.pairsTo(whole, ScType.Const).filter(isOf(relation)))) {
    describe(search, tuple.other);
    for (const part of search.takeTuple(tuple.other)) describe(search, part);
  }
}

function takeWholes(search: Search, part: ScAddr, relation: ScAddr): void {
  const { graph } = search;
  for (const tuple of search.visible(graph.holdersOf(part, ScType.ConstNode))) {
    for (const whole of search.take(graph.pairsFrom(tuple.other).filter(isOf(relation)))) {
      search.add(...tuple.parts);
      describe(search, whole.other);
    }
  }
}

function takePairs(search: Search, element: ScAddr, relation: ScAddr): void {
  const { graph } = search;
  const pairs: RelationMatch[] = graph.withRelations([
    ...graph.outgoing(element, ScType.Const, ScType.Const),
    ...graph.incoming(element, ScType.Const, ScType.Const),
  ]);
  for (const { other } of search.take(pairs.filter(isOf(relation)))) describe(search, other);
}

/** A relation of more than two places holds a tuple for each of its facts. */
function takeTuples(search: Search, element: ScAddr, relation: ScAddr): void {
  const { graph } = search;
  for (const { other: tuple } of search.visible(graph.holdersOf(element, ScType.Const))) {
    const facts = graph.holdersOf(tuple).filter(({ other }) => other === relation);
    if (search.take(facts).length === 0) continue;
    search.add(tuple);
    for (const member of search.take(graph.membersOf(tuple, ScType.Const))) {
      describe(search, member.other);
      search.take(graph.holdersOf(member.connector, ScType.ConstNode));
    }
  }
}
