// Finding one's way in a picture without a pointer, or without sight.
import type { SceneElement } from '../../main/workbench/api/knowledge.ts';
import { describeContent, describeType, UNNAMED } from '../knowledge/terms.ts';
import { markerOf } from '../scn/markers.ts';
import { type Point, minus } from './geometry.ts';
import type { Shape } from './picture.ts';

export const DIRECTIONS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** The nearest shape that way; one that lies off to the side counts as further. */
export function nextShape(shapes: Shape[], from: Point, direction: Point): Shape | undefined {
  let best: Shape | undefined;
  let least = Infinity;
  for (const shape of shapes) {
    const { x, y } = minus(shape.centre, from);
    const ahead = x * direction.x + y * direction.y;
    const cost = ahead + 2.5 * Math.abs(x * direction.y - y * direction.x);
    if (shape.kind !== 'bus' && ahead > 1 && cost < least) [best, least] = [shape, cost];
  }
  return best;
}

export function nameOf(element: SceneElement | undefined, all: Map<number, SceneElement>, depth = 2): string {
  if (!element) return UNNAMED;
  const { label, content, source, target, type } = element;
  if (label) return label;
  if (content) return `[${describeContent(content).slice(0, 200)}]`;
  if (source === undefined || depth === 0) return describeType(type);
  const [from, to] = [source, target!].map((end) => nameOf(all.get(end), all, depth - 1));
  return `(${from} ${markerOf(type, false)} ${to})`;
}
