// Moving a figure by hand.
import { compose } from './compose.ts';
import { type Diagram, keptPerches } from './diagram.ts';
import type { Figures, Line } from './figures.ts';
import { type Point, grown, overlap, plus, union } from './geometry.ts';
import { type Placement, type Route, movedRoute } from './layout/graph.ts';
import { type Shape, pictureOf } from './picture.ts';

/** How far from a moved part its satellites may go to find a clear place. */
const SURROUNDINGS = 300;

/** A line with one end moved stays on the bus that it had, and is otherwise straightened. */
function stretched(route: Route, line: Line, moving: Set<string>): Route | undefined {
  const movedEndHasBus = (moving.has(line.source) ? route.sourceBus : route.targetBus) !== undefined;
  if (movedEndHasBus) return route;
  const { sourceBus, targetBus } = route;
  return (sourceBus ?? targetBus) === undefined ? undefined : { bends: [], sourceBus, targetBus };
}

function movedPlacement({ figures, graph, placement }: Diagram, moving: Set<string>, by: Point): Placement {
  const [spots, routes] = [new Map(placement.spots), new Map(placement.routes)];
  for (const key of moving) {
    const spot = spots.get(key);
    if (spot) spots.set(key, { ...spot, ...plus(spot, by) });
  }
  for (const { key, source, target } of graph.edges) {
    const route = routes.get(key);
    if (!route || (!moving.has(source) && !moving.has(target))) continue;
    const movesWhole = moving.has(source) && moving.has(target);
    const next = movesWhole ? movedRoute(route, by) : stretched(route, figures.lines.get(key)!, moving);
    if (next) routes.set(key, next);
    else routes.delete(key);
  }
  return { spots, routes };
}

/** What is joined to a figure by lines or by contours. Nothing else can change when it moves. */
function partAround({ nodes, lines }: Figures, start: string): Figures {
  const leaders = new Map<string, string>();
  const leaderOf = (key: string): string => {
    let leader = key;
    while (leaders.has(leader)) leader = leaders.get(leader)!;
    if (leader !== key) leaders.set(key, leader);
    return leader;
  };
  const join = (a: string, b: string): void =>
    void (leaderOf(a) !== leaderOf(b) && leaders.set(leaderOf(a), leaderOf(b)));
  for (const { key, source, target } of lines.values()) for (const end of [source, target]) join(key, end);
  for (const { key, within } of nodes.values()) if (within !== undefined) join(key, within);
  const own = <Value>(all: Map<string, Value>): Map<string, Value> =>
    new Map([...all].filter(([key]) => leaderOf(key) === leaderOf(start)));
  return { nodes: own(nodes), lines: own(lines) };
}

/** The lines that change their shape, whose satellites must look for places again. */
function bentLines({ lines }: Figures, { rooms }: Diagram, moving: Set<string>): Set<string> {
  const bent = new Set<string>();
  for (const line of lines.values()) {
    const { key, source, target } = line;
    const isStretched = !rooms.satelliteOf(line) && moving.has(source) !== moving.has(target);
    if (isStretched || bent.has(source) || bent.has(target)) bent.add(key);
  }
  return bent;
}

/** Moves a node, or a contour with all that it holds. Only its own part is composed anew, so that large pictures keep up. */
export function drag(diagram: Diagram, key: string, by: Point): Diagram {
  const { figures, rooms, picture } = diagram;
  const part = partAround(figures, key);
  const members = Map.groupBy(part.nodes.values(), ({ within }) => within);
  const moving = new Set([key]);
  for (const held of moving) for (const member of members.get(held) ?? []) moving.add(member.key);

  const placement = movedPlacement(diagram, moving, by);
  if (!placement.spots.has(key))
    placement.spots.set(key, plus(picture.shapes.find((shape) => shape.key === key)!.centre, by));

  const isOwn = (shape: Shape): boolean =>
    part.nodes.has(shape.owner ?? shape.key) || part.lines.has(shape.key);
  const others = picture.shapes.filter((shape) => !isOwn(shape));
  const region = grown(union(picture.shapes.filter(isOwn).map(({ box }) => box)), SURROUNDINGS);
  const bent = bentLines(part, diagram, moving);
  const { perches, boxes } = keptPerches(
    diagram,
    (satellite) => !bent.has(figures.nodes.get(satellite)!.stalk!),
  );
  const near = boxes
    .concat(others.filter(({ kind }) => kind === 'node').map(({ box }) => box))
    .filter((box) => overlap(box, region));
  const { shapes } = compose(part, rooms, placement, { perches, boxes: near });
  return { ...diagram, placement, perches, picture: pictureOf([...others, ...shapes]) };
}
