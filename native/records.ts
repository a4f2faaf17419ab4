// The one binary format of pages and journal rows: the present state of some runs of addresses.
// A record sets state and describes no operation, so applying it twice does no harm.
//
//   header    checksum, end of the used addresses, number of words
//   each run  first address, number of elements, then four words an element:
//             type + content length * 65536, source, target, owner
//   contents  the bytes of the short ones, in the order of their elements
//
// Words are little-endian 32-bit integers. The checksum is the CRC-32 of all that follows it.
import { crc32 } from 'node:zlib';
import type { Contents } from '../main/memory/contents.ts';
import type { Graph } from '../main/memory/graph.ts';
import { isLink, type ScAddr } from '../main/memory/sc-type.ts';
import { damaged } from './errors.ts';

/** Longer contents have rows of their own, so that rewriting a page never rewrites a picture. */
export const MAX_SHORT_CONTENT = 1024;

const CHECKSUM = 0;
const END = 1;
const WORD_COUNT = 2;
const HEADER_WORDS = 3;
const RUN_WORDS = 2;
const ELEMENT_WORDS = 4;
const WORD_BYTES = 4;
const SCRATCH_BYTES = 1 << 18;

/** The addresses from `start` up to, but not including, `end`. */
export interface Run {
  start: ScAddr;
  end: ScAddr;
}

export interface Elements {
  graph: Graph;
  contents: Contents;
}

const scratch = new ArrayBuffer(SCRATCH_BYTES);
const scratchWords = new Int32Array(scratch);
const scratchBytes = new Uint8Array(scratch);

/** Joins neighbouring addresses. */
export function runsOf(addrs: readonly ScAddr[]): Run[] {
  const runs: Run[] = [];
  for (const addr of Int32Array.from(addrs).sort()) {
    const last = runs.at(-1);
    if (last?.end === addr) last.end++;
    else runs.push({ start: addr, end: addr + 1 });
  }
  return runs;
}

function shortLengthOf({ graph, contents }: Elements, addr: ScAddr): number {
  const length = isLink(graph.types[addr]) ? contents.lengthOf(addr) : 0;
  return length <= MAX_SHORT_CONTENT ? length : 0;
}

/** The result is good only until the next call: allocating for each commit would cost more than encoding. */
export function encodeRecord(elements: Elements, runs: readonly Run[], usedEnd: ScAddr): Uint8Array {
  let wordCount = HEADER_WORDS;
  let contentBytes = 0;
  for (const { start, end } of runs) {
    wordCount += RUN_WORDS + (end - start) * ELEMENT_WORDS;
    for (let addr = start; addr < end; addr++) contentBytes += shortLengthOf(elements, addr);
  }
  const size = wordCount * WORD_BYTES + contentBytes;
  const bytes = size <= SCRATCH_BYTES ? scratchBytes : new Uint8Array(size);
  const words = size <= SCRATCH_BYTES ? scratchWords : new Int32Array(bytes.buffer, 0, wordCount);

  const { types, sources, targets, owners } = elements.graph;
  const { arena } = elements.contents;
  let word = HEADER_WORDS;
  let byte = wordCount * WORD_BYTES;
  for (const { start, end } of runs) {
    words[word++] = start;
    words[word++] = end - start;
    for (let addr = start; addr < end; addr++) {
      const length = shortLengthOf(elements, addr);
      words[word++] = types[addr] | (length << 16);
      words[word++] = sources[addr];
      words[word++] = targets[addr];
      words[word++] = owners[addr];
      if (length === 0) continue;
      // Byte by byte, since most contents are names, shorter than the set-up of a native copy.
      const from = elements.contents.startOf(addr);
      for (let index = 0; index < length; index++) bytes[byte++] = arena[from + index];
    }
  }
  words[END] = usedEnd;
  words[WORD_COUNT] = wordCount;
  words[CHECKSUM] = crc32(bytes.subarray(WORD_BYTES, size));
  return bytes.subarray(0, size);
}

/** Fills the stored columns and the contents, and returns the runs. `name` says which record it is. */
export function applyRecord({ graph, contents }: Elements, record: Uint8Array, name: string): Run[] {
  const words = checkedWords(record, name);
  graph.reserve(words[END]);
  graph.nextAddr = Math.max(graph.nextAddr, words[END]);

  const { types, sources, targets, owners } = graph;
  const runs: Run[] = [];
  const links: ScAddr[] = [];
  const lengths: number[] = [];
  for (let word = HEADER_WORDS; word < words.length;) {
    const start = words[word++];
    const end = start + words[word++];
    runs.push({ start, end });
    for (let addr = start; addr < end; addr++) {
      if (isLink(types[addr])) contents.delete(addr);
      const length = words[word] >>> 16;
      types[addr] = words[word++];
      sources[addr] = words[word++];
      targets[addr] = words[word++];
      owners[addr] = words[word++];
      if (length === 0) continue;
      links.push(addr);
      lengths.push(length);
    }
  }
  contents.setPacked(links, lengths, record.subarray(words.length * WORD_BYTES));
  return runs;
}

function checkedWords(record: Uint8Array, name: string): Int32Array {
  if (!(record instanceof Uint8Array) || record.length < HEADER_WORDS * WORD_BYTES) {
    throw damaged(`${name} is cut short`);
  }
  const aligned = record.byteOffset % WORD_BYTES === 0 ? record : new Uint8Array(record);
  const header = new Int32Array(aligned.buffer, aligned.byteOffset, HEADER_WORDS);
  if (header[CHECKSUM] >>> 0 !== crc32(aligned.subarray(WORD_BYTES))) {
    throw damaged(`${name} has a wrong checksum`);
  }
  return new Int32Array(aligned.buffer, aligned.byteOffset, header[WORD_COUNT]);
}
