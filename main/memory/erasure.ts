import type { Graph } from './graph.ts';
import { isConnector, type ScAddr, type ScType } from './sc-type.ts';

/** What one erase took away: enough to undo it, or to show it once more to those who react to it. */
export interface Erasure {
  addrs: ScAddr[];
  types: ScType[];
  contents: Map<ScAddr, Uint8Array> | undefined;
  undone: boolean;
  /** The erasure after this one. The chain lives only as long as an undelivered event holds its start. */
  later: Erasure | undefined;
}

/** The erasure, and the later ones that took the ends of its connectors, oldest first. */
export function withErasedEnds(graph: Graph, first: Erasure): Erasure[] {
  const needed: Erasure[] = [];
  const missing = new Set(first.addrs);
  for (let erasure: Erasure | undefined = first; erasure && missing.size > 0; erasure = erasure.later) {
    const { addrs, types, undone } = erasure;
    if (undone || !addrs.some((addr) => missing.has(addr))) continue;
    needed.push(erasure);
    addrs.forEach((addr, index) => {
      if (!isConnector(types[index])) return;
      for (const end of [graph.sources[addr], graph.targets[addr]]) {
        if (graph.types[end] === 0) missing.add(end);
      }
    });
    for (const addr of addrs) missing.delete(addr);
  }
  return needed;
}
