// The picture of a .gwf drawing: every figure stands where its author put it.
import { hasType, ScType } from '../../main/memory/sc-type.ts';
import type { ConnectorFigure, Figure, NodeFigure } from '../../main/scs/gwf/drawing.ts';
import { glanceAt, type SceneElement } from '../../main/workbench/api/knowledge.ts';
import { halfWidthOf } from './alphabet.ts';
import {
  type Box,
  type Point,
  between,
  boundsOf,
  centreOf,
  nearestOn,
  clamp,
  crosses,
  directionOf,
  distance,
  exitOf,
  moved,
  ORIGIN,
  overlap,
  segmentsOf,
  step,
} from './geometry.ts';
import { type LabelSide, type Lettering, type Look, labelBox, lookOf } from './look.ts';
import {
  type Picture,
  type Shape,
  busShape,
  connectorShape,
  contourShape,
  nodeShape,
  pictureOf,
} from './picture.ts';

const SIDES: LabelSide[] = ['lower-right', 'upper-right', 'lower-left', 'upper-left'];
/** Beyond this many figures, choosing the clearest corner for each label would take too long. */
const MOST_TO_TIDY = 1500;
const DEEPEST_CHAIN = 200;

export function bytesOfLink({ content }: NodeFigure): Uint8Array {
  return typeof content!.value === 'string' ? new TextEncoder().encode(content!.value) : content!.value;
}

/** `balance` is the number of a segment plus the fraction of it. */
function pointAlong(points: Point[], balance: number): Point {
  const segments = segmentsOf(points);
  const index = clamp(Math.floor(balance), 0, segments.length - 1);
  return segments.length > 0
    ? between(...segments[index], clamp(balance - index, 0, 1))
    : (points[0] ?? ORIGIN);
}

class DrawingPainter {
  readonly #figures: Figure[];
  readonly #lettering: Lettering;
  readonly #indexes: Map<string, number>;
  readonly #elements: SceneElement[];
  readonly #looks = new Map<number, Look>();
  readonly #lines = new Map<Figure, Point[]>();

