// Look-ups around known elements. Types here are masks, compared with `hasType`: 0 matches anything.
import { ScError } from './errors.ts';
import type { ScMemory } from './memory.ts';
import { hasType, isConnector, isEdge, ScType, type ScAddr } from './sc-type.ts';
import type { ConnectorLists } from './connector-lists.ts';

/** A position in a triple: one known element, or any element of a type. */
export type Pattern = { addr: ScAddr } | { type: ScType };
export type Triple = [source: ScAddr, connector: ScAddr, target: ScAddr];
export type Quintuple = [...Triple, attributeArc: ScAddr, attribute: ScAddr];

function listed(memory: ScMemory, lists: ConnectorLists, element: ScAddr, mask: ScType): ScAddr[] {
  const connectors: ScAddr[] = [];
  if (!memory.exists(element)) return connectors;
  const { types } = memory.graph;
  for (let connector = lists.first[element]; connector !== 0; connector = lists.next[connector]) {
    if (hasType(types[connector], mask)) connectors.push(connector);
  }
  return connectors;
}

/** The connectors that start at the element, oldest first. Edges count in their stored direction. */
export const outgoingOf = (memory: ScMemory, element: ScAddr, mask: ScType = 0): ScAddr[] =>
  listed(memory, memory.graph.outgoing, element, mask);

export const incomingOf = (memory: ScMemory, element: ScAddr, mask: ScType = 0): ScAddr[] =>
  listed(memory, memory.graph.incoming, element, mask);

/** The oldest such connector, or 0. It walks the shorter of the two lists. */
export function findConnector(memory: ScMemory, source: ScAddr, mask: ScType, target: ScAddr): ScAddr {
  if (!memory.exists(source) || !memory.exists(target)) return 0;
  const { types, sources, targets, outgoing, incoming } = memory.graph;
  const fromSource = outgoing.degree[source] < incoming.degree[target];
  const { first, next } = fromSource ? outgoing : incoming;
  for (let connector = first[fromSource ? source : target]; connector !== 0; connector = next[connector]) {
    if (sources[connector] === source && targets[connector] === target && hasType(types[connector], mask)) {
      return connector;
    }
  }
  return 0;
}

export const hasConnector = (memory: ScMemory, source: ScAddr, mask: ScType, target: ScAddr): boolean =>
  findConnector(memory, source, mask, target) !== 0;

/** Whether `set -> element`. */
export const isMember = (memory: ScMemory, set: ScAddr, element: ScAddr): boolean =>
  hasConnector(memory, set, ScType.ConstPermPosArc, element);

/** Each `x` in `set -> x`, once for each arc. */
export const membersOf = (memory: ScMemory, set: ScAddr): ScAddr[] =>
  outgoingOf(memory, set, ScType.ConstPermPosArc).map((arc) => memory.targetOf(arc));

/** The first `x` in `source CONNECTOR relation: x`, or 0. */
export function findRelated(memory: ScMemory, source: ScAddr, mask: ScType, relation: ScAddr): ScAddr {
  if (!memory.exists(source)) return 0;
  const { types, targets, outgoing } = memory.graph;
  for (let connector = outgoing.first[source]; connector !== 0; connector = outgoing.next[connector]) {
    if (hasType(types[connector], mask) && isMember(memory, relation, connector)) return targets[connector];
  }
  return 0;
}

/** Writes `source CONNECTOR relation: target`, and returns the connector. */
export function generateRelation(
  memory: ScMemory,
  source: ScAddr,
  type: ScType,
  target: ScAddr,
  relation: ScAddr,
): ScAddr {
  const connector = memory.generateConnector(type, source, target);
  memory.generateConnector(ScType.ConstPermPosArc, relation, connector);
  return connector;
}

const fits = (memory: ScMemory, pattern: Pattern, addr: ScAddr): boolean =>
  'addr' in pattern ? pattern.addr === addr : hasType(memory.typeOf(addr), pattern.type);

function degreeAt(memory: ScMemory, end: Pattern): number {
  if (!('addr' in end)) return Infinity;
  return (memory.graph.outgoing.degree[end.addr] ?? 0) + (memory.graph.incoming.degree[end.addr] ?? 0);
}

/**
 * | Known             | Candidates                                   |
 * | ----------------- | -------------------------------------------- |
 * | the connector     | itself                                       |
 * | one end           | that end's connectors, and edges towards it  |
 * | both ends         | the same, at the end that has fewer          |
 */
function candidates(memory: ScMemory, source: Pattern, connector: Pattern, target: Pattern): ScAddr[] {
  if ('addr' in connector) return [connector.addr];
  const atSource = degreeAt(memory, source) <= degreeAt(memory, target);
  const end = atSource ? source : target;
  if (!('addr' in end)) {
    throw new ScError('nothing-fixed', 'An iterator needs at least one known element, not types alone.');
  }
  const [along, against] = atSource ? [outgoingOf, incomingOf] : [incomingOf, outgoingOf];
  const forward = along(memory, end.addr, connector.type);
  if (hasType(connector.type, ScType.Arc)) return forward;
  const edges = against(memory, end.addr, connector.type | ScType.CommonEdge);
  return forward.concat(edges.filter((edge) => memory.sourceOf(edge) !== memory.targetOf(edge)));
}

/** An edge matches in either direction. Memory may change meanwhile: erased triples are passed over, new ones not seen. */
export function* triples(
  memory: ScMemory,
  source: Pattern,
  connector: Pattern,
  target: Pattern,
): Generator<Triple> {
  for (const found of candidates(memory, source, connector, target)) {
    const type = memory.typeOf(found);
    if (!isConnector(type)) continue;
    const from = memory.sourceOf(found);
    const to = memory.targetOf(found);
    if (fits(memory, source, from) && fits(memory, target, to)) yield [from, found, to];
    else if (isEdge(type) && fits(memory, source, to) && fits(memory, target, from)) yield [to, found, from];
  }
}

/** Triples, each with a connector from an attribute to its middle. It starts from the known element that has the fewest connectors. */
export function* quintuples(
  memory: ScMemory,
  source: Pattern,
  connector: Pattern,
  target: Pattern,
  attributeArc: Pattern,
  attribute: Pattern,
): Generator<Quintuple> {
  const tripleCost = 'addr' in connector ? 0 : Math.min(degreeAt(memory, source), degreeAt(memory, target));
  const attributeCost = 'addr' in attributeArc ? 0 : degreeAt(memory, attribute);
  if (tripleCost <= attributeCost) {
    for (const triple of triples(memory, source, connector, target)) {
      for (const [holder, arc] of triples(memory, attribute, attributeArc, { addr: triple[1] })) {
        yield [...triple, arc, holder];
      }
    }
    return;
  }
  for (const [holder, arc, held] of triples(memory, attribute, attributeArc, connector)) {
    for (const triple of triples(memory, source, { addr: held }, target)) yield [...triple, arc, holder];
  }
}
