// A naive memory, and random writes that are applied to it and to a real one alike.
import type { ScMemory } from '../../main/memory/memory.ts';
import { isConnector, isLink, ScType } from '../../main/memory/sc-type.ts';
import type { Random } from '../support/random.ts';

export interface Element {
  addr: number;
  type: number;
  source: number;
  target: number;
  owner: number;
  content: string;
}

export const NODE_TYPES = [ScType.ConstNode, ScType.ConstNodeClass, ScType.VarNode, ScType.ConstNodeRole];
export const CONNECTOR_TYPES = [
  ScType.ConstPermPosArc,
  ScType.ConstPermPosArc,
  ScType.ConstCommonArc,
  ScType.ConstCommonEdge,
  ScType.ConstTempPosArc,
  ScType.VarPermPosArc,
];
const WORDS = ['cat', 'catalogue', 'кот', 'котлета', 'dog', 'a', '', 'concept', 'x'.repeat(1100)];

export const randomText = (random: Random) =>
  Array.from({ length: random.below(4) }, () => random.pick(WORDS)).join(random.pick([' ', '_']));

/** Everything above the core, as the real memory has it. */
export function elementsOf(memory: ScMemory): Element[] {
  return [...memory.elements()]
    .filter((addr) => memory.ownerOf(addr) !== 1)
    .map((addr) => ({
      addr,
      type: memory.typeOf(addr),
      source: memory.sourceOf(addr),
      target: memory.targetOf(addr),
      owner: memory.ownerOf(addr),
      content: memory.contents.textOf(addr),
    }));
}

export class Model {
  elements: Element[] = [];
  memory: ScMemory;
  private readonly random: Random;
  private erased: Element[] = [];

  constructor(memory: ScMemory, random: Random) {
    this.memory = memory;
    this.random = random;
  }

  write(depth = 0): void {
    const { memory, random } = this;
    const roll = this.elements.length < 3 ? random.below(25) : random.below(100);
    const some = () => random.pick(this.elements);
    if (roll < 13) {
      const type = random.pick(NODE_TYPES);
      this.add({ addr: memory.generateNode(type), type });
    } else if (roll < 25) {
      const content = randomText(random);
      this.add({
        addr: memory.generateLink(ScType.ConstNodeLink, content),
        type: ScType.ConstNodeLink,
        content,
      });
    } else if (roll < 65) {
      const [type, source, target] = [random.pick(CONNECTOR_TYPES), some().addr, some().addr];
      this.add({ addr: memory.generateConnector(type, source, target), type, source, target });
    } else if (roll < 72) this.erase(some().addr);
    else if (roll < 80) this.setContent(some());
    else if (roll < 85) this.setType(some());
    else if (roll < 88) this.setOwner(some());
    else if (roll < 93) this.revive();
    else if (depth < 3) this.nested(depth + 1);
  }

  private add(element: Partial<Element>): void {
    this.elements.push({ addr: 0, type: 0, source: 0, target: 0, owner: 0, content: '', ...element });
  }

  private erase(addr: number): void {
    const gone = new Set([addr]);
    for (const each of this.elements) if (gone.has(each.source) || gone.has(each.target)) gone.add(each.addr);
    this.erased.push(...this.elements.filter((each) => gone.has(each.addr)));
    this.elements = this.elements.filter((each) => !gone.has(each.addr));
    if (this.memory.erase(addr) !== gone.size) throw new Error('erase gave a wrong count');
  }

  private setContent(element: Element): void {
    if (isLink(element.type))
      this.memory.setContent(element.addr, (element.content = randomText(this.random)));
  }

  private setType(element: Element): void {
    element.type = this.random.pick(
      isConnector(element.type) ? CONNECTOR_TYPES : [...NODE_TYPES, ScType.ConstNodeLink],
    );
    if (!isLink(element.type)) element.content = '';
    this.memory.setType(element.addr, element.type);
  }

  private setOwner(element: Element): void {
    this.memory.setOwner(element.addr, (element.owner = 2 + this.random.below(5)));
  }

  private revive(): void {
    const has = (addr: number) => addr === 0 || this.elements.some((each) => each.addr === addr);
    const candidates = this.erased.filter((each) => !has(each.addr) && has(each.source) && has(each.target));
    if (candidates.length === 0) return;
    const element = { ...this.random.pick(candidates) };
    this.memory.revive({ ...element, content: isLink(element.type) ? element.content : undefined });
    this.elements = [...this.elements, element].sort((a, b) => a.addr - b.addr);
  }

  /** A transaction that commits, one that fails, or a trial. */
  private nested(depth: number): void {
    const before = structuredClone({ elements: this.elements, erased: this.erased });
    const writes = () => {
      for (let count = this.random.below(8); count > 0; count--) this.write(depth);
    };
    const kind = this.random.below(3);
    if (kind === 0) return this.memory.transaction(writes);
    const failure = new Error('on purpose');
    try {
      if (kind === 1) this.memory.trial(writes);
      else
        this.memory.transaction(() => {
          writes();
          throw failure;
        });
    } catch (error) {
      if (error !== failure) throw error;
    }
    Object.assign(this, before);
  }
}
