// The SCg alphabet: how each sc-type is drawn, as strokes that both the window and an exported file can paint.
import { hasType, ScType } from '../../main/memory/sc-type.ts';
import {
  type Box,
  type Point,
  between,
  boxAround,
  cornersOf,
  directionOf,
  distance,
  lengthOf,
  normalOf,
  pathOf,
  plus,
  round,
  segmentsOf,
  stationsOn,
  step,
} from './geometry.ts';

/** Colours are roles: the theme, or the export, says what they are. */
export type Colour = 'ink' | 'paper' | 'content' | 'contour';

export interface Stroke {
  path: string;
  line?: Colour;
  width?: number;
  dashes?: string;
  fill?: Colour;
  faded?: boolean;
}

const NODE_RADIUS = 10;
const DOT_RADIUS = 5;
const HEAD_LENGTH = 10;
const LONG_DASHES = '14 14';
const FINE_DOTS = '2 2';
const GROUPED_DOTS = '2 2 2 2 2 2 2 14';

const hasConstancy = (type: number): boolean => hasType(type, ScType.Const) || hasType(type, ScType.Var);

export const radiusOf = (type: number): number => (hasConstancy(type) ? NODE_RADIUS : DOT_RADIUS);

function circle({ x, y }: Point, radius: number): string {
  const half = `a${radius} ${radius} 0 1 0`;
  return `M${round(x - radius)} ${round(y)}${half} ${2 * radius} 0${half} ${-2 * radius} 0Z`;
}

const rectangle = (box: Box): string => `${pathOf(cornersOf(box))}Z`;

/** A line across the glyph at an angle, `offset` from its centre, that ends on the outline. */
function chord(at: Point, square: boolean, degrees: number, offset = 0): string {
  const along = { x: Math.cos((degrees * Math.PI) / 180), y: -Math.sin((degrees * Math.PI) / 180) };
  const inSquare = degrees % 90 === 0 ? NODE_RADIUS : NODE_RADIUS * Math.SQRT2 - Math.abs(offset);
  const half = square ? inSquare : Math.sqrt(NODE_RADIUS ** 2 - offset ** 2);
  const middle = step(at, normalOf(along), offset);
  return pathOf([step(middle, along, -half), step(middle, along, half)]);
}

function innerMark(type: number, at: Point): string | undefined {
  const square = hasType(type, ScType.Var);
  const lines = (degrees: number, offsets = [0]): string =>
    offsets.map((offset) => chord(at, square, degrees, offset)).join('');
  if (hasType(type, ScType.NodeTuple)) return lines(0);
  if (hasType(type, ScType.NodeRole)) return lines(0) + lines(90);
  if (hasType(type, ScType.NodeNonRole)) return lines(45) + lines(135);
  if (hasType(type, ScType.NodeClass)) return lines(0, [-3, 3]) + lines(90, [-3, 3]);
  if (hasType(type, ScType.NodeMaterial)) return lines(45, [-6, -3, 0, 3, 6]);
  if (!hasType(type, ScType.NodeSuperclass)) return undefined;
  const size = square ? 9 : 7;
  const peak = [
    { x: -size, y: size },
    { x: 0, y: -size },
    { x: size, y: size },
  ];
  return pathOf(peak.map((point) => plus(at, point)));
}

export function nodeStrokes(type: number, at: Point): Stroke[] {
  if (!hasConstancy(type)) return [{ path: circle(at, DOT_RADIUS), fill: 'ink' }];
  const outline = hasType(type, ScType.Var)
    ? rectangle(boxAround(at, 2 * NODE_RADIUS))
    : circle(at, NODE_RADIUS);
  const strokes: Stroke[] = [{ path: outline, line: 'ink', width: 2.5, fill: 'paper' }];
  const mark = innerMark(type, at);
  if (mark) strokes.push({ path: mark, line: 'ink', width: 1.3 });
  if (hasType(type, ScType.NodeStructure)) strokes.push({ path: circle(at, 2), fill: 'ink' });
  return strokes;
}

const outlineDashes = (type: number): string | undefined =>
  hasType(type, ScType.Var) ? LONG_DASHES : undefined;

