// A subject as SCs text.
import { identifierLinkOf } from '../memory/identifiers.ts';
import { outgoingOf } from '../memory/iterators.ts';
import { ScType, type ScAddr } from '../memory/sc-type.ts';
import { scsOf } from '../scs/export/write-scs.ts';
import { addWithEnds, matchesOf, membersOfStructure } from './contents-of.ts';
import { DEFAULT_LIMITS, WHOLE } from './limits.ts';
import type { Reader } from './reader.ts';
import { findMatches } from './search.ts';
import type { Limits, Subject } from './types.ts';

export interface ScsView {
  text: string;
  shown: number;
  more: number;
}

interface Choice extends Omit<ScsView, 'text'> {
  elements: Set<ScAddr>;
}

/** An element's connectors with their attributes. An unnamed end has no other mention, so it brings its own too. */
function addSurroundings(
  reader: Reader,
  elements: Set<ScAddr>,
  addr: ScAddr,
  limit: number,
): Omit<Choice, 'elements'> {
  const { memory } = reader;
  const isHolding = (arc: ScAddr, at: ScAddr): boolean =>
    memory.sourceOf(arc) !== at && reader.is(memory.sourceOf(arc), ScType.NodeStructure);
  const waiting = reader.connectorsOf(addr).map((connector) => ({ connector, from: addr }));
  const seen = new Set(waiting.map(({ connector }) => connector));
  elements.add(addr);
  let shown = 0;
  for (; shown < Math.min(limit, waiting.length); shown++) {
    const { connector, from } = waiting[shown];
    const other = reader.otherEnd(connector, from);
    elements.add(connector);
    for (const arc of reader.attributeArcsOf(connector)) if (!isHolding(arc, connector)) elements.add(arc);
    if (elements.has(other) || identifierLinkOf(memory, other) !== 0) continue;
    elements.add(other);
    if (isHolding(connector, from) || reader.is(other, ScType.Connector)) continue;
    for (const next of reader.connectorsOf(other)) {
      if (!seen.has(next) && !isHolding(next, other)) waiting.push({ connector: next, from: other });
      seen.add(next);
    }
  }
  return { shown, more: waiting.length - shown };
}

function choose(reader: Reader, subject: Subject, limits: Limits): Choice {
  const elements = new Set<ScAddr>();
  const limit = limits[WHOLE] ?? DEFAULT_LIMITS.scsConnectors;
  if ('query' in subject) {
    const { members, ...extent } = matchesOf(reader, subject.query, limits);
    return { elements: members, ...extent };
  }
  if ('search' in subject) {
    const matches = findMatches(reader.memory, subject.search);
    // One limit raises both the hits and their connectors, and `more` counts both.
    const shown = limits[WHOLE] ?? DEFAULT_LIMITS.hits;
    const cut = matches
      .slice(0, shown)
      .map(({ element }) => addSurroundings(reader, elements, element, 4 * shown).more);
    return { elements, shown, more: cut.reduce((sum, more) => sum + more, matches.length - cut.length) };
  }
  if ('structure' in subject) {
    const members = [...membersOfStructure(reader, reader.require(subject.structure))];
    for (const member of members.slice(0, limit)) addWithEnds(reader, elements, member);
    const shown = members.filter((member) => elements.has(member)).length;
    return { elements, shown, more: members.length - shown };
  }
  const addr = reader.require(subject.element);
  const extent = addSurroundings(reader, elements, addr, limit);
  if (reader.is(addr, ScType.NodeStructure)) {
    for (const arc of outgoingOf(reader.memory, addr).slice(0, limit)) addWithEnds(reader, elements, arc);
  }
  return { elements, ...extent };
}

/** Source text leaves nothing out, so the reader should be an expert. */
export function scsViewOf(reader: Reader, subject: Subject, limits: Limits): ScsView {
  const { elements, ...extent } = choose(reader, subject, limits);
  return {
    text: scsOf(
      reader.memory,
      [...elements].sort((a, b) => a - b),
    ),
    ...extent,
  };
}
