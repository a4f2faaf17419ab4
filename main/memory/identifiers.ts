// A system identifier is the construction `element => nrel_system_identifier: [name]`, however it was
// made. It is found through the index of contents, so there is no second table to keep in step.
import { ScError } from './errors.ts';
import { findRelated, generateRelation, hasConnector } from './iterators.ts';
import { Keynodes } from './keynodes.ts';
import type { ScMemory } from './memory.ts';
import { isLink, ScType, type ScAddr } from './sc-type.ts';

export const isValidIdentifier = (name: string): boolean => /[A-Za-z0-9]/.test(name);

export function requireValidIdentifier(name: string): void {
  if (isValidIdentifier(name)) return;
  const shown = JSON.stringify(name.slice(0, 80));
  throw new ScError(
    'invalid-identifier',
    `${shown} is no system identifier: it needs a Latin letter or a digit.`,
  );
}

/** The element that `relation` gives this name, or 0. If several have it, the one that got it first. */
export function findByIdentifier(
  memory: ScMemory,
  name: string,
  relation: ScAddr = Keynodes.nrel_system_identifier,
): ScAddr {
  const { types, sources, incoming } = memory.graph;
  for (const link of memory.contents.find(name)) {
    for (let pair = incoming.first[link]; pair !== 0; pair = incoming.next[pair]) {
      if (
        types[pair] === ScType.ConstCommonArc &&
        hasConnector(memory, relation, ScType.ConstPermPosArc, pair)
      ) {
        return sources[pair];
      }
    }
  }
  return 0;
}

/** The link that holds the element's system identifier, or 0. */
export function identifierLinkOf(memory: ScMemory, element: ScAddr): ScAddr {
  const link = findRelated(memory, element, ScType.ConstCommonArc, Keynodes.nrel_system_identifier);
  return isLink(memory.typeOf(link)) ? link : 0;
}

export function identifierOf(memory: ScMemory, element: ScAddr): string | undefined {
  const link = identifierLinkOf(memory, element);
  return link === 0 ? undefined : memory.contents.textOf(link);
}

/** Writes the construction with no checks. It returns the link; the pair and its arc have the next two addresses. */
export function attachIdentifier(memory: ScMemory, element: ScAddr, name: string): ScAddr {
  const link = memory.generateLink(ScType.ConstNodeLink, name);
  generateRelation(memory, element, ScType.ConstCommonArc, link, Keynodes.nrel_system_identifier);
  return link;
}

/** The element of this name, whatever its type, or else a new node. */
export function resolveIdentifier(memory: ScMemory, name: string, type: ScType = ScType.ConstNode): ScAddr {
  requireValidIdentifier(name);
  const existing = findByIdentifier(memory, name);
  if (existing !== 0) return existing;
  const node = memory.generateNode(type);
  attachIdentifier(memory, node, name);
  return node;
}
