// Elements and template triples as people would write them.
import { identifierOf } from '../../memory/identifiers.ts';
import { findRelated } from '../../memory/iterators.ts';
import { Keynodes } from '../../memory/keynodes.ts';
import type { ScMemory } from '../../memory/memory.ts';
import { isConnector, isLink, isVariable, ScType, type ScAddr } from '../../memory/sc-type.ts';
import type { Template } from '../../memory/template.ts';
import { excerpt } from '../../scs/problem.ts';
import { isUnwrittenName } from '../../scs/template.ts';
import { spellConnector } from '../../scs/vocabulary.ts';

/** Memory does not keep local names such as `.._action`; only the sources know them. */
export type LocalNames = (addr: ScAddr) => string | undefined;

/** Connectors on connectors are written out to this depth. */
const NESTING = 2;

const arrowOf = (type: ScType): string => spellConnector(type) ?? '?.?>';

export class Labels {
  private readonly memory: ScMemory;
  private readonly localNames: LocalNames | undefined;

  constructor(memory: ScMemory, localNames?: LocalNames) {
    this.memory = memory;
    this.localNames = localNames;
  }

  /** A system, global or local name. */
  nameOf(addr: ScAddr): string | undefined {
    const { memory } = this;
    const system = identifierOf(memory, addr);
    if (system !== undefined) return system;
    const global = findRelated(memory, addr, ScType.ConstCommonArc, Keynodes.nrel_scs_global_idtf);
    return isLink(memory.typeOf(global)) ? memory.contents.textOf(global) : this.localNames?.(addr);
  }

  of(addr: ScAddr, depth = NESTING): string {
    const { memory } = this;
    const type = memory.typeOf(addr);
    if (isConnector(type) && depth > 0) {
      const [source, target] = [memory.sourceOf(addr), memory.targetOf(addr)];
      return `(${this.of(source, depth - 1)} ${arrowOf(type)} ${this.of(target, depth - 1)})`;
    }
    const name = this.nameOf(addr);
    if (name !== undefined) return name;
    const mark = isVariable(type) ? '_' : '';
    return isLink(type) ? `${mark}[${excerpt(memory.contents.textOf(addr))}]` : `${mark}#${addr}`;
  }

  /** Each triple of a template as SCs. An arc to another triple's connector is written as its attribute. */
  triplesOf({ triples, variables, variableAt }: Template): string[] {
    const unnamed: number[] = [];
    const tripleOf = (position: number): number =>
      triples.findIndex((_, index) => variableAt[index * 3 + 1] === variableAt[position]);
    const item = (position: number, depth: number): string => {
      const variable = variableAt[position];
      const { name, addr } = variables[variable];
      if (addr !== 0) return this.of(addr);
      if (tripleOf(position) >= 0 && depth > 0) return `(${triple(tripleOf(position), depth - 1)})`;
      const written = this.variableName(name);
      if (written === undefined && !unnamed.includes(variable)) unnamed.push(variable);
      return written ?? `_${unnamed.indexOf(variable) + 1}`;
    };
    const typeAt = (index: number): ScType => {
      const { addr, type } = variables[variableAt[index * 3 + 1]];
      return type ?? this.memory.typeOf(addr);
    };
    const triple = (index: number, depth: number, attribute = ''): string =>
      `${item(index * 3, depth)} ${arrowOf(typeAt(index))} ${attribute}${item(index * 3 + 2, depth)}`;
    return triples.map((_, index) => {
      const held = tripleOf(index * 3 + 2);
      const isAttribute = held >= 0 && typeAt(index) === ScType.VarPermPosArc && tripleOf(index * 3) < 0;
      return isAttribute ? triple(held, NESTING, `${item(index * 3, 0)}:: `) : triple(index, NESTING);
    });
  }

  /** The items of a stored structure are named by their addresses. */
  private variableName(name: string | undefined): string | undefined {
    if (name === undefined || isUnwrittenName(name)) return undefined;
    if (!/^\d+$/.test(name)) return name;
    const addr = Number(name);
    return this.nameOf(addr) ?? (isLink(this.memory.typeOf(addr)) ? '_[]' : undefined);
  }
}
