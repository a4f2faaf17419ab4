// What a link holds. Pictures are told by their bytes, since sources rarely state a format.
import { toBase64 } from '../scs/base64.ts';
import { utf8Text } from '../scs/encoding.ts';
import type { Content } from './types.ts';

const GLANCE_CHARACTERS = 1200;
const GLANCE_BYTES = 8000;
const STAMP_BYTES = 1 << 16;

/** Each has how its bytes begin, and how they begin in base64, in which sc-web stores pictures. */
const PICTURES = [
  { mime: 'image/png', raw: /^\x89PNG/, encoded: 'iVBORw0KGgo' },
  { mime: 'image/jpeg', raw: /^\xff\xd8\xff/, encoded: '/9j/' },
  { mime: 'image/gif', raw: /^GIF8[79]a/, encoded: 'R0lGOD' },
  { mime: 'image/webp', raw: /^RIFF.{4}WEBP/s, encoded: 'UklGR' },
];
const SHORTEST_ENCODED_PICTURE = 40;
const STARTS_AS_PAGE = /^\s*<(!doctype|html|head|body|meta|p|div|span|h\d|[uo]l|table|b|i|sc_element)[\s>]/i;
const ENTITIES: Record<string, string> = { nbsp: ' ', lt: '<', gt: '>', quot: '"', amp: '&' };

function pictureIn(bytes: Uint8Array): { mime: string; isEncoded: boolean } | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 12));
  for (const { mime, raw, encoded } of PICTURES) {
    if (raw.test(head)) return { mime, isEncoded: false };
    if (head.startsWith(encoded) && bytes.length >= SHORTEST_ENCODED_PICTURE)
      return { mime, isEncoded: true };
  }
  return undefined;
}

/** The beginning of the bytes as text, or nothing if they are no text. */
function headText(bytes: Uint8Array): string | undefined {
  let end = Math.min(bytes.length, GLANCE_BYTES);
  while (end > 0 && end < bytes.length && (bytes[end] & 0xc0) === 0x80) end--;
  const text = utf8Text(bytes.subarray(0, end));
  return text?.includes('\0') ? undefined : text;
}

export const isText = (bytes: Uint8Array): boolean => !pictureIn(bytes) && headText(bytes) !== undefined;

export function withoutTags(html: string): string {
  return html
    .replace(/<(style|script)\b.*?(<\/\1>|$)|<[^<>]*(>|$)/gis, ' ')
    .replace(/&(\w+);/g, (whole, name: string) => (Object.hasOwn(ENTITIES, name) ? ENTITIES[name] : whole))
    .replace(/\s+/g, ' ')
    .trim();
}

/** A large content is sampled, so that a page of photographs stays cheap to refresh. */
function stampOf(bytes: Uint8Array): number {
  const stride = Math.ceil(bytes.length / STAMP_BYTES);
  let hash = bytes.length;
  for (let at = 0; at < bytes.length; at += stride) hash = Math.imul(hash ^ bytes[at], 0x01000193);
  return hash;
}

/** `format` is the identifier of the link's `nrel_format`, if it has one. */
export function glanceAt(bytes: Uint8Array, format?: string): Content {
  const common = { size: bytes.length, stamp: stampOf(bytes) };
  if (pictureIn(bytes)) return { kind: 'image', text: '', cut: true, ...common };
  const head = headText(bytes);
  if (head === undefined) return { kind: 'binary', text: '', cut: true, ...common };
  const isPage = format === undefined ? STARTS_AS_PAGE.test(head) : format === 'format_html';
  const text = isPage ? withoutTags(head) : head;
  const cut = isPage || text.length > GLANCE_CHARACTERS || bytes.length > GLANCE_BYTES;
  return { kind: isPage ? 'html' : 'text', text: text.slice(0, GLANCE_CHARACTERS), cut, ...common };
}

/** A picture as a `data:` address, and anything else as text. */
export function wholeContent(bytes: Uint8Array): string {
  const picture = pictureIn(bytes);
  if (!picture) return new TextDecoder().decode(bytes);
  const base64 = picture.isEncoded
    ? new TextDecoder().decode(bytes).replace(/[^\w+/=]/g, '')
    : toBase64(bytes);
  return `data:${picture.mime};base64,${base64}`;
}
