import { inspect } from 'node:util';
import { hasConnector, isMember, outgoingOf, triples } from '../../memory/iterators.ts';
import type { ScMemory } from '../../memory/memory.ts';
import { ScType } from '../../memory/sc-type.ts';
import type { Access } from '../runtime/access.ts';
import { addMember, connectorsIn } from '../runtime/relations.ts';
import { printAs } from './printing.ts';
import type { ScAddr, ScElement } from './values.ts';

/** A node and the elements that its constant positive arcs lead to. It is a view: it keeps no copy. */
export class ScSet {
  readonly addr: ScAddr;
  /** @internal */
  protected readonly access: Access;

  /** @internal */
  constructor(access: Access, addr: ScAddr) {
    this.access = access;
    this.addr = addr;
  }

  /** How many elements the iterator gives. */
  get size(): number {
    return this.members().length;
  }

  isEmpty(): boolean {
    const arcs = triples(this.access.memory, this, { type: ScType.ConstPosArc }, { type: 0 });
    return arcs.next().done === true;
  }

  has(element: ScElement): boolean {
    const addr = this.access.element(element, 'has: the element');
    return hasConnector(this.access.memory, this.addr, ScType.ConstPosArc, addr);
  }

  /** Whether both stand for the same node. */
  equals(other: ScElement): boolean {
    return this.addr === this.access.element(other, 'equals: the other set');
  }

  /** Adds the elements. A plain set or a structure takes each only once. */
  append(...elements: ScElement[]): this {
    const addrs = elements.map((element) => this.access.element(element, 'append: the element'));
    this.access.write((memory) => this.add(memory, addrs));
    return this;
  }

  /** Writes `set -> role: element`, unless the element has that role already. */
  appendWithRole(role: ScElement, element: ScElement): this {
    const attribute = this.access.element(role, 'appendWithRole: the role (argument 1)');
    const addr = this.access.element(element, 'appendWithRole: the element (argument 2)');
    this.access.write((memory) => {
      if (this.arcsTo(addr).some((arc) => isMember(memory, attribute, arc))) return;
      addMember(memory, attribute, this.addArcs(memory, [addr])[0]);
    });
    return this;
  }

  getElementsByRole(role: ScElement): ScAddr[] {
    const { memory } = this.access;
    const attribute = this.access.element(role, 'getElementsByRole: the role');
    return connectorsIn(memory, this.addr, ScType.ConstPosArc, attribute).map((arc) => memory.targetOf(arc));
  }

  /** Takes the elements out, without erasing them; of an element that may repeat, one occurrence. False if none was there. */
  remove(...elements: ScElement[]): boolean {
    const addrs = elements.map((element) => this.access.element(element, 'remove: the element'));
    return this.access.write((memory) => addrs.filter((addr) => this.take(memory, addr)).length > 0);
  }

  clear(): void {
    this.access.write((memory) => memory.erase(this.arcs()));
  }

  [Symbol.iterator](): IterableIterator<ScAddr> {
    return this.members().values();
  }

  /** @internal */
  protected arcs(): ScAddr[] {
    return outgoingOf(this.access.memory, this.addr, ScType.ConstPosArc);
  }

  /** @internal */
  protected arcsTo(addr: ScAddr): ScAddr[] {
    const found = triples(this.access.memory, this, { type: ScType.ConstPosArc }, { addr });
    return Array.from(found, ([, arc]) => arc);
  }

  /** @internal */
  protected members(): ScAddr[] {
    const { memory } = this.access;
    return [...new Set(this.arcs().map((arc) => memory.targetOf(arc)))];
  }

  /** @internal */
  protected add(memory: ScMemory, addrs: ScAddr[]): void {
    for (const addr of addrs) {
      if (!hasConnector(memory, this.addr, ScType.ConstPosArc, addr)) addMember(memory, this.addr, addr);
    }
  }

  /** @internal */
  protected addArcs(memory: ScMemory, addrs: ScAddr[]): ScAddr[] {
    return addrs.map((addr) => addMember(memory, this.addr, addr));
  }

  /** @internal */
  protected take(memory: ScMemory, addr: ScAddr): boolean {
    return memory.erase(this.arcsTo(addr)) > 0;
  }
}

printAs(ScSet, (set) => `${set.constructor.name} #${set.addr} ${inspect([...set])}`);

/** A set whose node is a structure: it holds connectors together with their ends. */
export class ScStructure extends ScSet {}

/** A set that holds an element as many times as it was appended. */
export class ScMultiset extends ScSet {
  count(element: ScElement): number {
    return this.arcsTo(this.access.element(element, 'count: the element')).length;
  }

  /** @internal */
  protected override members(): ScAddr[] {
    const { memory } = this.access;
    return this.arcs().map((arc) => memory.targetOf(arc));
  }

  /** @internal */
  protected override add(memory: ScMemory, addrs: ScAddr[]): void {
    this.addArcs(memory, addrs);
  }

  /** @internal */
  protected override take(memory: ScMemory, addr: ScAddr): boolean {
    return memory.erase(this.arcsTo(addr).slice(0, 1)) > 0;
  }
}
