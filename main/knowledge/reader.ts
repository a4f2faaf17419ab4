import { findByIdentifier, identifierOf } from '../memory/identifiers.ts';
import {
  findRelated,
  hasConnector,
  incomingOf,
  isMember,
  membersOf,
  outgoingOf,
} from '../memory/iterators.ts';
import { Keynodes } from '../memory/keynodes.ts';
import type { ScMemory } from '../memory/memory.ts';
import { hasType, isConnector, isLink, ScType, type ScAddr } from '../memory/sc-type.ts';
import { glanceAt } from './content.ts';
import { KnowledgeError } from './errors.ts';
import type { ElementRef, ReadingOptions, Term } from './types.ts';

/** Memory does not keep a name such as `.._x`, but the sources do. */
export type LocalNames = (addr: ScAddr) => string | undefined;

const TERM_DEPTH = 3;
const NAME_CHARACTERS = 300;
/** Nearly every article begins with this relation, and few systems give it a name. */
const MAIN_IDENTIFIER = { en: 'main identifier*', ru: 'основной идентификатор*' };

/** Outgoing ones first. A loop comes once. */
export function connectorsAt(memory: ScMemory, addr: ScAddr): ScAddr[] {
  const incoming = incomingOf(memory, addr).filter((connector) => memory.sourceOf(connector) !== addr);
  return outgoingOf(memory, addr).concat(incoming);
}

/** Memory as a person reads it: by names, in one language, without its bookkeeping. Good until the next write. */
export class Reader {
  readonly memory: ScMemory;
  readonly expert: boolean;
  /** The key element. What is bookkeeping elsewhere is the very matter of a link, a language or a relation. */
  focus: ScAddr = 0;
  readonly #keynodes = new Map<string, ScAddr>();
  readonly #localNameOf: LocalNames | undefined;
  readonly #language: ScAddr;
  readonly #mainIdentifierName: string;
  readonly #languages = new Map<ScAddr, boolean>();
  readonly #formats: Set<ScAddr>;
  readonly #translated = new Map<string, boolean>();

  constructor(memory: ScMemory, { language, expert }: ReadingOptions, localNameOf?: LocalNames) {
    this.#localNameOf = localNameOf;
    this.memory = memory;
    this.expert = expert;
    this.#language = this.keynode(`lang_${language}`);
    this.#mainIdentifierName = MAIN_IDENTIFIER[language];
    this.#formats = new Set(membersOf(memory, Keynodes.binary_type));
  }

