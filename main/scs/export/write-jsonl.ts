import type { ScMemory } from '../../memory/memory.ts';
import { isConnector, isLink, type ScAddr } from '../../memory/sc-type.ts';
import { toBase64 } from '../base64.ts';
import { utf8Text } from '../encoding.ts';
import { inChunks } from './chunks.ts';

/** One JSON object a line for each element; by default, for all of memory. Nothing is left out. */
export function writeJsonl(
  memory: ScMemory,
  elements: Iterable<ScAddr> = memory.elements(),
): Generator<string, void> {
  return inChunks(lines(memory, elements));
}

function* lines(memory: ScMemory, elements: Iterable<ScAddr>): Generator<string> {
  for (const addr of elements)
    yield `{"addr":${addr},"type":${memory.typeOf(addr)}${details(memory, addr)}}\n`;
}

function details(memory: ScMemory, addr: ScAddr): string {
  const type = memory.typeOf(addr);
  if (isConnector(type)) return `,"source":${memory.sourceOf(addr)},"target":${memory.targetOf(addr)}`;
  if (!isLink(type)) return '';
  const bytes = memory.contents.bytesOf(addr);
  const text = utf8Text(bytes);
  return text === undefined ? `,"base64":"${toBase64(bytes)}"` : `,"content":${JSON.stringify(text)}`;
}
