// Quick 32-bit hashes for finding likely equals. Some are stored, so they must stay as they are.
import { crc32 } from 'node:zlib';
import type { LinkContent } from '../scs/facts.ts';

export function mix(hash: number, value: number): number {
  const mixed = Math.imul(Math.imul(hash, 0x01000193) ^ value, 0x5bd1e995);
  return mixed ^ (mixed >>> 15);
}

export function hashText(text: string): number {
  let hash = text.length;
  for (let at = 0; at < text.length; at++) hash = mix(hash, text.charCodeAt(at));
  return hash;
}

/** Never 0, which stands for no content. */
export function hashContent(content: LinkContent | undefined): number {
  return content ? crc32(content.value, hashText(content.format) >>> 0) || 1 : 0;
}

export function isSameContent(a: LinkContent | undefined, b: LinkContent | undefined): boolean {
  if (!a || !b || a.format !== b.format) return a === b;
  if (typeof a.value === 'string' || typeof b.value === 'string') return a.value === b.value;
  return Buffer.compare(a.value, b.value) === 0;
}
