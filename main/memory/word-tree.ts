import { withRoomAt } from './columns.ts';
import type { ScAddr } from './sc-type.ts';

// A branch is three cells: the bit that it tests, then the two children. A leaf is three too: where its
// word starts in the arena, its length, and its first posting. A posting is two: a link and the next one.
// A reference to a leaf is the negated index of its first cell.
const TESTED_BIT = 0;
const CHILDREN = 1;
const WORD_START = 0;
const WORD_LENGTH = 1;
const POSTINGS = 2;

/** Nine bits a byte, the first saying that the byte exists: so a word differs from its continuations. */
function symbolAt(bytes: Uint8Array, start: number, length: number, index: number): number {
  return index < length ? 0x100 | bytes[start + index] : 0;
}

/** A bit's number is sixteen times its byte's index, plus its rank from the top of the nine. */
function bitAt(bytes: Uint8Array, start: number, length: number, bit: number): number {
  return (symbolAt(bytes, start, length, bit >> 4) >> (8 - (bit & 15))) & 1;
}

/** A crit-bit tree from words to the links that hold them. Its words stay in the arena of contents. */
export class WordTree {
  private cells = new Int32Array(1024);
  private used = 2;
  /** The cell that refers to the root. */
  private readonly rootCell = 1;

  add(arena: Uint8Array, start: number, length: number, link: ScAddr): void {
    this.cells = withRoomAt(this.cells, this.used + 8);
    const leaf = this.leafFor(arena, start, length);
    const posting = this.store(link, this.cells[leaf + POSTINGS]);
    this.cells[leaf + POSTINGS] = posting;
  }

  /** The links with a word that begins so, or undefined if there are more than `limit`. */
  linksWithPrefix(arena: Uint8Array, prefix: Uint8Array, limit: number): ScAddr[] | undefined {
    const { cells } = this;
    const top = cells[this.cellAbove(prefix, 0, prefix.length, prefix.length << 4)];
    if (top === 0) return [];
    let sample = top;
    while (sample > 0) sample = cells[sample + CHILDREN];
    const difference = this.firstDifference(arena, -sample, prefix, 0, prefix.length);
    if (difference >= 0 && difference >> 4 < prefix.length) return [];

    const links: ScAddr[] = [];
    const unvisited = [top];
    for (let node = unvisited.pop(); node !== undefined; node = unvisited.pop()) {
      if (node > 0) {
        unvisited.push(cells[node + CHILDREN], cells[node + CHILDREN + 1]);
        continue;
      }
      for (let posting = cells[-node + POSTINGS]; posting !== 0; posting = cells[posting + 1]) {
        if (links.push(cells[posting]) > limit) return undefined;
      }
    }
    return links;
  }

  private leafFor(arena: Uint8Array, start: number, length: number): number {
    const { cells } = this;
    const nearest = -cells[this.cellAbove(arena, start, length, Infinity)];
    if (nearest === 0) {
      const leaf = this.store(start, length, 0);
      cells[this.rootCell] = -leaf;
      return leaf;
    }
    const bit = this.firstDifference(arena, nearest, arena, start, length);
    if (bit < 0) return nearest;

    const leaf = this.store(start, length, 0);
    const cell = this.cellAbove(arena, start, length, bit);
    const isRight = bitAt(arena, start, length, bit) === 1;
    cells[cell] = isRight ? this.store(bit, cells[cell], -leaf) : this.store(bit, -leaf, cells[cell]);
    return leaf;
  }

  /** Follows the word through the branches that test bits below `bitLimit`. */
  private cellAbove(bytes: Uint8Array, start: number, length: number, bitLimit: number): number {
    const { cells } = this;
    let cell = this.rootCell;
    for (let node = cells[cell]; node > 0 && cells[node + TESTED_BIT] < bitLimit; node = cells[cell]) {
      cell = node + CHILDREN + bitAt(bytes, start, length, cells[node + TESTED_BIT]);
    }
    return cell;
  }

  /** The first bit in which a word differs from that of a leaf, or -1. */
  private firstDifference(
    arena: Uint8Array,
    leaf: number,
    bytes: Uint8Array,
    start: number,
    length: number,
  ): number {
    const leafStart = this.cells[leaf + WORD_START];
    const leafLength = this.cells[leaf + WORD_LENGTH];
    for (let index = 0; index <= length; index++) {
      const differing = symbolAt(arena, leafStart, leafLength, index) ^ symbolAt(bytes, start, length, index);
      if (differing !== 0) return (index << 4) + Math.clz32(differing) - 23;
    }
    return -1;
  }

  private store(first: number, second: number, third?: number): number {
    const index = this.used;
    this.cells[this.used++] = first;
    this.cells[this.used++] = second;
    if (third !== undefined) this.cells[this.used++] = third;
    return index;
  }
}
