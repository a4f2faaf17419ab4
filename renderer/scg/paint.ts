// The SVG attributes of strokes and captions, for the window and for exported files alike.
import type { Colour, Stroke } from './alphabet.ts';
import { centreOf, round } from './geometry.ts';
import type { Caption } from './picture.ts';
import { FONTS, LINE_HEIGHT } from './text.ts';

export type Attributes = Record<string, string | number | undefined>;

const BASELINE = 12;

export function strokeAttributes(stroke: Stroke, palette: Record<Colour, string>): Attributes {
  return {
    d: stroke.path,
    fill: stroke.fill ? palette[stroke.fill] : 'none',
    stroke: stroke.line && palette[stroke.line],
    'stroke-width': stroke.width,
    'stroke-dasharray': stroke.dashes,
    opacity: stroke.faded ? 0.4 : undefined,
  };
}

export function captionLines({ style, lines, box }: Caption): { text: string; attributes: Attributes }[] {
  const { size, weight, slant } = FONTS[style];
  const isCentred = style === 'badge';
  const { x, y } = isCentred ? centreOf(box) : { x: box.left, y: box.top + LINE_HEIGHT / 2 };
  return lines.map((text, index) => ({
    text,
    attributes: {
      x: round(x),
      y: round(y + (index - 0.5) * LINE_HEIGHT + BASELINE),
      'font-size': size,
      'font-weight': weight,
      'font-style': slant,
      'text-anchor': isCentred ? 'middle' : undefined,
    },
  }));
}

export function boxAttributes({ left, top, right, bottom }: Caption['box']): Attributes {
  return { x: round(left), y: round(top), width: round(right - left), height: round(bottom - top) };
}
