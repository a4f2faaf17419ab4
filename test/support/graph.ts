// Compares memories by what they say, whatever their addresses.
import { identifierOf } from '../../main/memory/identifiers.ts';
import type { ScMemory } from '../../main/memory/memory.ts';
import { isConnector, isEdge, isLink, typeName, type ScAddr } from '../../main/memory/sc-type.ts';
import { utf8Text } from '../../main/scs/encoding.ts';
import { spellConnector } from '../../main/scs/vocabulary.ts';

const ROUNDS = 5;

function hash(text: string): number {
  let value = 17;
  for (let at = 0; at < text.length; at++) value = scramble(value, text.charCodeAt(at));
  return value;
}

function scramble(a: number, b: number): number {
  const product = Math.imul(Math.imul(a, 0x9e3779b1) ^ b, 0x7feb352d);
  return product ^ (product >>> 15);
}

function contentOf(memory: ScMemory, link: ScAddr): string {
  const bytes = memory.contents.bytesOf(link);
  const text = utf8Text(bytes);
  return text === undefined ? `bytes:${bytes.toString('base64')}` : JSON.stringify(text);
}

/** Each round mixes an element's neighbours into its fingerprint. Named elements keep theirs, so a difference stays local. */
function fingerprints(
  memory: ScMemory,
  elements: ScAddr[],
  labels: string[],
  named: Set<ScAddr>,
): Int32Array {
  let prints = new Int32Array(memory.graph.nextAddr);
  for (const addr of elements) prints[addr] = hash(labels[addr]);
  const connectors = elements.filter((addr) => isConnector(memory.typeOf(addr)));
  for (let round = 0; round < ROUNDS; round++) {
    const around = new Int32Array(prints.length);
    for (const connector of connectors) {
      const [source, target] = [memory.sourceOf(connector), memory.targetOf(connector)];
      const direction = isEdge(memory.typeOf(connector)) ? 1 : 2;
      around[source] += scramble(scramble(prints[connector], 1), prints[target]);
      around[target] += scramble(scramble(prints[connector], direction), prints[source]);
      around[connector] += scramble(prints[source], 101) + scramble(prints[target], 100 + direction);
    }
    prints = prints.map((print, addr) => (named.has(addr) ? print : scramble(print, around[addr])));
  }
  return prints;
}

/**
 * One sorted line for each element; equal graphs give equal lists. Nameless elements are told apart by their
 * surroundings, shown as `#tags`.
 */
export function describeGraph(memory: ScMemory, { tags = true } = {}): string[] {
  const elements = [...memory.elements()];
  const labels: string[] = [];
  const named = new Set<ScAddr>();
  for (const addr of elements) {
    const type = memory.typeOf(addr);
    const name = identifierOf(memory, addr);
    if (name !== undefined) named.add(addr);
    const kind = spellConnector(type) ?? typeName(type);
    labels[addr] = name ?? (isLink(type) ? `${kind} ${contentOf(memory, addr)}` : kind);
  }
  const prints = tags ? fingerprints(memory, elements, labels, named) : undefined;
  const tagOf = (addr: ScAddr): string =>
    prints && !named.has(addr) ? `#${(prints[addr] >>> 0).toString(36)}` : '';
  const show = (addr: ScAddr, depth: number): string => {
    const type = memory.typeOf(addr);
    if (!isConnector(type) || depth === 0) return labels[addr] + tagOf(addr);
    const ends = [show(memory.sourceOf(addr), depth - 1), show(memory.targetOf(addr), depth - 1)];
    if (isEdge(type)) ends.sort();
    return `(${ends[0]} ${labels[addr]}${tagOf(addr)} ${ends[1]})`;
  };
  const lineOf = (addr: ScAddr): string => {
    const type = memory.typeOf(addr);
    if (!named.has(addr)) return show(addr, 2);
    return `${labels[addr]}: ${typeName(type)}${isLink(type) ? ` ${contentOf(memory, addr)}` : ''}`;
  };
  return elements.map(lineOf).sort();
}

/** The lines of each list that the other lacks, repeats counted: short to read when a large comparison fails. */
export function difference(actual: string[], expected: string[]): { missing: string[]; extra: string[] } {
  const balance = new Map<string, number>();
  for (const line of actual) balance.set(line, (balance.get(line) ?? 0) + 1);
  for (const line of expected) balance.set(line, (balance.get(line) ?? 0) - 1);
  const linesWith = (sign: number): string[] =>
    [...balance].flatMap(([line, count]) => Array<string>(Math.max(count * sign, 0)).fill(line));
  return { missing: linesWith(-1), extra: linesWith(1) };
}
