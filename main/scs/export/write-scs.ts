// Elements of a memory as readable SCs, grouped by subject.
import type { ScMemory } from '../../memory/memory.ts';
import { isConnector, ScType, type ScAddr } from '../../memory/sc-type.ts';
import { NO_ELEMENT } from '../facts.ts';
import { isSystemName, spellConnector, typeKeynode } from '../vocabulary.ts';
import { inChunks } from './chunks.ts';
import { TOP } from './contours.ts';
import type { FileOptions } from './link-speller.ts';
import type { Omissions } from './omissions.ts';
import { CONNECTORS_PER_SENTENCE, Outline } from './outline.ts';
import { fitsLine, INDENT, ScsSpeller, type Scope, type ScsOptions } from './scs-speller.ts';
import { select, type Notation, type Selection } from './selection.ts';

const SCS: Notation = { canName: isSystemName, canConnect: (type) => spellConnector(type) !== undefined };

/**
 * Streams a text whose build gives the elements again, and returns what it could not spell. An end that is not
 * among the elements is written by its name, or else copied. Without `saveFile`, only text contents are kept.
 */
export function* writeScs(
  memory: ScMemory,
  elements: Iterable<ScAddr>,
  options: ScsOptions = {},
): Generator<string, Omissions> {
  const selection = select(memory, elements, SCS);
  yield* inChunks(new ScsWriter(selection, options).write());
  return selection.omissions;
}

/** A few elements as SCs, in one string. */
export function scsOf(memory: ScMemory, elements: Iterable<ScAddr>, files?: FileOptions): string {
  return [...writeScs(memory, elements, files)].join('').replace(/\n\n$/, '\n');
}

class ScsWriter {
  private readonly selection: Selection;
  private readonly outline: Outline;
  private readonly speller: ScsSpeller;
  /** 1 for a connector whose alias is defined, and for a structure whose contour is written. */
  private readonly defined: Uint8Array;

  constructor(selection: Selection, options: ScsOptions) {
    this.selection = selection;
    this.outline = new Outline(selection);
    this.speller = new ScsSpeller(selection, this.outline, options);
    this.defined = new Uint8Array(selection.types.length);
  }

  *write(): Generator<string> {
    const { types, names, contestedNames } = this.selection;
    const { outline, speller } = this;
    const scope: Scope = { indent: '', connectorsOf: (subject) => outline.clauses.of(subject), aliased: [] };
    for (const name of contestedNames) yield `${speller.mention(name)}\n\n`;

    const idleKeynodes: number[] = [];
    for (let element = 0; element < types.length; element++) {
      if (outline.contours.bodies.has(element)) yield* this.contour(element);
      const isIdle = types[element] === ScType.ConstNode && outline.degrees[element] === 0;
      if (isIdle && typeKeynode(names.get(element) ?? '')) idleKeynodes.push(element);
      else if (!outline.isInline(element)) yield* this.describe(element, scope, true);
    }
    yield* this.describeLeftovers(types.keys(), scope);
    for (const keynode of idleKeynodes) {
      if (!speller.usedKeynodes.has(names.get(keynode)!)) yield* this.describe(keynode, scope, true);
    }
  }

  /** Those that were to be written in place, but lay too deep or in a ring. */
  private *describeLeftovers(elements: Iterable<number>, scope: Scope): Generator<string> {
    for (const element of elements) {
      if (this.speller.declared[element] || !this.outline.isInline(element)) continue;
      if (scope.connectorsOf(element).length > 0) yield* this.describe(element, scope, true);
    }
  }

  private *describe(subject: number, scope: Scope, declare: boolean): Generator<string> {
    const { speller, selection } = this;
    const connectors = scope.connectorsOf(subject);
    const isDeclared = declare && !isConnector(selection.types[subject]) && !selection.mentioned.has(subject);
    const { value, typing = [] } = isDeclared ? speller.declaration(subject) : {};
    const hasClauses = connectors.length + typing.length > 0;
    const gap = scope.indent ? '' : '\n';
    if (value) yield `${scope.indent}${speller.nameOf(subject)} = ${value};;\n${hasClauses ? '' : gap}`;
    else if (isDeclared && !hasClauses && this.outline.degrees[subject] === 0)
      yield `${speller.mention(speller.nameOf(subject))}\n${gap}`;
    if (!hasClauses) return;

    const inner = scope.indent + INDENT;
    for (let from = 0; from === 0 || from < connectors.length; from += CONNECTORS_PER_SENTENCE) {
      const head = scope.indent + speller.reference(subject, scope);
      const part = connectors.slice(from, from + CONNECTORS_PER_SENTENCE);
      const clauses = [...(from === 0 ? typing : []), ...speller.clauses(part, scope, inner)];
      yield* this.defineAliases(scope.aliased.splice(0), scope);
      const lead = clauses.length === 1 && fitsLine(clauses, head) ? ' ' : `\n${inner}`;
      yield `${head}${lead}${clauses.join(`;\n${inner}`)};;\n${gap}`;
    }
  }

  /** Ends first, with a stack of its own: a chain of connectors on connectors may be of any length. */
  private *defineAliases(connectors: number[], scope: Scope): Generator<string> {
    const { sources, targets, types } = this.selection;
    const isUndefined = (element: number): boolean => isConnector(types[element]) && !this.defined[element];
    const stack = connectors.reverse();
    for (let connector = stack.pop(); connector !== undefined; connector = stack.pop()) {
      const structure = this.outline.contours.scopes[connector];
      if (structure !== TOP) yield* this.contour(structure);
      if (this.defined[connector]) continue;
      const ends = [targets[connector], sources[connector]].filter(isUndefined);
      if (ends.length > 0) stack.push(connector, ...ends);
      else {
        this.defined[connector] = 1;
        yield `${scope.indent}${this.speller.nameOf(connector)} = ${this.speller.pair(connector)};;\n`;
      }
    }
  }

  private *contour(structure: number): Generator<string> {
    if (this.defined[structure]) return;
    this.defined[structure] = 1;
    const { outline } = this;
    const body = outline.contours.bodies.of(structure);
    const clauses = Map.groupBy(body, (connector) => outline.subjects[connector]);
    clauses.delete(NO_ELEMENT);
    const scope: Scope = {
      indent: INDENT,
      connectorsOf: (subject) => clauses.get(subject) ?? [],
      aliased: [],
    };
    yield `${this.speller.nameOf(structure)} = [*\n`;
    for (const subject of clauses.keys()) {
      if (!outline.isInline(subject)) yield* this.describe(subject, scope, false);
    }
    yield* this.describeLeftovers(clauses.keys(), scope);
    yield* this.defineAliases(
      body.filter((connector) => outline.needsAlias(connector)),
      scope,
    );
    yield '*];;\n\n';
  }
}
