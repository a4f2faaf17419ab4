// Where a name is defined, and where it is mentioned.
import { outgoingOf } from '../memory/iterators.ts';
import { ScType } from '../memory/sc-type.ts';
import { isDrawing } from '../scs/compile-source.ts';
import type { Place } from '../scs/diagnostic.ts';
import { readDrawing } from '../scs/gwf/read-drawing.ts';
import type { Clause, Inner, Span, SyntaxNode } from '../scs/syntax.ts';
import { typeKeynode } from '../scs/vocabulary.ts';
import type { Position, Reference, References } from './answers.ts';
import type { ScsDocument } from './document.ts';
import type { Surroundings } from './surroundings.ts';

const FILES_FOR_DEFINITION = 8;
const FILES_FOR_REFERENCES = 1000;
const CONTEXT_BEFORE = 50;
const CONTEXT_AFTER = 120;

/** The spans that spell a name, in SCs or in a drawing. */
export function spellingsOf(document: ScsDocument, name: string): Span[] {
  if (isDrawing(document.source.file)) return labelsOf(document, name);
  if (!document.source.text.includes(name)) return [];
  return [...(document.mentions.get(name) ?? []), ...givenNames(document, name)].sort(
    (a, b) => a.start - b.start,
  );
}

/** As in `x => nrel_system_identifier: [name]`. */
function givenNames(document: ScsDocument, name: string): Span[] {
  return (document.mentions.get('nrel_system_identifier') ?? []).flatMap(({ start }) => {
    const text = document.tokens.at(document.tokenIndexAt(start) + 2);
    return text && document.textOf(text) === `[${name}]` ? { start: text.start + 1, end: text.end - 1 } : [];
  });
}

/** A drawing may leave out the `_` of a variable, so the span can be shorter than the name. */
function labelsOf({ source }: ScsDocument, name: string): Span[] {
  return readDrawing(source.text, source.file).figures.flatMap(({ kind, label, typeName, start, end }) => {
    const isNamed =
      label === name || (typeName.includes('/var/') && `_${label}` === name && label[0] !== '_');
    if (!isNamed || (kind !== 'node' && kind !== 'contour')) return [];
    const value = /\sidtf\s*=\s*(["'])(.*?)\1/d.exec(source.text.slice(start, end))?.indices?.[2];
    return value ? { start: start + value[0], end: start + value[1] } : [];
  });
}

/** The documents that may spell a shared name: the open ones, those that memory knows of, and the broken ones. */
function documentsAround(around: Surroundings, document: ScsDocument, files: string[]): ScsDocument[] {
  const others = new Set([...files, ...around.open.keys(), ...around.project.filesWithErrors()]);
  others.delete(document.source.file);
  return [document, ...[...others].flatMap((file) => around.documentOf(file) ?? [])];
}

export function references(
  around: Surroundings,
  document: ScsDocument,
  position: Position,
): References | undefined {
  const token = document.nameAt(position);
  if (!token) return undefined;
  const name = document.textOf(token);
  if (!document.isShared(name)) return { name, places: referencesIn(document, name), moreFiles: 0 };
  const { files, moreFiles } = around.project.filesMentioning(around.elementOf(name), FILES_FOR_REFERENCES);
  const places = documentsAround(around, document, files).flatMap((each) => referencesIn(each, name));
  return { name, places, moreFiles };
}

function referencesIn(document: ScsDocument, name: string): Reference[] {
  return spellingsOf(document, name).map((span) => {
    const place = document.placeOf(span);
    const line = document.source.line(place.line);
    const before = line.slice(Math.max(place.column - 1 - CONTEXT_BEFORE, 0), place.column - 1).trimStart();
    return { ...place, before, after: line.slice(place.endColumn - 1, place.endColumn - 1 + CONTEXT_AFTER) };
  });
}

/** SCs has no declarations, so the definition is the mention that says the most about the element. */
export function definition(
  around: Surroundings,
  document: ScsDocument,
  position: Position,
): Place | undefined {
  const token = document.nameAt(position);
  if (!token) return undefined;
  if (token.kind === 'alias') {
    const aliasing = document.aliasingOf(token);
    return aliasing && document.placeOf(aliasing.alias);
  }
  const name = document.textOf(token);
  if (typeKeynode(name)) return undefined;
  const documents = document.isShared(name)
    ? documentsAround(around, document, describingFiles(around, name))
    : [document];
  const candidates = documents.flatMap((each) => weighMentions(each, name));
  const best = candidates.reduce((one, other) => (other.weight > one.weight ? other : one));
  return best.document.placeOf(best.span);
}

/** A much-used name has too many files to read, so those that state its own pairs are asked for as well. */
function describingFiles(around: Surroundings, name: string): string[] {
  const element = around.elementOf(name);
  const pairs = outgoingOf(around.memory, element, ScType.ConstCommonArc).slice(0, FILES_FOR_DEFINITION);
  return [element, ...pairs].flatMap(
    (addr) => around.project.filesMentioning(addr, FILES_FOR_DEFINITION).files,
  );
}

interface Candidate {
  document: ScsDocument;
  span: Span;
  weight: number;
}

const WEIGHTS = { mention: 0, subject: 1, mainIdentifier: 4, type: 8, content: 16 };

function weighMentions(document: ScsDocument, name: string): Candidate[] {
  const first = spellingsOf(document, name).at(0);
  if (!first) return [];
  if (isDrawing(document.source.file)) return [{ document, span: first, weight: WEIGHTS.subject / 2 }];
  const described = document.nodes.flatMap((node) =>
    descriptionsIn(node).flatMap(([span, weight]) =>
      span.kind === 'name' && span.text === name ? { document, span, weight } : [],
    ),
  );
  return [{ document, span: first, weight: WEIGHTS.mention }, ...described];
}

/** The terms that a node says something about, each with how much. */
function descriptionsIn(node: SyntaxNode): [SyntaxNode, number][] {
  if (node.kind === 'naming') return [[node.name, WEIGHTS.content]];
  if (node.kind === 'item' && node.block) return [[node.term, weighClauses(node.block.inner)]];
  if (node.kind !== 'sentence' || !node.subject) return [];
  if (!isKeynode(node.subject)) return [[node.subject, weighClauses(node.clauses)]];
  return node.clauses.flatMap(({ objects }) =>
    objects.map(({ term }): [SyntaxNode, number] => [term, WEIGHTS.type]),
  );
}

const isKeynode = (node: SyntaxNode): boolean => node.kind === 'name' && typeKeynode(node.text) !== undefined;

function weighClauses(inner: readonly Inner[]): number {
  const clauses = inner.filter((part): part is Clause => part.kind === 'clause');
  const types = clauses.some(({ objects }) => objects.some(({ term }) => isKeynode(term)));
  const names = clauses.some(({ attributes }) =>
    attributes.some(({ name }) => name.text === 'nrel_main_idtf'),
  );
  // More clauses count for more, but never for as much as a main identifier.
  const length = 1 - 1 / (clauses.length + 1);
  return WEIGHTS.subject + length + (types ? WEIGHTS.type : 0) + (names ? WEIGHTS.mainIdentifier : 0);
}
