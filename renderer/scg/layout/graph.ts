// What the layout is given and what it answers: plain values that can be sent to a worker.
import { type Box, type Point, boundsOf, grown, moved, plus, segmentsOf, union } from '../geometry.ts';
import type { LabelSide } from '../look.ts';

export interface LayoutNode {
  key: string;
  /** Both are relative to the node's centre; `box` holds the glyph and the label. */
  glyph: Box;
  box: Box;
  within?: string;
  isContour: boolean;
}

export interface LayoutEdge {
  key: string;
  source: string;
  target: string;
  /** The room that it needs for its satellites on a level stretch, and on a steep one. */
  length: number;
  depth: number;
  steepDepth: number;
  /** Set when this end only stands in for a connector that the real line ends on. */
  standIn?: string;
}

export interface LayoutGraph {
  nodes: LayoutNode[];
  edges: LayoutEdge[];
  /** The node to lay the others out around. */
  focus?: string;
  /** The width of the view over its height. */
  aspect?: number;
  /** What new nodes must keep clear of, besides the placed ones. */
  obstacles?: Box[];
}

export interface Spot extends Point {
  side?: LabelSide;
}

/** A connector with no route is a straight line. */
export interface Route {
  /** From the source to the target. */
  bends: Point[];
  /** The left end of the level stretch that was kept clear for its satellites. */
  lane?: Point;
  /** It leaves a bus that stands this far to the right of the end's centre. */
  sourceBus?: number;
  targetBus?: number;
}

export interface Placement {
  spots: Map<string, Spot>;
  routes: Map<string, Route>;
}

/** The room between a contour's outline and what it holds. */
export const CONTOUR_PADDING = 24;

export const emptyPlacement = (): Placement => ({ spots: new Map(), routes: new Map() });

export function movedRoute(route: Route, by: Point): Route {
  const bends = route.bends.map((bend) => plus(bend, by));
  return { ...route, bends, lane: route.lane && plus(route.lane, by) };
}

export function addMoved(whole: Placement, part: Placement, by: Point): void {
  for (const [key, spot] of part.spots) whole.spots.set(key, { ...spot, ...plus(spot, by) });
  for (const [key, route] of part.routes) whole.routes.set(key, movedRoute(route, by));
}

function laneBox({ x, y }: Point, edge: LayoutEdge): Box {
  return { left: x, top: y - Math.max(edge.depth, 6), right: x + edge.length, bottom: y + 6 };
}

/** The box of a node whose label may have been moved to another side. */
export function boxAt({ box }: LayoutNode, spot: Spot): Box {
  const [left, right] = spot.side?.endsWith('left') ? [-box.right, -box.left] : [box.left, box.right];
  const [top, bottom] = spot.side?.startsWith('upper') ? [-box.bottom, -box.top] : [box.top, box.bottom];
  return moved({ left, top, right, bottom }, spot);
}

/** The boxes that the placed nodes and the satellites of the placed edges take. */
export function takenBoxes({ nodes, edges }: LayoutGraph, { spots, routes }: Placement): Box[] {
  const boxes = nodes.filter(({ key }) => spots.has(key)).map((node) => boxAt(node, spots.get(node.key)!));
  for (const edge of edges) {
    const route = routes.get(edge.key);
    const ends = [spots.get(edge.source), spots.get(edge.target)].filter((end) => end !== undefined);
    if (route?.lane) boxes.push(laneBox(route.lane, edge));
    else if (ends.length === 2 && edge.depth > 0) boxes.push(middleBox(ends[0], ends[1], edge));
    for (const segment of segmentsOf(route?.bends ?? [])) boxes.push(grown(boundsOf(segment), 4));
  }
  return boxes;
}

export const isLevel = (a: Point, b: Point): boolean => Math.abs(a.x - b.x) > 4 * Math.abs(a.y - b.y);

/** About where the satellites of a straight connector stand. */
function middleBox(a: Point, b: Point, edge: LayoutEdge): Box {
  const [x, y] = [(a.x + b.x) / 2, (a.y + b.y) / 2];
  if (isLevel(a, b)) return laneBox({ x: x - edge.length / 2, y }, edge);
  const lean =
    ((Math.sign((b.x - a.x) * (b.y - a.y)) * Math.abs(b.x - a.x)) / Math.hypot(a.x - b.x, a.y - b.y)) * 42;
  return { left: x, top: y - lean - 20, right: x + edge.steepDepth, bottom: y - lean + 20 };
}

export const extentOf = (graph: LayoutGraph, placement: Placement): Box =>
  union(takenBoxes(graph, placement));

export type Neighbours = Map<string, { edge: LayoutEdge; other: string }[]>;

export function neighboursOf({ nodes, edges }: LayoutGraph): Neighbours {
  const neighbours: Neighbours = new Map(nodes.map(({ key }) => [key, []]));
  for (const edge of edges) {
    neighbours.get(edge.source)!.push({ edge, other: edge.target });
    neighbours.get(edge.target)!.push({ edge, other: edge.source });
  }
  return neighbours;
}

/** The keys that can be reached from `start` without passing `seen`, nearest first. They are added to `seen`. */
export function reach(neighbours: Neighbours, start: string, seen = new Set<string>()): string[] {
  const found = [start];
  seen.add(start);
  for (const key of found) {
    for (const { other } of neighbours.get(key)!) {
      if (!seen.has(other)) found.push(other);
      seen.add(other);
    }
  }
  return found;
}

export function subgraph(graph: LayoutGraph, nodes: LayoutNode[]): LayoutGraph {
  const keys = new Set(nodes.map(({ key }) => key));
  const edges = graph.edges.filter(({ source, target }) => keys.has(source) && keys.has(target));
  return { nodes, edges, focus: graph.focus };
}

export function componentsOf(graph: LayoutGraph): LayoutGraph[] {
  const neighbours = neighboursOf(graph);
  const components: LayoutGraph[] = [];
  const homes = new Map<string, LayoutGraph>();
  for (const node of graph.nodes) {
    if (!homes.has(node.key)) {
      const component = { nodes: [], edges: [], focus: graph.focus };
      for (const key of reach(neighbours, node.key)) homes.set(key, component);
      components.push(component);
    }
    homes.get(node.key)!.nodes.push(node);
  }
  for (const edge of graph.edges) homes.get(edge.source)!.edges.push(edge);
  return components;
}