  constructor(figures: Figure[], lettering: Lettering) {
    this.#figures = figures;
    this.#lettering = lettering;
    this.#indexes = new Map(figures.map(({ id }, index) => [id, index] as const).reverse());
    // Nodes with one label are one element, and are selected together.
    const firstNamed = new Map(figures.map(({ label }, index) => [label, index] as const).reverse());
    const idOf = (index: number | undefined): number | undefined => {
      const figure = figures[index ?? -1];
      return figure?.kind === 'node' && figure.label ? firstNamed.get(figure.label) : index;
    };
    const endOf = (id: string): number => {
      const figure = this.#find(id);
      return idOf(this.#indexes.get(figure?.kind === 'bus' ? figure.owner : id)) ?? -1;
    };
    this.#elements = figures.map((figure, index) => ({
      id: idOf(index)!,
      type: figure.kind === 'bus' ? ScType.Node : figure.type,
      label: figure.label || undefined,
      content: figure.kind === 'node' && figure.content ? glanceAt(bytesOfLink(figure)) : undefined,
      source: figure.kind === 'connector' ? endOf(figure.source) : undefined,
      target: figure.kind === 'connector' ? endOf(figure.target) : undefined,
    }));
  }

  paint(): Picture {
    const shapes: Shape[] = [];
    for (const [index, figure] of this.#figures.entries()) {
      const [key, element] = [String(index), this.#elements[index]];
      if (figure.kind === 'connector') shapes.push(connectorShape(key, element, this.#lineOf(figure)));
      if (figure.kind === 'bus')
        shapes.push(
          busShape(key, this.#elements[this.#indexes.get(figure.owner) ?? index], [this.#lineOf(figure)]),
        );
      if (figure.kind === 'contour' && figure.points.length > 0)
        shapes.push(contourShape(key, element, this.#lookOf(index), figure.points));
    }
    return pictureOf([...shapes, ...this.#nodeShapes()]);
  }

  #find(id: string): Figure | undefined {
    return this.#figures[this.#indexes.get(id) ?? -1];
  }

  #lookOf(index: number): Look {
    if (!this.#looks.has(index))
      this.#looks.set(index, lookOf(this.#elements[index], this.#lettering, false));
    return this.#looks.get(index)!;
  }

  /** The ends that a file gives for a line are often stale, so they are found from the figures that it joins. */
  #lineOf(figure: Exclude<Figure, NodeFigure>, depth = 0): Point[] {
    if (figure.kind === 'contour') return [...figure.points, ...figure.points.slice(0, 1)];
    if (this.#lines.has(figure) || depth > DEEPEST_CHAIN) return this.#lines.get(figure) ?? figure.points;
    // Lines that end on each other in a ring meet this first guess.
    this.#lines.set(figure, figure.points);
    if (figure.kind === 'connector') this.#lines.set(figure, this.#connectorLine(figure, depth));
    else this.#lines.set(figure, this.#fromOwner(this.#find(figure.owner), figure.points));
    return this.#lines.get(figure)!;
  }

  #fromOwner(owner: Figure | undefined, points: Point[]): Point[] {
    return owner?.kind === 'node' ? [this.#touch(owner, owner, points[1]), ...points.slice(1)] : points;
  }

  #connectorLine(
    { source, target, points, sourceBalance, targetBalance }: ConnectorFigure,
    depth: number,
  ): Point[] {
    const ends = [this.#find(source), this.#find(target)];
    const [from, to] = [sourceBalance, targetBalance].map((balance, side): Point => {
      const end = ends[side];
      if (!end) return points.at(-side)!;
      // Most files do not say where a line meets a contour, and it then aims at the middle.
      if (end.kind === 'contour' && balance === 0) return centreOf(boundsOf(end.points));
      return end.kind === 'node' ? end : pointAlong(this.#lineOf(end, depth + 1), balance);
    });
    const bends = points.slice(1, -1);
    return [
      this.#touch(ends[0], from, bends[0] ?? to),
      ...bends,
      this.#touch(ends[1], to, bends.at(-1) ?? from),
    ];
  }

  #touch(end: Figure | undefined, at: Point, towards: Point): Point {
    if (end?.kind === 'contour' && end.points.length > 0) {
      const bounds = boundsOf(end.points);
      const isMiddle = distance(at, centreOf(bounds)) === 0;
      return nearestOn(this.#lineOf(end), isMiddle ? exitOf(bounds, towards) : at);
    }
    if (end?.kind !== 'node')
      return step(at, directionOf(at, towards), end?.kind === 'connector' ? halfWidthOf(end.type) : 1);
    const { glyph } = this.#lookOf(this.#indexes.get(end.id)!);
    const isRound = !end.content && !hasType(end.type, ScType.Var);
    return isRound ? step(at, directionOf(at, towards), glyph.right) : exitOf(moved(glyph, at), towards);
  }

  /** Our letters are not the author's, so each label takes the corner at which it covers least. */
  #nodeShapes(): Shape[] {
    const nodes = [...this.#figures.entries()].filter(
      (entry): entry is [number, NodeFigure] => entry[1].kind === 'node',
    );
    const taken = nodes.map(([index, at]) => moved(this.#lookOf(index).glyph, at));
    const segments = [...this.#lines.values()].flatMap(segmentsOf);
    const cost = (box: Box): number =>
      3 * taken.filter((other) => overlap(box, other)).length +
      segments.filter(([a, b]) => crosses(a, b, box)).length;
    return nodes.map(([index, { x, y }]) => {
      const look = this.#lookOf(index);
      const boxes = SIDES.map((side) => moved(labelBox(look, side), { x, y }));
      const costs = look.label.width > 0 && this.#figures.length <= MOST_TO_TIDY ? boxes.map(cost) : [0];
      const best = costs.indexOf(Math.min(...costs));
      if (look.label.width > 0) taken.push(boxes[best]);
      return nodeShape(String(index), this.#elements[index], look, { x, y }, SIDES[best]);
    });
  }
}

/** An element's id is the index of its first figure. */
export function pictureOfDrawing(figures: Figure[], lettering: Lettering): Picture {
  return new DrawingPainter(figures, lettering).paint();
}
