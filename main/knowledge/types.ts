// What the views of knowledge are asked for and what they answer. Plain data, so all of it can be sent to the window.
import type { ScAddr, ScType } from '../memory/sc-type.ts';
import type { Diagnostic, Range } from '../scs/diagnostic.ts';

export type Language = 'en' | 'ru';

/** An address or a system identifier. */
export type ElementRef = ScAddr | string;

/** An element with its neighbours, the contents of a structure, the matches of a template, or the hits of a search. */
export type Subject =
  { element: ElementRef } | { structure: ElementRef } | { query: string } | { search: string };

export interface ReadingOptions {
  language: Language;
  /** Also shows identifiers, other languages and the arcs that tell a link's language and format. */
  expert: boolean;
}

/** How many items each part of a view shows, by the part's key. A part that is not here has its default. */
export type Limits = Record<string, number>;

export interface ViewRequest extends ReadingOptions {
  subject: Subject;
  limits: Limits;
}

/** A glance at a link's content. */
export interface Content {
  kind: 'text' | 'html' | 'image' | 'binary';
  /** The beginning of a text, or of a page without its tags. */
  text: string;
  /** Whether there is more to it than `text`. */
  cut: boolean;
  size: number;
  /** Changes when the bytes do. */
  stamp: number;
}

/** An element as it is mentioned. */
export interface Term {
  id: ScAddr;
  type: ScType;
  /** The main identifier in the reader's language, else in any, else the system identifier. */
  name?: string;
  identifier?: string;
  content?: Content;
  /** The source and the target of a connector, unless it is nested too deeply. */
  ends?: [Term, Term];
}

/** A list that may be cut short. Raising the limit of `key` shows the rest. */
export interface Part<Item> {
  key: string;
  items: Item[];
  more: number;
}

export interface Article {
  term: Term;
  /** The connector that leads here from the enclosing article. */
  via?: ScAddr;
  /** The members of a tuple. */
  set?: Part<Article>;
  /** The contents of a structure. */
  frame?: Part<Article>;
  /** What a definition or a statement says. */
  texts?: Term[];
  sections?: Part<Section>;
}

export interface Section {
  type: ScType;
  incoming: boolean;
  attributes: { term: Term; arcType: ScType }[];
  ends: Part<Article>;
}

export interface SceneElement {
  id: number;
  type: ScType;
  label?: string;
  content?: Content;
  source?: number;
  target?: number;
  /** A structure that is drawn around its members, in place of the arcs to them. */
  contour?: boolean;
  /** The innermost contour that holds it. */
  within?: number;
  /** Set when its connectors, or its members, were asked for: how many of them are shown. */
  opened?: number;
  /** How many of its connectors are not in the scene. */
  more?: number;
}

/** What an SCg picture shows. The ends of a connector come before it. */
export interface Scene {
  elements: SceneElement[];
  focus?: number;
  /** How much of the subject is shown and left out. Raising the limit of `WHOLE` shows the rest. */
  shown: number;
  more: number;
}

/** The scene of a source text. Its ids are its own, and mean nothing in memory. */
export interface Sketch {
  scene: Scene;
  /** By id. */
  places: Record<number, Range>;
  /** The elements of memory that have the same names. */
  addrs: Record<number, ScAddr>;
  /** The offset of the sentence that is drawn, if only one is. */
  sentence?: number;
  error?: Diagnostic;
}

export interface Hit {
  term: Term;
  /** The text that matched, around the match. */
  excerpt: string;
  /** For a link that is no name: the element that it tells about. */
  owner?: Term;
}

export interface Entry {
  id: ScAddr;
  type: ScType;
  name: string;
  /** Members of a class, pairs of a relation, or actions of an agent's class. */
  count: number;
}

export interface Listing {
  entries: Entry[];
  total: number;
}

export interface Overview {
  classes: Listing;
  relations: Listing;
  agents: Listing;
  /** Every class that has a subclass or a superclass. From the roots, all of them can be reached. */
  hierarchy: { classes: (Entry & { subclasses: ScAddr[] })[]; roots: ScAddr[] };
}

export interface QueryAnswer {
  columns: string[];
  rows: ScAddr[][];
  terms: Record<ScAddr, Term>;
  total: number;
  /** The search stopped at `total` rows, and there are more. */
  stopped: boolean;
  errors: Diagnostic[];
  /** With no rows: the first triple that has no match together with those before it. */
  emptiedBy?: { number: number; of: number; text: string; range: Range };
}
