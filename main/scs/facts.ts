// What one source states, before any of it is in a memory.
import type { Diagnostic, Place } from './diagnostic.ts';
import { lastAtOrBefore, type SourceText } from './source-text.ts';
import type { Span } from './syntax.ts';

/** In `sources` and `targets`, for an element that is not a connector. */
export const NO_ELEMENT = -1;

export type NumberFormat = 'float' | 'double' | `${'int' | 'uint'}${8 | 16 | 32 | 64}`;

/** A link of format F belongs to the class `binary_F`. */
export type ContentFormat = 'string' | 'custom' | NumberFormat;

/** The span is where the content is given. */
export interface LinkContent extends Span {
  format: ContentFormat;
  /** Text, a number as decimal text, or the bytes of a file. */
  value: string | Uint8Array;
}

/** A top-level statement, or an element of a drawing. It made the elements from `first` to the next one's. */
export interface FactSentence extends Span {
  first: number;
}

/** `element => nrel_system_identifier: [name]`, written by hand. Its three elements are ordinary facts. */
export interface GivenName extends Span {
  element: number;
  name: string;
  /** The arc that completes the construction. The name holds for the elements after this one. */
  arc: number;
}

/**
 * The elements of one source, as columns. An element is its index; elements stand in the order of creation,
 * the ends of a connector before it, and a name has one element however often it is mentioned.
 *
 * Two things are left to whoever puts the facts into a memory, because they are shared between files: the
 * system identifier construction of each system name, and the one `binary_*` arc of each link.
 *
 * All offsets count through `texts`, so that they also reach into included files: use `placeOf`.
 */
export interface Facts {
  file: string;
  /** The final sc-type of each element in this file. A name that is only mentioned is a plain node. */
  types: number[];
  sources: number[];
  targets: number[];
  /** A system name (`apple`) or a global one (`.box`), which are shared with other files. */
  names: (string | undefined)[];
  /** A link that has none here was only typed as a link: it is an empty `string` unless another file says more. */
  contents: (LinkContent | undefined)[];
  /** Where each element is first mentioned or made. */
  starts: number[];
  ends: number[];
  /** Later mentions, by name or alias, three numbers each: element, start, end. */
  mentions: number[];
  /** Where a named element got its type, if a sentence gave it one. */
  typedAt: Map<number, Span>;
  /** The elements of `..local` names and of level 1 connector names. */
  locals: Map<string, number>;
  givenNames: GivenName[];
  sentences: FactSentence[];
  /** The source itself and then each include, with the offset at which it begins. */
  texts: { base: number; source: SourceText }[];
  /** Every path that was asked of the reader, missing files too. */
  dependencies: string[];
  /** With an error among them, the elements are only what could be understood: do not build them. */
  diagnostics: Diagnostic[];
}

/**
 * Gives the bytes of an included or linked file, or nothing if it does not exist; it may throw if the file
 * cannot be read. The path has `/`, and is either absolute or relative to whatever `Facts.file` is relative to.
 */
export type FileReader = (path: string) => Uint8Array | undefined;

export type NameScope = 'system' | 'global' | 'local' | 'unnamed';

export function scopeOf(name: string): NameScope {
  if (name === '...' || name === '_...') return 'unnamed';
  if (name[0] !== '.') return 'system';
  return name[1] === '.' ? 'local' : 'global';
}

export function hasErrors(result: { diagnostics: readonly Diagnostic[] }): boolean {
  return result.diagnostics.some(({ severity }) => severity === 'error');
}

export function placeOf({ texts }: Pick<Facts, 'texts'>, { start, end }: Span): Place {
  const { base, source } = texts[lastAtOrBefore(texts.length, (index) => texts[index].base, start)];
  return source.place(start - base, end - base);
}

/** Where an element is first mentioned or made. */
export function placeOfElement(facts: Facts, element: number): Place {
  return placeOf(facts, { start: facts.starts[element], end: facts.ends[element] });
}

/** Every place that makes or mentions an element. */
export function placesOfElement(facts: Facts, element: number): Place[] {
  const { mentions } = facts;
  const places = [placeOfElement(facts, element)];
  for (let at = 0; at < mentions.length; at += 3) {
    if (mentions[at] === element)
      places.push(placeOf(facts, { start: mentions[at + 1], end: mentions[at + 2] }));
  }
  return places;
}

/** The place to show when the type of a named element conflicts with another file's. */
export function placeOfType(facts: Facts, element: number): Place {
  const span = facts.typedAt.get(element);
  return span ? placeOf(facts, span) : placeOfElement(facts, element);
}
