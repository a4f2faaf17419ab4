// The syntax tree of one SCs text: a plain value with offsets and no meaning stored in it.
import type { Diagnostic } from './diagnostic.ts';

/** Offsets in UTF-16 units; the end is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export interface SyntaxTree {
  file: string;
  text: string;
  /** Statements with errors are here too, as far as they could be read. */
  statements: Statement[];
  comments: Span[];
  diagnostics: Diagnostic[];
}

/** A statement's span includes its `;;`. */
export type Statement = Sentence | Naming | Aliasing | Triple;

/** `subject -> a; => r: b;;`. Inside a contour the subject may be left out, and is then the contour. */
export interface Sentence extends Span {
  kind: 'sentence';
  subject: Term | undefined;
  clauses: Clause[];
}

/** `name = [text];;`, `name = "file://…";;` or `name = [* … *]; => r: a;;` */
export interface Naming extends Span {
  kind: 'naming';
  name: Name;
  value: Term;
  inner: Inner[];
}

/** `@alias = term;;` */
export interface Aliasing extends Span {
  kind: 'aliasing';
  alias: Alias;
  value: Term;
}

/** Level 1: `sc_node#a | sc_main_arc#m | [text];;`. There are fewer than three parts only after an error. */
export interface Triple extends Span {
  kind: 'triple';
  parts: (Typed | Term)[];
}

/** `keynode#name` */
export interface Typed extends Span {
  kind: 'typed';
  keynode: Name;
  name: Name;
}

/** `=> r: a; b (* … *)` */
export interface Clause extends Span {
  kind: 'clause';
  connector: Connector;
  attributes: readonly Attribute[];
  objects: Item[];
}

export interface Connector extends Span {
  kind: 'connector';
  text: string;
  type: number;
  backward: boolean;
}

/** `r:`, or `r::` when variable. */
export interface Attribute extends Span {
  kind: 'attribute';
  name: Name;
  variable: boolean;
}

/** An object of a clause, or a member of a set or vector. Only members have attributes of their own. */
export interface Item extends Span {
  kind: 'item';
  attributes: readonly Attribute[];
  term: Term;
  block: Block | undefined;
}

/** `(* -> a;; -> b;; *)` */
export interface Block extends Span {
  kind: 'block';
  inner: Inner[];
}

export type Inner = Clause | Block;

export type Term = Name | Alias | Pair | Collection | Contour | Text | Url | Missing;

/** Any identifier, `...` and the type keynodes included. */
export interface Name extends Span {
  kind: 'name';
  text: string;
}

export interface Alias extends Span {
  kind: 'alias';
  /** With its `@`. */
  text: string;
}

/** `(left -> r: right)` */
export interface Pair extends Span {
  kind: 'pair';
  left: Term;
  connector: Connector;
  attributes: readonly Attribute[];
  right: Term;
}

/** `{a; b}` or `<a; b>` */
export interface Collection extends Span {
  kind: 'set' | 'vector';
  members: Item[];
}

/** `[* statements *]` or `[*^"file://include.scsi"*]` */
export interface Contour extends Span {
  kind: 'contour';
  statements: Statement[];
  include: Url | undefined;
}

/** `[body]`, `_[variable]`, `![link class]!` */
export interface Text extends Span {
  kind: 'text';
  /** With its escapes resolved. */
  body: string;
  variable: boolean;
  linkClass: boolean;
}

export interface Url extends Span {
  kind: 'url';
  /** Without the quotes. */
  address: string;
}

/** Stands where a term was expected and none was found. */
export interface Missing extends Span {
  kind: 'missing';
}

export type SyntaxNode = Statement | Typed | Inner | Connector | Attribute | Item | Term;

/** The parts of a node, in text order. */
export function childrenOf(node: SyntaxNode): readonly SyntaxNode[] {
  switch (node.kind) {
    case 'sentence':
      return node.subject ? [node.subject, ...node.clauses] : node.clauses;
    case 'naming':
      return [node.name, node.value, ...node.inner];
    case 'aliasing':
      return [node.alias, node.value];
    case 'triple':
      return node.parts;
    case 'typed':
      return [node.keynode, node.name];
    case 'clause':
      return [node.connector, ...node.attributes, ...node.objects];
    case 'attribute':
      return [node.name];
    case 'item':
      return node.block ? [...node.attributes, node.term, node.block] : [...node.attributes, node.term];
    case 'block':
      return node.inner;
    case 'pair':
      return [node.left, node.connector, ...node.attributes, node.right];
    case 'set':
    case 'vector':
      return node.members;
    case 'contour':
      return node.include ? [node.include] : node.statements;
    default:
      return [];
  }
}
