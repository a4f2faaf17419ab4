// What is drawn where, in a grid, so that a free spot can be looked for quickly.
import { type Box, type Point, boundsOf, crosses, overlap } from './geometry.ts';

interface Segment {
  key: string;
  from: Point;
  to: Point;
}

const CELL = 160;
/** A line across a vast picture is left out, since it would fill too many cells. */
const MOST_CELLS = 2000;

class Grid<Item> {
  readonly #cells = new Map<number, Item[]>();

  add(box: Box, item: Item): void {
    for (const cell of cellsOf(box)) {
      if (!this.#cells.has(cell)) this.#cells.set(cell, []);
      this.#cells.get(cell)!.push(item);
    }
  }

  count(box: Box, counts: (item: Item) => boolean): number {
    const found = new Set<Item>();
    for (const cell of cellsOf(box)) {
      for (const item of this.#cells.get(cell) ?? []) if (counts(item)) found.add(item);
    }
    return found.size;
  }
}

function cellsOf(box: Box): number[] {
  const [left, top, right, bottom] = [box.left, box.top, box.right, box.bottom].map((side) =>
    Math.floor(side / CELL),
  );
  const cells: number[] = [];
  if ((right - left + 1) * (bottom - top + 1) > MOST_CELLS) return cells;
  for (let x = left; x <= right; x++) for (let y = top; y <= bottom; y++) cells.push(x * 0x10000 + y);
  return cells;
}

export class Occupancy {
  readonly #boxes = new Grid<Box>();
  readonly #segments = new Grid<Segment>();

  addBox(box: Box): void {
    this.#boxes.add(box, box);
  }

  addSegment(key: string, from: Point, to: Point): void {
    this.#segments.add(boundsOf([from, to]), { key, from, to });
  }

  boxesUnder(box: Box): number {
    return this.#boxes.count(box, (other) => overlap(box, other));
  }

  linesThrough(box: Box): number {
    return this.#segments.count(box, ({ from, to }) => crosses(from, to, box));
  }

  boxesAcross(from: Point, to: Point): number {
    return this.#boxes.count(boundsOf([from, to]), (box) => crosses(from, to, box));
  }

  linesAcross(from: Point, to: Point, except: string): number {
    const side = (a: Point, b: Point, p: Point): number =>
      Math.sign((b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x));
    return this.#segments.count(
      boundsOf([from, to]),
      (other) =>
        other.key !== except &&
        side(from, to, other.from) !== side(from, to, other.to) &&
        side(other.from, other.to, from) !== side(other.from, other.to, to),
    );
  }
}
