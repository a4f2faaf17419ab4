// The words of an SCs export: names, clauses, blocks and sets.
import { findByIdentifier } from '../../memory/identifiers.ts';
import type { ScMemory } from '../../memory/memory.ts';
import { hasType, isConnector, isLink, isVariable, ScType, withoutConstancy } from '../../memory/sc-type.ts';
import { constancyOfName, keynodeOfType, spellConnector, TYPE_KEYNODES } from '../vocabulary.ts';
import { LinkSpeller, type FileOptions } from './link-speller.ts';
import type { Outline } from './outline.ts';
import type { Selection } from './selection.ts';

export const INDENT = '    ';
const MAX_INLINE_DEPTH = 6;
const LINE_WIDTH = 100;
const EMPTY_CONTOUR = '[* *]';

export interface ScsOptions extends FileOptions {
  /** To state a type adds its keynode to the graph. With this, types are spelled with the keynodes that memory has. */
  addsNoKeynodes?: boolean;
}

/** Where a sentence stands: in a contour or outside all. */
export interface Scope {
  indent: string;
  connectorsOf(subject: number): number[];
  /** The connectors that the words so far refer to by an alias, which must be defined before them. */
  aliased: number[];
}

export class ScsSpeller {
  /** 1 for a node whose type and content have been written. */
  readonly declared: Uint8Array;
  readonly usedKeynodes = new Set<string>();
  private readonly selection: Selection;
  private readonly outline: Outline;
  private readonly links: LinkSpeller;
  private readonly localNames = new Map<number, string>();
  /** The keynode that memory has for each kind of node, if no others are to be added. */
  private readonly ownKeynodes: Map<ScType, string> | undefined;
  private depth = 0;

  constructor(selection: Selection, outline: Outline, options: ScsOptions) {
    this.selection = selection;
    this.outline = outline;
    this.links = new LinkSpeller(selection.memory, selection.omissions, options);
    this.ownKeynodes = options.addsNoKeynodes ? typeKeynodesIn(selection.memory) : undefined;
    this.declared = new Uint8Array(selection.types.length);
  }

  reference(element: number, scope: Scope): string {
    if (isConnector(this.selection.types[element])) scope.aliased.push(element);
    return this.nameOf(element);
  }

  nameOf(element: number): string {
    let name = this.selection.names.get(element) ?? this.localNames.get(element);
    if (name === undefined) this.localNames.set(element, (name = this.newName(element)));
    return name;
  }

  private newName(element: number): string {
    const type = this.selection.types[element];
    const number = this.localNames.size + 1;
    if (isConnector(type)) return `@connector_${number}`;
    const given = this.selection.givenNames.get(element)?.match(/[a-z\d]\w{0,80}/i)?.[0];
    const kind = isLink(type) ? 'link' : hasType(type, ScType.NodeStructure) ? 'structure' : 'node';
    return `..${isVariable(type) ? '_' : ''}${given ?? kind}_${number}`;
  }

  /** What `name = …` must give a node, if anything, and the typing clauses that it needs after that. */
  declaration(element: number): { value?: string; typing: string[] } {
    const type = this.selection.types[element];
    this.declared[element] = 1;
    if (isLink(type)) return this.link(element);
    if (this.outline.contours.bodies.has(element)) return { typing: [] };
    // Only a contour makes a constant of a name that starts with `_`.
    const needsContour = !hasType(type, constancyOfName(this.nameOf(element)));
    return needsContour ? { value: EMPTY_CONTOUR, typing: [] } : this.node(type);
  }

  /** A sentence that only makes a name exist. */
  mention(name: string): string {
    return this.lacksKeynode(ScType.Node)
      ? `@mentioned = ${name};;`
      : `${name} ${this.typing(ScType.Node)};;`;
  }

  private node(type: ScType): { value?: string; typing: string[] } {
    if (type === ScType.ConstNodeStructure && this.lacksKeynode(type))
      return { value: EMPTY_CONTOUR, typing: [] };
    return { typing: withoutConstancy(type) === ScType.Node ? [] : [this.typing(type)] };
  }

  private lacksKeynode(type: ScType): boolean {
    return this.ownKeynodes?.has(withoutConstancy(type)) === false;
  }

  private typing(type: ScType): string {
    const keynode = this.ownKeynodes?.get(withoutConstancy(type)) ?? keynodeOfType(type)!;
    this.usedKeynodes.add(keynode);
    return `<- ${keynode}`;
  }

