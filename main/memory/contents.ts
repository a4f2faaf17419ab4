import { allocate, withRoomAt } from './columns.ts';
import { ScError } from './errors.ts';
import type { ScAddr } from './sc-type.ts';

/** Text is kept as UTF-8. */
export type Content = string | Uint8Array;

const MAX_ARENA_BYTES = 2 ** 31 - 1;
const LEAST_ARENA_BYTES = 1 << 16;
const HASHED_BYTES = 1024;
const SHORT_TEXT = 48;
/** Room that is never written to is not resident, so a guess on the high side costs nothing. */
const LIKELY_SHARE_OF_LINKS = 0.25;

// The fields of a slot lie side by side, so that one cache line serves a look-up.
const LINK = 0;
const START = 1;
const LENGTH = 2;
const HASH = 3;
const NEXT = 4;
const PREVIOUS = 5;
const SLOT_SIZE = 6;

function hashOf(bytes: Uint8Array, start: number, length: number): number {
  let hash = 0x811c9dc5 ^ length;
  const end = start + Math.min(length, HASHED_BYTES);
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
  return hash ^ (hash >>> 15);
}

/** Most contents are short ASCII names, for which a loop is faster than a call into Node. */
function writeText(buffer: Buffer, at: number, text: string): number {
  if (text.length > SHORT_TEXT) return buffer.write(text, at);
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 0x7f) return buffer.write(text, at);
    buffer[at + index] = code;
  }
  return text.length;
}

/**
 * The bytes of all links in one append-only arena, with a hash index. Bytes are never overwritten:
 * growing and compacting make a new arena, so a view that was handed out stays true.
 */
export class Contents {
  arena: Buffer = Buffer.alloc(LEAST_ARENA_BYTES);
  /** Counts compactions, which move contents within the arena. */
  generation = 0;
  private used = 0;
  private liveBytes = 0;

  private slotOf = new Int32Array(0);
  private slots = new Int32Array(1024 * SLOT_SIZE);
  private slotsEnd = SLOT_SIZE;
  private freeSlot = 0;
  private buckets = new Int32Array(1024);
  private isLoading = false;
  private readonly query = Buffer.alloc(4096);

  startOf(link: ScAddr): number {
    return this.slots[this.slot(link) + START];
  }

  lengthOf(link: ScAddr): number {
    return this.slots[this.slot(link) + LENGTH];
  }

  /** A view, not a copy: do not write to it. */
  bytesOf(link: ScAddr): Buffer {
    const start = this.startOf(link);
    return this.arena.subarray(start, start + this.lengthOf(link));
  }

  textOf(link: ScAddr): string {
    const start = this.startOf(link);
    return this.arena.toString('utf8', start, start + this.lengthOf(link));
  }

  set(link: ScAddr, content: Content): void {
    if (content.length === 0) return this.delete(link);
    if (typeof content === 'string') {
      this.makeRoom(content.length * 3);
      this.adopt(link, writeText(this.arena, this.used, content));
    } else {
      this.makeRoom(content.length);
      this.arena.set(content, this.used);
      this.adopt(link, content.length);
    }
  }

  /**
   * Runs `fill`, which sets contents below `end` and finds none, and then indexes them all. In one tight
   * pass the processor overlaps the cache misses that it would otherwise wait for one by one.
   */
  load(end: ScAddr, fill: () => void): void {
    this.slotOf = withRoomAt(this.slotOf, end * 2);
    this.slots = withRoomAt(this.slots, Math.ceil(end * LIKELY_SHARE_OF_LINKS) * SLOT_SIZE);
    this.isLoading = true;
    fill();
    this.isLoading = false;
    this.rehash();
  }

  /** Sets many contents whose bytes lie one after another, with a single copy. */
  setPacked(links: ArrayLike<ScAddr>, lengths: ArrayLike<number>, bytes: Uint8Array): void {
    this.makeRoom(bytes.length);
    this.arena.set(bytes, this.used);
    for (let index = 0; index < links.length; index++) this.adopt(links[index], lengths[index]);
  }

  delete(link: ScAddr): void {
    const slot = this.slot(link);
    if (slot === 0) return;
    const { slots } = this;
    if (!this.isLoading) this.leaveBucket(slot);
    this.liveBytes -= slots[slot + LENGTH];
    slots[slot + LINK] = this.slotOf[link] = 0;
    slots[slot + NEXT] = this.freeSlot;
    this.freeSlot = slot;
  }

