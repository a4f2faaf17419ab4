// The part of a memory that an export writes, without what a build makes by itself.
import { findByIdentifier } from '../../memory/identifiers.ts';
import { findConnector } from '../../memory/iterators.ts';
import { CORE_KEYNODES, Keynodes } from '../../memory/keynodes.ts';
import { valueTypeArcsOf } from '../../memory/link-values.ts';
import type { ScMemory } from '../../memory/memory.ts';
import { isConnector, isLink, ScType, type ScAddr } from '../../memory/sc-type.ts';
import { NO_ELEMENT, type ContentFormat } from '../facts.ts';
import { CONSTANCY, constancyOfName, typeKeynode } from '../vocabulary.ts';
import { noOmissions, type Omissions } from './omissions.ts';

/** What a format can spell. */
export interface Notation {
  canName(name: string): boolean;
  canConnect(type: ScType): boolean;
}

/** Elements are numbered from 0 in the order of their addresses, so the ends of a connector come before it. */
export interface Selection {
  memory: ScMemory;
  addrs: Int32Array;
  types: Uint16Array;
  sources: Int32Array;
  targets: Int32Array;
  /** The elements that are written by their system identifier, which stands for its construction. */
  names: Map<number, string>;
  /** The elements that are written as nameless, although a construction among the elements names them. */
  givenNames: Map<number, string>;
  /** Named elements that were not chosen, but are ends of chosen connectors. Nothing is said of them. */
  mentioned: Set<number>;
  /** The names that are also given by hand to some element. A build joins a later mention to that element. */
  contestedNames: Set<string>;
  omissions: Omissions;
}

const State = { Outside: 0, Chosen: 1, Copied: 2, Mentioned: 3, Unwritten: 4 } as const;

interface Construction {
  name: string;
  link: ScAddr;
  pair: ScAddr;
  arc: ScAddr;
}

export function select(memory: ScMemory, elements: Iterable<ScAddr>, notation: Notation): Selection {
  return new Selector(memory, notation).select(elements);
}

/** Nothing for a link with no `binary_*` arc. */
export function formatOf(memory: ScMemory, link: ScAddr): ContentFormat | undefined {
  const arc = valueTypeArcsOf(memory, link).at(-1);
  if (arc === undefined) return undefined;
  return CORE_KEYNODES[memory.sourceOf(arc) - 1].name.slice('binary_'.length) as ContentFormat;
}

/** Whether a build would give an element of this name this type. */
function fitsName(type: ScType, name: string): boolean {
  if (isConnector(type)) return false;
  if (typeKeynode(name)) return type === ScType.ConstNode || type === ScType.ConstNodeClass;
  return type === ScType.ConstNodeStructure || (type & CONSTANCY || ScType.Const) === constancyOfName(name);
}

class Selector {
  private readonly memory: ScMemory;
  private readonly notation: Notation;
  private readonly states: Uint8Array;
  private readonly reached: ScAddr[] = [];
  private readonly names = new Map<ScAddr, string>();
  private readonly takenNames = new Set<string>();
  private readonly omissions = noOmissions();
  /** Identifier constructions and `binary_*` arcs: a build makes them, so writing them would double them. */
  private readonly implied: ScAddr[] = [];

  constructor(memory: ScMemory, notation: Notation) {
    this.memory = memory;
    this.notation = notation;
    this.states = new Uint8Array(memory.graph.nextAddr);
  }

  select(elements: Iterable<ScAddr>): Selection {
    const { memory, states, reached } = this;
    for (const addr of elements) {
      if (!memory.exists(addr) || states[addr] !== State.Outside) continue;
      states[addr] = State.Chosen;
      reached.push(addr);
    }
    // The list grows meanwhile, by the ends that were not chosen.
    for (const addr of reached) this.visit(addr);
    for (const addr of this.implied) states[addr] = State.Unwritten;
    return this.number(
      Int32Array.from(reached)
        .sort()
        .filter((addr) => this.isWritten(addr)),
    );
  }

  private visit(addr: ScAddr): void {
    const { memory, states } = this;
    const type = memory.typeOf(addr);
    const formatArc = isLink(type) ? valueTypeArcsOf(memory, addr).at(-1) : undefined;
    if (formatArc !== undefined) this.implied.push(formatArc);
    if (this.name(addr) && states[addr] === State.Copied) states[addr] = State.Mentioned;
    else if (isConnector(type)) {
      this.reach(memory.sourceOf(addr));
      this.reach(memory.targetOf(addr));
    }
  }

  private reach(end: ScAddr): void {
    if (this.states[end] !== State.Outside) return;
    this.states[end] = State.Copied;
    this.reached.push(end);
  }