export function linkStrokes(type: number, box: Box): Stroke[] {
  const corner = { x: box.left, y: box.top };
  const cornerMark = [corner, plus(corner, { x: 7, y: 0 }), plus(corner, { x: 0, y: 7 })];
  return [
    { path: rectangle(box), line: 'ink', width: 1.5, fill: 'content', dashes: outlineDashes(type) },
    { path: `${pathOf(cornerMark)}Z`, fill: 'ink' },
  ];
}

export function contourStrokes(type: number, corners: readonly Point[]): Stroke[] {
  const turns = corners.map((corner, index) => {
    const [from, to] = [corners.at(index - 1)!, corners[(index + 1) % corners.length]].map((next) =>
      between(corner, next, Math.min(0.5, 12 / (distance(corner, next) || 1))),
    );
    const curve = [corner, to].map(({ x, y }) => `${round(x)} ${round(y)}`).join(' ');
    return `${index ? 'L' : 'M'}${round(from.x)} ${round(from.y)}Q${curve}`;
  });
  return [
    { path: `${turns.join('')}Z`, line: 'ink', width: 2, fill: 'contour', dashes: outlineDashes(type) },
  ];
}

export function busStrokes(branches: readonly (readonly Point[])[]): Stroke[] {
  return [{ path: branches.map(pathOf).join(''), line: 'ink', width: 5 }];
}

function railStrokes(type: number, path: string): Stroke[] {
  const dashes = outlineDashes(type);
  return [
    { path, line: 'ink', width: 7.5, dashes },
    { path, line: 'paper', width: 4.5, dashes: hasConstancy(type) ? dashes : LONG_DASHES },
  ];
}

function membershipDashes(type: number): string | undefined {
  if (!hasType(type, ScType.TempArc)) return outlineDashes(type);
  return hasType(type, ScType.Var) ? GROUPED_DOTS : FINE_DOTS;
}

/** Ticks tell a negative or a fuzzy arc, and beads an arc that says too little of itself to have dashes. */
function membershipMarks(type: number, shaft: readonly Point[]): Stroke[] {
  const fuzzy = hasType(type, ScType.FuzArc);
  if (fuzzy || hasType(type, ScType.NegArc)) {
    const ticks = stationsOn(shaft, Math.min(21, lengthOf(shaft) / 2), 28).map(([at, along], index) => {
      const side = index % 2 ? -5 : 5;
      return pathOf([step(at, normalOf(along), fuzzy ? 0 : -side), step(at, normalOf(along), side)]);
    });
    return [{ path: ticks.join(''), line: 'ink', width: 1.5 }];
  }
  if (hasConstancy(type) && hasType(type, ScType.PosArc)) return [];
  const beads = stationsOn(shaft, 7, 14).map(([at]) => rectangle(boxAround(at, 4)));
  return [{ path: beads.join(''), fill: 'ink' }];
}

/** `points` run from the source's outline to the target's. */
export function connectorStrokes(type: number, points: readonly Point[]): Stroke[] {
  const membership = hasType(type, ScType.MembershipArc);
  const [last, tip] = segmentsOf(points).at(-1)!;
  const along = directionOf(last, tip);
  const base = step(tip, along, -HEAD_LENGTH);
  const directed = !hasType(type, ScType.CommonEdge);
  const shaft = directed ? [...points.slice(0, -1), base] : points;
  const strokes: Stroke[] = membership
    ? [
        { path: pathOf(shaft), line: 'ink', width: 1.6, dashes: membershipDashes(type) },
        ...membershipMarks(type, shaft),
      ]
    : railStrokes(type, pathOf(shaft));
  if (directed) {
    const wing = membership ? 4 : 7;
    const head = [tip, step(base, normalOf(along), wing), step(base, normalOf(along), -wing)];
    strokes.push({ path: `${pathOf(head)}Z`, fill: 'ink' });
  }
  return hasType(type, ScType.InactualTempArc)
    ? strokes.map((stroke) => ({ ...stroke, faded: true }))
    : strokes;
}

/** Half the width of a connector's line: an arc that ends on it stops this far from its middle. */
export const halfWidthOf = (type: number): number => (hasType(type, ScType.MembershipArc) ? 1 : 4);
