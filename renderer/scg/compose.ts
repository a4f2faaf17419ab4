// Turns figures and their placement into a picture: routes connectors, and stands satellites beside them.
import { hasType, ScType } from '../../main/memory/sc-type.ts';
import { halfWidthOf } from './alphabet.ts';
import { type Figure, type Figures, type Line } from './figures.ts';
import {
  type Box,
  type Point,
  between,
  boundsOf,
  centreOf,
  cornersOf,
  directionOf,
  distance,
  exitOf,
  grown,
  moved,
  nearestOn,
  normalOf,
  segmentsOf,
  step,
  union,
  withoutStraightBends,
} from './geometry.ts';
import { CONTOUR_PADDING, type Placement, type Route, type Spot, isLevel } from './layout/graph.ts';
import {
  type Picture,
  type Shape,
  busShape,
  connectorShape,
  contourShape,
  nodeShape,
  pictureOf,
} from './picture.ts';
import type { Rooms } from './slots.ts';

const STRAIGHT: Route = { bends: [] };
const PARALLEL_GAP = 64;

class Composer {
  readonly #figures: Figures;
  readonly #rooms: Rooms;
  readonly #routes: Placement['routes'];
  readonly #spots: Map<string, Spot>;
  readonly #shapes: Shape[] = [];
  /** Where other connectors meet a line, by the line's key; and where a stalk meets its host, by the stalk's. */
  readonly #joints = new Map<string, Point>();
  readonly #feet = new Map<string, Point>();
  readonly #buses = new Map<string, { owner: Figure; x: number; heights: number[] }>();
  readonly #straightLines = new Map<string, number>();
  readonly #outlines = new Map<string, Box>();
  /** By contour: the boxes of what has been drawn in it so far. */
  readonly #insides = new Map<string | undefined, Box[]>();
  readonly #members: Map<string | undefined, Figure[]>;

  constructor(figures: Figures, rooms: Rooms, placement: Placement) {
    this.#figures = figures;
    this.#rooms = rooms;
    this.#routes = placement.routes;
    this.#spots = new Map(placement.spots);
    this.#members = Map.groupBy(figures.nodes.values(), ({ within }) => within);
  }

