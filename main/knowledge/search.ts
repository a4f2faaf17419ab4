// Search as you type, through identifiers, names and the texts of links.
import { findRelated, incomingOf } from '../memory/iterators.ts';
import { Keynodes } from '../memory/keynodes.ts';
import type { ScMemory } from '../memory/memory.ts';
import { ScType, type ScAddr } from '../memory/sc-type.ts';
import { isText, withoutTags } from './content.ts';
import type { Reader } from './reader.ts';
import { WordMatcher } from './text-matcher.ts';
import type { Hit } from './types.ts';

export interface Match {
  /** The element that the link names, or else the link. */
  element: ScAddr;
  link: ScAddr;
  /** In bytes from the link's beginning. */
  offset: number;
  rank: number;
}

const NAMING = [
  Keynodes.nrel_system_identifier,
  Keynodes.nrel_main_idtf,
  Keynodes.nrel_idtf,
  Keynodes.nrel_scs_global_idtf,
];
const WORD_BREAKS = new Set([...' _-(.\n\t"'].map((character) => character.charCodeAt(0)));
const RANK_STEP = 2 ** 31;
const EXCERPT = { before: 40, after: 200 };

function namedBy(memory: ScMemory, link: ScAddr): ScAddr {
  const { types, sources, incoming } = memory.graph;
  for (let pair = incoming.first[link]; pair !== 0; pair = incoming.next[pair]) {
    if (types[pair] !== ScType.ConstCommonArc) continue;
    for (let arc = incoming.first[pair]; arc !== 0; arc = incoming.next[arc]) {
      if (NAMING.includes(sources[arc])) return sources[pair];
    }
  }
  return 0;
}

/** Elements with a text that holds every word. Names come before other texts, then beginnings, then short texts. */
export function findMatches(memory: ScMemory, text: string): Match[] {
  const words = text.normalize().split(/\s+/).filter(Boolean);
  const [first, ...others] = words.map((word) => new WordMatcher(word));
  if (!first) return [];
  const { contents, graph } = memory;
  const { arena } = contents;
  const best = new Map<ScAddr, Match>();
  for (let link = 1; link < graph.nextAddr; link++) {
    if ((graph.types[link] & ScType.NodeLink) !== ScType.NodeLink) continue;
    const start = contents.startOf(link);
    const length = contents.lengthOf(link);
    const named = length > EXCERPT.after ? namedBy(memory, link) : undefined;
    // Pictures are most of a base's bytes, and are passed over unread.
    if (named === 0 && !isText(arena.subarray(start, start + length))) continue;
    const at = first.find(arena, start, start + length);
    if (at < 0 || others.some((word) => word.find(arena, start, start + length) < 0)) continue;
    const element = (named ?? namedBy(memory, link)) || link;
    const position = at === start ? 0 : WORD_BREAKS.has(arena[at - 1]) ? 1 : 2;
    const rank = ((element === link ? 3 : 0) + position) * RANK_STEP + length;
    if (rank < (best.get(element)?.rank ?? Infinity))
      best.set(element, { element, link, offset: at - start, rank });
  }
  const degreeOf = ({ element }: Match): number =>
    graph.outgoing.degree[element] + graph.incoming.degree[element];
  return [...best.values()].sort(
    (a, b) => a.rank - b.rank || degreeOf(b) - degreeOf(a) || a.element - b.element,
  );
}

function excerptOf(memory: ScMemory, { link, offset }: Match): string {
  const from = Math.max(0, offset - EXCERPT.before);
  const bytes = memory.contents.bytesOf(link).subarray(from, offset + EXCERPT.after);
  const text = new TextDecoder().decode(bytes).replaceAll('\ufffd', '').replace(/\s+/g, ' ');
  return from > 0 ? `…${text}` : text;
}

/** The nearest named element on the way back from a link: by its pair, or by a translation and its definition. */
function ownerOf(reader: Reader, link: ScAddr): ScAddr {
  const { memory } = reader;
  const holders = incomingOf(memory, link).filter((arc) => reader.attributeArcsOf(arc).length > 0);
  const holder = memory.sourceOf(holders[0] ?? 0);
  const [statement = 0] = reader.related(holder, reader.keynode('nrel_sc_text_translation'));
  const subject = findRelated(memory, statement, ScType.ConstPermPosArc, Keynodes.rrel_key_sc_element);
  return [holder, statement, subject].find((addr) => addr !== 0 && reader.nameOf(addr) !== undefined) ?? 0;
}

export function search(reader: Reader, text: string, limit: number): { hits: Hit[]; total: number } {
  const matches = findMatches(reader.memory, text);
  const hits = matches.slice(0, limit).map((match): Hit => {
    const term = reader.termOf(match.element);
    const excerpt = excerptOf(reader.memory, match);
    const owner = match.element === match.link ? ownerOf(reader, match.link) : 0;
    return {
      term,
      excerpt: term.content?.kind === 'html' ? withoutTags(excerpt.replace(/^…[^<]*>/, '…')) : excerpt,
      owner: owner === 0 ? undefined : reader.termOf(owner),
    };
  });
  return { hits, total: matches.length };
}
