// Lays out a graph that is full of cycles, such as a road map, with straight lines and d3's forces.
import { forceCollide, forceLink, forceManyBody, forceSimulation } from 'd3-force';
import {
  type Box,
  type Point,
  centreOf,
  clamp,
  crosses,
  grown,
  heightOf,
  minus,
  moved,
  overlap,
  plus,
  widthOf,
} from '../geometry.ts';
import type { LabelSide } from '../look.ts';
import {
  type LayoutGraph,
  type LayoutNode,
  type Neighbours,
  type Placement,
  boxAt,
  emptyPlacement,
  neighboursOf,
  reach,
} from './graph.ts';

interface Body extends Point {
  node: LayoutNode;
}

const SIDES: LabelSide[] = ['lower-right', 'upper-right', 'lower-left', 'upper-left'];
const EDGE_LENGTH = 150;

function hopsFrom(neighbours: Neighbours, start: string): Map<string, number> {
  const hops = new Map([[start, 0]]);
  for (const key of reach(neighbours, start)) {
    for (const { other } of neighbours.get(key)!) if (!hops.has(other)) hops.set(other, hops.get(key)! + 1);
  }
  return hops;
}

/** Distances from two pairs of far-apart nodes serve as first coordinates, so that the mesh starts unfolded. */
function unfolded({ nodes }: LayoutGraph, neighbours: Neighbours): Body[] {
  const best = (score: (key: string) => number): string =>
    nodes.reduce((found, node) => (score(node.key) > score(found.key) ? node : found)).key;
  const west = hopsFrom(neighbours, reach(neighbours, nodes[0].key).at(-1)!);
  const east = hopsFrom(neighbours, [...west.keys()].at(-1)!);
  const offAxis = (key: string): number => Math.min(west.get(key)!, east.get(key)!);
  const middle = hopsFrom(neighbours, best(offAxis));
  const south = hopsFrom(
    neighbours,
    best((key) => offAxis(key) + middle.get(key)!),
  );
  const north = hopsFrom(
    neighbours,
    best((key) => offAxis(key) + south.get(key)!),
  );
  return nodes.map((node) => ({
    node,
    x: ((west.get(node.key)! - east.get(node.key)!) * EDGE_LENGTH) / 2,
    y: ((north.get(node.key)! - south.get(node.key)!) * EDGE_LENGTH) / 2,
  }));
}

function simulate(graph: LayoutGraph, bodies: Body[]): void {
  const links = graph.edges.map(({ source, target }) => ({ source, target }));
  const springs = forceLink<Body, (typeof links)[number]>(links)
    .id(({ node }) => node.key)
    .distance(EDGE_LENGTH * 0.7)
    .iterations(3);
  const charge = forceManyBody()
    .strength(-500)
    .distanceMax(4 * EDGE_LENGTH);
  const room = forceCollide<Body>(({ node }) => Math.hypot(widthOf(node.box), heightOf(node.box)) / 2 + 12);
  forceSimulation(bodies)
    .force('springs', springs)
    .force('charge', charge)
    .force('room', room)
    .stop()
    .tick(bodies.length > 300 ? 120 : 300);
}

/** Longer springs would fold the mesh, so the room for satellites comes from enlarging it afterwards. */
function scaleFor({ edges }: LayoutGraph): number {
  const room = edges.reduce((sum, { length, depth }) => sum + length + depth, 0) / edges.length;
  return clamp((room * 0.55 + EDGE_LENGTH * 0.7) / EDGE_LENGTH, 1, 3);
}

/** Pushes apart the nodes whose labels overlap. Says whether any did. */
function pushApart({ nodes }: LayoutGraph, spots: Placement['spots']): boolean {
  const items = nodes.map((node) => ({ box: boxAt(node, spots.get(node.key)!), spot: spots.get(node.key)! }));
  items.sort((a, b) => a.box.left - b.box.left);
  let pushed = false;
  for (const [index, a] of items.entries()) {
    for (let next = index + 1; next < items.length && items[next].box.left < a.box.right + 4; next++) {
      const b = items[next];
      if (!overlap(grown(a.box, 4), b.box)) continue;
      const push = shortestWayOut(a.box, b.box);
      Object.assign(a.spot, minus(a.spot, push));
      Object.assign(b.spot, plus(b.spot, push));
      pushed = true;
    }
  }
  return pushed;
}

function shortestWayOut(a: Box, b: Box): Point {
  const across = Math.min(a.right - b.left, b.right - a.left) + 6;
  const down = Math.min(a.bottom - b.top, b.bottom - a.top) + 6;
  const [from, to] = [centreOf(a), centreOf(b)];
  return across < down
    ? { x: (to.x < from.x ? -across : across) / 2, y: 0 }
    : { x: 0, y: (to.y < from.y ? -down : down) / 2 };
}

/** Each label takes the corner that fewest of the node's own lines pass through. */
function turnLabels(graph: LayoutGraph, neighbours: Neighbours, spots: Placement['spots']): void {
  for (const node of graph.nodes.filter(
    ({ box, glyph }) => box.right > glyph.right && box.top === glyph.top,
  )) {
    const spot = spots.get(node.key)!;
    const label = { ...node, box: { ...node.box, left: node.glyph.right, top: 2 } };
    const cuts = SIDES.map((side) => {
      const box = moved(boxAt(label, { x: 0, y: 0, side }), spot);
      return neighbours.get(node.key)!.filter(({ other }) => crosses(spot, spots.get(other)!, box)).length;
    });
    spot.side = SIDES[cuts.indexOf(Math.min(...cuts))];
  }
}

export function layOutAsMesh(graph: LayoutGraph): Placement {
  const neighbours = neighboursOf(graph);
  const bodies = unfolded(graph, neighbours);
  simulate(graph, bodies);
  const placement = emptyPlacement();
  const scale = scaleFor(graph);
  for (const { node, x, y } of bodies) placement.spots.set(node.key, { x: x * scale, y: y * scale });
  turnLabels(graph, neighbours, placement.spots);
  for (let round = 1; round <= 120 && pushApart(graph, placement.spots); round++) {
    if (round % 10 !== 0) continue;
    // Where pushing alone does not settle it, there is too little room.
    for (const spot of placement.spots.values()) Object.assign(spot, { x: spot.x * 1.08, y: spot.y * 1.08 });
  }
  return placement;
}
