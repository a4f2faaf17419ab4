// Places the nodes that have no spot yet, and moves none of those that have one.
import {
  type Box,
  ORIGIN,
  type Point,
  centreOf,
  grown,
  heightOf,
  minus,
  moved,
  overlap,
  plus,
  union,
} from '../geometry.ts';
import { arrange } from './arrange.ts';
import {
  CONTOUR_PADDING,
  type LayoutGraph,
  type LayoutNode,
  type Placement,
  addMoved,
  componentsOf,
  subgraph,
  takenBoxes,
} from './graph.ts';

const CLEARANCE = 6;
const SEARCH_STEP = 16;

class Extension {
  readonly #graph: LayoutGraph;
  readonly #placement: Placement;
  readonly #nodes: Map<string, LayoutNode>;
  readonly #taken: Box[];

  constructor(graph: LayoutGraph, placement: Placement) {
    this.#graph = graph;
    this.#placement = placement;
    this.#nodes = new Map(graph.nodes.map((node) => [node.key, node]));
    this.#taken = takenBoxes(
      { ...graph, nodes: graph.nodes.filter(({ isContour }) => !isContour) },
      placement,
    ).concat(graph.obstacles ?? []);
  }

  /** New nodes go in groups: those that are joined to each other, share a new contour or hang on one old node. */
  placeAll(): void {
    const { spots } = this.#placement;
    const fresh = subgraph(
      this.#graph,
      this.#graph.nodes.filter(({ key }) => !spots.has(key)),
    );
    const nesting = fresh.nodes
      .filter(({ within }) => within !== undefined && !spots.has(within))
      .map(({ key, within }) => ({ key, source: key, target: within!, length: 0, depth: 0, steepDepth: 0 }));
    const parts = componentsOf({ ...fresh, edges: [...fresh.edges, ...nesting] }).map(({ nodes }) => ({
      nodes,
      anchor: this.#anchorOf(nodes),
    }));
    for (const group of Map.groupBy(
      parts,
      ({ nodes, anchor }) => anchor ?? `in ${nodes[0].within}`,
    ).values()) {
      const nodes = group.flatMap((part) => part.nodes);
      if (group[0].anchor === undefined) this.#placeApart(nodes);
      else this.#placeBeside(this.#nodes.get(group[0].anchor)!, nodes);
    }
  }

  #anchorOf(nodes: LayoutNode[]): string | undefined {
    const keys = new Set(nodes.map(({ key }) => key));
    const edge = this.#graph.edges.find(({ source, target }) => keys.has(source) !== keys.has(target));
    return edge && (keys.has(edge.source) ? edge.target : edge.source);
  }

  /** The boxes of the placed nodes in a contour, at any depth. */
  #boxesIn(contour: string): Box[] {
    const members = this.#graph.nodes.filter(({ within }) => within === contour);
    const own = takenBoxes(
      subgraph(
        this.#graph,
        members.filter(({ isContour }) => !isContour),
      ),
      this.#placement,
    );
    return [...own, ...members.filter(({ isContour }) => isContour).flatMap(({ key }) => this.#boxesIn(key))];
  }

  /** What new nodes must keep clear of: everything drawn, and the contours that they are not in. */
  #obstaclesFor(nodes: LayoutNode[]): Box[] {
    const around = new Set<string>();
    for (let key = nodes[0].within; key !== undefined; key = this.#nodes.get(key)!.within) around.add(key);
    const contours = this.#graph.nodes.filter(({ key, isContour }) => isContour && !around.has(key));
    const insides = contours.map(({ key }) => this.#boxesIn(key)).filter((boxes) => boxes.length > 0);
    return [...this.#taken, ...insides.map((boxes) => grown(union(boxes), 2 * CONTOUR_PADDING))];
  }

  #placeApart(nodes: LayoutNode[]): void {
    const part = subgraph(this.#graph, nodes);
    const { placement, extent } = arrange(part);
    const inside = nodes[0].within === undefined ? [] : this.#boxesIn(nodes[0].within);
    const beside = union(inside.length > 0 ? inside : this.#taken);
    const wanted = { x: beside.left - extent.left, y: beside.bottom + CONTOUR_PADDING - extent.top };
    this.#settle(part, placement, freeShift([extent], this.#obstaclesFor(nodes), wanted, 1));
  }

  #placeBeside(anchor: LayoutNode, nodes: LayoutNode[]): void {
    const at = this.#placement.spots.get(anchor.key)!;
    const outwards = this.#outwardsOf(anchor.key);
    const part = {
      ...subgraph(this.#graph, [{ ...anchor, within: undefined }, ...nodes]),
      focus: anchor.key,
    };
    const { placement } = arrange(part, outwards > 0 ? 'right' : 'left');
    const drawnAt = placement.spots.get(anchor.key)!;
    placement.spots.delete(anchor.key);
    const boxes = takenBoxes(part, placement);
    if (nodes.some(({ isContour }) => isContour)) boxes.push(grown(union(boxes), 2 * CONTOUR_PADDING));
    const wanted = minus(at, drawnAt);
    const shift = freeShift(boxes, this.#obstaclesFor(nodes), wanted, outwards);
    this.#joinToBus(part, placement, anchor.key, { drawnAt, outwards, slip: minus(shift, wanted) });
    this.#settle(part, placement, shift);
  }

  /** New branches grow away from the node's neighbours; a node with neighbours on both sides grows to the right. */
  #outwardsOf(key: string): number {
    const { spots } = this.#placement;
    const others = this.#graph.edges
      .filter(({ source, target }) => source === key || target === key)
      .map(({ source, target }) => spots.get(source === key ? target : source))
      .filter((spot) => spot !== undefined);
    const { x } = spots.get(key)!;
    const middle = centreOf(union(this.#taken)).x;
    return others.length > 0 && others.every((other) => other.x > x) && (others.length === 1 || x < middle)
      ? -1
      : 1;
  }

  /** The new branches may have slipped away from their anchor; a bus reaches them wherever they are. */
  #joinToBus(part: LayoutGraph, { routes }: Placement, anchor: string, join: Join): void {
    const old = this.#graph.edges.flatMap(({ key, source, target }) => {
      const route = this.#placement.routes.get(key);
      return [
        source === anchor ? route?.sourceBus : undefined,
        target === anchor ? route?.targetBus : undefined,
      ];
    });
    const reused =
      join.slip.x === 0 ? old.find((bus) => bus !== undefined && bus * join.outwards > 0) : undefined;
    for (const edge of part.edges.filter(({ source, target }) => source === anchor || target === anchor)) {
      const route = routes.get(edge.key);
      if (!route || edge.standIn === anchor) continue;
      const end = edge.source === anchor ? 'sourceBus' : 'targetBus';
      if (route[end] === undefined && reused === undefined && join.slip.y === 0) continue;
      const { box } = this.#nodes.get(anchor)!;
      const own = (route[end] ?? (join.outwards > 0 ? box.right + 14 : box.left - 14)) + join.slip.x;
      const bus = reused ?? own;
      const bends = route.bends.filter(
        ({ x }) => (x - join.drawnAt.x + join.slip.x - bus) * join.outwards > 0,
      );
      routes.set(edge.key, { ...route, bends, [end]: bus });
    }
  }

  #settle(part: LayoutGraph, placement: Placement, shift: Point): void {
    const boxes = takenBoxes(part, placement).map((box) => moved(box, shift));
    for (const box of boxes) this.#taken.push(box);
    addMoved(this.#placement, placement, shift);
  }
}

interface Join {
  /** Where the anchor stood in the layout of its new branches. */
  drawnAt: Point;
  outwards: number;
  slip: Point;
}

/** The shift nearest to the wanted one at which the boxes touch no obstacle: up or down first, then outwards. */
function freeShift(boxes: Box[], obstacles: Box[], wanted: Point, outwards: number): Point {
  const extent = grown(union(boxes), CLEARANCE);
  const isFree = (shift: Point): boolean => {
    const near = obstacles.filter((obstacle) => overlap(obstacle, moved(extent, shift)));
    return !boxes.some((box) => near.some((other) => overlap(grown(moved(box, shift), CLEARANCE), other)));
  };
  const stride = Math.max(SEARCH_STEP, heightOf(extent) / 12);
  for (let ring = 0; ; ring++) {
    for (let sideways = 0; 4 * sideways <= ring; sideways++) {
      const rise = (ring - 4 * sideways) * stride;
      for (const y of rise === 0 ? [0] : [rise, -rise]) {
        const shift = plus(wanted, { x: outwards * sideways * 3 * stride, y });
        if (isFree(shift)) return shift;
      }
    }
  }
}

/** `placed` holds only nodes and edges of the graph. It is completed and returned. */
export function place(graph: LayoutGraph, placed: Placement): Placement {
  if (placed.spots.size === 0) addMoved(placed, arrange(graph).placement, ORIGIN);
  else new Extension(graph, placed).placeAll();
  return placed;
}
