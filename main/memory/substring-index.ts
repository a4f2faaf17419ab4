import type { Contents } from './contents.ts';
import type { Graph } from './graph.ts';
import type { ScAddr } from './sc-type.ts';
import { WordTree } from './word-tree.ts';

/** These two limits are sc-machine's, and clients depend on the answers that they give. */
const SEARCHABLE_BYTES = 1000;
const SHORT_QUERY_BYTES = 4;

const isSeparator = (byte: number): boolean => byte === 0x20 || byte === 0x5f;

function hasWordWithPrefix(text: Buffer, prefix: Buffer): boolean {
  for (let at = text.indexOf(prefix); at >= 0; at = text.indexOf(prefix, at + 1)) {
    if (at === 0 || isSeparator(text[at - 1])) return true;
  }
  return false;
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
    const words = text
      .split(/[ _]/)
      .filter((word) => word !== '')
      .map((word) => Buffer.from(word));

    const matches = (link: ScAddr): boolean => {
      const content = this.contents.bytesOf(link);
      if (content.length === 0 || content.length >= SEARCHABLE_BYTES) return false;
      if (query.length <= SHORT_QUERY_BYTES) return content.indexOf(query) === 0;
      return content.includes(query) && (words.length === 0 || hasWordWithPrefix(content, words[0]));
    };
    return [...new Set(this.candidates(words))].filter(matches).sort((a, b) => a - b);
  }

  /** Each word of a query begins a word of any match, so the rarest one gives the fewest candidates. */
  private candidates(words: Buffer[]): ScAddr[] {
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
