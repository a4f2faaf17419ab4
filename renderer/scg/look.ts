// How much room one node takes: its glyph or link box, its label and its "N more" badge, around its centre.
import type { SceneElement } from '../../main/workbench/api/knowledge.ts';
import { radiusOf } from './alphabet.ts';
import { type Box, ORIGIN, boxAround, union } from './geometry.ts';
import { type Measure, type TextBlock, wrap } from './text.ts';

/** What a picture needs from the window in order to size its texts. */
export interface Lettering {
  measure: Measure;
  /** The text of a badge. At an element that is not opened it is only a hint, and shorter. */
  more(count: number, isOpened: boolean): string;
  bytes(count: number): string;
}

/** Where a label stands. Most stand at the lower right; `beside` is level with the glyph. */
export type LabelSide =
  'lower-right' | 'upper-right' | 'lower-left' | 'upper-left' | 'beside' | 'beside-left';

export interface Look {
  glyph: Box;
  label: TextBlock;
  content?: TextBlock;
  badge?: TextBlock;
}

export const LINK_PADDING = 7;
const IMAGE = { width: 160, height: 120 };
const SMALLEST_LINK = 25;

export function lookOf(element: SceneElement, lettering: Lettering, withBadge: boolean): Look {
  const { measure } = lettering;
  const label = wrap(element.label ?? '', 'label', measure);
  const badge =
    withBadge && element.more
      ? wrap(lettering.more(element.more, element.opened !== undefined), 'badge', measure)
      : undefined;
  const link = element.content;
  if (!link) return { glyph: boxAround(ORIGIN, 2 * radiusOf(element.type) + 2), label, badge };
  if (link.kind === 'image') return { glyph: boxAround(ORIGIN, IMAGE.width, IMAGE.height), label, badge };
  const content = wrap(link.kind === 'binary' ? lettering.bytes(link.size) : link.text, 'content', measure);
  const width = Math.max(SMALLEST_LINK, content.width + 2 * LINK_PADDING);
  const height = Math.max(SMALLEST_LINK, content.height + LINK_PADDING + 2);
  return { glyph: boxAround(ORIGIN, width, height), label, content, badge };
}

export function labelBox({ glyph, label }: Look, side: LabelSide): Box {
  const left = side.endsWith('left') ? glyph.left - 3 - label.width : glyph.right + 3;
  const lower = side.startsWith('beside') ? -5 : Math.max(6, glyph.bottom - 10);
  const top = side.startsWith('upper') ? -lower - label.height : lower;
  return { left, top, right: left + label.width, bottom: top + label.height };
}

/** The badge stands above the glyph's right side, or above the label when that is in the way. */
export function badgeBox(look: Look, side: LabelSide): Box | undefined {
  if (!look.badge) return undefined;
  const left = look.glyph.right + 3;
  const bottom = side === 'upper-right' ? labelBox(look, side).top - 2 : -8;
  return { left, top: bottom - 20, right: left + look.badge.width + 16, bottom };
}

/** The glyph's box, then those of the label and the badge if it has them. */
export function boxesOf(look: Look, side: LabelSide): Box[] {
  const label = look.label.lines.length > 0 ? labelBox(look, side) : undefined;
  return [look.glyph, label, badgeBox(look, side)].filter((box) => box !== undefined);
}

export const footprintOf = (look: Look, side: LabelSide): Box => union(boxesOf(look, side));
