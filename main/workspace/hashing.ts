// Quick 32-bit hashes for finding likely equals.
import { crc32 } from 'node:zlib';
import type { StoredContent } from './linked-content.ts';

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
export function hashContent(content: StoredContent | undefined): number {
  return content ? crc32(content.linked?.hash ?? content.value, hashText(content.format) >>> 0) || 1 : 0;
}

export function isSameContent(a: StoredContent | undefined, b: StoredContent | undefined): boolean {
  if (!a || !b || a.format !== b.format) return a === b;
  if (a.linked || b.linked) return a.linked?.hash === b.linked?.hash;
  if (typeof a.value === 'string' || typeof b.value === 'string') return a.value === b.value;
  return Buffer.compare(a.value, b.value) === 0;
}
