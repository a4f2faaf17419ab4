// The classes, relations and agents of a base, and its class hierarchy.
import { identifierOf } from '../memory/identifiers.ts';
import { membersOf, outgoingOf } from '../memory/iterators.ts';
import { Keynodes } from '../memory/keynodes.ts';
import { isConnector, ScType, type ScAddr } from '../memory/sc-type.ts';
import { LISTED_ENTRIES } from './limits.ts';
import type { Reader } from './reader.ts';
import type { Entry, Listing, Overview } from './types.ts';

const INCLUSIONS = ['nrel_inclusion', 'nrel_strict_inclusion'];
const byName = new Intl.Collator('ru', { numeric: true }).compare;

function memberCount({ memory }: Reader, set: ScAddr): number {
  const { types, outgoing } = memory.graph;
  let count = 0;
  for (let arc = outgoing.first[set]; arc !== 0; arc = outgoing.next[arc]) {
    if ((types[arc] & ScType.ConstPosArc) === ScType.ConstPosArc) count++;
  }
  return count;
}

function entryOf(reader: Reader, id: ScAddr, count = memberCount(reader, id)): Entry {
  return { id, type: reader.memory.typeOf(id), name: reader.nameOf(id) ?? '…', count };
}

function listingOf(reader: Reader, counts: [ScAddr, number][]): Listing {
  const largest = counts.sort((a, b) => b[1] - a[1]).slice(0, LISTED_ENTRIES);
  const entries = largest.map(([id, count]) => entryOf(reader, id, count));
  return {
    entries: entries.sort((a, b) => b.count - a.count || byName(a.name, b.name)),
    total: counts.length,
  };
}

/** Many bases leave their concepts untyped, so a plain named node is judged by its name and its members. */
function sortOf(reader: Reader, node: ScAddr): 'class' | 'relation' | undefined {
  const { memory } = reader;
  const type = memory.typeOf(node);
  if (type === ScType.ConstNodeClass || type === ScType.ConstNodeSuperclass) return 'class';
  if (type === ScType.ConstNodeRole || type === ScType.ConstNodeNonRole) return 'relation';
  const identifier = type === ScType.ConstNode ? identifierOf(memory, node) : undefined;
  if (identifier === undefined) return undefined;
  if (/^[nr]rel_/.test(identifier)) return 'relation';
  const arcs = outgoingOf(memory, node, ScType.ConstPosArc);
  if (arcs.length === 0) return identifier.startsWith('concept_') ? 'class' : undefined;
  if (arcs.every((arc) => isConnector(memory.typeOf(memory.targetOf(arc))))) return 'relation';
  return arcs.some((arc) => reader.attributeArcsOf(arc).length === 0) ? 'class' : undefined;
}

function subclassesOf(reader: Reader, agents: Set<ScAddr>): Map<ScAddr, Set<ScAddr>> {
  const { memory } = reader;
  const subclasses = new Map<ScAddr, Set<ScAddr>>();
  const include = (whole: ScAddr, part: ScAddr): void => {
    // An agent "includes" its implementation, and a structure its parts: neither is a class.
    if (whole === part || agents.has(whole) || reader.is(whole, ScType.NodeStructure)) return;
    for (const end of [whole, part]) if (!subclasses.has(end)) subclasses.set(end, new Set());
    subclasses.get(whole)!.add(part);
  };
  const pairsOf = (relation: string): ScAddr[][] =>
    membersOf(memory, reader.keynode(relation))
      .filter((pair) => memory.typeOf(pair) === ScType.ConstCommonArc)
      .map((pair) => [memory.sourceOf(pair), memory.targetOf(pair)]);
  for (const [whole, part] of INCLUSIONS.flatMap(pairsOf)) include(whole, part);
  // Authors write a subdividing in either direction.
  for (const ends of pairsOf('nrel_subdividing')) {
    const [parts, whole] = reader.is(ends[0], ScType.NodeTuple) ? ends : ends.reverse();
    for (const part of membersOf(memory, parts)) include(whole, part);
  }
  return subclasses;
}

function hierarchyOf(reader: Reader, agents: Set<ScAddr>): Overview['hierarchy'] {
  const subclasses = subclassesOf(reader, agents);
  const entries = [...subclasses.keys()]
    .map((id) => entryOf(reader, id))
    .sort((a, b) => byName(a.name, b.name));
  const order = new Map(entries.map(({ id }, index) => [id, index]));
  const included = new Set([...subclasses.values()].flatMap((parts) => [...parts]));
  const reached = new Set<ScAddr>();
  const roots: ScAddr[] = [];
  // Classes that include each other in a ring have no top, so the first of them stands for one.
  for (const { id } of [...entries.filter(({ id }) => !included.has(id)), ...entries]) {
    if (reached.has(id) || subclasses.get(id)!.size === 0) continue;
    roots.push(id);
    const waiting = [id];
    for (const next of waiting) {
      if (!reached.has(next)) for (const part of subclasses.get(next)!) waiting.push(part);
      reached.add(next);
    }
  }
  const classes = entries.map((entry) => ({
    ...entry,
    subclasses: [...subclasses.get(entry.id)!].sort((a, b) => order.get(a)! - order.get(b)!),
  }));
  return { classes, roots };
}

export function overviewOf(reader: Reader): Overview {
  const { memory } = reader;
  const agents = new Set(membersOf(memory, Keynodes.abstract_sc_agent));
  const counts = { class: [] as [ScAddr, number][], relation: [] as [ScAddr, number][] };
  const { types, nextAddr } = memory.graph;
  for (let addr = 1; addr < nextAddr; addr++) {
    if ((types[addr] & ScType.NodeLink) !== ScType.Node || agents.has(addr)) continue;
    const sort = sortOf(reader, addr);
    if (sort && !reader.isBookkeeping(addr)) counts[sort].push([addr, memberCount(reader, addr)]);
  }
  const actionCounts = [...agents].map((agent): [ScAddr, number] => {
    const [actionClass = 0] = reader.related(agent, Keynodes.nrel_sc_agent_action_class);
    return [agent, memberCount(reader, actionClass)];
  });
  return {
    classes: listingOf(reader, counts.class),
    relations: listingOf(reader, counts.relation),
    agents: listingOf(reader, actionCounts),
    hierarchy: hierarchyOf(reader, agents),
  };
}