  /** Finds the name by which an element can be written, if it has one. */
  private name(addr: ScAddr): boolean {
    const { first, next } = this.memory.graph.outgoing;
    for (let pair = first[addr]; pair !== 0; pair = next[pair]) {
      const construction = this.constructionAt(pair);
      if (!construction || !this.standsFor(construction, addr)) continue;
      this.names.set(addr, construction.name);
      this.takenNames.add(construction.name);
      if (this.isAutomatic(construction)) this.implied.push(construction.link, pair, construction.arc);
      return true;
    }
    return false;
  }

  private constructionAt(pair: ScAddr): Construction | undefined {
    const { memory } = this;
    const link = memory.targetOf(pair);
    if (memory.typeOf(pair) !== ScType.ConstCommonArc || !isLink(memory.typeOf(link))) return undefined;
    const arc = findConnector(memory, Keynodes.nrel_system_identifier, ScType.ConstPermPosArc, pair);
    return arc === 0 ? undefined : { name: memory.contents.textOf(link), link, pair, arc };
  }

  /** One that was written by hand has a `binary_string` arc, and a bare name would not bring that back. */
  private isAutomatic({ link }: Construction): boolean {
    return this.memory.typeOf(link) === ScType.ConstNodeLink && formatOf(this.memory, link) === undefined;
  }

  private standsFor(construction: Construction, addr: ScAddr): boolean {
    const { memory, states } = this;
    const { name, arc } = construction;
    if (!this.notation.canName(name) || this.takenNames.has(name)) return false;
    if (states[addr] === State.Chosen && !fitsName(memory.typeOf(addr), name)) return false;
    // A build would give the name to its first holder, if that one is there without the export.
    const holder = findByIdentifier(memory, name);
    if (this.isAutomatic(construction)) return holder === addr || states[holder] === State.Chosen;
    return holder === addr && states[arc] !== State.Chosen;
  }

  /** Asked in ascending order, so that the ends of a connector are settled before it. */
  private isWritten(addr: ScAddr): boolean {
    const { memory, states, omissions } = this;
    if (states[addr] === State.Unwritten) return false;
    if (states[addr] === State.Mentioned) return true;
    const type = memory.typeOf(addr);
    if (isConnector(type) && !this.canSpell(addr, type)) {
      states[addr] = State.Unwritten;
      omissions.connectors++;
      return false;
    }
    if (states[addr] === State.Copied) omissions.copies++;
    if (!isConnector(type) && (type & CONSTANCY) === 0) omissions.constancy++;
    return true;
  }

  private canSpell(connector: ScAddr, type: ScType): boolean {
    const source = this.memory.sourceOf(connector);
    if (this.states[source] === State.Unwritten) return false;
    if (this.states[this.memory.targetOf(connector)] === State.Unwritten) return false;
    // A build would take it for a typing arc.
    if (type === ScType.ConstPermPosArc && typeKeynode(this.names.get(source) ?? '')) return false;
    return this.notation.canConnect(type);
  }

  private number(addrs: Int32Array): Selection {
    const { memory, states } = this;
    const numbers = new Int32Array(states.length);
    const selection: Selection = {
      memory,
      addrs,
      types: new Uint16Array(addrs.length),
      sources: new Int32Array(addrs.length).fill(NO_ELEMENT),
      targets: new Int32Array(addrs.length).fill(NO_ELEMENT),
      names: new Map(),
      givenNames: new Map(),
      mentioned: new Set(),
      contestedNames: new Set(),
      omissions: this.omissions,
    };
    addrs.forEach((addr, element) => {
      numbers[addr] = element;
      const type = memory.typeOf(addr);
      const name = this.names.get(addr);
      if (name !== undefined) selection.names.set(element, name);
      if (states[addr] === State.Mentioned) selection.mentioned.add(element);
      if (!isConnector(type)) selection.types[element] = type & CONSTANCY ? type : type | ScType.Const;
      else if (name !== undefined) selection.types[element] = ScType.ConstNode;
      else {
        selection.types[element] = type;
        selection.sources[element] = numbers[memory.sourceOf(addr)];
        selection.targets[element] = numbers[memory.targetOf(addr)];
        if (memory.sourceOf(addr) === Keynodes.nrel_system_identifier) this.noteGivenName(selection, element);
      }
    });
    return selection;
  }

  private noteGivenName(selection: Selection, arc: number): void {
    const pair = selection.targets[arc];
    const name = this.constructionAt(selection.addrs[pair])?.name;
    if (name === undefined) return;
    selection.givenNames.set(selection.sources[pair], name);
    if (this.takenNames.has(name)) selection.contestedNames.add(name);
  }
}
