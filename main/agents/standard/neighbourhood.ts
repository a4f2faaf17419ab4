// The full semantic neighbourhood: every connector of an element, with what explains it.
import { ScType, type ScAddr } from '../index.ts';
import type { Match } from './graph.ts';
import { isOf, type Search } from './search.ts';

export function neighbourhood(search: Search, element: ScAddr): void {
  const { graph, keynodes } = search;
  search.hidesSystemElements = true;
  search.mainKey = element;
  search.takeTexts(element);
  search.takeEnds(element);
  if (search.isSystem(element)) {
    search.takeEvenHidden(graph.holdersOf(element).filter(({ other }) => other === keynodes.system_element));
    search.takeNames(element);
    return;
  }
  for (const match of search.take(graph.incoming(element, ScType.Unknown))) explainIncoming(search, match);
  for (const match of search.take(graph.outgoing(element, ScType.Unknown)))
    explainOutgoing(search, element, match);
}

/** Takes the role and non-role relations that hold a connector, and returns them. */
function takeRelations(search: Search, connector: ScAddr): ScAddr[] {
  const { graph } = search;
  const holders = [ScType.NodeRole, ScType.NodeNonRole].flatMap((type) => graph.holdersOf(connector, type));
  return search.take(holders).map(({ other }) => other);
}

function explainIncoming(search: Search, { connector, other: source }: Match): void {
  const { graph, keynodes } = search;
  search.takeEnds(source);
  for (const relation of takeRelations(search, connector)) {
    if (relation === keynodes.rrel_key_sc_element) takeDescription(search, source);
    if (graph.holds(keynodes.quasybinary_relation, relation)) {
      for (const part of search.takeTuple(source, ScType.ConstNodeRole)) search.takeEnds(part);
    }
  }
  search.take(search.ofKind(keynodes.quasybinary_relation, graph.pairsFrom(source)));
  takeNonBinaryFact(search, source);
}

/** A structure whose key element this is: a definition, an explanation, an example. */
function takeDescription(search: Search, structure: ScAddr): void {
  const { graph, keynodes } = search;
  search.takeTexts(structure);
  for (const kind of graph.holdersOf(structure, ScType.ConstNode)) {
    if (kind.other === keynodes.typical_semantic_neighbourhood) {
      search.add(...kind.parts);
      search.take(graph.membersOf(structure));
      continue;
    }
    const inclusions = graph
      .pairsTo(kind.other)
      .filter(isOf(keynodes.nrel_strict_inclusion))
      .filter(({ other }) => other === keynodes.semantic_neighbourhood);
    search.take(
      inclusions.map((pair) => ({ ...pair, parts: [...kind.parts, pair.connector, pair.relationArc] })),
    );
  }
}

function takeNonBinaryFact(search: Search, tuple: ScAddr): void {
  const { graph, keynodes } = search;
  const relations = graph
    .holdersOf(tuple, ScType.ConstNode)
    .filter(({ other }) => graph.holds(keynodes.nonbinary_relation, other));
  if (search.take(relations).length === 0) return;
  for (const { connector } of search.take(graph.membersOf(tuple, ScType.ConstNode))) {
    search.take(graph.holdersOf(connector, ScType.ConstNode));
  }
}

function explainOutgoing(search: Search, element: ScAddr, { connector, other: target }: Match): void {
  const { graph, keynodes } = search;
  search.takeEnds(target);
  if (graph.is(target, ScType.NodeLink)) search.take(search.languagesOf(target));
  for (const relation of takeRelations(search, connector)) {
    if (relation === keynodes.rrel_key_sc_element) takeKeyOrder(search, connector);
    if (relation === keynodes.nrel_inclusion && graph.is(element, ScType.NodeStructure)) {
      takeSubstructure(search, target);
    }
    if (graph.holds(keynodes.quasybinary_relation, relation)) takeOrderedMembers(search, target);
  }
}

/** The arc to the next key element is left to its own turn, where it may be hidden. */
function takeKeyOrder(search: Search, keyArc: ScAddr): void {
  const pairs = search.graph
    .pairsFrom(keyArc, ScType.ConstPermPosArc)
    .filter(isOf(search.keynodes.nrel_key_sc_element_base_order));
  search.take(pairs.map((pair) => ({ ...pair, parts: [pair.connector, pair.relationArc, pair.relation] })));
}

function takeSubstructure(search: Search, structure: ScAddr): void {
  for (const { connector } of search.takeEvenHidden(search.graph.membersOf(structure))) {
    search.takeEvenHidden(search.graph.holdersOf(connector));
  }
}

/** Here the order runs between the arcs to the members, not between the members. */
function takeOrderedMembers(search: Search, tuple: ScAddr): void {
  const { graph, keynodes } = search;
  for (const { connector, other: member } of search.take(graph.membersOf(tuple))) {
    search.takeEnds(member);
    search.take(graph.holdersOf(connector, ScType.ConstNodeRole));
    search.take(search.ofKind(keynodes.order_relation, graph.pairsFrom(connector, ScType.Connector)));
  }
}
