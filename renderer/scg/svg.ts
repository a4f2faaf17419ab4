// A picture as an SVG file that needs nothing beside it. It is dark on white whatever the theme, as for a paper.
import { grown, heightOf, widthOf } from './geometry.ts';
import { boxAttributes, captionLines, strokeAttributes, type Attributes } from './paint.ts';
import type { Caption, Picture, Shape } from './picture.ts';
import { FONT_FAMILY } from './text.ts';

const PALETTE = { ink: '#1d222b', paper: '#ffffff', content: '#f3f4f6', contour: '#6a6ad00d' };
const TEXT_COLOURS = { label: '#1f3a8f', content: PALETTE.ink, badge: '#5a6270' };
const MARGIN = 16;
/** XML has no way to write these, not even as references. */
const NOT_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

const escaped = (text: string): string =>
  text.replace(NOT_XML, '\ufffd').replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);

function tag(name: string, attributes: Attributes, inner = ''): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([attribute, value]) => ` ${attribute}="${escaped(String(value))}"`);
  return `<${name}${written.join('')}${inner ? `>${inner}</${name}>` : '/>'}`;
}

function captionTags(caption: Caption): string[] {
  const fill = TEXT_COLOURS[caption.style];
  return captionLines(caption).map(({ text, attributes }) =>
    tag('text', { ...attributes, fill }, escaped(text)),
  );
}

function shapeTag({ strokes, captions, badge, image, element }: Shape, images: Map<number, string>): string {
  const parts = strokes.map((stroke) => tag('path', strokeAttributes(stroke, PALETTE)));
  if (image) parts.push(tag('image', { ...boxAttributes(image), href: images.get(element.id) }));
  // "N more" stays, so that a cut picture is not taken for a whole one. The hints to expand go.
  const texts = badge && element.opened !== undefined ? [...captions, badge] : captions;
  return tag('g', {}, [...parts, ...texts.flatMap(captionTags)].join(''));
}

export function sizeOf({ extent }: Picture): { width: number; height: number } {
  return { width: Math.ceil(widthOf(extent) + 2 * MARGIN), height: Math.ceil(heightOf(extent) + 2 * MARGIN) };
}

/** `images` has the `data:` address of each picture link, by its id. */
export function svgOf(picture: Picture, title: string, images: Map<number, string>): string {
  const page = { ...boxAttributes(grown(picture.extent, MARGIN)), ...sizeOf(picture) } as Attributes;
  const { x, y, width, height } = page;
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `${x} ${y} ${width} ${height}`,
  };
  const body = [
    tag('title', {}, escaped(title)),
    tag('rect', { ...page, fill: PALETTE.paper }),
    ...picture.shapes.map((shape) => shapeTag(shape, images)),
  ];
  return `${tag('svg', { ...root, 'font-family': FONT_FAMILY }, `\n${body.join('\n')}\n`)}\n`;
}
