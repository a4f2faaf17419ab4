import { attachIdentifier } from './identifiers.ts';
import { CORE_KEYNODES, Keynodes } from './keynodes.ts';
import type { ScMemory } from './memory.ts';
import { ScType } from './sc-type.ts';

/** Fills an empty memory. The nodes come first, so that they get the addresses in `Keynodes`. */
export function generateCoreFacts(memory: ScMemory): void {
  for (const { type } of CORE_KEYNODES) memory.generateNode(type);
  for (const { name, set } of CORE_KEYNODES) {
    attachIdentifier(memory, Keynodes[name], name);
    if (set) memory.generateConnector(ScType.ConstPermPosArc, Keynodes[set], Keynodes[name]);
  }
}