  private link(element: number): { value: string; typing: string[] } {
    const value = this.links.spell(this.selection.addrs[element]);
    if (!hasType(this.selection.types[element], ScType.NodeLinkClass)) return { value, typing: [] };
    return value[0] === '['
      ? { value: `!${value}!`, typing: [] }
      : { value, typing: [this.typing(ScType.NodeLinkClass)] };
  }

  /** `(source -> r: target)` */
  pair(connector: number): string {
    const { sources, targets, types } = this.selection;
    const arrow = spellConnector(types[connector]) + this.attributes(connector);
    return `(${this.nameOf(sources[connector])} ${arrow} ${this.nameOf(targets[connector])})`;
  }

  private attributes(connector: number): string {
    const { sources, types } = this.selection;
    const spell = (arc: number): string =>
      ` ${this.nameOf(sources[arc])}${isVariable(types[arc]) ? '::' : ':'}`;
    return this.outline.attributes.of(connector).map(spell).join('');
  }

  /** One clause for each arrow with its attributes. `indent` is that of the lines on which they begin. */
  clauses(connectors: number[], scope: Scope, indent: string): string[] {
    const { sources, types } = this.selection;
    const groups = Map.groupBy(connectors, (connector) => {
      const backward = this.outline.subjects[connector] !== sources[connector];
      return spellConnector(types[connector], backward) + this.attributes(connector);
    });
    return [...groups].map(([arrow, group]) => {
      const inner = group.length > 1 ? indent + INDENT : indent;
      const objects = group.map((connector) => this.object(connector, scope, inner));
      return group.length > 1 && !fitsLine(objects, indent + arrow)
        ? `${arrow}\n${inner}${objects.join(`;\n${inner}`)}`
        : `${arrow} ${objects.join('; ')}`;
    });
  }

  private object(connector: number, scope: Scope, indent: string): string {
    const element = this.outline.objectOf(connector);
    if (this.declared[element] || !this.outline.isInline(element)) return this.reference(element, scope);
    const connectors = scope.connectorsOf(element);
    if (connectors.length > 0 && this.depth >= MAX_INLINE_DEPTH) return this.reference(element, scope);
    this.declared[element] = 1;
    this.depth++;
    const text = this.inline(element, connectors, scope, indent);
    this.depth--;
    return text;
  }

  private inline(element: number, connectors: number[], scope: Scope, indent: string): string {
    const { types, sources } = this.selection;
    const type = types[element];
    const isMember = (arc: number): boolean =>
      type === ScType.ConstNodeTuple && types[arc] === ScType.ConstPermPosArc && sources[arc] === element;
    const members = connectors.filter(isMember);
    const { value, typing } = members.length > 0 ? this.set(members, scope, indent) : this.nameless(element);
    const inner = indent + INDENT;
    const clauses = [
      ...typing,
      ...this.clauses(
        connectors.filter((arc) => !isMember(arc)),
        scope,
        inner,
      ),
    ];
    if (clauses.length === 0) return value;
    if (fitsLine(clauses, inner)) return `${value} (* ${clauses.join(';; ')};; *)`;
    return `${value} (*\n${clauses.map((clause) => `${inner}${clause};;\n`).join('')}${indent}*)`;
  }

  private nameless(element: number): { value: string; typing: string[] } {
    const type = this.selection.types[element];
    const { value = '...', typing } = isLink(type) ? this.link(element) : this.node(type);
    return { value: isVariable(type) ? `_${value}` : value, typing };
  }

  /** Members without attributes go first, where they cannot inherit those of the member before. */
  private set(arcs: number[], scope: Scope, indent: string): { value: string; typing: string[] } {
    const { attributes } = this.outline;
    const inner = indent + INDENT;
    const members = arcs
      .sort((a, b) => Number(attributes.has(a)) - Number(attributes.has(b)))
      .map((arc) => `${this.attributes(arc)} ${this.object(arc, scope, inner)}`.trimStart());
    const lines = `{\n${inner}${members.join(`;\n${inner}`)}\n${indent}}`;
    return { value: fitsLine(members, inner) ? `{${members.join('; ')}}` : lines, typing: [] };
  }
}

/** A deprecated name serves only where the present one is missing. */
function typeKeynodesIn(memory: ScMemory): Map<ScType, string> {
  const keynodes = new Map<ScType, string>();
  for (const [name, { type }] of TYPE_KEYNODES) {
    if (!keynodes.has(type) && findByIdentifier(memory, name) !== 0) keynodes.set(type, name);
  }
  return keynodes;
}

export function fitsLine(parts: string[], before: string): boolean {
  const length = parts.reduce((sum, part) => sum + part.length + 2, before.length);
  return length <= LINE_WIDTH && !parts.some((part) => part.includes('\n'));
}
