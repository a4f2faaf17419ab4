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
  clamp,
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
import { boxesOf } from './look.ts';
import { Occupancy } from './occupancy.ts';
import { type Perch, type Stretch, choosePerch, pointsOf } from './perches.ts';
import type { Rooms } from './slots.ts';

const STRAIGHT: Route = { bends: [] };
export const PARALLEL_GAP = 64;
export const LOOP_SIZE = 44;

/** The satellites that have their places already. */
export interface Perched {
  /** By the satellite's key. Composing adds the others. */
  perches: Map<string, Perch>;
  boxes: Box[];
}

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
  readonly #points = new Map<string, Point[]>();
  readonly #perches: Perched['perches'];
  readonly #taken = new Occupancy();

  constructor(figures: Figures, rooms: Rooms, placement: Placement, { perches, boxes }: Perched) {
    this.#perches = perches;
    for (const box of boxes) this.#taken.addBox(box);
    this.#figures = figures;
    this.#rooms = rooms;
    this.#routes = placement.routes;
    this.#spots = new Map(placement.spots);
    this.#members = Map.groupBy(figures.nodes.values(), ({ within }) => within);
  }

  compose(): Picture {
    const { nodes, lines } = this.#figures;
    for (const figure of nodes.values()) if (!figure.element.contour && !figure.stalk) this.#drawNode(figure);
    // Satellites keep clear of the lines between nodes, so those are traced first.
    const isPlain = (key: string): boolean =>
      nodes.has(key) && !nodes.get(key)!.stalk && !nodes.get(key)!.element.contour;
    for (const line of lines.values()) if (isPlain(line.source) && isPlain(line.target)) this.#trace(line);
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
    const side = spot.side ?? 'lower-right';
    this.#add(nodeShape(key, element, look, spot, side), within);
    for (const box of boxesOf(look, side)) this.#taken.addBox(moved(box, spot));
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
      const size = LOOP_SIZE + count * PARALLEL_GAP;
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
    this.#taken.addSegment(name, { x, y: this.#spots.get(key)!.y }, { x, y: next.y });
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
      this.#shapes.push({ ...busShape(name, owner.element, branches), owner: owner.key });
    }
  }

  #trace(line: Line): Point[] {
    if (!this.#points.has(line.key)) {
      const points = this.#pointsOf(line, this.#routes.get(line.key) ?? STRAIGHT);
      for (const [from, to] of segmentsOf(points)) this.#taken.addSegment(line.key, from, to);
      this.#points.set(line.key, points);
    }
    return this.#points.get(line.key)!;
  }

  #drawLine(line: Line): void {
    const points = this.#trace(line);
    const [from, to] = [line.source, line.target].map((key) => this.#figures.nodes.get(key));
    const inside = from && to && from.within === to.within ? from.within : undefined;
    this.#add(connectorShape(line.key, line.element, points), inside);
    this.#furnish(line, points, this.#routes.get(line.key)?.lane);
  }

  /** Fixes the line's joint, and draws its satellites. */
  #furnish({ key }: Line, points: Point[], lane: Point | undefined): void {
    const remoteness = (ends: [Point, Point]): number =>
      lane ? distance(nearestOn(ends, lane), lane) + (isLevel(...ends) ? 0 : 1) : -distance(...ends);
    const [from, to] = segmentsOf(points).reduce((best, next) =>
      remoteness(next) < remoteness(best) ? next : best,
    );
    const length = distance(from, to) || 1;
    const level = isLevel(from, to);
    const room = this.#rooms.of(key, level);
    const way = (level ? from.x < to.x : from.y > to.y) ? 1 : -1;
    // On a line too short for its room, the slots crowd together but stay on the line.
    const scale = lane ? 1 : Math.min(1, Math.max(0, length - 16) / (room.length || 1));
    const start = lane
      ? distance(from, nearestOn([from, to], lane))
      : (length - way * room.length * scale) / 2;
    this.#joints.set(key, between(from, to, start / length));
    for (const { offset, satellite, reach } of room.slots) {
      const fraction = clamp((start + way * offset * scale) / length, 0.05, 0.95);
      this.#perch(
        satellite,
        { key, from, to },
        { fraction, reach: way * (level ? reach : -reach), side: 'beside' },
      );
    }
  }

  /** One that the user has dragged has a spot, and takes only the foot of its stalk from the perch. */
  #perch(satellite: Figure, stretch: Stretch, slot: Perch): void {
    const { key, look, stalk } = satellite;
    const spot = this.#spots.get(key);
    const perch = this.#perches.get(key) ?? (spot ? slot : choosePerch(slot, look, stretch, this.#taken));
    const { foot, at } = pointsOf(stretch, perch);
    this.#perches.set(key, perch);
    this.#feet.set(stalk!, foot);
    this.#spots.set(key, { ...(spot ?? at), side: perch.side });
    this.#taken.addSegment(stalk!, foot, spot ?? at);
    this.#drawNode(satellite);
  }
}

/** A connector that ends on another one goes straight up or down from the joint to its own lane. */
function fromJoint(joint: Point, lane: Point, bends: Point[], isSource: boolean): Point[] {
  const outwards = isSource ? bends : bends.toReversed();
  const onLane = outwards.findIndex(({ y }) => y === lane.y);
  const turned = [{ x: joint.x, y: lane.y }, ...outwards.slice(onLane + 1)];
  return isSource ? turned : turned.reverse();
}

export function compose(figures: Figures, rooms: Rooms, placement: Placement, perched: Perched): Picture {
  return new Composer(figures, rooms, placement, perched).compose();
}
