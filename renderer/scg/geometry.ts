// Points, boxes and polylines. The y axis points down.

export interface Point {
  x: number;
  y: number;
}

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export const ORIGIN: Point = { x: 0, y: 0 };

export const plus = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y });
export const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });
export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
export const clamp = (value: number, low: number, high: number): number =>
  Math.min(high, Math.max(low, value));

export function step(from: Point, direction: Point, length: number): Point {
  return { x: from.x + direction.x * length, y: from.y + direction.y * length };
}

export function between(a: Point, b: Point, fraction = 0.5): Point {
  return step(a, minus(b, a), fraction);
}

/** A unit vector; it points right when the two points are one. */
export function directionOf(from: Point, to: Point): Point {
  const length = distance(from, to);
  return length === 0 ? { x: 1, y: 0 } : { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
}

export const normalOf = (direction: Point): Point => ({ x: direction.y, y: -direction.x });

export const widthOf = (box: Box): number => box.right - box.left;
export const heightOf = (box: Box): number => box.bottom - box.top;
export const centreOf = (box: Box): Point => ({
  x: (box.left + box.right) / 2,
  y: (box.top + box.bottom) / 2,
});

export function boxAround({ x, y }: Point, width = 0, height = width): Box {
  return { left: x - width / 2, top: y - height / 2, right: x + width / 2, bottom: y + height / 2 };
}

export function moved(box: Box, { x, y }: Point): Box {
  return { left: box.left + x, top: box.top + y, right: box.right + x, bottom: box.bottom + y };
}

export function grown(box: Box, by: number): Box {
  return { left: box.left - by, top: box.top - by, right: box.right + by, bottom: box.bottom + by };
}

export function union(boxes: readonly Box[]): Box {
  const all = { ...(boxes[0] ?? boxAround(ORIGIN)) };
  for (const box of boxes) {
    all.left = Math.min(all.left, box.left);
    all.top = Math.min(all.top, box.top);
    all.right = Math.max(all.right, box.right);
    all.bottom = Math.max(all.bottom, box.bottom);
  }
  return all;
}

export const boundsOf = (points: readonly Point[]): Box => union(points.map((point) => boxAround(point)));

export function overlap(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

export function holds(box: Box, { x, y }: Point): boolean {
  return box.left <= x && x <= box.right && box.top <= y && y <= box.bottom;
}

export function cornersOf({ left, top, right, bottom }: Box): Point[] {
  return [
    { x: left, y: top },
    { x: right, y: top },
    { x: right, y: bottom },
    { x: left, y: bottom },
  ];
}

/** Whether the segment from `a` to `b` passes through the box. */
export function crosses(a: Point, b: Point, box: Box): boolean {
  if (!overlap(grown(boundsOf([a, b]), 0.01), box)) return false;
  const sides = cornersOf(box).map(
    (corner) => (b.x - a.x) * (corner.y - a.y) - (b.y - a.y) * (corner.x - a.x),
  );
  return sides.some((side) => side > 0) && sides.some((side) => side < 0);
}

/** Where a ray from the centre of the box leaves it. */
export function exitOf(box: Box, towards: Point): Point {
  const centre = centreOf(box);
  const ray = directionOf(centre, towards);
  return step(centre, ray, Math.min(widthOf(box) / 2 / Math.abs(ray.x), heightOf(box) / 2 / Math.abs(ray.y)));
}

export function segmentsOf(points: readonly Point[]): [Point, Point][] {
  return points.slice(1).map((point, index) => [points[index], point]);
}

export function lengthOf(points: readonly Point[]): number {
  return segmentsOf(points).reduce((sum, [a, b]) => sum + distance(a, b), 0);
}

/** The point of a polyline that is nearest to the given one. */
export function nearestOn(points: readonly Point[], to: Point): Point {
  const feet = segmentsOf(points).map(([a, b]) => {
    const along = directionOf(a, b);
    return step(a, along, clamp((to.x - a.x) * along.x + (to.y - a.y) * along.y, 0, distance(a, b)));
  });
  return feet.reduce((best, foot) => (distance(foot, to) < distance(best, to) ? foot : best), points[0]);
}

/** Points on a polyline at `first`, `first + period` and so on, each with the line's direction there. */
export function stationsOn(points: readonly Point[], first: number, period: number): [Point, Point][] {
  const stations: [Point, Point][] = [];
  let next = first;
  for (const [a, b] of segmentsOf(points)) {
    const along = directionOf(a, b);
    const length = distance(a, b);
    for (; next < length; next += period) stations.push([step(a, along, next), along]);
    next -= length;
  }
  return stations;
}

/** The same polyline without the points at which it does not turn. */
export function withoutStraightBends(points: readonly Point[]): Point[] {
  const kept = [points[0]];
  for (let index = 1; index < points.length - 1; index++) {
    const around = [kept[kept.length - 1], points[index + 1]];
    if (distance(nearestOn(around, points[index]), points[index]) > 0.5) kept.push(points[index]);
  }
  return [...kept, points[points.length - 1]];
}

export const round = (value: number): number => Math.round(value * 10) / 10;

export function pathOf(points: readonly Point[]): string {
  return points.map(({ x, y }, index) => `${index ? 'L' : 'M'}${round(x)} ${round(y)}`).join('');
}
