import { identifierOf } from '../../memory/identifiers.ts';
import { findConnector, triples } from '../../memory/iterators.ts';
import * as bits from '../../memory/sc-type.ts';
import { noteMissing } from '../runtime/activity.ts';
import { bitsOf, wrongArgument } from '../runtime/arguments.ts';
import { addMember, connectorsIn, findRole, newestRelated } from '../runtime/relations.ts';
import { replaceRelated, resolveRole } from '../runtime/relations.ts';
import { ScMemoryContext } from './memory-context.ts';
import { ScType } from './type.ts';
import type { ScAddr, ScElement, ScLinkContent } from './values.ts';

/** An element, or the content of a new link. */
export type ScStructureValue = ScElement | { readonly content: ScLinkContent };

/** Short ways to read and write `source => relation: target` and `source -> role: target`. */
export class ScRelationContext extends ScMemoryContext {
  /** `rrel_N`. Those beyond `rrel_20` are made when they are first asked for. */
  getRrelIndex(position: number): ScAddr {
    if (!Number.isSafeInteger(position) || position < 1) {
      throw wrongArgument('getRrelIndex: the position', position, 'a whole number, 1 or more');
    }
    return (
      findRole(this.access.memory, position) || this.access.write((memory) => resolveRole(memory, position))
    );
  }

  /** Whether such a connector leads from `source` to `target`. An edge leads both ways. */
  checkConnector(source: ScElement, target: ScElement, type: ScType): boolean {
    const { access } = this;
    const from = access.element(source, 'checkConnector: the source (argument 1)');
    const to = access.element(target, 'checkConnector: the target (argument 2)');
    const mask = bitsOf(type, 'checkConnector: the type (argument 3)');
    if (findConnector(access.memory, from, mask, to) !== 0) return true;
    return !type.isArc() && findConnector(access.memory, to, mask | bits.ScType.CommonEdge, from) !== 0;
  }

  /** The connectors from `source` to `target` that have one of the types, or any type if none is given. Oldest first. */
  searchConnectors(source: ScElement, target: ScElement, ...types: ScType[]): ScAddr[] {
    return this.#between('searchConnectors', source, target, types);
  }

  /** Erases what `searchConnectors` finds. False if there was nothing. */
  eraseConnectors(source: ScElement, target: ScElement, ...types: ScType[]): boolean {
    const connectors = this.#between('eraseConnectors', source, target, types);
    return this.access.write((memory) => memory.erase(connectors) > 0);
  }

  /** A connector that each of the relations holds. */
  generateBinaryRelation(
    type: ScType,
    source: ScElement,
    target: ScElement,
    ...relations: ScElement[]
  ): ScAddr {
    bitsOf(type, 'generateBinaryRelation: the type (argument 1)', 'connector');
    return this.#relate('generateBinaryRelation', type, source, target, relations);
  }

  /** `source -> role: target`. */
  generateRoleRelation(source: ScElement, target: ScElement, ...roles: ScElement[]): ScAddr {
    return this.#relate('generateRoleRelation', ScType.ConstPermPosArc, source, target, roles);
  }

  /** `source => relation: target`. */
  generateNonRoleRelation(source: ScElement, target: ScElement, ...relations: ScElement[]): ScAddr {
    return this.#relate('generateNonRoleRelation', ScType.ConstCommonArc, source, target, relations);
  }

  /** The newest `x` in `source -> role: x`, or 0. */
  searchElementByRoleRelation(source: ScElement, role: ScElement): ScAddr {
    const [from, attribute] = this.#sourceAndRelation('searchElementByRoleRelation', source, role);
    return this.#searchRelated(from, bits.ScType.ConstPermPosArc, attribute);
  }

  /** The newest `x` in `source => relation: x`, or 0. */
  searchElementByNonRoleRelation(source: ScElement, relation: ScElement): ScAddr {
    const [from, attribute] = this.#sourceAndRelation('searchElementByNonRoleRelation', source, relation);
    return this.#searchRelated(from, bits.ScType.ConstCommonArc, attribute);
  }

