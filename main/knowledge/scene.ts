// What an SCg picture of a subject shows.
import { isMember, outgoingOf } from '../memory/iterators.ts';
import { Keynodes } from '../memory/keynodes.ts';
import { isConnector, ScType, type ScAddr } from '../memory/sc-type.ts';
import { addWithEnds, matchesOf, membersOfStructure, withoutHidden } from './contents-of.ts';
import { foldContours } from './contours.ts';
import { DEFAULT_LIMITS, WHOLE } from './limits.ts';
import { connectorsAt, type Reader } from './reader.ts';
import { findMatches } from './search.ts';
import type { Limits, Scene, SceneElement, Subject } from './types.ts';

/** Takes one from each group in turn, so that a crowd of one kind hides no other kind. */
function takeFairly(groups: ScAddr[][], count: number): ScAddr[] {
  const ranked = groups.flatMap((group) => group.slice(0, count).map((addr, turn) => ({ addr, turn })));
  return ranked
    .sort((a, b) => a.turn - b.turn)
    .slice(0, count)
    .map(({ addr }) => addr);
}

class SceneBuilder {
  readonly #reader: Reader;
  readonly #limits: Limits;
  readonly #elements = new Set<ScAddr>();
  readonly #opened = new Map<ScAddr, number>();
  readonly #structures = new Set<ScAddr>();
  /** The elements that say how many connectors they keep out of sight. */
  readonly #counted = new Set<ScAddr>();
  readonly #connectors = new Map<ScAddr, ScAddr[]>();

  constructor(reader: Reader, limits: Limits) {
    this.#reader = reader;
    this.#limits = limits;
  }

