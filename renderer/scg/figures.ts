// Decides what is drawn for a scene, as an author would: which nodes stand beside the arc that they mark,
// and which named nodes are drawn again instead of being reached by long lines.
import { hasType, isEdge, ScType } from '../../main/memory/sc-type.ts';
import type { Scene, SceneElement } from '../../main/workbench/api/knowledge.ts';
import { type Lettering, type Look, lookOf } from './look.ts';

/** One drawing of a node or a link, or the contour of a structure. */
export interface Figure {
  key: string;
  element: SceneElement;
  look: Look;
  /** The key of the contour that it is drawn in. */
  within?: string;
  /** A satellite has one connector, its stalk, and stands beside the connector that the stalk reaches. */
  stalk?: string;
}

/** A connector between the keys of two figures or lines. */
export interface Line {
  key: string;
  element: SceneElement;
  source: string;
  target: string;
}

/** Lines come after the lines that they end on. */
export interface Figures {
  nodes: Map<string, Figure>;
  lines: Map<string, Line>;
  focus?: string;
}

/** A named node with more connectors than this is repeated beside its busy neighbours. */
const HUB_DEGREE = 8;
const SHARED_DEGREE = 4;
/** One copy of a named node carries at most this many connectors, so that no bus grows too long to read. */
const COPY_DEGREE = 24;

export const isSatellite = (figure: Figure | undefined): figure is Figure => figure?.stalk !== undefined;
const isConnector = (element: SceneElement): boolean => element.source !== undefined;
const isRepeatable = (element: SceneElement): boolean => Boolean(element.label) && !element.contour;
const keyOf = (id: number | undefined): string | undefined => (id === undefined ? undefined : String(id));
const copyIn = (id: number | undefined, contour: number | string | undefined): string =>
  `${id}/${contour ?? ''}`;

class FigureChooser {
  readonly figures: Figures = { nodes: new Map(), lines: new Map() };
  readonly #elements: Map<number, SceneElement>;
  /** For each element: its connectors that join it to nodes, those of them that do not just enter it, and all. */
  readonly #degrees = new Map<number, { toNodes: number; leaving: number; all: number }>();
  readonly #copies = new Map<string, { key: string; load: number }>();
  readonly #overflows = new Set<string>();
  readonly #drawn = new Set<number>();
  readonly #scene: Scene;
  readonly #lettering: Lettering;
  readonly #previous: Figures | undefined;

  constructor(scene: Scene, lettering: Lettering, previous: Figures | undefined) {
    this.#scene = scene;
    this.#lettering = lettering;
    this.#previous = previous;
    this.#elements = new Map(scene.elements.map((element) => [element.id, element]));
  }

  choose(): Figures {
    const { elements, focus } = this.#scene;
    const connectors = elements.filter(isConnector).sort((a, b) => a.id - b.id);
    for (const connector of connectors) this.#count(connector);
    this.#countKeptLoads();
    for (const element of elements) {
      const alone = !this.#degrees.has(element.id) && !isConnector(element);
      if (alone || element.contour) this.#draw(element, String(element.id), element.within);
    }
    for (const connector of connectors) this.#connect(connector);
    this.#drawStrandedMembers();
    this.figures.focus = [copyIn(focus, undefined), String(focus)].find((key) => this.figures.nodes.has(key));
    return this.figures;
  }

  #countKeptLoads(): void {
    for (const { element, source, target } of this.#previous?.lines.values() ?? []) {
      if (!this.#elements.has(element.id)) continue;
      for (const key of [source, target]) {
        this.#copies.set(key, { key, load: (this.#copies.get(key)?.load ?? 0) + 1 });
      }
    }
  }

