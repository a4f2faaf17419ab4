import type { Contents } from './contents.ts';
import type { Graph } from './graph.ts';
import type { ScAddr } from './sc-type.ts';
import { WordTree } from './word-tree.ts';

/** These two limits are sc-machine's, and clients depend on the answers that they give. */
const SEARCHABLE_BYTES = 1000;
const SHORT_QUERY_BYTES = 4;

const isSeparator = (byte: number): boolean => byte === 0x20 || byte === 0x5f;

/** Compared in a loop: words are short, and a call into Node costs more than all their bytes. */
function standsAt(arena: Uint8Array, at: number, part: Uint8Array): boolean {
  let equal = 0;
  while (equal < part.length && arena[at + equal] === part[equal]) equal++;
  return equal === part.length;
}

function wordsOf(query: Uint8Array): Uint8Array[] {
  const words: Uint8Array[] = [];
  let start = 0;
  for (let at = 0; at <= query.length; at++) {
    if (at < query.length && !isSeparator(query[at])) continue;
    if (at > start) words.push(at - start === query.length ? query : query.subarray(start, at));
    start = at + 1;
  }
  return words;
}

/**
 * Finds links by the beginning of a word. It indexes lazily, in the order of addresses, so that builds do
 * not pay for it. Entries are never removed: each candidate is checked against its present content, and
 * the tree starts afresh when the arena is compacted.
 */
export class SubstringIndex {
  private readonly graph: Graph;
  private readonly contents: Contents;
  private tree = new WordTree();
  private indexedBelow: ScAddr = 1;
  private generation = 0;

  constructor(graph: Graph, contents: Contents) {
    this.graph = graph;
    this.contents = contents;
  }

  /** Indexes up to `addresses` more elements, and tells whether all are indexed now. */
  catchUp(addresses: number = Infinity): boolean {
    if (this.generation !== this.contents.generation) {
      this.generation = this.contents.generation;
      this.tree = new WordTree();
      this.indexedBelow = 1;
    }
    const end = Math.min(this.graph.nextAddr, this.indexedBelow + addresses);
    for (; this.indexedBelow < end; this.indexedBelow++) this.addWords(this.indexedBelow);
    return end === this.graph.nextAddr;
  }

  /** The addresses from `start` on will hold other elements. */
  rewind(start: ScAddr): void {
    this.indexedBelow = Math.min(this.indexedBelow, start);
  }

  contentChanged(link: ScAddr): void {
    if (link < this.indexedBelow && this.generation === this.contents.generation) this.addWords(link);
  }

  /**
   * A query of up to four bytes matches the texts that begin with it. A longer one matches a text that
   * contains it and has a word that begins with the query's first word.
   */
  find(text: string): ScAddr[] {
    const query = Buffer.from(text);
    if (query.length >= SEARCHABLE_BYTES) return [];
    const words = wordsOf(query);
    const links = this.candidates(words).filter((link) => this.matches(link, query, words[0]));
    return links.length > 1 ? [...new Set(links)].sort((a, b) => a - b) : links;
  }

  private matches(link: ScAddr, query: Uint8Array, firstWord: Uint8Array | undefined): boolean {
    const length = this.contents.lengthOf(link);
    if (length === 0 || length < query.length || length >= SEARCHABLE_BYTES) return false;
    const { arena } = this.contents;
    const start = this.contents.startOf(link);
    if (query.length <= SHORT_QUERY_BYTES) return standsAt(arena, start, query);

    const end = start + length;
    let found = start;
    while (!standsAt(arena, found, query)) if (++found + query.length > end) return false;
    if (!firstWord) return true;
    for (let at = start; at + firstWord.length <= end; at++) {
      if ((at === start || isSeparator(arena[at - 1])) && standsAt(arena, at, firstWord)) return true;
    }
    return false;
  }

  /** Each word of a query begins a word of any match, so the rarest one gives the fewest candidates. */
  private candidates(words: Uint8Array[]): ScAddr[] {
    this.catchUp();
    const prefixes = words.length > 0 ? words : [Buffer.alloc(0)];
    for (let limit = prefixes.length > 1 ? 64 : Infinity; ; limit *= 8) {
      for (const prefix of prefixes) {
        const links = this.tree.linksWithPrefix(this.contents.arena, prefix, limit);
        if (links) return links;
      }
    }
  }

  private addWords(link: ScAddr): void {
    const length = this.contents.lengthOf(link);
    if (length === 0 || length >= SEARCHABLE_BYTES) return;
    const { arena } = this.contents;
    const start = this.contents.startOf(link);
    let wordStart = start;
    for (let at = start; at <= start + length; at++) {
      if (at < start + length && !isSeparator(arena[at])) continue;
      // An empty first word is kept, so that a text of separators alone can be found.
      if (at > wordStart || at === start) this.tree.add(arena, wordStart, at - wordStart, link);
      wordStart = at + 1;
    }
  }
}
