// The facts of several files as one graph, with the hashes by which two versions of it are compared.
import { NO_ELEMENT, type Facts, type LinkContent } from '../scs/facts.ts';
import { hashContent, hashText, mix } from './hashing.ts';

export interface Sentence {
  /** The same for two sentences that state the same, wherever they stand and however they are laid out. */
  hash: number;
  owner: number;
  /** Its elements without a name. Which sentence is the first to mention a name is of no account. */
  elements: number[];
}

const SOURCE_END = 1;
const TARGET_END = 2;

/** An element is its index. A name that files share has an element in each, and connectors use the first. */
export class FlatGraph {
  readonly types: number[] = [];
  readonly sources: number[] = [];
  readonly targets: number[] = [];
  readonly contents: (LinkContent | undefined)[] = [];
  readonly names: (string | undefined)[] = [];
  readonly locals: (string | undefined)[] = [];
  readonly owners: number[] = [];
  /** What an element is, apart from what is said about it: a name, a content, or a type and two ends. */
  readonly shapes: number[] = [];
  readonly sentences: Sentence[] = [];
  /** Where the elements of each file begin. */
  readonly offsets: number[] = [];
  readonly firstByName = new Map<string, number>();

  constructor(files: readonly { owner: number; facts: Facts }[]) {
    for (const { owner, facts } of files) this.append(owner, facts);
  }

  get size(): number {
    return this.types.length;
  }

  isConnector(element: number): boolean {
    return this.sources[element] !== NO_ELEMENT;
  }

  isUnnamed(element: number): boolean {
    return this.names[element] === undefined && this.locals[element] === undefined;
  }

  /** For each unnamed element, a hash for each connector that touches it, with that connector's attributes. */
  surroundings(): (number[] | undefined)[] {
    const found = new Array<number[] | undefined>(this.size);
    const note = (end: number, hash: number): void => {
      if (this.isUnnamed(end)) (found[end] ??= []).push(hash);
    };
    // Backwards, so that all that hangs on a connector is known when its turn comes.
    for (let element = this.size - 1; element >= 0; element--) {
      if (!this.isConnector(element)) continue;
      const hash = (found[element] ?? []).reduce((sum, part) => (sum + part) | 0, this.shapes[element]);
      note(this.sources[element], mix(hash, SOURCE_END));
      note(this.targets[element], mix(hash, TARGET_END));
    }
    return found;
  }

  private append(owner: number, facts: Facts): void {
    const offset = this.size;
    const locals = new Map([...facts.locals].map(([name, element]) => [element, name]));
    const end = (element: number): number => {
      if (element === NO_ELEMENT) return NO_ELEMENT;
      const name = facts.names[element];
      return name === undefined ? offset + element : this.firstByName.get(name)!;
    };
    this.offsets.push(offset);
    for (let element = 0; element < facts.types.length; element++) {
      const name = facts.names[element];
      if (name !== undefined && !this.firstByName.has(name)) this.firstByName.set(name, offset + element);
      this.types.push(facts.types[element]);
      this.sources.push(end(facts.sources[element]));
      this.targets.push(end(facts.targets[element]));
      this.contents.push(facts.contents[element]);
      this.names.push(name);
      this.locals.push(
        name === undefined && facts.sources[element] === NO_ELEMENT ? locals.get(element) : undefined,
      );
      this.owners.push(owner);
      this.shapes.push(this.shapeOf(offset + element));
    }
    facts.sentences.forEach(({ first }, index) => {
      const next = facts.sentences[index + 1]?.first ?? facts.types.length;
      this.addSentence(owner, offset + first, offset + next);
    });
  }

  private shapeOf(element: number): number {
    const name = this.names[element] ?? this.locals[element];
    if (name !== undefined) return hashText(name);
    if (!this.isConnector(element)) return hashContent(this.contents[element]);
    const { shapes } = this;
    return mix(mix(this.types[element], shapes[this.sources[element]]), shapes[this.targets[element]]);
  }

  private addSentence(owner: number, first: number, next: number): void {
    const elements: number[] = [];
    const ranks = new Map<number, number>();
    let hash = 0;
    for (let element = first; element < next; element++) {
      if (!this.isUnnamed(element)) continue;
      hash = mix(mix(hash, this.types[element]), this.shapes[element]);
      hash = mix(mix(hash, ranks.get(this.sources[element]) ?? 0), ranks.get(this.targets[element]) ?? 0);
      ranks.set(element, elements.push(element));
    }
    if (elements.length > 0) this.sentences.push({ hash, owner, elements });
  }
}
