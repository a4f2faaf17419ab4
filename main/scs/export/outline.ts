// Decides where in an SCs text each element of a selection is written.
import { hasType, isConnector, isLink, isVariable, ScType } from '../../memory/sc-type.ts';
import { NO_ELEMENT } from '../facts.ts';
import { typeKeynode } from '../vocabulary.ts';
import { findContours, TOP, type Contours } from './contours.ts';
import { Lists } from './lists.ts';
import { formatOf, type Selection } from './selection.ts';

/** A longer description is cut into several sentences, so that no piece of the stream is large. */
export const CONNECTORS_PER_SENTENCE = 200;

/** Many bases never give their classes a type, but do keep to these prefixes. */
const CLASS_NAME = /^(concept|lang)_/;

/**
 * A connector is written in one of three ways: as an attribute of the connector that it leads to; with an alias,
 * if other connectors must refer to it; or in a clause about one of its ends, its subject.
 */
export class Outline {
  readonly contours: Contours;
  /** The attribute arcs of each connector. */
  readonly attributes: Lists;
  /** For a connector that is written in a clause, its subject. */
  readonly subjects: Int32Array;
  /** The connectors that each subject has outside contours. */
  readonly clauses: Lists;
  /** How many connectors touch each element. */
  readonly degrees: Int32Array;
  private readonly selection: Selection;
  /** The same, less those that need not name it: implied membership arcs and attributes. */
  private readonly references: Int32Array;
  /** The one clause connector of which an element is the object. */
  private readonly parents: Int32Array;
  /** 1 for an element that is referred to from more than one place. */
  private readonly shared: Uint8Array;
  /** 1 for the target of a common arc. If it is nameless, it is best described there. */
  private readonly values: Uint8Array;

  constructor(selection: Selection) {
    const count = selection.types.length;
    this.selection = selection;
    this.attributes = new Lists(count);
    this.clauses = new Lists(count);
    this.subjects = new Int32Array(count).fill(NO_ELEMENT);
    this.parents = new Int32Array(count).fill(NO_ELEMENT);
    this.shared = new Uint8Array(count);
    this.values = new Uint8Array(count);
    const connectors = Int32Array.from(selection.types.keys()).filter((element) =>
      isConnector(selection.types[element]),
    );
    this.degrees = this.countEnds(connectors);
    this.contours = findContours(selection, this.degrees);
    const written = connectors.filter((connector) => !this.contours.implied[connector]);
    this.references = this.countEnds(written);
    const others = this.takeAttributes(written);
    for (const connector of others) {
      if (hasType(selection.types[connector], ScType.CommonArc))
        this.values[selection.targets[connector]] = 1;
    }
    for (const connector of others) this.place(connector);
    for (const connector of others) this.checkScope(connector);
  }

  needsAlias(connector: number): boolean {
    return this.references[connector] > 0;
  }

  /** Whether a nameless node is written, with all that is said of it, in the one place that refers to it. */
  isInline(element: number): boolean {
    if (this.parents[element] === NO_ELEMENT || this.shared[element] || !this.isNameless(element))
      return false;
    if (this.contours.bodies.has(element) || this.references[element] > CONNECTORS_PER_SENTENCE) return false;
    const { memory, addrs, types } = this.selection;
    if (!isLink(types[element]) || !isVariable(types[element])) return true;
    // Its content may have to go into a file, and only a name can make such a link variable.
    return (
      memory.contents.lengthOf(addrs[element]) === 0 &&
      (formatOf(memory, addrs[element]) ?? 'string') === 'string'
    );
  }

  objectOf(connector: number): number {
    const { sources, targets } = this.selection;
    return this.subjects[connector] === sources[connector] ? targets[connector] : sources[connector];
  }

  private countEnds(connectors: Int32Array): Int32Array {
    const { sources, targets } = this.selection;
    const counts = new Int32Array(sources.length);
    for (const connector of connectors) {
      counts[sources[connector]]++;
      counts[targets[connector]]++;
    }
    return counts;
  }

  private isNameless(element: number): boolean {
    const { types, names, givenNames } = this.selection;
    return !isConnector(types[element]) && !names.has(element) && !givenNames.has(element);
  }

  /** Gives the connectors that are no attributes. Ascending, so an arc is judged before its own attributes are taken. */
  private takeAttributes(connectors: Int32Array): Int32Array {
    const { targets } = this.selection;
    return connectors.filter((arc) => {
      if (!this.isAttribute(arc)) return true;
      this.attributes.append(targets[arc], arc);
      this.references[targets[arc]]--;
      return false;
    });
  }

  private isAttribute(arc: number): boolean {
    const { types, sources, targets, names } = this.selection;
    const { scopes } = this.contours;
    if (types[arc] !== ScType.ConstPermPosArc && types[arc] !== ScType.VarPermPosArc) return false;
    if (!isConnector(types[targets[arc]]) || this.references[arc] > 0 || scopes[arc] !== scopes[targets[arc]])
      return false;
    const relation = names.get(sources[arc]);
    return (
      relation !== undefined && !typeKeynode(relation) && !hasType(types[sources[arc]], ScType.NodeStructure)
    );
  }

  private place(connector: number): void {
    const source = this.selection.sources[connector];
    const target = this.selection.targets[connector];
    if (this.needsAlias(connector) || source === target) this.shared[source] = this.shared[target] = 1;
    if (this.needsAlias(connector)) return;
    const subject = this.isAboutTarget(connector, source, target) ? target : source;
    this.subjects[connector] = subject;
    if (this.contours.scopes[connector] === TOP) this.clauses.append(subject, connector);
    const object = this.objectOf(connector);
    if (this.parents[object] === NO_ELEMENT) this.parents[object] = connector;
    else this.shared[object] = 1;
  }

  /** Whether `target <- source` reads better than `source -> target`. */
  private isAboutTarget(connector: number, source: number, target: number): boolean {
    const { types, names, mentioned } = this.selection;
    if (isConnector(types[target]) || mentioned.has(target)) return false;
    if (isConnector(types[source])) return names.has(target);
    const name = names.get(source);
    if (!hasType(types[connector], ScType.MembershipArc)) {
      return this.isNameless(source) && !this.values[source] && !isLink(types[source]) && names.has(target);
    }
    if (name === undefined) return false;
    if (hasType(types[source], ScType.NodeClass) || CLASS_NAME.test(name)) return true;
    return this.isNameless(target) && (this.values[target] === 1 || this.parents[target] !== NO_ELEMENT);
  }

  /** A description cannot reach across the border of a contour. */
  private checkScope(connector: number): void {
    const subject = this.subjects[connector];
    if (subject === NO_ELEMENT || this.parents[subject] === NO_ELEMENT) return;
    const { scopes } = this.contours;
    if (scopes[this.parents[subject]] !== scopes[connector]) this.shared[subject] = 1;
  }
}
