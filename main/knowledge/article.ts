// SCn articles. Each connector is told once, at the first place that reaches it.
import { isMember, membersOf, outgoingOf } from '../memory/iterators.ts';
import { Keynodes } from '../memory/keynodes.ts';
import { ScType, type ScAddr } from '../memory/sc-type.ts';
import { compareHeadings, inSequence } from './article-order.ts';
import { matchesOf, membersOfStructure, withoutHidden } from './contents-of.ts';
import { ARTICLE_DEPTH, DEFAULT_LIMITS, WHOLE } from './limits.ts';
import type { Reader } from './reader.ts';
import { findMatches } from './search.ts';
import type { Article, Limits, Part, Section, Subject, Term } from './types.ts';

/** Inside a frame, the connectors at each element that belong to the frame. Outside, nothing: all are told. */
type Scope = Map<ScAddr, ScAddr[]> | undefined;

class ArticleWriter {
  readonly #reader: Reader;
  readonly #limits: Limits;
  readonly #told = new Set<ScAddr>();
  readonly #framed = new Set<ScAddr>();

  constructor(reader: Reader, limits: Limits) {
    this.#reader = reader;
    this.#limits = limits;
  }

  write(subject: Subject): Part<Article> {
    const reader = this.#reader;
    if ('element' in subject) {
      reader.focus = reader.require(subject.element);
      return { key: WHOLE, items: [this.#article(reader.focus, undefined, 0)], more: 0 };
    }
    if ('structure' in subject) return this.#frame(reader.require(subject.structure), WHOLE, 0);
    if ('search' in subject) {
      const matches = findMatches(reader.memory, subject.search);
      return this.#part(WHOLE, matches, DEFAULT_LIMITS.hits, ({ element }) =>
        this.#article(element, undefined, 0),
      );
    }
    const { members, more } = matchesOf(reader, subject.query, this.#limits);
    return { key: WHOLE, items: this.#articlesOf(members, [], Infinity, 0).items, more };
  }

  #part<From, Item>(key: string, all: From[], usual: number, write: (from: From) => Item): Part<Item> {
    const items = all.slice(0, this.#limits[key] ?? usual).map(write);
    return { key, items, more: all.length - items.length };
  }

  #untold(addr: ScAddr, scope: Scope): ScAddr[] {
    const connectors = scope ? (scope.get(addr) ?? []) : this.#reader.connectorsOf(addr);
    return connectors.filter((connector) => !this.#told.has(connector));
  }

  #attributeArcs(connector: ScAddr, scope: Scope): ScAddr[] {
    const arcs = this.#reader.attributeArcsOf(connector);
    return scope ? arcs.filter((arc) => scope.get(connector)?.includes(arc)) : arcs;
  }

  #article(addr: ScAddr, scope: Scope, depth: number, term = this.#reader.termOf(addr)): Article {
    const reader = this.#reader;
    const article: Article = { term };
    const isOwn = (arc: ScAddr): boolean =>
      reader.memory.sourceOf(arc) === addr && reader.is(arc, ScType.PosArc);
    const isPlain = (arc: ScAddr): boolean => isOwn(arc) && this.#attributeArcs(arc, scope).length === 0;
    const isStructure = reader.is(addr, ScType.NodeStructure);
    const connectors = this.#untold(addr, scope);
    const members = isStructure || reader.is(addr, ScType.NodeTuple) ? connectors.filter(isPlain) : [];
    const inSet = new Set(members);
    const others = connectors.filter((connector) => !inSet.has(connector));
    for (const connector of connectors) this.#tell(connector, scope);

    if (isStructure && members.length > 0 && !this.#framed.has(addr)) {
      article.frame = this.#frame(addr, `${addr} frame`, depth);
    } else if (members.length > 0) {
      article.set = this.#ends(`${addr} set`, addr, inSequence(reader, members), scope, depth);
    }
    if (others.length > 0) article.sections = this.#sections(addr, others, scope, depth);
    return article;
  }

  #tell(connector: ScAddr, scope: Scope): void {
    this.#told.add(connector);
    if (scope) for (const arc of this.#attributeArcs(connector, scope)) this.#told.add(arc);
  }

  #sections(addr: ScAddr, connectors: ScAddr[], scope: Scope, depth: number): Part<Section> {
    const reader = this.#reader;
    const { memory } = reader;
    const kinds = Map.groupBy(connectors, (each) =>
      reader.kindOf(each, addr, this.#attributeArcs(each, scope)),
    );
    const groups = [...kinds].map(([kind, group]) => {
      const arcs = this.#attributeArcs(group[0], scope);
      const attributes = arcs.map((arc) => reader.termOf(memory.sourceOf(arc)));
      return { kind, group, arcs, attributes, incoming: kind.startsWith('<') };
    });
    return this.#part(
      `${addr} sections`,
      groups.sort(compareHeadings),
      DEFAULT_LIMITS.sections,
      (heading) => ({
        type: memory.typeOf(heading.group[0]),
        incoming: heading.incoming,
        attributes: heading.attributes.map((term, index) => ({
          term,
          arcType: memory.typeOf(heading.arcs[index]),
        })),
        ends: this.#ends(`${addr} ${heading.kind}`, addr, heading.group, scope, depth),
      }),
    );
  }

