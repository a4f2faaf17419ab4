// Finds which elements of new facts are elements of the old ones, so that a save applies only the difference.
import { NO_ELEMENT } from '../scs/facts.ts';
import type { FlatGraph, Sentence } from './flat-graph.ts';

export interface Matching {
  /** For each new element the old one, or `NO_ELEMENT`. Only shared names have one counterpart for several. */
  counterparts: Int32Array;
  /** 1 for an unnamed element whose whole sentence is as it was. */
  untouched: Uint8Array;
}

/** How many equally likely candidates are compared. It keeps a file of look-alikes linear. */
const MAX_CANDIDATES = 32;

/** Old elements or sentences that wait for a counterpart, in their order. */
class Pool<K, V> {
  private readonly queues = new Map<K, Set<V>>();

  add(key: K, value: V): void {
    const queue = this.queues.get(key);
    if (queue) queue.add(value);
    else this.queues.set(key, new Set([value]));
  }

  /** The first few that are still free. The others are dropped on the way. */
  peek(key: K, isFree: (value: V) => boolean, count: number): V[] {
    const queue = this.queues.get(key);
    const found: V[] = [];
    for (const value of queue ?? []) {
      if (!isFree(value)) queue?.delete(value);
      else if (found.push(value) === count) break;
    }
    return found;
  }
}

function countShared(a: readonly number[] = [], b: readonly number[] = []): number {
  const others = new Set(b);
  return a.reduce((count, hash) => count + Number(others.has(hash)), 0);
}

/** A wrong guess costs an address, never a wrong graph: whoever applies the matching checks each pair. */
export function match(old: FlatGraph, next: FlatGraph): Matching {
  return new Matcher(old, next).run();
}

class Matcher {
  private readonly old: FlatGraph;
  private readonly next: FlatGraph;
  private readonly counterparts: Int32Array;
  private readonly untouched: Uint8Array;
  private readonly taken: Uint8Array;
  private readonly oldSurroundings: (number[] | undefined)[];
  private readonly nextSurroundings: (number[] | undefined)[];
  private readonly isFree = (element: number): boolean => this.taken[element] === 0;

  constructor(old: FlatGraph, next: FlatGraph) {
    this.old = old;
    this.next = next;
    this.counterparts = new Int32Array(next.size).fill(NO_ELEMENT);
    this.untouched = new Uint8Array(next.size);
    this.taken = new Uint8Array(old.size);
    this.oldSurroundings = old.surroundings();
    this.nextSurroundings = next.surroundings();
  }

  run(): Matching {
    // A file's own past is asked first; what is left may have moved from another file.
    for (const acrossFiles of [false, true]) {
      this.matchNames(acrossFiles);
      this.matchSentences(acrossFiles);
    }
    this.matchUnnamed();
    this.matchConnectors();
    return { counterparts: this.counterparts, untouched: this.untouched };
  }

  private pair(element: number, counterpart: number): void {
    this.counterparts[element] = counterpart;
    this.taken[counterpart] = 1;
  }

  private matchNames(acrossFiles: boolean): void {
    const keyOf = (graph: FlatGraph, element: number): string =>
      `${acrossFiles ? '' : graph.owners[element]} ${graph.names[element] ?? graph.locals[element]}`;
    const pool = new Pool<string, number>();
    for (let element = 0; element < this.old.size; element++) {
      if (!this.old.isUnnamed(element)) pool.add(keyOf(this.old, element), element);
    }
    for (let element = 0; element < this.next.size; element++) {
      if (this.next.isUnnamed(element) || this.counterparts[element] !== NO_ELEMENT) continue;
      const isShared = this.next.names[element] !== undefined;
      const [found] = pool.peek(keyOf(this.next, element), (other) => isShared || this.isFree(other), 1);
      if (found !== undefined) this.pair(element, found);
    }
  }

  private matchSentences(acrossFiles: boolean): void {
    const keyOf = ({ owner, hash, elements }: Sentence): string =>
      `${acrossFiles ? '' : owner} ${hash} ${elements.length}`;
    const pool = new Pool<string, Sentence>();
    for (const sentence of this.old.sentences) pool.add(keyOf(sentence), sentence);
    for (const sentence of this.next.sentences) {
      if (this.untouched[sentence.elements[0]]) continue;
      const [twin] = pool.peek(keyOf(sentence), ({ elements }) => this.isFree(elements[0]), 1);
      if (!twin) continue;
      sentence.elements.forEach((element, rank) => {
        this.pair(element, twin.elements[rank]);
        this.untouched[element] = 1;
      });
    }
  }