  /** 0 if no element has the name. */
  keynode(name: string): ScAddr {
    if (!this.#keynodes.has(name)) this.#keynodes.set(name, findByIdentifier(this.memory, name));
    return this.#keynodes.get(name)!;
  }

  /** 0 if there is no such element. */
  find(element: ElementRef): ScAddr {
    if (typeof element === 'string') return this.keynode(element);
    return this.memory.exists(element) ? element : 0;
  }

  require(element: ElementRef): ScAddr {
    const addr = this.find(element);
    if (addr !== 0) return addr;
    throw new KnowledgeError(
      'no-such-element',
      typeof element === 'string'
        ? { en: `No element is named '${element}'.`, ru: `Элемента с именем «${element}» нет.` }
        : { en: 'This element is no longer in memory.', ru: 'Этого элемента больше нет в памяти.' },
    );
  }

  is(addr: ScAddr, mask: ScType): boolean {
    return hasType(this.memory.typeOf(addr), mask);
  }

  isInLanguage(link: ScAddr): boolean {
    return isMember(this.memory, this.#language, link);
  }

  /** Each `x` in `element => relation: x`, or in `element <= relation: x`. */
  related(element: ScAddr, relation: ScAddr, direction: 'outgoing' | 'incoming' = 'outgoing'): ScAddr[] {
    const { memory } = this;
    const found: ScAddr[] = [];
    if (relation === 0) return found;
    const { types, [direction]: lists } = memory.graph;
    for (let pair = lists.first[element]; pair !== 0; pair = lists.next[pair]) {
      if (types[pair] === ScType.ConstCommonArc && isMember(memory, relation, pair))
        found.push(this.otherEnd(pair, element));
    }
    return found;
  }

  otherEnd(connector: ScAddr, end: ScAddr): ScAddr {
    const source = this.memory.sourceOf(connector);
    return source === end ? this.memory.targetOf(connector) : source;
  }

  nameOf(addr: ScAddr): string | undefined {
    const { contents } = this.memory;
    const links = this.related(addr, Keynodes.nrel_main_idtf).filter((link) => contents.lengthOf(link) > 0);
    const link = links.find((candidate) => this.isInLanguage(candidate)) ?? links[0];
    const main = link === undefined ? '' : contents.textOf(link).trim().slice(0, NAME_CHARACTERS);
    if (!main && addr === Keynodes.nrel_main_idtf) return this.#mainIdentifierName;
    const name = main || identifierOf(this.memory, addr);
    return name ?? (this.is(addr, ScType.VarNode) ? this.#localNameOf?.(addr) : undefined);
  }

  termOf(id: ScAddr, depth = TERM_DEPTH): Term {
    const { memory } = this;
    const type = memory.typeOf(id);
    const term: Term = { id, type, name: this.nameOf(id), identifier: identifierOf(memory, id) };
    if (isLink(type)) {
      const format = findRelated(memory, id, ScType.ConstCommonArc, this.keynode('nrel_format'));
      term.content = glanceAt(memory.contents.bytesOf(id), identifierOf(memory, format));
    } else if (isConnector(type) && depth > 0) {
      term.ends = [this.termOf(memory.sourceOf(id), depth - 1), this.termOf(memory.targetOf(id), depth - 1)];
    }
    return term;
  }

  /** The connectors at an element that are shown. */
  connectorsOf(addr: ScAddr): ScAddr[] {
    return connectorsAt(this.memory, addr).filter((connector) => !this.isHidden(connector));
  }

  /** The arcs that mark a connector with a relation or a class. That a structure holds it is for experts. */
  attributeArcsOf(connector: ScAddr): ScAddr[] {
    const arcs = incomingOf(this.memory, connector, ScType.MembershipArc);
    return this.expert
      ? arcs
      : arcs.filter((arc) => !this.is(this.memory.sourceOf(arc), ScType.NodeStructure));
  }

  /** The same for connectors that meet an element in the same way: type, direction and attributes. */
  kindOf(connector: ScAddr, at: ScAddr, attributeArcs = this.attributeArcsOf(connector)): string {
    const { memory } = this;
    const incoming = memory.sourceOf(connector) !== at && !this.is(connector, ScType.CommonEdge);
    const attributes = attributeArcs.map((arc) => `${memory.sourceOf(arc)}.${memory.typeOf(arc)}`).sort();
    return `${incoming ? '<' : '>'}${memory.typeOf(connector)} ${attributes.join(' ')}`;
  }

  /** Whether the class only tells a link's language or format. */
  isBookkeeping(set: ScAddr): boolean {
    return this.#formats.has(set) || this.#isLanguage(set);
  }

  isHidden(connector: ScAddr): boolean {
    if (this.expert) return false;
    const { memory } = this;
    const [source, target] = [memory.sourceOf(connector), memory.targetOf(connector)];
    if (target === this.focus || !isLink(memory.typeOf(target))) return false;
    if (this.is(connector, ScType.MembershipArc) && this.isBookkeeping(source)) return source !== this.focus;
    const [attribute] = this.attributeArcsOf(connector).map((arc) => memory.sourceOf(arc));
    if (attribute === Keynodes.nrel_system_identifier || attribute === Keynodes.nrel_scs_global_idtf)
      return true;
    return attribute !== undefined && this.#isForeign(target) && this.#isTranslated(source, attribute);
  }

  #isForeign(link: ScAddr): boolean {
    const { memory } = this;
    const classes = incomingOf(memory, link, ScType.ConstPermPosArc).map((arc) => memory.sourceOf(arc));
    return !classes.includes(this.#language) && classes.some((set) => this.#isLanguage(set));
  }

  #isLanguage(set: ScAddr): boolean {
    if (!this.#languages.has(set))
      this.#languages.set(set, /^lang_/.test(identifierOf(this.memory, set) ?? ''));
    return this.#languages.get(set)!;
  }

  /** A text in another language is better than none, so it is hidden only beside one in the reader's. */
  #isTranslated(source: ScAddr, relation: ScAddr): boolean {
    const { memory } = this;
    const key = `${source} ${relation}`;
    if (!this.#translated.has(key)) {
      const isTranslation = (connector: ScAddr): boolean =>
        hasConnector(memory, relation, ScType.MembershipArc, connector) &&
        this.isInLanguage(memory.targetOf(connector));
      this.#translated.set(key, outgoingOf(memory, source).some(isTranslation));
    }
    return this.#translated.get(key)!;
  }
}