  #ends(key: string, from: ScAddr, connectors: ScAddr[], scope: Scope, depth: number): Part<Article> {
    const usual =
      depth === 0 || this.#reader.is(from, ScType.NodeTuple)
        ? DEFAULT_LIMITS.ends
        : DEFAULT_LIMITS.nestedEnds;
    return this.#part(key, connectors, usual, (via) => ({
      ...this.#end(this.#reader.otherEnd(via, from), scope, depth + 1),
      via,
    }));
  }

  /** A named end is a reference. An unnamed one can be told only by its own connectors, so they nest. */
  #end(addr: ScAddr, scope: Scope, depth: number): Article {
    const reader = this.#reader;
    const term = reader.termOf(addr);
    const texts = scope || reader.expert ? [] : this.#textsOf(addr);
    if (texts.length > 0) return { term, texts };
    const isReference = term.name !== undefined && !term.content;
    if (isReference || term.ends || depth >= ARTICLE_DEPTH) return { term };
    // What holds an unnamed end, as a section holds all its facts, would bury the article.
    const isHolder = !scope && reader.is(addr, ScType.NodeStructure) && this.#holdsFocus(addr);
    return isHolder ? { term } : this.#article(addr, scope, depth, term);
  }

  #holdsFocus(structure: ScAddr): boolean {
    return isMember(this.#reader.memory, structure, this.#reader.focus);
  }

  /** `definition <= nrel_sc_text_translation: ... (* -> rrel_example: [text];; *)`, in the reader's language if it can. */
  #textsOf(addr: ScAddr): Term[] {
    const reader = this.#reader;
    const links = reader
      .related(addr, reader.keynode('nrel_sc_text_translation'), 'incoming')
      .flatMap((translation) => membersOf(reader.memory, translation))
      .filter((member) => reader.is(member, ScType.NodeLink));
    const own = links.filter((link) => reader.isInLanguage(link));
    return (own.length > 0 ? own : links).map((link) => reader.termOf(link));
  }

  #frame(structure: ScAddr, key: string, depth: number): Part<Article> {
    const reader = this.#reader;
    const { memory } = reader;
    this.#framed.add(structure);
    const members = withoutHidden(reader, membersOfStructure(reader, structure), (each) =>
      reader.isHidden(each),
    );
    const keyElements = outgoingOf(memory, structure, ScType.PosArc)
      .filter((arc) => isMember(memory, Keynodes.rrel_key_sc_element, arc))
      .map((arc) => memory.targetOf(arc));
    const limit = this.#limits[key] ?? DEFAULT_LIMITS.articles;
    return { key, ...this.#articlesOf(members, keyElements, limit, depth) };
  }

  /** What an inner structure holds is told in its own frame. */
  #scopeOf(members: Set<ScAddr>): { scope: NonNullable<Scope>; inner: Set<ScAddr> } {
    const reader = this.#reader;
    const { memory } = reader;
    const connectors = [...members].filter((addr) => reader.is(addr, ScType.Connector));
    const holding = connectors.filter((arc) => {
      const source = memory.sourceOf(arc);
      return (
        reader.is(arc, ScType.PosArc) && reader.is(source, ScType.NodeStructure) && !this.#framed.has(source)
      );
    });
    const inner = new Set(holding.map((arc) => memory.targetOf(arc)));
    const oneSided = new Set(holding);
    const scope = new Map<ScAddr, ScAddr[]>();
    for (const connector of connectors.filter((each) => !inner.has(each))) {
      const [source, target] = [memory.sourceOf(connector), memory.targetOf(connector)];
      for (const end of source === target || oneSided.has(connector) ? [source] : [source, target]) {
        if (!scope.has(end)) scope.set(end, []);
        scope.get(end)!.push(connector);
      }
    }
    return { scope, inner };
  }

  /** Starts from the key elements, then from the best-connected nodes. Relations come last, as they are told in passing. */
  #articlesOf(
    members: Set<ScAddr>,
    keyElements: ScAddr[],
    limit: number,
    depth: number,
  ): Omit<Part<Article>, 'key'> {
    const reader = this.#reader;
    const { scope, inner } = this.#scopeOf(members);
    const weightOf = (addr: ScAddr): number => {
      if (reader.is(addr, ScType.Connector)) return -1;
      const toNodes = (scope.get(addr) ?? []).filter(
        (each) => !reader.is(reader.otherEnd(each, addr), ScType.Connector),
      );
      // A link or an inner structure reads best as the end of the connector that leads to it.
      const isContainer = reader.is(addr, ScType.NodeLink) || reader.is(addr, ScType.NodeStructure);
      return isContainer ? Math.min(toNodes.length, 0.5) : toNodes.length;
    };
    const loners = [...members].filter(
      (addr) => !scope.has(addr) && !inner.has(addr) && reader.is(addr, ScType.Node),
    );
    const ranked = [...scope.keys(), ...loners].map((addr) => ({ addr, weight: weightOf(addr) }));
    ranked.sort((a, b) => b.weight - a.weight || a.addr - b.addr);
    const items: Article[] = [];
    let more = 0;
    for (const addr of new Set([...keyElements, ...ranked.map((each) => each.addr)])) {
      const untold = this.#untold(addr, scope);
      if (scope.has(addr) && untold.length === 0) continue;
      if (items.length < limit) {
        items.push(this.#article(addr, scope, Math.max(0, depth - 1)));
        continue;
      }
      more++;
      for (const connector of untold) this.#tell(connector, scope);
    }
    return { items, more };
  }
}

export function articlesOf(reader: Reader, subject: Subject, limits: Limits): Part<Article> {
  return new ArticleWriter(reader, limits).write(subject);
}
