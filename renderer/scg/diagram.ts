// A scene on its way to a picture. A diagram is a value: a new scene or a drag gives a new one, which keeps
// every spot that it can.
import type { Scene } from '../../main/workbench/api/knowledge.ts';
import { LOOP_SIZE, PARALLEL_GAP, type Perched, compose } from './compose.ts';
import { type Figure, type Figures, type Line, chooseFigures, isSatellite } from './figures.ts';
import { type Box, union } from './geometry.ts';
import {
  type LayoutEdge,
  type LayoutGraph,
  type Placement,
  emptyPlacement,
  neighboursOf,
} from './layout/graph.ts';
import { type Lettering, footprintOf } from './look.ts';
import type { Picture } from './picture.ts';
import { Rooms } from './slots.ts';

export interface Diagram {
  figures: Figures;
  rooms: Rooms;
  graph: LayoutGraph;
  placement: Placement;
  perches: Perched['perches'];
  picture: Picture;
}

/** Completes a placement, or gives nothing if the work was abandoned. */
export type Layout = (graph: LayoutGraph, placed: Placement) => Promise<Placement | undefined>;

/** A node's loops stand above it, with their satellites. */
function boxOf({ look }: Figure, loops: Line[], rooms: Rooms): Box {
  const above = loops.map(({ key }, index): Box => {
    const { length, depth } = rooms.of(key, true);
    const size = LOOP_SIZE + index * PARALLEL_GAP;
    return { left: -size / 2, top: -size - depth - 4, right: Math.max(size / 2, length), bottom: 0 };
  });
  return union([footprintOf(look, 'lower-right'), ...above]);
}

function graphOf(figures: Figures, rooms: Rooms): LayoutGraph {
  const loops = Map.groupBy(figures.lines.values(), ({ source, target }) =>
    source === target ? source : '',
  );
  const nodes = [...figures.nodes.values()]
    .filter(({ stalk }) => stalk === undefined)
    .map((figure) => ({
      key: figure.key,
      glyph: figure.look.glyph,
      box: boxOf(figure, loops.get(figure.key) ?? [], rooms),
      within: figure.within,
      isContour: Boolean(figure.element.contour),
    }));
  const degrees = new Map<string, number>();
  for (const { source, target } of figures.lines.values()) {
    for (const end of [source, target]) degrees.set(end, (degrees.get(end) ?? 0) + 1);
  }
  // A connector that ends on another is laid out as if it ended on that one's busier node.
  const standIns = new Map<string, string>();
  const edges: LayoutEdge[] = [];
  for (const line of figures.lines.values()) {
    const ends = [line.source, line.target];
    const [source, target] = ends.map((end) => standIns.get(end) ?? end);
    const real = [source, target].filter((key) => !isSatellite(figures.nodes.get(key)));
    standIns.set(line.key, real.sort((a, b) => degrees.get(b)! - degrees.get(a)!)[0]);
    const onLines = ends.filter((end) => figures.lines.has(end));
    if (real.length < 2 || onLines.length === 2 || source === target) continue;
    const { length, depth } = rooms.of(line.key, true);
    const steepDepth = rooms.of(line.key, false).depth;
    edges.push({
      key: line.key,
      source,
      target,
      length,
      depth,
      steepDepth,
      standIn: standIns.get(onLines[0]),
    });
  }
  return { nodes, edges, focus: figures.focus };
}

/** What can be kept of an earlier diagram. A satellite that has become an ordinary node keeps its spot too. */
function keptPlacement(figures: Figures, graph: LayoutGraph, previous: Diagram): Placement {
  const kept = emptyPlacement();
  const centres = new Map(previous.picture.shapes.map(({ key, centre }) => [key, centre]));
  for (const { key, stalk, element, within } of figures.nodes.values()) {
    const before = previous.figures.nodes.get(key);
    if (!before || before.element.contour !== element.contour) continue;
    if (within !== undefined && !previous.figures.nodes.get(within)?.element.contour) continue;
    const spot =
      previous.placement.spots.get(key) ??
      (stalk ? undefined : { ...centres.get(key)!, side: 'beside' as const });
    if (spot) kept.spots.set(key, spot);
  }
  for (const { key, source, target } of graph.edges) {
    const [route, before, now] = [
      previous.placement.routes.get(key),
      previous.figures.lines.get(key),
      figures.lines.get(key)!,
    ];
    const sameEnds = before?.source === now.source && before.target === now.target;
    if (route && sameEnds && kept.spots.has(source) && kept.spots.has(target)) kept.routes.set(key, route);
  }
  return kept;
}

/** Where to begin reading: at the key node or, as a contour's corner may be empty, at the busiest node in it. */
export function startOf({ graph }: Diagram): string | undefined {
  const focus = graph.nodes.find(({ key }) => key === graph.focus);
  if (focus && !focus.isContour) return focus.key;
  const neighbours = neighboursOf(graph);
  const nodes = graph.nodes.filter(({ isContour, within }) => !isContour && (!focus || within !== undefined));
  return nodes.sort((a, b) => neighbours.get(b.key)!.length - neighbours.get(a.key)!.length).at(0)?.key;
}

/** Whether a contour has come or gone around what is drawn. Its members cannot then stay where they are. */
export function regroups({ figures }: Diagram, { elements }: Scene): boolean {
  const before = new Map([...figures.nodes.values()].map(({ element }) => [element.id, element]));
  return elements.some(({ id, contour, within }) => {
    const old = before.get(id);
    return old !== undefined && (old.contour !== contour || old.within !== within);
  });
}

export function keptPerches({ perches, picture }: Diagram, isKept: (satellite: string) => boolean): Perched {
  const kept = new Map([...perches].filter(([key]) => isKept(key)));
  return { perches: kept, boxes: picture.shapes.filter(({ key }) => kept.has(key)).map(({ box }) => box) };
}

export async function draw(
  scene: Scene,
  lettering: Lettering,
  layout: Layout,
  previous?: Diagram,
): Promise<Diagram | undefined> {
  const figures = chooseFigures(scene, lettering, previous?.figures);
  const rooms = new Rooms(figures);
  const graph = graphOf(figures, rooms);
  const kept = previous ? keptPlacement(figures, graph, previous) : emptyPlacement();
  const perched: Perched = previous
    ? keptPerches(previous, (key) => isSatellite(figures.nodes.get(key)))
    : { perches: new Map(), boxes: [] };
  const isComplete = graph.nodes.every(({ key }) => kept.spots.has(key));
  const placement = isComplete ? kept : await layout({ ...graph, obstacles: perched.boxes }, kept);
  if (!placement) return undefined;
  const picture = compose(figures, rooms, placement, perched);
  return { figures, rooms, graph, placement, perches: perched.perches, picture };
}
