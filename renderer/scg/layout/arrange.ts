// Lays a whole graph out afresh: each contour as a block of its own, each connected part by itself, then packed.
import { type Box, ORIGIN, centreOf, grown, heightOf, minus, moved, widthOf } from '../geometry.ts';
import type { Sides } from './columns.ts';
import {
  CONTOUR_PADDING,
  type LayoutEdge,
  type LayoutGraph,
  type LayoutNode,
  type Placement,
  addMoved,
  componentsOf,
  emptyPlacement,
  extentOf,
  neighboursOf,
} from './graph.ts';
import { layOutInLayers } from './layered.ts';
import { layOutAsMesh } from './mesh.ts';

export interface Block {
  placement: Placement;
  extent: Box;
}

const MESH_DEGREE = 10;
const BLOCK_GAP = 44;
const USUAL_ASPECT = 1.8;
/** A layout in columns that is wider than this, and flatter, is a chain that reads better as a mesh. */
const RIBBON = { width: 1400, aspect: 5 };

function rootOf(graph: LayoutGraph): string {
  const neighbours = neighboursOf(graph);
  if (graph.focus !== undefined && neighbours.has(graph.focus)) return graph.focus;
  const weight = ({ key }: LayoutNode): number => neighbours.get(key)!.length;
  return graph.nodes.reduce((best, node) => (weight(node) > weight(best) ? node : best)).key;
}

/** Columns suit trees and hubs. Many cycles make a mesh: dagre would draw them badly, and slowly. */
function isMesh(graph: LayoutGraph): boolean {
  const { nodes, edges } = graph;
  const pairs = new Set(edges.map(({ source, target }) => [source, target].sort().join(' ')));
  const cycles = pairs.size - nodes.length + 1;
  const hasHub = [...neighboursOf(graph).values()].some(({ length }) => length > MESH_DEGREE);
  return cycles > 60 || (cycles >= 3 && cycles > nodes.length / (hasHub ? 2 : 5));
}

function layOutPart(part: LayoutGraph, sides: Sides): Block {
  const blockOf = (placement: Placement): Block => ({ placement, extent: extentOf(part, placement) });
  if (part.edges.length === 0)
    return blockOf({ ...emptyPlacement(), spots: new Map([[part.nodes[0].key, ORIGIN]]) });
  const canBeMesh = !part.nodes.some(({ isContour }) => isContour);
  if (canBeMesh && isMesh(part)) return blockOf(layOutAsMesh(part));
  const layered = blockOf(layOutInLayers(part, rootOf(part), sides));
  const width = widthOf(layered.extent);
  const isRibbon = width > RIBBON.width && width > RIBBON.aspect * heightOf(layered.extent);
  if (!isRibbon || !canBeMesh || sides !== 'both' || part.edges.some(({ standIn }) => standIn))
    return layered;
  const mesh = blockOf(layOutAsMesh(part));
  return widthOf(mesh.extent) < 0.75 * width ? mesh : layered;
}

/** Fills columns of blocks from the top, largest blocks first, aiming at the shape of a window. */
function pack(blocks: Block[], aspect = USUAL_ASPECT): Block {
  const room = ({ extent }: Block): number => (widthOf(extent) + BLOCK_GAP) * (heightOf(extent) + BLOCK_GAP);
  const area = blocks.reduce((sum, block) => sum + room(block), 0);
  const height = Math.max(
    Math.sqrt(area / aspect) * 1.15,
    320,
    ...blocks.map(({ extent }) => heightOf(extent)),
  );
  const placement = emptyPlacement();
  const whole = { left: 0, top: 0, right: 0, bottom: 0 };
  let [x, y] = [0, 0];
  for (const { placement: part, extent } of blocks.toSorted(
    (a, b) => widthOf(b.extent) - widthOf(a.extent),
  )) {
    if (y > 0 && y + heightOf(extent) > height) [x, y] = [whole.right + BLOCK_GAP, 0];
    addMoved(placement, part, { x: x - extent.left, y: y - extent.top });
    whole.right = Math.max(whole.right, x + widthOf(extent));
    whole.bottom = Math.max(whole.bottom, y + heightOf(extent));
    y += heightOf(extent) + (part.spots.size > 1 ? BLOCK_GAP * 0.6 : 12);
  }
  return { placement, extent: whole };
}

class Arrangement {
  readonly #graph: LayoutGraph;
  readonly #sides: Sides;
  readonly #nodes: Map<string, LayoutNode>;
  readonly #members: Map<string | undefined, LayoutNode[]>;
  /** By contour: the edges between the things in it, with each end replaced by the thing that holds it. */
  readonly #edges = new Map<string | undefined, LayoutEdge[]>();
  readonly #lifted = new Set<string>();

  constructor(graph: LayoutGraph, sides: Sides) {
    this.#graph = graph;
    this.#sides = sides;
    this.#nodes = new Map(graph.nodes.map((node) => [node.key, node]));
    this.#members = Map.groupBy(graph.nodes, (node) => this.#contourOf(node.key));
    for (const edge of graph.edges) this.#file(edge);
  }

  #contourOf(key: string): string | undefined {
    return this.#nodes.get(this.#nodes.get(key)!.within ?? '')?.key;
  }

  #ancestry(key: string): string[] {
    const contour = this.#contourOf(key);
    return contour === undefined ? [key] : [...this.#ancestry(contour), key];
  }

  #file(edge: LayoutEdge): void {
    const [from, to] = [this.#ancestry(edge.source), this.#ancestry(edge.target)];
    const fork = from.findIndex((key, depth) => key !== to[depth]);
    if (fork < 0 || fork >= to.length) return;
    const contour = from[fork - 1];
    if (!this.#edges.has(contour)) this.#edges.set(contour, []);
    this.#edges.get(contour)!.push({ ...edge, source: from[fork], target: to[fork] });
    if (from[fork] !== edge.source || to[fork] !== edge.target) this.#lifted.add(edge.key);
  }

  layOut(contour?: string): Block {
    const inner = new Map<string, Block>();
    const nodes = (this.#members.get(contour) ?? []).map((node) => {
      if (!this.#members.has(node.key)) return node;
      const block = this.layOut(node.key);
      inner.set(node.key, block);
      const glyph = grown(moved(block.extent, minus(ORIGIN, centreOf(block.extent))), CONTOUR_PADDING + 4);
      const caption = {
        top: glyph.top - heightOf(node.box),
        right: Math.max(glyph.right, glyph.left + widthOf(node.box)),
      };
      return { ...node, glyph, box: { ...glyph, ...caption } };
    });
    const level = { nodes, edges: this.#edges.get(contour) ?? [], focus: this.#graph.focus };
    const whole = pack(
      componentsOf(level).map((part) => layOutPart(part, this.#sides)),
      this.#graph.aspect,
    );
    for (const [key, { placement, extent }] of inner) {
      addMoved(whole.placement, placement, minus(whole.placement.spots.get(key)!, centreOf(extent)));
    }
    for (const { key } of level.edges) if (this.#lifted.has(key)) whole.placement.routes.delete(key);
    return whole;
  }
}

export function arrange(graph: LayoutGraph, sides: Sides = 'both'): Block {
  return new Arrangement(graph, sides).layOut();
}
