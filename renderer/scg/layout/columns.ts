// Puts a connected graph into columns around one node. Dagre finds the columns and the order within each.
import { Graph, layout } from '@dagrejs/dagre';
import { type Box, heightOf, widthOf } from '../geometry.ts';
import { type LayoutEdge, type LayoutGraph, neighboursOf, reach } from './graph.ts';

/** A node, or a level stretch of an edge. `box` is relative to `y`. */
export interface Cell {
  column: number;
  y: number;
  box: Box;
}

export interface Crossing {
  edge: LayoutEdge;
  /** The keys of its left and right ends. */
  left: string;
  right: string;
  /** From left to right, one for each column that it passes. */
  cells: Cell[];
  lane: Cell;
}

export interface Columns {
  cells: Map<string, Cell>;
  crossings: Crossing[];
  widths: number[];
}

/** Which side of the root its branches may take. */
export type Sides = 'both' | 'left' | 'right';

const ROW_GAP = 12;
const BARE_LINE: Box = { left: 0, top: -5, right: 0, bottom: 5 };

/** What enters the root goes to its left and what leaves to its right, unless that would be too lopsided. */
function sortBranches(
  graph: LayoutGraph,
  root: string,
  sides: Sides,
): { left: string[][]; right: string[][] } {
  const neighbours = neighboursOf(graph);
  const seen = new Set([root]);
  const [left, right]: string[][][] = [[], []];
  for (const { edge, other } of neighbours.get(root)!) {
    if (seen.has(other)) continue;
    const goesLeft = sides === 'both' ? edge.target === root : sides === 'left';
    (goesLeft ? left : right).push(reach(neighbours, other, seen));
  }
  const rows = (side: string[][]): number =>
    side.flat().filter((key) => neighbours.get(key)!.length === 1).length;
  const [heavy, light] = rows(left) > rows(right) ? [left, right] : [right, left];
  const excess = (): number => rows(heavy) - rows(light) - 2 * rows(heavy.slice(-1));
  while (sides === 'both' && heavy.length > 1 && rows(heavy) > 8 && excess() >= 0) light.push(heavy.pop()!);
  return { left, right };
}

/** Numbers the nodes from left to right, so that every branch grows away from the root. */
function leftToRight(graph: LayoutGraph, root: string, sides: Sides): Map<string, number> {
  const onLeft = new Set(sortBranches(graph, root, sides).left.flat());
  return new Map(
    reach(neighboursOf(graph), root).map((key, index) => [key, onLeft.has(key) ? -index : index]),
  );
}

function laneBoxOf(edge: LayoutEdge): Box {
  return { ...BARE_LINE, top: -Math.max(edge.depth, 5), right: edge.length + (edge.standIn ? 16 : 0) };
}

export function intoColumns(graph: LayoutGraph, root: string, sides: Sides): Columns {
  const order = leftToRight(graph, root, sides);
  const layered = new Graph({ multigraph: true });
  layered.setGraph({ rankdir: 'LR', nodesep: ROW_GAP, edgesep: ROW_GAP, ranksep: 20, ranker: 'tight-tree' });
  for (const { key, box } of graph.nodes) layered.setNode(`n${key}`, { width: 2, height: heightOf(box) });
  const directed = graph.edges.map((edge) => {
    const [left, right] = [edge.source, edge.target].sort((a, b) => order.get(a)! - order.get(b)!);
    const label = { width: 2, height: heightOf(laneBoxOf(edge)), labelpos: 'c' };
    layered.setEdge(`n${left}`, `n${right}`, label, edge.key);
    return { edge, left, right };
  });
  layout(layered);

  // Every box was given one width, so a cell's x only names its column until the columns are numbered.
  const cellAt = ({ x, y }: { x: number; y: number }, box: Box): Cell => ({ column: Math.round(x), y, box });
  const cells = new Map(graph.nodes.map(({ key, box }) => [key, cellAt(layered.node(`n${key}`), box)]));
  const crossings = directed.map(({ edge, left, right }): Crossing => {
    const drawn = layered.edge(`n${left}`, `n${right}`, edge.key);
    const passed: Cell[] = drawn.points
      .slice(1, -1)
      .map((point: Cell & { x: number }) => cellAt(point, BARE_LINE));
    const lane = passed.find(({ column }) => column === Math.round(drawn.x)) ?? passed[0];
    lane.box = laneBoxOf(edge);
    return { edge, left, right, cells: passed, lane };
  });
  const widths = numberColumns([...cells.values(), ...crossings.flatMap((crossing) => crossing.cells)]);
  return { cells, crossings, widths };
}

/** Numbers the columns and returns their widths. */
function numberColumns(cells: Cell[]): number[] {
  const columns = [...Map.groupBy(cells, ({ column }) => column)].sort(([a], [b]) => a - b);
  const rows = Map.groupBy(cells, ({ y }) => y);
  const widths = columns.map(([, members], index) => {
    for (const cell of members) cell.column = index;
    return members.reduce((width, { box }) => Math.max(width, widthOf(box)), 0);
  });
  separateRows([...rows].sort(([a], [b]) => a - b));
  return widths;
}

/**
 * Dagre takes a box to be centred on its line, while labels hang below it and satellites stand above.
 * This moves whole rows down where they would touch, so that level lines stay level.
 */
function separateRows(rows: [number, Cell[]][]): void {
  const floors: number[] = [];
  let shift = 0;
  for (const [y, cells] of rows) {
    const needs = cells.map(({ column, box }) => (floors[column] ?? -Infinity) + ROW_GAP / 2 - box.top - y);
    shift = Math.max(shift, ...needs);
    for (const cell of cells) {
      cell.y = y + shift;
      floors[cell.column] = cell.y + cell.box.bottom;
    }
  }
}