  /** The links that hold exactly this content, ascending. Empty links are not indexed. */
  find(content: Content): ScAddr[] {
    if (typeof content !== 'string') return this.findBytes(content, content.length);
    if (content.length * 3 > this.query.length) return this.find(Buffer.from(content));
    return this.findBytes(this.query, writeText(this.query, 0, content));
  }

  private findBytes(bytes: Uint8Array, length: number): ScAddr[] {
    const { slots, arena } = this;
    const hash = hashOf(bytes, 0, length);
    const links: ScAddr[] = [];
    for (let slot = this.buckets[hash & (this.buckets.length - 1)]; slot !== 0; slot = slots[slot + NEXT]) {
      if (slots[slot + HASH] !== hash || slots[slot + LENGTH] !== length) continue;
      const start = slots[slot + START];
      let equal = 0;
      while (equal < length && arena[start + equal] === bytes[equal]) equal++;
      if (equal === length) links.push(slots[slot + LINK]);
    }
    return links.length > 1 ? links.sort((a, b) => a - b) : links;
  }

  private slot(link: ScAddr): number {
    return link < this.slotOf.length ? this.slotOf[link] : 0;
  }

  /** Makes the next `length` bytes of the arena the content of the link. */
  private adopt(link: ScAddr, length: number): void {
    this.slotOf = withRoomAt(this.slotOf, link);
    this.slots = withRoomAt(this.slots, this.slotsEnd + SLOT_SIZE);
    if (this.slotsEnd > this.buckets.length * SLOT_SIZE && !this.isLoading) this.rehash();
    this.delete(link);

    const { slots } = this;
    const slot = this.freeSlot || this.slotsEnd;
    if (this.freeSlot) this.freeSlot = slots[slot + NEXT];
    else this.slotsEnd += SLOT_SIZE;
    this.slotOf[link] = slot;
    slots[slot + LINK] = link;
    slots[slot + START] = this.used;
    slots[slot + LENGTH] = length;
    slots[slot + HASH] = hashOf(this.arena, this.used, length);
    this.used += length;
    this.liveBytes += length;
    if (!this.isLoading) this.enterBucket(slot);
  }

  private enterBucket(slot: number): void {
    const { slots, buckets } = this;
    const bucket = slots[slot + HASH] & (buckets.length - 1);
    const head = buckets[bucket];
    slots[slot + NEXT] = head;
    slots[slot + PREVIOUS] = 0;
    if (head !== 0) slots[head + PREVIOUS] = slot;
    buckets[bucket] = slot;
  }

  private leaveBucket(slot: number): void {
    const { slots, buckets } = this;
    const next = slots[slot + NEXT];
    const previous = slots[slot + PREVIOUS];
    if (previous === 0) buckets[slots[slot + HASH] & (buckets.length - 1)] = next;
    else slots[previous + NEXT] = next;
    if (next !== 0) slots[next + PREVIOUS] = previous;
  }

  /** Into two to four buckets a slot. */
  private rehash(): void {
    let count = this.buckets.length;
    while (count * SLOT_SIZE < this.slotsEnd * 2) count *= 2;
    this.buckets = allocate(() => new Int32Array(count));
    for (let slot = SLOT_SIZE; slot < this.slotsEnd; slot += SLOT_SIZE) {
      if (this.slots[slot + LINK] !== 0) this.enterBucket(slot);
    }
  }

  private makeRoom(bytes: number): void {
    if (this.used + bytes <= this.arena.length) return;
    if (this.liveBytes + bytes > MAX_ARENA_BYTES) {
      throw new ScError('memory-full', 'The contents of all links together cannot exceed 2 GB.');
    }
    const compacting = this.used > this.liveBytes * 2 || this.used + bytes > MAX_ARENA_BYTES;
    const needed = (compacting ? this.liveBytes : this.used) + bytes;
    const size = Math.min(Math.max(needed * 2, LEAST_ARENA_BYTES), MAX_ARENA_BYTES);
    const arena = allocate(() => Buffer.alloc(size));
    if (compacting) this.compactInto(arena);
    else this.arena.copy(arena, 0, 0, this.used);
    this.arena = arena;
  }

  private compactInto(arena: Buffer): void {
    const { slots } = this;
    this.used = 0;
    this.generation++;
    for (let slot = SLOT_SIZE; slot < this.slotsEnd; slot += SLOT_SIZE) {
      if (slots[slot + LINK] === 0) continue;
      const start = slots[slot + START];
      slots[slot + START] = this.used;
      this.used += this.arena.copy(arena, this.used, start, start + slots[slot + LENGTH]);
    }
  }
}
