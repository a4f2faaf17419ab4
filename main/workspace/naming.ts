// How a shared name leads to its element: a system name through its identifier, a `.global` one through a note.
import { attachIdentifier } from '../memory/identifiers.ts';
import { findConnector, incomingOf, outgoingOf } from '../memory/iterators.ts';
import { Keynodes } from '../memory/keynodes.ts';
import type { ScMemory } from '../memory/memory.ts';
import { isLink, ScType, type ScAddr } from '../memory/sc-type.ts';
import { readJson, writeJson } from '../memory/json-notes.ts';
import { isFileOwner } from './owners.ts';

export const GLOBAL_NOTE = 'global/';

export type Identifier = [link: ScAddr, pair: ScAddr, arc: ScAddr];

export const isGlobal = (name: string): boolean => name[0] === '.';

function namingArcOf(memory: ScMemory, pair: ScAddr): ScAddr {
  return findConnector(memory, Keynodes.nrel_system_identifier, ScType.ConstPermPosArc, pair);
}

/** The element of a name, or 0. An identifier that a file spells out by hand does not count: see given-names.ts. */
export function findNamed(memory: ScMemory, name: string): ScAddr {
  if (isGlobal(name)) {
    const addr = readJson<ScAddr>(memory, GLOBAL_NOTE + name) ?? 0;
    return memory.exists(addr) ? addr : 0;
  }
  // The lists are walked in place, since a build comes here for every name of every file.
  const { types, sources, owners, incoming } = memory.graph;
  for (const link of memory.contents.find(name)) {
    for (let pair = incoming.first[link]; pair !== 0; pair = incoming.next[pair]) {
      if (types[pair] !== ScType.ConstCommonArc || isFileOwner(owners[pair])) continue;
      if (namingArcOf(memory, pair) !== 0) return sources[pair];
    }
  }
  return 0;
}

/** Every element that has this system identifier, however it got it. */
export function bearersOf(memory: ScMemory, name: string): ScAddr[] {
  const pairs = memory.contents.find(name).flatMap((link) => incomingOf(memory, link, ScType.ConstCommonArc));
  return [
    ...new Set(pairs.filter((pair) => namingArcOf(memory, pair) !== 0).map((pair) => memory.sourceOf(pair))),
  ];
}

export function giveName(memory: ScMemory, addr: ScAddr, name: string): void {
  if (isGlobal(name)) writeJson(memory, GLOBAL_NOTE + name, addr);
  else attachIdentifier(memory, addr, name);
}

/** The elements through which `findNamed` finds this one. */
export function identifierPartsOf(memory: ScMemory, addr: ScAddr): Identifier | undefined {
  const { types, targets, owners, outgoing } = memory.graph;
  for (let pair = outgoing.first[addr]; pair !== 0; pair = outgoing.next[pair]) {
    if (types[pair] !== ScType.ConstCommonArc || isFileOwner(owners[pair])) continue;
    const arc = namingArcOf(memory, pair);
    if (arc !== 0 && isLink(types[targets[pair]])) return [targets[pair], pair, arc];
  }
  return undefined;
}

export function connectorsOn(memory: ScMemory, addr: ScAddr): ScAddr[] {
  return [...outgoingOf(memory, addr), ...incomingOf(memory, addr)];
}

/** Every element that `findNamed` finds by a system identifier, with that identifier. */
export function* namedElements(memory: ScMemory): Generator<[ScAddr, string]> {
  for (const arc of outgoingOf(memory, Keynodes.nrel_system_identifier, ScType.ConstPermPosArc)) {
    const pair = memory.targetOf(arc);
    const link = memory.targetOf(pair);
    if (memory.typeOf(pair) !== ScType.ConstCommonArc || isFileOwner(memory.ownerOf(pair))) continue;
    if (isLink(memory.typeOf(link))) yield [memory.sourceOf(pair), memory.contents.textOf(link)];
  }
}
