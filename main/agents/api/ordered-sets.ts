import { identifierOf } from '../../memory/identifiers.ts';
import { findRelated, generateRelation, hasConnector, incomingOf, isMember } from '../../memory/iterators.ts';
import { Keynodes } from '../../memory/keynodes.ts';
import type { ScMemory } from '../../memory/memory.ts';
import { ScType } from '../../memory/sc-type.ts';
import { wrongArgument } from '../runtime/arguments.ts';
import { addMember, connectorsIn, findRole, newestRelated, resolveRole } from '../runtime/relations.ts';
import { ScMultiset } from './sets.ts';
import type { ScAddr } from './values.ts';

const { rrel_1, rrel_last, nrel_basic_sequence } = Keynodes;

function unmark(memory: ScMemory, role: ScAddr, arc: ScAddr): void {
  memory.erase(incomingOf(memory, arc, ScType.ConstPosArc).filter((mark) => memory.sourceOf(mark) === role));
}

const nextOf = (memory: ScMemory, arc: ScAddr): ScAddr =>
  findRelated(memory, arc, ScType.ConstCommonArc, nrel_basic_sequence);

/** Makes `next` follow `previous`. Either may be 0, for an end of the chain. */
function join(memory: ScMemory, previous: ScAddr, next: ScAddr): void {
  if (previous && next) generateRelation(memory, previous, ScType.ConstCommonArc, next, nrel_basic_sequence);
  else if (next) addMember(memory, rrel_1, next);
  else if (previous) memory.generateConnector(ScType.ConstActualTempPosArc, rrel_last, previous);
}

/** A sequence: the first membership arc is in `rrel_1`, and `nrel_basic_sequence` leads from each to the next. */
export class ScOrientedSet extends ScMultiset {
  #last = 0;

  /** @internal */
  protected override members(): ScAddr[] {
    const { memory } = this.access;
    return this.#chain(memory).map((arc) => memory.targetOf(arc));
  }

  /** @internal */
  protected override addArcs(memory: ScMemory, addrs: ScAddr[]): ScAddr[] {
    if (addrs.length === 0) return [];
    // Remembered, so that appending one by one does not walk the chain each time.
    const isLast =
      hasConnector(memory, rrel_last, ScType.ConstPosArc, this.#last) && !nextOf(memory, this.#last);
    const last = isLast ? this.#last : (this.#chain(memory).at(-1) ?? 0);
    unmark(memory, rrel_last, last);
    const arcs = super.addArcs(memory, addrs);
    [...arcs, 0].forEach((arc, index) => join(memory, arcs[index - 1] ?? last, arc));
    this.#last = arcs.at(-1)!;
    return arcs;
  }

  /** @internal */
  protected override take(memory: ScMemory, addr: ScAddr): boolean {
    const chain = this.#chain(memory);
    const index = chain.findIndex((arc) => memory.targetOf(arc) === addr);
    if (index < 0) return false;
    memory.erase(chain[index]);
    join(memory, chain[index - 1] ?? 0, chain[index + 1] ?? 0);
    return true;
  }

  /** A chain that runs in a circle ends where it meets itself. */
  #chain(memory: ScMemory): ScAddr[] {
    const chain = new Set<ScAddr>();
    let arc = connectorsIn(memory, this.addr, ScType.ConstPosArc, rrel_1)[0] ?? 0;
    for (; arc !== 0 && !chain.has(arc) && memory.sourceOf(arc) === this.addr; arc = nextOf(memory, arc)) {
      chain.add(arc);
    }
    return [...chain];
  }
}

/** A sequence in which element N has the role `rrel_N`. */
export class ScNumberedSet extends ScMultiset {
  /** The element at an index, which counts from 0. */
  at(index: number): ScAddr {
    const { memory } = this.access;
    const role = Number.isInteger(index) && index >= 0 ? findRole(memory, index + 1) : 0;
    const element = newestRelated(memory, this.addr, ScType.ConstPosArc, role);
    if (element === 0) throw wrongArgument('at: the index', index, `at least 0 and below ${this.size}`);
    return element;
  }

  /** @internal */
  protected override members(): ScAddr[] {
    const { memory } = this.access;
    return this.#numbered(memory).map(({ arc }) => memory.targetOf(arc));
  }

  /** @internal */
  protected override addArcs(memory: ScMemory, addrs: ScAddr[]): ScAddr[] {
    const highest = this.#numbered(memory).at(-1)?.position ?? 0;
    const arcs = super.addArcs(memory, addrs);
    arcs.forEach((arc, index) => addMember(memory, resolveRole(memory, highest + index + 1), arc));
    return arcs;
  }

  /** @internal */
  protected override take(memory: ScMemory, addr: ScAddr): boolean {
    const taken = this.#numbered(memory).find(({ arc }) => memory.targetOf(arc) === addr);
    if (!taken) return false;
    memory.erase(taken.arc);
    this.#numbered(memory).forEach(({ arc, position }, index) => {
      if (position === index + 1) return;
      unmark(memory, findRole(memory, position), arc);
      const role = resolveRole(memory, index + 1);
      if (!isMember(memory, role, arc)) addMember(memory, role, arc);
    });
    return true;
  }

  #numbered(memory: ScMemory): { arc: ScAddr; position: number }[] {
    const numbered = this.arcs().flatMap((arc) =>
      incomingOf(memory, arc, ScType.ConstPermPosArc).flatMap((mark) => {
        const digits = /^rrel_(\d+)$/.exec(identifierOf(memory, memory.sourceOf(mark)) ?? '')?.[1];
        return digits ? [{ arc, position: Number(digits) }] : [];
      }),
    );
    return numbered.sort((first, second) => first.position - second.position);
  }
}