  /** A member whose connectors all lie in other contours must still be seen in its own. */
  #drawStrandedMembers(): void {
    const homes = new Set(
      [...this.figures.nodes.values()].map(({ element, within }) => copyIn(element.id, within)),
    );
    for (const element of this.#scene.elements) {
      const home = copyIn(element.id, element.within);
      const isMember = element.within !== undefined && !isConnector(element);
      if (isMember && !homes.has(home)) this.#draw(element, home, element.within);
    }
  }

  #endsOf(connector: SceneElement): SceneElement[] {
    return [this.#elements.get(connector.source!)!, this.#elements.get(connector.target!)!];
  }

  #count(connector: SceneElement): void {
    const ends = this.#endsOf(connector);
    ends.forEach((end, index) => {
      const degree = this.#degrees.get(end.id) ?? { toNodes: 0, leaving: 0, all: 0 };
      degree.all++;
      const leadsToNode = !isConnector(ends[1 - index]);
      if (leadsToNode) degree.toNodes++;
      if (leadsToNode && (index === 0 || isEdge(connector.type))) degree.leaving++;
      this.#degrees.set(end.id, degree);
    });
  }

  #connect(connector: SceneElement): void {
    const key = String(connector.id);
    const [from, to] = this.#endsOf(connector);
    const before = this.#previous?.lines.get(key);
    // The busier end goes first: if it overflows into a further copy, the other end is drawn again beside that.
    const [fromDegree, toDegree] = [from, to].map(({ id }) => this.#degrees.get(id)!.toNodes);
    let source = fromDegree >= toDegree ? this.#end(connector, from, to, before?.source) : undefined;
    const target = from === to ? source! : this.#end(connector, to, from, before?.target, source);
    source ??= this.#end(connector, from, to, before?.source, target);
    this.figures.lines.set(key, { key, element: connector, source, target });
  }

  /** A connector that was drawn before keeps the copies that it had, so that nothing jumps. */
  #end(
    connector: SceneElement,
    end: SceneElement,
    other: SceneElement,
    before?: string,
    otherKey = '',
  ): string {
    const own = String(end.id);
    if (isConnector(end) || end.contour) return own;
    const copy = `${end.id}@${connector.id}`;
    const { within } = connector;
    if (isConnector(other) && within === other.within) {
      if (isRepeatable(end)) return this.#draw(end, copy, other.within, String(connector.id));
      const lone = this.#degrees.get(end.id)!.all === 1 && end.within === other.within;
      return this.#draw(end, own, end.within, lone ? String(connector.id) : undefined);
    }
    if (!isRepeatable(end)) return this.#draw(end, own, end.within);
    // A line into a contour would cross what it holds, unless the user has asked for this node's own lines.
    const isAskedFor = within === undefined && end.opened !== undefined && end.id !== this.#scene.focus;
    const home = isAskedFor ? end.within : within;
    const main = home === end.within ? own : copyIn(end.id, home);
    const keepsCopy = before !== undefined && this.#previous!.nodes.get(before)?.within === keyOf(home);
    if (keepsCopy) return this.#draw(end, before, home);
    if (this.#overflows.has(otherKey) && end.opened === undefined)
      return this.#draw(end, `${end.id}@${otherKey}`, home);
    const repeats = this.figures.nodes.has(main) && this.#repeats(connector, end, other);
    return this.#draw(end, repeats ? copy : this.#sharedCopy(main, copy), home);
  }

  #repeats(connector: SceneElement, end: SceneElement, other: SceneElement): boolean {
    const [own, others] = [end, other].map(({ id }) => this.#degrees.get(id)!.toNodes);
    if (others === 1 || [end.id, other.id].includes(this.#scene.focus!)) return false;
    const classifies = connector.source === end.id && hasType(connector.type, ScType.MembershipArc);
    if (classifies && (hasType(end.type, ScType.NodeClass) || other.content)) return true;
    // A value that many share, such as their country or their format, would tie them all into a knot.
    if (own >= SHARED_DEGREE && this.#degrees.get(end.id)!.leaving === 0) return true;
    // An unnamed neighbour is known only by the node that it hangs on, so they stay together.
    if (!isRepeatable(other))
      return classifies && own >= SHARED_DEGREE && !hasType(end.type, ScType.NodeTuple);
    return own > HUB_DEGREE && own > 2 * others;
  }

  #sharedCopy(main: string, freshKey: string): string {
    let copy = this.#copies.get(main) ?? { key: main, load: 0 };
    if (copy.load >= COPY_DEGREE) {
      copy = { key: freshKey, load: 0 };
      this.#overflows.add(freshKey);
    }
    copy.load++;
    this.#copies.set(main, copy);
    return copy.key;
  }

  #draw(element: SceneElement, key: string, within: number | undefined, stalk?: string): string {
    if (this.figures.nodes.has(key)) return key;
    const look = lookOf(element, this.#lettering, !this.#drawn.has(element.id));
    this.figures.nodes.set(key, { key, element, look, within: keyOf(within), stalk });
    this.#drawn.add(element.id);
    return key;
  }
}

export function chooseFigures(scene: Scene, lettering: Lettering, previous?: Figures): Figures {
  return new FigureChooser(scene, lettering, previous).choose();
}