  /** Nodes and links of edited sentences are known by their content and by what is said about them. */
  private matchUnnamed(): void {
    const { old, next } = this;
    const pool = new Pool<string, number>();
    for (let element = 0; element < old.size; element++) {
      if (!this.isFree(element) || old.isConnector(element) || !old.isUnnamed(element)) continue;
      for (const key of keysOf(old, element, this.oldSurroundings)) pool.add(key, element);
    }
    const guesses: { element: number; other: number; score: number }[] = [];
    for (let element = 0; element < next.size; element++) {
      if (this.counterparts[element] !== NO_ELEMENT || next.isConnector(element) || !next.isUnnamed(element))
        continue;
      const keys = keysOf(next, element, this.nextSurroundings);
      for (const other of new Set(keys.flatMap((key) => pool.peek(key, this.isFree, MAX_CANDIDATES)))) {
        const score = this.likeness(element, other);
        if (score > 0) guesses.push({ element, other, score });
      }
    }
    // The surest pairs first, so that a new look-alike does not take the place of an unchanged element.
    for (const { element, other } of guesses.sort((a, b) => b.score - a.score)) {
      if (this.counterparts[element] === NO_ELEMENT && this.isFree(other)) this.pair(element, other);
    }
  }

  /** From 0, for a node that shares at most half of what is said about it, to 1 for equal surroundings. */
  private likeness(element: number, other: number): number {
    const mine = this.nextSurroundings[element] ?? [];
    const theirs = this.oldSurroundings[other] ?? [];
    const shared = countShared(mine, theirs);
    const isLink = this.next.contents[element] !== undefined;
    const fewest = Math.min(mine.length, theirs.length);
    if (!isLink && fewest > 0 && shared * 2 < fewest) return 0;
    return (shared + 1) / (Math.max(mine.length, theirs.length) + 1);
  }

  /** In the order of creation, so that both ends of a connector have been settled. */
  private matchConnectors(): void {
    const { old, next } = this;
    const pool = new Pool<string, number>();
    const oldKey = (element: number): string =>
      `${old.types[element]} ${old.sources[element]} ${old.targets[element]}`;
    for (let element = 0; element < old.size; element++) {
      if (old.isConnector(element) && this.isFree(element)) pool.add(oldKey(element), element);
    }
    for (let element = 0; element < next.size; element++) {
      if (!next.isConnector(element)) continue;
      const source = this.oldEnd(next.sources[element]);
      const target = this.oldEnd(next.targets[element]);
      const twin = this.counterparts[element];
      if (twin !== NO_ELEMENT) {
        if (old.sources[twin] === source && old.targets[twin] === target) continue;
        this.release(element, twin);
        pool.add(oldKey(twin), twin);
      }
      const candidates = pool.peek(`${next.types[element]} ${source} ${target}`, this.isFree, MAX_CANDIDATES);
      if (candidates.length > 0) this.pair(element, this.likeliest(element, candidates));
    }
  }

  private oldEnd(end: number): number {
    const name = this.next.names[end];
    return name === undefined ? this.counterparts[end] : (this.old.firstByName.get(name) ?? NO_ELEMENT);
  }

  private release(element: number, twin: number): void {
    this.counterparts[element] = NO_ELEMENT;
    this.untouched[element] = 0;
    this.taken[twin] = 0;
  }

  private likeliest(element: number, candidates: number[]): number {
    const scores = candidates.map((other) => this.likeness(element, other));
    return candidates[scores.indexOf(Math.max(...scores))];
  }
}

/** The keys under which a node or link is looked for: its content with each thing said about it, and with all. */
function keysOf(graph: FlatGraph, element: number, surroundings: (number[] | undefined)[]): string[] {
  const shape = graph.shapes[element];
  const hashes = surroundings[element] ?? [];
  const keys = [hashes.reduce((sum, hash) => (sum + hash) | 0, 1), ...hashes].map(
    (hash) => `${shape} ${hash}`,
  );
  return graph.contents[element] ? [...keys, `${shape}`] : keys;
}
