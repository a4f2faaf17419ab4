// Draws a graph that is in columns the way authors do: level connectors, and a bus where many meet one node.
import type { Point } from '../geometry.ts';
import { type Cell, type Columns, type Crossing, type Sides, intoColumns } from './columns.ts';
import { type LayoutGraph, type Placement, type Route, emptyPlacement } from './graph.ts';

/** The connectors on one side of one node. */
interface Fan {
  key: string;
  side: 'left' | 'right';
  cell: Cell;
  /** The height of each connector's nearest level stretch. */
  heights: number[];
  /** The gap that it spreads in has the number of the column on its right. */
  gap: number;
  /** Which of the buses side by side in the gap is its own, when it has one. */
  track?: number;
}

const GAP = 30;
const TRACK_GAP = 14;
const WIDEST_FAN = 70;

const spanOf = ({ cell, heights }: Fan): [number, number] => [
  Math.min(cell.y, ...heights),
  Math.max(cell.y, ...heights),
];

function fansOf({ cells, crossings }: Columns): Map<string, Fan> {
  const fans = new Map<string, Fan>();
  const add = (key: string, side: Fan['side'], nearest: Cell): void => {
    const cell = cells.get(key)!;
    const gap = cell.column + (side === 'right' ? 1 : 0);
    if (!fans.has(side + key)) fans.set(side + key, { key, side, cell, heights: [], gap });
    fans.get(side + key)!.heights.push(nearest.y);
  };
  for (const { edge, left, right, cells: passed } of crossings) {
    if (edge.standIn !== left) add(left, 'right', passed[0]);
    if (edge.standIn !== right) add(right, 'left', passed.at(-1)!);
  }
  return fans;
}

/** Gives a bus to each fan that is not a single line, and returns the width of each gap. */
function layBuses(fans: Iterable<Fan>, columns: number): number[] {
  const gaps = new Array<number>(columns + 1).fill(GAP);
  for (const [gap, members] of Map.groupBy(fans, (fan) => fan.gap)) {
    const trackEnds: number[] = [];
    for (const fan of members.sort((a, b) => spanOf(a)[0] - spanOf(b)[0])) {
      const [top, bottom] = spanOf(fan);
      if (fan.heights.length === 1) {
        gaps[gap] = Math.max(gaps[gap], Math.min(WIDEST_FAN, bottom - top));
        continue;
      }
      const free = trackEnds.findIndex((end) => end + TRACK_GAP < top);
      fan.track = free < 0 ? trackEnds.length : free;
      trackEnds[fan.track] = bottom;
    }
    if (trackEnds.length > 0) gaps[gap] = Math.max(gaps[gap], GAP + 10 + (trackEnds.length - 1) * TRACK_GAP);
  }
  return gaps;
}

class Router {
  readonly #columns: Columns;
  readonly #fans: Map<string, Fan>;
  readonly #lefts: number[] = [];

  constructor(columns: Columns) {
    this.#columns = columns;
    this.#fans = fansOf(columns);
    const gaps = layBuses(this.#fans.values(), columns.widths.length);
    let x = 0;
    for (const [index, width] of columns.widths.entries()) {
      this.#lefts.push((x += gaps[index]));
      x += width;
    }
  }

  /** A node stands at the edge of its column that its connectors come from. */
  spotOf(key: string): Point {
    const { column, y, box } = this.#columns.cells.get(key)!;
    const onlyRight = !this.#fans.has(`left${key}`) && box.right === -box.left;
    return { x: onlyRight ? this.#rightOf(column) - box.right : this.#lefts[column] - box.left, y };
  }

  routeOf({ edge, left, right, cells, lane }: Crossing): Route {
    const stretches = cells.flatMap(({ column, y }) => [
      { x: this.#lefts[column], y },
      { x: this.#rightOf(column), y },
    ]);
    // A line that really ends on a connector has nothing to do with the bus of the node that stands in for it.
    const start = this.#joinOf(edge.standIn === left ? undefined : this.#fans.get(`right${left}`));
    const end = this.#joinOf(edge.standIn === right ? undefined : this.#fans.get(`left${right}`));
    const bends = [...start.bends, ...stretches, ...end.bends];
    const lanePoint = { x: this.#lefts[lane.column] + lane.box.right - edge.length, y: lane.y };
    return edge.source === left
      ? { bends, lane: lanePoint, sourceBus: start.bus, targetBus: end.bus }
      : { bends: bends.reverse(), lane: lanePoint, sourceBus: end.bus, targetBus: start.bus };
  }

  #rightOf(column: number): number {
    return this.#lefts[column] + this.#columns.widths[column];
  }

  /** How a connector gets from a node to its first level stretch: by a bus, straight, or round the labels. */
  #joinOf(fan: Fan | undefined): { bends: Point[]; bus?: number } {
    if (!fan) return { bends: [] };
    const spot = this.spotOf(fan.key);
    const { column } = fan.cell;
    const [edge, outwards] = fan.side === 'right' ? [this.#rightOf(column), 1] : [this.#lefts[column], -1];
    if (fan.track !== undefined) {
      return { bends: [], bus: edge + outwards * (TRACK_GAP + fan.track * TRACK_GAP) - spot.x };
    }
    return { bends: Math.abs(edge - spot.x) > 16 ? [{ x: edge, y: spot.y }] : [] };
  }
}

export function layOutInLayers(graph: LayoutGraph, root: string, sides: Sides): Placement {
  const columns = intoColumns(graph, root, sides);
  const router = new Router(columns);
  const placement = emptyPlacement();
  for (const { key } of graph.nodes) placement.spots.set(key, router.spotOf(key));
  for (const crossing of columns.crossings) placement.routes.set(crossing.edge.key, router.routeOf(crossing));
  return placement;
}
