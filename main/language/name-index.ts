// The system and main identifiers of a memory as lower-case strings, for searches by a part or by likeness.
import type { ChangeRecord } from '../memory/change.ts';
import { incomingOf, outgoingOf } from '../memory/iterators.ts';
import { Keynodes } from '../memory/keynodes.ts';
import type { ScMemory } from '../memory/memory.ts';
import { isLink, ScType, type ScAddr } from '../memory/sc-type.ts';
import { lettersOf } from '../scs/likeness.ts';

const LONGEST_NAME_BYTES = 400;

export interface IndexedName {
  element: ScAddr;
  text: string;
  folded: string;
  /** See `lettersOf`. */
  letters: number;
}

/** Case, `ё`, and a space against `_` make no difference to a search: a space would end the typed word. */
export function fold(text: string): string {
  return text.toLowerCase().replaceAll('ё', 'е').replace(/[\s-]/g, '_');
}

/** Costs nothing until its first use. From then on it reads only what has changed. */
export class NameIndex {
  private readonly memory: ScMemory;
  /** Both by the arc from the relation, which is erased whenever any part of the construction is. */
  private readonly system = new Map<ScAddr, IndexedName>();
  private readonly main = new Map<ScAddr, IndexedName>();
  private indexedEnd = 0;
  private stopListening: (() => void) | undefined;

  constructor(memory: ScMemory) {
    this.memory = memory;
  }

  systemNames(): Iterable<IndexedName> {
    this.catchUp();
    return this.system.values();
  }

  mainNames(): Iterable<IndexedName> {
    this.catchUp();
    return this.main.values();
  }

  dispose(): void {
    this.stopListening?.();
  }

  private catchUp(): void {
    const { memory } = this;
    if (this.stopListening) {
      for (let addr = this.indexedEnd; addr < memory.graph.nextAddr; addr++) this.index(addr);
    } else {
      for (const relation of [Keynodes.nrel_system_identifier, Keynodes.nrel_main_idtf]) {
        for (const arc of outgoingOf(memory, relation)) this.index(arc);
      }
      this.stopListening = memory.onChange((change) => this.follow(change));
    }
    this.indexedEnd = memory.graph.nextAddr;
  }

  private follow({ erased, updated }: ChangeRecord): void {
    const { memory } = this;
    for (const addr of erased) {
      this.system.delete(addr);
      this.main.delete(addr);
    }
    for (const addr of updated) {
      const pairs = isLink(memory.typeOf(addr)) ? incomingOf(memory, addr, ScType.ConstCommonArc) : [];
      for (const arc of [addr, ...pairs.flatMap((pair) => incomingOf(memory, pair))]) this.index(arc);
    }
  }

  private index(arc: ScAddr): void {
    const { memory } = this;
    if (memory.typeOf(arc) !== ScType.ConstPermPosArc) return;
    const relation = memory.sourceOf(arc);
    if (relation !== Keynodes.nrel_system_identifier && relation !== Keynodes.nrel_main_idtf) return;
    const names = relation === Keynodes.nrel_main_idtf ? this.main : this.system;
    const pair = memory.targetOf(arc);
    const link = memory.targetOf(pair);
    const length = memory.typeOf(pair) === ScType.ConstCommonArc ? memory.contents.lengthOf(link) : 0;
    if (length === 0 || length > LONGEST_NAME_BYTES) return void names.delete(arc);
    const text = memory.contents.textOf(link);
    const folded = fold(text);
    names.set(arc, { element: memory.sourceOf(pair), text, folded, letters: lettersOf(folded) });
  }
}
