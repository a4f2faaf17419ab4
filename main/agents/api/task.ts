import { identifierOf, resolveIdentifier } from '../../memory/identifiers.ts';
import { isMember, outgoingOf } from '../../memory/iterators.ts';
import * as bits from '../../memory/sc-type.ts';
import type { Access } from '../runtime/access.ts';
import { noteMissing } from '../runtime/activity.ts';
import { addrOf, countOf } from '../runtime/arguments.ts';
import { addMember, findRole, newestRelated, replaceRelated, resolveRole } from '../runtime/relations.ts';
import { printAs } from './printing.ts';
import type { ScAddr, ScElement } from './values.ts';

const LAST_POSITION = 20;

/** What actions and commands share: classes and arguments. A role is a position from 1 to 20, or any role relation. */
export abstract class ScTask {
  readonly addr: ScAddr;
  /** @internal */
  protected readonly access: Access;

  /** @internal */
  constructor(access: Access, addr: ScAddr) {
    this.access = access;
    this.addr = addr;
  }

  hasClass(taskClass: ScElement): boolean {
    return isMember(this.access.memory, this.access.element(taskClass, 'hasClass: the class'), this.addr);
  }

  /** The argument in a role, or else `fallback`, or else 0. */
  getArgument(role: ScElement, fallback: ScElement = 0): ScAddr {
    const { memory } = this.access;
    const attribute = this.#role(role, 'getArgument: the role');
    const argument = newestRelated(memory, this.addr, bits.ScType.ConstPermPosArc, attribute);
    return argument || addrOf(memory, fallback, 'getArgument: the default') || this.#missing(attribute);
  }

  /** The arguments in `rrel_1` to `rrel_N`, with 0 for each that is absent. */
  getArguments(count: number): ScAddr[] {
    const { memory } = this.access;
    const found: ScAddr[] = [];
    for (let position = 1; position <= countOf(count, 'getArguments: the count'); position++) {
      found.push(newestRelated(memory, this.addr, bits.ScType.ConstPermPosArc, findRole(memory, position)));
    }
    if (found.includes(0)) noteMissing(`the argument rrel_${found.indexOf(0) + 1}`);
    return found;
  }

  /** Replaces whatever had the role. */
  setArgument(role: ScElement, element: ScElement): this {
    const attribute = this.#role(role, 'setArgument: the role (argument 1)');
    const argument = this.access.element(element, 'setArgument: the element (argument 2)');
    this.access.write((memory) =>
      replaceRelated(memory, this.addr, bits.ScType.ConstPermPosArc, argument, attribute),
    );
    return this;
  }

  /** Gives the elements the roles `rrel_1`, `rrel_2` and so on. */
  setArguments(...elements: ScElement[]): this {
    this.access.write((memory) =>
      elements.forEach((element, index) => {
        const argument = this.access.element(element, `setArguments: argument ${index + 1}`);
        replaceRelated(
          memory,
          this.addr,
          bits.ScType.ConstPermPosArc,
          argument,
          resolveRole(memory, index + 1),
        );
      }),
    );
    return this;
  }

  /** The argument becomes a new node, in `rrel_dynamic_argument` too, with a temporary arc to the element. */
  setDynamicArgument(role: ScElement, element: ScElement): this {
    const attribute = this.#role(role, 'setDynamicArgument: the role (argument 1)');
    const value = this.access.element(element, 'setDynamicArgument: the element (argument 2)');
    this.access.write((memory) => {
      const holder = memory.generateNode(bits.ScType.ConstNode);
      const arc = replaceRelated(memory, this.addr, bits.ScType.ConstPermPosArc, holder, attribute);
      addMember(memory, resolveIdentifier(memory, 'rrel_dynamic_argument', bits.ScType.ConstNodeRole), arc);
      memory.generateConnector(bits.ScType.ConstTempPosArc, holder, value);
    });
    return this;
  }

  /** The element that a dynamic argument stands for now, or 0. */
  getDynamicArgument(role: ScElement): ScAddr {
    const { memory } = this.access;
    const arc = outgoingOf(memory, this.getArgument(role), bits.ScType.ConstTempPosArc).at(-1);
    return arc === undefined ? 0 : memory.targetOf(arc);
  }

  #missing(role: ScAddr): 0 {
    return noteMissing(`the argument ${identifierOf(this.access.memory, role) ?? `#${role}`}`);
  }

  /** A position is never mistaken for an address, because `rrel_N` has the address N. */
  #role(role: ScElement, where: string): ScAddr {
    const isPosition =
      typeof role === 'number' && role >= 1 && role <= LAST_POSITION && Number.isInteger(role);
    if (isPosition) return findRole(this.access.memory, role);
    return this.access.element(role, role === 0 ? `${where}, whose positions count from 1,` : where);
  }
}

printAs(ScTask, (task) => `${task.constructor.name} #${task.addr}`);
