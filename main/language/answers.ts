// What the language service is asked and what it answers: plain values that know no protocol.
import type { Localized, Place, Range } from '../scs/diagnostic.ts';

export type Language = keyof Localized;

/** Counted as in `Range`. */
export interface Position {
  line: number;
  column: number;
}

/** The text of a file as an editor holds it, saved or not. */
export interface Source {
  file: string;
  text: string;
}

export type NameKind =
  'class' | 'relation' | 'role' | 'structure' | 'link' | 'node' | 'variable' | 'local' | 'alias' | 'keynode';

/** One name, which never spans lines. */
export interface Highlight extends Position {
  length: number;
  kind: NameKind;
}

export interface Completion {
  label: string;
  kind: NameKind | 'connector' | 'snippet';
  /** For a snippet, with `${1:placeholders}`. */
  insert: string;
  detail: string;
}

/** The best matches for what stands in `range`, best first. Ask again when more has been typed. */
export interface Completions {
  range: Range;
  typed: string;
  items: Completion[];
}

export interface Hover {
  range: Range;
  markdown: string;
}

export interface OutlineEntry {
  name: string;
  detail: string;
  kind: NameKind;
  range: Range;
  nameRange: Range;
  children: OutlineEntry[];
}

/** The lines after `line`, up to and with `endLine`, can be hidden. */
export interface Fold {
  line: number;
  endLine: number;
  comment: boolean;
}

/** A mention of a name, with the text of its line on either side. */
export interface Reference extends Place {
  before: string;
  after: string;
}

export interface References {
  name: string;
  places: Reference[];
  /** How many files mention the name beyond those that were read. */
  moreFiles: number;
}

/** A name that may be renamed. One that is not `shared` means something in its own file only. */
export interface Renamable {
  name: string;
  range: Range;
  shared: boolean;
}
