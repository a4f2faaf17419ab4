// A picture ready to paint: shapes with their strokes and texts, from the back to the front.
import type { SceneElement } from '../../main/workbench/api/knowledge.ts';
import {
  type Stroke,
  busStrokes,
  connectorStrokes,
  contourStrokes,
  linkStrokes,
  nodeStrokes,
} from './alphabet.ts';
import { type Box, type Point, boundsOf, centreOf, grown, moved, pathOf, union } from './geometry.ts';
import { LINK_PADDING, type LabelSide, type Look, badgeBox, labelBox } from './look.ts';
import type { TextBlock, TextStyle } from './text.ts';

export interface Caption {
  style: TextStyle;
  lines: string[];
  box: Box;
}

export interface Shape {
  key: string;
  kind: 'contour' | 'bus' | 'connector' | 'node';
  element: SceneElement;
  /** Everything that it paints is within this box. */
  box: Box;
  /** Where the keyboard finds it. */
  centre: Point;
  strokes: Stroke[];
  captions: Caption[];
  /** The line along which a thin shape can be hit. */
  track?: string;
  /** For a bus: the key of the figure that it grows out of. */
  owner?: string;
  image?: Box;
  badge?: Caption;
}

export interface Picture {
  shapes: Shape[];
  extent: Box;
}

function captionAt(
  style: TextStyle,
  { lines, width, height }: TextBlock,
  left: number,
  top: number,
): Caption {
  return { style, lines, box: { left, top, right: left + width, bottom: top + height } };
}

const written = (captions: (Caption | undefined)[]): Caption[] =>
  captions.filter((caption) => caption !== undefined).filter(({ lines }) => lines.length > 0);

function badgeAt(look: Look, side: LabelSide, at: Point): Caption | undefined {
  const box = badgeBox(look, side);
  return box && { style: 'badge', lines: look.badge!.lines, box: moved(box, at) };
}

export function nodeShape(key: string, element: SceneElement, look: Look, at: Point, side: LabelSide): Shape {
  const glyph = moved(look.glyph, at);
  const captions = written([
    { style: 'label', lines: look.label.lines, box: moved(labelBox(look, side), at) },
    look.content &&
      captionAt('content', look.content, glyph.left + LINK_PADDING, at.y - look.content.height / 2),
  ]);
  const badge = badgeAt(look, side, at);
  return {
    key,
    kind: 'node',
    element,
    box: union([glyph, ...written([...captions, badge]).map(({ box }) => box)]),
    centre: at,
    strokes: element.content ? linkStrokes(element.type, glyph) : nodeStrokes(element.type, at),
    captions,
    image: element.content?.kind === 'image' ? grown(glyph, -3) : undefined,
    badge,
  };
}

/** The label, and then the badge, sit on top of the outline. */
export function contourShape(key: string, element: SceneElement, look: Look, corners: Point[]): Shape {
  const outline = boundsOf(corners);
  const label = captionAt('label', look.label, outline.left + 10, outline.top - look.label.height - 4);
  const badge = badgeAt(look, 'beside', { x: label.box.right, y: outline.top + 4 });
  return {
    key,
    kind: 'contour',
    element,
    box: union([outline, ...written([label, badge]).map(({ box }) => box)]),
    centre: { x: outline.left, y: outline.top },
    strokes: contourStrokes(element.type, corners),
    captions: written([label]),
    track: `${pathOf(corners)}Z`,
    badge,
  };
}

export function connectorShape(key: string, element: SceneElement, points: Point[]): Shape {
  const box = grown(boundsOf(points), 7);
  const strokes = connectorStrokes(element.type, points);
  return {
    key,
    kind: 'connector',
    element,
    box,
    centre: centreOf(box),
    strokes,
    captions: [],
    track: pathOf(points),
  };
}

export function busShape(key: string, owner: SceneElement, branches: Point[][]): Shape {
  const box = grown(boundsOf(branches.flat()), 3);
  return {
    key,
    kind: 'bus',
    element: owner,
    box,
    centre: centreOf(box),
    strokes: busStrokes(branches),
    captions: [],
  };
}

const LAYERS: Shape['kind'][] = ['contour', 'connector', 'bus', 'node'];

export function pictureOf(shapes: Shape[]): Picture {
  return {
    shapes: LAYERS.flatMap((layer) => shapes.filter(({ kind }) => kind === layer)),
    extent: union(shapes.map(({ box }) => box)),
  };
}
