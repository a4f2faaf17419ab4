// A scene on its way to a picture. A diagram is a value: a new scene or a drag gives a new one, which keeps
// every spot that it can.
import type { Scene } from '../../main/workbench/api/knowledge.ts';
import { compose } from './compose.ts';
import { type Figures, type Line, chooseFigures, isSatellite } from './figures.ts';
import { type Point, plus } from './geometry.ts';
import {
  type LayoutEdge,
  type LayoutGraph,
  type Placement,
  type Route,
  emptyPlacement,
  movedRoute,
} from './layout/graph.ts';
import { type Lettering, footprintOf } from './look.ts';
import type { Picture } from './picture.ts';
import { Rooms } from './slots.ts';

export interface Diagram {
  figures: Figures;
  rooms: Rooms;
  graph: LayoutGraph;
  placement: Placement;
  picture: Picture;
}

/** Completes a placement, or gives nothing if the work was abandoned. */
export type Layout = (graph: LayoutGraph, placed: Placement) => Promise<Placement | undefined>;

function graphOf(figures: Figures, rooms: Rooms): LayoutGraph {
  const nodes = [...figures.nodes.values()]
    .filter(({ stalk }) => stalk === undefined)
    .map(({ key, look, within, element }) => ({
      key,
      glyph: look.glyph,
      box: footprintOf(look, 'lower-right'),
      within,
      isContour: Boolean(element.contour),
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
  const placement = graph.nodes.every(({ key }) => kept.spots.has(key)) ? kept : await layout(graph, kept);
  return placement && { figures, rooms, graph, placement, picture: compose(figures, rooms, placement) };
}

/** A line with one end moved stays on the bus that it had, and is otherwise straightened. */
function stretched(route: Route, line: Line, moving: Set<string>): Route | undefined {
  const movedEndHasBus = (moving.has(line.source) ? route.sourceBus : route.targetBus) !== undefined;
  if (movedEndHasBus) return route;
  const { sourceBus, targetBus } = route;
  return (sourceBus ?? targetBus) === undefined ? undefined : { bends: [], sourceBus, targetBus };
}

/** Moves a node, or a contour with all that it holds. */
export function drag(diagram: Diagram, key: string, by: Point): Diagram {
  const { figures, rooms, graph, picture } = diagram;
  const moving = new Set([key]);
  for (const held of moving) {
    if (!figures.nodes.get(held)?.element.contour) continue;
    for (const figure of figures.nodes.values()) if (figure.within === held) moving.add(figure.key);
  }
  const spots = new Map(diagram.placement.spots);
  if (!spots.has(key)) spots.set(key, picture.shapes.find((shape) => shape.key === key)!.centre);
  for (const [held, spot] of spots) if (moving.has(held)) spots.set(held, { ...spot, ...plus(spot, by) });
  const routes = new Map<string, Route>();
  for (const edge of graph.edges) {
    let route = diagram.placement.routes.get(edge.key);
    const movedEnds = [edge.source, edge.target].filter((end) => moving.has(end)).length;
    if (route && movedEnds === 2) route = movedRoute(route, by);
    if (route && movedEnds === 1) route = stretched(route, figures.lines.get(edge.key)!, moving);
    if (route) routes.set(edge.key, route);
  }
  const placement = { spots, routes };
  return { ...diagram, placement, picture: compose(figures, rooms, placement) };
}