  /** The content of the link in `source => relation: [value]`. */
  getBinaryRelationLinkValue(source: ScElement, relation: ScElement): ScLinkContent | undefined {
    const link = this.#relatedLink(
      ...this.#sourceAndRelation('getBinaryRelationLinkValue', source, relation),
    );
    return link === undefined ? undefined : this.getLinkContent(link);
  }

  /** Changes the link in `source => relation: [value]`, or makes the construction. It returns the link. */
  setBinaryRelationLinkValue(source: ScElement, relation: ScElement, value: ScLinkContent): ScAddr {
    const [from, attribute] = this.#sourceAndRelation('setBinaryRelationLinkValue', source, relation);
    return this.transaction(() => {
      const existing = this.#relatedLink(from, attribute);
      const link = existing ?? this.generateLink(value);
      if (existing) this.setLinkContent(link, value);
      else this.generateNonRoleRelation(from, link, attribute);
      return link;
    });
  }

  /** Erases every `source => relation: x`, writes one for `target`, and returns its arc. */
  replaceBinaryRelation(source: ScElement, relation: ScElement, target: ScElement): ScAddr {
    const [from, attribute] = this.#sourceAndRelation('replaceBinaryRelation', source, relation);
    const to = this.access.element(target, 'replaceBinaryRelation: the target');
    return this.access.write((memory) =>
      replaceRelated(memory, from, bits.ScType.ConstCommonArc, to, attribute),
    );
  }

  /** Leaves each role of the structure with just the given value: `{ rrel_name: { content: 'Ann' }, rrel_city: 'minsk' }`. */
  updateStructureValues(
    structure: ScElement,
    values:
      | Readonly<Record<string, ScStructureValue>>
      | Iterable<readonly [role: ScElement, value: ScStructureValue]>,
  ): void {
    const entries = Symbol.iterator in values ? [...values] : Object.entries(values);
    this.access.write((memory) => {
      for (const [role, value] of entries) {
        const [from, attribute] = this.#sourceAndRelation('updateStructureValues', structure, role);
        const target =
          typeof value === 'object' && value !== null && 'content' in value
            ? this.generateLink(value.content)
            : this.access.element(value, 'updateStructureValues: a value that is not { content }');
        replaceRelated(memory, from, bits.ScType.ConstPermPosArc, target, attribute);
      }
    });
  }

  #between(call: string, source: ScElement, target: ScElement, types: ScType[]): ScAddr[] {
    const { memory } = this.access;
    const from = { addr: this.access.element(source, `${call}: the source`) };
    const to = { addr: this.access.element(target, `${call}: the target`) };
    const masks = types.map((type) => bitsOf(type, `${call}: the type`));
    return Array.from(triples(memory, from, { type: 0 }, to), ([, connector]) => connector).filter(
      (connector) => masks.length === 0 || masks.some((mask) => bits.hasType(memory.typeOf(connector), mask)),
    );
  }

  #relate(call: string, type: ScType, source: ScElement, target: ScElement, relations: ScElement[]): ScAddr {
    const { access } = this;
    const from = access.element(source, `${call}: the source`);
    const to = access.element(target, `${call}: the target`);
    return access.write((memory) => {
      const connector = memory.generateConnector(type.value, from, to);
      for (const relation of relations)
        addMember(memory, access.element(relation, `${call}: the relation`), connector);
      return connector;
    });
  }

  #sourceAndRelation(call: string, source: ScElement, relation: ScElement): [ScAddr, ScAddr] {
    const { access } = this;
    return [access.element(source, `${call}: the source`), access.element(relation, `${call}: the relation`)];
  }

  #searchRelated(source: ScAddr, mask: bits.ScType, relation: ScAddr): ScAddr {
    const { memory } = this.access;
    const found = newestRelated(memory, source, mask, relation);
    return found || noteMissing(`an element in ${identifierOf(memory, relation) ?? `#${relation}`}`);
  }

  #relatedLink(source: ScAddr, relation: ScAddr): ScAddr | undefined {
    const { memory } = this.access;
    return connectorsIn(memory, source, bits.ScType.ConstCommonArc, relation)
      .map((pair) => memory.targetOf(pair))
      .findLast((target) => bits.isLink(memory.typeOf(target)));
  }
}
