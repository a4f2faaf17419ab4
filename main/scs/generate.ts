// SCs text, given at run time, into a memory.
import { attachIdentifier, findByIdentifier } from '../memory/identifiers.ts';
import { findConnector, generateRelation, incomingOf, isMember } from '../memory/iterators.ts';
import { Keynodes } from '../memory/keynodes.ts';
import { valueTypeArcsOf } from '../memory/link-values.ts';
import type { ScMemory } from '../memory/memory.ts';
import { isLink, mergeTypes, ScType, type ScAddr } from '../memory/sc-type.ts';
import { compileAtRunTime } from './compiler.ts';
import { typeConflict } from './conflicts.ts';
import { NO_ELEMENT, placeOfType, scopeOf, type Facts } from './facts.ts';
import { ScsError } from './scs-error.ts';

/**
 * Builds the whole text or, with an `ScsError`, none of it. It reads no file. An output structure gets each new
 * connector, its ends and their identifier constructions.
 */
export function generateByScs(memory: ScMemory, text: string, outputStructure: ScAddr = 0): void {
  if (outputStructure !== 0) memory.requireElement(outputStructure, 'The output structure');
  const facts = compileAtRunTime(text);
  memory.transaction(() => {
    const addrs = generateFacts(memory, facts);
    if (outputStructure !== 0) fillStructure(memory, outputStructure, facts, addrs);
  });
}

/** Gives the address of each element. The facts must have no errors, and the caller sees to the transaction. */
export function generateFacts(memory: ScMemory, facts: Facts): ScAddr[] {
  const addrs: ScAddr[] = [];
  for (const element of facts.types.keys()) addrs.push(generate(memory, facts, element, addrs));
  return addrs;
}

function namingRelationOf(name: string): ScAddr {
  return scopeOf(name) === 'global' ? Keynodes.nrel_scs_global_idtf : Keynodes.nrel_system_identifier;
}

function generate(memory: ScMemory, facts: Facts, element: number, addrs: ScAddr[]): ScAddr {
  const type = facts.types[element];
  const source = facts.sources[element];
  if (source !== NO_ELEMENT)
    return memory.generateConnector(type, addrs[source], addrs[facts.targets[element]]);

  const name = facts.names[element];
  const existing = name === undefined ? 0 : findByIdentifier(memory, name, namingRelationOf(name));
  if (existing !== 0) return refine(memory, existing, facts, element);

  const addr = isLink(type)
    ? memory.generateLink(type, facts.contents[element]?.value ?? '')
    : memory.generateNode(type);
  if (isLink(type)) setFormat(memory, addr, facts, element);
  if (name !== undefined) giveName(memory, addr, name);
  return addr;
}

function giveName(memory: ScMemory, addr: ScAddr, name: string): void {
  if (scopeOf(name) === 'system') return void attachIdentifier(memory, addr, name);
  const link = memory.generateLink(ScType.ConstNodeLink, name);
  memory.generateConnector(ScType.ConstTempPosArc, Keynodes.binary_string, link);
  generateRelation(memory, addr, ScType.ConstCommonArc, link, Keynodes.nrel_scs_global_idtf);
}

/** Gives an element that was there already what the text says of it. */
function refine(memory: ScMemory, addr: ScAddr, facts: Facts, element: number): ScAddr {
  // A bare mention fits any element: a connector that was given a name, or a constant whose name starts with `_`.
  if (!facts.typedAt.has(element)) return addr;
  const present = memory.typeOf(addr);
  const type = facts.types[element];
  const merged = mergeTypes(present, type);
  if (merged === undefined) {
    const place = placeOfType(facts, element);
    throw new ScsError([typeConflict(facts.names[element]!, { type, place }, { type: present })]);
  }
  memory.setType(addr, merged);
  const content = facts.contents[element];
  if (content) memory.setContent(addr, content.value);
  if (content || (isLink(merged) && !isLink(present))) setFormat(memory, addr, facts, element);
  return addr;
}

function setFormat(memory: ScMemory, link: ScAddr, facts: Facts, element: number): void {
  const formatClass = Keynodes[`binary_${facts.contents[element]?.format ?? 'string'}`];
  const arcs = valueTypeArcsOf(memory, link);
  if (arcs.length === 1 && memory.sourceOf(arcs[0]) === formatClass) return;
  memory.erase(arcs);
  memory.generateConnector(ScType.ConstTempPosArc, formatClass, link);
}

function fillStructure(memory: ScMemory, structure: ScAddr, facts: Facts, addrs: ScAddr[]): void {
  const elements = new Set<number>();
  facts.sources.forEach((source, connector) => {
    if (source !== NO_ELEMENT) elements.add(source).add(connector).add(facts.targets[connector]);
  });
  for (const element of elements) {
    const name = facts.names[element];
    const construction = name === undefined ? [] : constructionOf(memory, addrs[element], name);
    for (const member of [addrs[element], ...construction]) {
      if (!isMember(memory, structure, member))
        memory.generateConnector(ScType.ConstPermPosArc, structure, member);
    }
  }
}

/** The pair, the link, the relation's arc and the relation that give an element its name. */
function constructionOf(memory: ScMemory, addr: ScAddr, name: string): ScAddr[] {
  const relation = namingRelationOf(name);
  for (const link of memory.contents.find(name)) {
    for (const pair of incomingOf(memory, link, ScType.ConstCommonArc)) {
      const arc = findConnector(memory, relation, ScType.ConstPermPosArc, pair);
      if (arc !== 0 && memory.sourceOf(pair) === addr) return [pair, link, arc, relation];
    }
  }
  return [];
}