  compose(): Picture {
    const { nodes, lines } = this.#figures;
    for (const figure of nodes.values()) if (!figure.element.contour && !figure.stalk) this.#drawNode(figure);
    // An outline is known only when all that it holds is drawn, so lines that touch one wait, deepest first.
    const waiting = new Map<string, number>();
    for (const line of lines.values()) {
      const depths = [line.source, line.target].map((key) => waiting.get(key) ?? this.#contourDepth(key));
      if (Math.min(...depths) === Infinity) this.#drawLine(line);
      else waiting.set(line.key, Math.min(...depths));
    }
    for (const [key] of [...waiting].sort(([, a], [, b]) => b - a)) this.#drawLine(lines.get(key)!);
    for (const figure of nodes.values()) if (figure.element.contour) this.#outlineOf(figure);
    this.#drawBuses();
    // Outer contours were closed last, and are painted first.
    const contours = this.#shapes.filter(({ kind }) => kind === 'contour').reverse();
    return pictureOf([...contours, ...this.#shapes.filter(({ kind }) => kind !== 'contour')]);
  }

  #contourDepth(key: string): number {
    let figure = this.#figures.nodes.get(key);
    if (!figure?.element.contour) return Infinity;
    let depth = 0;
    while ((figure = this.#figures.nodes.get(figure.within ?? ''))) depth++;
    return depth;
  }

  #add(shape: Shape, within: string | undefined): void {
    this.#shapes.push(shape);
    if (!this.#insides.has(within)) this.#insides.set(within, []);
    this.#insides.get(within)!.push(shape.box);
  }

  #drawNode({ key, element, look, within }: Figure): void {
    const spot = this.#spots.get(key)!;
    this.#add(nodeShape(key, element, look, spot, spot.side ?? 'lower-right'), within);
  }

  #outlineOf(contour: Figure): Box {
    const { key, element, look, within } = contour;
    if (!this.#outlines.has(key)) {
      for (const member of this.#members.get(key) ?? []) if (member.element.contour) this.#outlineOf(member);
      const inside = this.#insides.get(key) ?? [moved(look.glyph, this.#spots.get(key)!)];
      this.#outlines.set(key, grown(union(inside), CONTOUR_PADDING));
      this.#add(contourShape(key, element, look, cornersOf(this.#outlines.get(key)!)), within);
    }
    return this.#outlines.get(key)!;
  }

  #centreOf(line: Line, key: string): Point {
    const figure = this.#figures.nodes.get(key);
    if (!figure) return this.#feet.get(line.key) ?? this.#joints.get(key)!;
    return figure.element.contour ? centreOf(this.#outlineOf(figure)) : this.#spots.get(key)!;
  }

  /** Where a line that comes from `towards` touches one of its ends. */
  #touch(key: string, centre: Point, towards: Point): Point {
    const figure = this.#figures.nodes.get(key);
    if (!figure)
      return step(
        centre,
        directionOf(centre, towards),
        halfWidthOf(this.#figures.lines.get(key)!.element.type),
      );
    const { element, look } = figure;
    if (element.contour) {
      const corners = cornersOf(this.#outlineOf(figure));
      return nearestOn([...corners, corners[0]], towards);
    }
    const isRound = !element.content && !hasType(element.type, ScType.Var);
    return isRound
      ? step(centre, directionOf(centre, towards), look.glyph.right)
      : exitOf(moved(look.glyph, centre), towards);
  }

  /** Lines between the same two nodes bow apart, and a line from a node to itself is a loop. */
  #detour({ source, target }: Line, from: Point, to: Point): Point[] {
    const pair = [source, target].sort().join(' ');
    const count = this.#straightLines.get(pair) ?? 0;
    this.#straightLines.set(pair, count + 1);
    if (source === target) {
      const size = 44 + count * PARALLEL_GAP;
      const [left, right, top] = [from.x - size / 2, from.x + size / 2, from.y - size];
      return [
        { x: left, y: top },
        { x: right, y: top },
      ];
    }
    if (count === 0) return [];
    const across = normalOf(source < target ? directionOf(from, to) : directionOf(to, from));
    const bow = Math.ceil(count / 2) * (count % 2 ? -PARALLEL_GAP : PARALLEL_GAP);
    return [0.2, 0.8].map((fraction) => step(between(from, to, fraction), across, bow));
  }

  #pointsOf(line: Line, route: Route): Point[] {
    const keys = [line.source, line.target];
    const ends = keys.map((key) => this.#centreOf(line, key));
    let bends = route === STRAIGHT ? this.#detour(line, ends[0], ends[1]) : route.bends;
    const jointEnd = keys.findIndex((key) => this.#figures.lines.has(key));
    if (route.lane && jointEnd >= 0) bends = fromJoint(ends[jointEnd], route.lane, bends, jointEnd === 0);
    const nearest = (end: number): Point => (end === 0 ? bends[0] : bends.at(-1)) ?? ends[1 - end];
    const buses = [route.sourceBus, route.targetBus];
    for (const [end, bus] of buses.entries()) {
      if (bus !== undefined) ends[end] = this.#joinBus(keys[end], bus, nearest(end));
    }
    const [start, finish] = ends.map((centre, end) =>
      buses[end] === undefined ? this.#touch(keys[end], centre, nearest(end)) : centre,
    );
    return withoutStraightBends([start, ...bends, finish]);
  }

  #joinBus(key: string, offset: number, next: Point): Point {
    const name = `bus ${key} ${Math.round(offset)}`;
    const x = this.#spots.get(key)!.x + offset;
    if (!this.#buses.has(name))
      this.#buses.set(name, { owner: this.#figures.nodes.get(key)!, x, heights: [] });
    this.#buses.get(name)!.heights.push(next.y);
    return { x: x + Math.sign(next.x - x) * 2.5, y: next.y };
  }

  #drawBuses(): void {
    for (const [name, { owner, x, heights }] of this.#buses) {
      const spot = this.#spots.get(owner.key)!;
      const root = { x, y: spot.y };
      const { top, bottom } = grown(boundsOf([root, ...heights.map((y) => ({ x, y }))]), 4);
      const branches = [
        [this.#touch(owner.key, spot, root), root],
        [
          { x, y: top },
          { x, y: bottom },
        ],
      ];
      this.#shapes.push(busShape(name, owner.element, branches));
    }
  }

  #drawLine(line: Line): void {
    const route = this.#routes.get(line.key) ?? STRAIGHT;
    const points = this.#pointsOf(line, route);
    const [from, to] = [line.source, line.target].map((key) => this.#figures.nodes.get(key));
    const inside = from && to && from.within === to.within ? from.within : undefined;
    this.#add(connectorShape(line.key, line.element, points), inside);
    this.#furnish(line, points, route.lane);
  }

  /** Fixes the line's joint, and draws its satellites. */
  #furnish(line: Line, points: Point[], lane: Point | undefined): void {
    const [a, b] = segmentsOf(points).reduce((best, next) =>
      distance(...next) > distance(...best) ? next : best,
    );
    const level = lane !== undefined || isLevel(a, b);
    const room = this.#rooms.of(line.key, level);
    const forwards = level ? a.x < b.x : a.y > b.y;
    const along = lane ? { x: 1, y: 0 } : forwards ? directionOf(a, b) : directionOf(b, a);
    const outwards = step({ x: 0, y: 0 }, normalOf(along), level ? 1 : -1);
    // On a line too short for its room, the slots crowd together but stay on the line.
    const scale = lane ? 1 : Math.min(1, Math.max(0, distance(a, b) - 16) / (room.length || 1));
    const start = lane ?? step(between(a, b), along, (-room.length * scale) / 2);
    this.#joints.set(line.key, start);
    for (const { offset, satellite, reach } of room.slots) {
      const foot = step(start, along, offset * scale);
      this.#feet.set(satellite.stalk!, foot);
      const at = this.#spots.get(satellite.key) ?? step(foot, outwards, reach);
      this.#spots.set(satellite.key, { ...at, side: 'beside' });
      this.#drawNode(satellite);
    }
  }
}

/** A connector that ends on another one goes straight up or down from the joint to its own lane. */
function fromJoint(joint: Point, lane: Point, bends: Point[], isSource: boolean): Point[] {
  const outwards = isSource ? bends : bends.toReversed();
  const onLane = outwards.findIndex(({ y }) => y === lane.y);
  const turned = [{ x: joint.x, y: lane.y }, ...outwards.slice(onLane + 1)];
  return isSource ? turned : turned.reverse();
}

export function compose(figures: Figures, rooms: Rooms, placement: Placement): Picture {
  return new Composer(figures, rooms, placement).compose();
}