  build(subject: Subject): Scene {
    const extent = this.#addSubject(subject);
    // A set's iterator also reaches what is added meanwhile.
    for (const addr of this.#elements) if (this.#limits[addr] > 0) this.#open(addr, 0);
    const elements = [...this.#elements].sort((a, b) => a - b).map((addr) => this.#describe(addr));
    return {
      elements: foldContours(elements, this.#structures),
      focus: this.#reader.focus || undefined,
      ...extent,
    };
  }

  #addSubject(subject: Subject): Pick<Scene, 'shown' | 'more'> {
    const reader = this.#reader;
    if ('element' in subject) {
      reader.focus = reader.require(subject.element);
      this.#add(reader.focus);
      const isStructure = reader.is(reader.focus, ScType.NodeStructure);
      this.#openWithUnnamed(reader.focus, isStructure ? DEFAULT_LIMITS.members : DEFAULT_LIMITS.neighbours);
      return { shown: 1, more: 0 };
    }
    if ('search' in subject) {
      const matches = findMatches(reader.memory, subject.search);
      const hits = matches.slice(0, this.#limits[WHOLE] ?? DEFAULT_LIMITS.hits);
      for (const { element } of hits) this.#add(element);
      for (const { element } of hits) this.#open(element, DEFAULT_LIMITS.asides / 2);
      return { shown: hits.length, more: matches.length - hits.length };
    }
    if ('query' in subject) {
      const { members, shown, more } = matchesOf(reader, subject.query, this.#limits);
      for (const member of members) this.#add(member);
      return { shown, more };
    }
    const members = [...this.#shownMembers(reader.require(subject.structure))];
    const added = this.#addMembers(members, this.#limits[WHOLE] ?? DEFAULT_LIMITS.members);
    return { shown: added.length, more: members.length - added.length };
  }

  #add(addr: ScAddr): void {
    addWithEnds(this.#reader, this.#elements, addr);
  }

  #addWithAttributes(connector: ScAddr): void {
    this.#add(connector);
    for (const arc of this.#reader.attributeArcsOf(connector)) this.#add(arc);
  }

  /** Such as the length of a road. */
  #addValuesOf(connector: ScAddr): void {
    const reader = this.#reader;
    for (const pair of outgoingOf(reader.memory, connector).slice(0, DEFAULT_LIMITS.asides)) {
      if (reader.is(reader.memory.targetOf(pair), ScType.Node) && !this.#isHidden(pair))
        this.#addWithAttributes(pair);
    }
  }

  /** A label already says the main identifier. */
  #isHidden(connector: ScAddr): boolean {
    const { memory, expert, focus } = this.#reader;
    const isLabel =
      isMember(memory, Keynodes.nrel_main_idtf, connector) && memory.targetOf(connector) !== focus;
    return (isLabel && !expert) || this.#reader.isHidden(connector);
  }

  #shownMembers(structure: ScAddr): Set<ScAddr> {
    const members = membersOfStructure(this.#reader, structure);
    return withoutHidden(this.#reader, members, (connector) => this.#isHidden(connector));
  }

  #holds(structure: ScAddr, arc: ScAddr): boolean {
    return this.#reader.memory.sourceOf(arc) === structure && this.#reader.is(arc, ScType.PosArc);
  }

  #connectorsOf(addr: ScAddr): ScAddr[] {
    const reader = this.#reader;
    if (!this.#connectors.has(addr)) {
      const members = reader.is(addr, ScType.NodeStructure) ? this.#shownMembers(addr) : undefined;
      const isShown = (connector: ScAddr): boolean =>
        members && this.#holds(addr, connector)
          ? members.has(reader.memory.targetOf(connector))
          : !this.#isHidden(connector);
      this.#connectors.set(addr, connectorsAt(reader.memory, addr).filter(isShown));
    }
    return this.#connectors.get(addr)!;
  }

  /** Whole statements first: a cut picture of connectors tells more than one of bare nodes. */
  #addMembers(members: ScAddr[], limit: number): ScAddr[] {
    const reader = this.#reader;
    const all = new Set(members);
    const connectors = members.filter((addr) => reader.is(addr, ScType.Connector)).sort((a, b) => a - b);
    const taken = new Set<ScAddr>();
    for (const member of [...connectors, ...members]) {
      if (taken.size >= limit && members.length > limit) break;
      addWithEnds(reader, taken, member);
      for (const arc of reader.attributeArcsOf(member)) {
        if (all.has(arc) && reader.is(member, ScType.Connector)) addWithEnds(reader, taken, arc);
      }
    }
    for (const addr of taken) {
      this.#elements.add(addr);
      if (reader.is(addr, ScType.NodeStructure) && this.#limits[addr] !== 0) this.#structures.add(addr);
    }
    return members.filter((member) => taken.has(member));
  }

  /** An unnamed node says nothing by itself, so it comes with a few connectors, unless it merely lists the element. */
  #openWithUnnamed(addr: ScAddr, limit: number): void {
    const reader = this.#reader;
    for (const connector of this.#open(addr, limit)) {
      const neighbour = reader.otherEnd(connector, addr);
      const isListing =
        reader.is(connector, ScType.MembershipArc) && reader.memory.targetOf(connector) === addr;
      if (isListing && reader.attributeArcsOf(connector).length === 0) continue;
      if (
        reader.is(neighbour, ScType.Connector) ||
        reader.is(neighbour, ScType.NodeLink) ||
        reader.nameOf(neighbour)
      )
        continue;
      if (!reader.is(neighbour, ScType.NodeStructure)) this.#open(neighbour, DEFAULT_LIMITS.asides);
      else if (this.#isSmallPart(neighbour, addr)) this.#open(neighbour, DEFAULT_LIMITS.partMembers);
    }
  }

  /** Such as the condition of a rule. */
  #isSmallPart(structure: ScAddr, whole: ScAddr): boolean {
    const { memory } = this.#reader;
    return (
      memory.graph.outgoing.degree[structure] <= DEFAULT_LIMITS.partMembers &&
      !isMember(memory, structure, whole)
    );
  }

  /** Adds the element's connectors with their attributes, and returns them. */
  #open(addr: ScAddr, usualLimit: number): ScAddr[] {
    const reader = this.#reader;
    const limit = this.#limits[addr] ?? usualLimit;
    this.#counted.add(addr);
    if (limit === 0 || this.#opened.has(addr)) return [];
    const all = this.#connectorsOf(addr);
    const isStructure = reader.is(addr, ScType.NodeStructure);
    const holds = (arc: ScAddr): boolean => isStructure && this.#holds(addr, arc);
    const held = isStructure ? this.#openStructure(addr, all.filter(holds), limit) : 0;

    const kinds = Map.groupBy(
      all.filter((arc) => !holds(arc)),
      (connector) => reader.kindOf(connector, addr),
    );
    const taken = takeFairly(
      [...kinds.values()],
      isStructure ? Math.max(limit - held, DEFAULT_LIMITS.asides) : limit,
    );
    this.#opened.set(addr, held + taken.length);
    for (const connector of taken) {
      const neighbour = reader.otherEnd(connector, addr);
      this.#addWithAttributes(connector);
      this.#counted.add(neighbour);
      for (const line of [connector, neighbour])
        if (reader.is(line, ScType.Connector)) this.#addValuesOf(line);
    }
    return taken;
  }

  #openStructure(structure: ScAddr, arcs: ScAddr[], limit: number): number {
    const { memory } = this.#reader;
    const members = new Set(arcs.map((arc) => memory.targetOf(arc)));
    const added = new Set(this.#addMembers([...members], limit));
    const shown = arcs.filter((arc) => added.has(memory.targetOf(arc)));
    this.#structures.add(structure);
    for (const arc of shown) this.#addWithAttributes(arc);
    return shown.length;
  }

  #describe(id: ScAddr): SceneElement {
    const { memory } = this.#reader;
    const { type, name, content } = this.#reader.termOf(id, 0);
    const opened = this.#opened.get(id);
    if (isConnector(type))
      return { id, type, source: memory.sourceOf(id), target: memory.targetOf(id), opened };
    const unseen = this.#counted.has(id)
      ? this.#connectorsOf(id).filter((arc) => !this.#elements.has(arc))
      : [];
    return { id, type, label: name, content, opened, more: unseen.length || undefined };
  }
}

/** `limits` has, by address, how many connectors to show at each element that the user has expanded or collapsed. */
export function sceneOf(reader: Reader, subject: Subject, limits: Limits): Scene {
  return new SceneBuilder(reader, limits).build(subject);
}
