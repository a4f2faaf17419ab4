import { isConnector, isLink, mergeTypes, ScType } from '../memory/sc-type.ts';
import type { Diagnostic } from './diagnostic.ts';
import { NO_ELEMENT, placeOf, scopeOf, type Facts, type LinkContent } from './facts.ts';
import { LIMITS } from './limits.ts';
import { notes, problems, words } from './messages.ts';
import { Reporter } from './reporter.ts';
import type { SourceText } from './source-text.ts';
import type { Span } from './syntax.ts';
import { constancyOfName, isSystemName, typeKeynode } from './vocabulary.ts';

/** Stands for an arc that only gave a type, and so is no element. */
const TYPING_ARC = -2;

/**
 * The rules that SCs and GWF share: one element a name, typing arcs, merging of types, members of contours.
 * An element that could not be made is `NO_ELEMENT`, and whatever is built on it is quietly left out.
 */
export class FactsBuilder {
  readonly facts: Facts;
  readonly reporter: Reporter;
  /** Where the text being read begins among `facts.texts`. Spans given to the builder count from there. */
  base = 0;
  /** The target of each typing arc, in turn. */
  readonly typedElements: number[] = [];
  private readonly maxElements: number;
  private readonly elementsByName = new Map<string, number>();
  /** The type that each mentioned type keynode gives. */
  private readonly keynodeTypes = new Map<number, number>();

  constructor(source: SourceText, diagnostics: Diagnostic[], maxElements: number = LIMITS.elements) {
    this.maxElements = maxElements;
    this.facts = {
      file: source.file,
      types: [],
      sources: [],
      targets: [],
      names: [],
      contents: [],
      starts: [],
      ends: [],
      mentions: [],
      typedAt: new Map(),
      locals: new Map(),
      givenNames: [],
      sentences: [],
      texts: [{ base: 0, source }],
      dependencies: [],
      diagnostics,
    };
    this.reporter = new Reporter((span) => placeOf(this.facts, this.absolute(span)), diagnostics);
  }

  get count(): number {
    return this.facts.types.length;
  }

  beginSentence({ start, end }: Span): void {
    this.facts.sentences.push({ start, end, first: this.count });
  }

  add(type: number, span: Span, source = NO_ELEMENT, target = NO_ELEMENT): number {
    const { facts } = this;
    const element = facts.types.length;
    if (element >= this.maxElements) this.reporter.refuse(span, problems.tooManyElements(this.maxElements));
    facts.types.push(type);
    facts.sources.push(source);
    facts.targets.push(target);
    facts.names.push(undefined);
    facts.contents.push(undefined);
    facts.starts.push(this.base + span.start);
    facts.ends.push(this.base + span.end);
    return element;
  }

  /** The element of a name that has been mentioned. */
  find(name: string): number | undefined {
    return this.elementsByName.get(name);
  }

  /** The element of a name, made at its first mention. */
  named(name: string, span: Span): number {
    const known = this.find(name);
    if (known !== undefined) return this.mention(known, span);
    const element = this.add(ScType.Node | constancyOfName(name), span);
    const scope = scopeOf(name);
    if (scope === 'local') this.nameLocally(name, element);
    else if (scope !== 'unnamed') this.share(name, element, span);
    return element;
  }

  nameLocally(name: string, element: number): void {
    this.elementsByName.set(name, element);
    if (element >= 0) this.facts.locals.set(name, element);
  }

  private share(name: string, element: number, span: Span): void {
    if (name[0] === '_' && !/[^_]/.test(name)) this.reporter.error(span, problems.nameWithoutLetters(name));
    this.elementsByName.set(name, element);
    this.facts.names[element] = name;
    const keynode = typeKeynode(name);
    if (keynode) this.keynodeTypes.set(element, keynode.type);
  }

  mention(element: number, { start, end }: Span): number {
    if (element >= 0) this.facts.mentions.push(element, this.base + start, this.base + end);
    return element;
  }

  connect(type: number, source: number, target: number, span: Span): number {
    if (source < 0 || target < 0) {
      if (source === TYPING_ARC || target === TYPING_ARC)
        this.reporter.error(span, problems.connectorOnTypingArc());
      return NO_ELEMENT;
    }
    const given = type === ScType.ConstPermPosArc ? this.typeGivenBy(source) : undefined;
    if (given === undefined) return this.add(type, span, source, target);
    this.typedElements.push(target);
    this.refine(target, given, span);
    return TYPING_ARC;
  }

  private typeGivenBy(element: number): number | undefined {
    return this.facts.names[element] === undefined ? undefined : this.keynodeTypes.get(element);
  }

  /** Merges a type into an element's. */
  refine(element: number, type: number, span: Span): void {
    const present = this.facts.types[element];
    const merged = mergeTypes(present, type);
    if (merged === undefined) this.reportConflict(element, type, span);
    else if (merged !== present) this.setType(element, merged, span);
  }

  /** Replaces a node's type, as `name = …` does. */
  retype(element: number, type: number, span: Span): void {
    if (element < 0) return;
    if (isConnector(this.facts.types[element])) return this.reportConflict(element, type, span);
    this.setType(element, type, span);
    this.facts.contents[element] = undefined;
  }

  private setType(element: number, type: number, span: Span): void {
    if (this.typeGivenBy(element) !== undefined && type !== ScType.ConstNodeClass) {
      return this.reporter.error(span, problems.retypedKeynode(this.facts.names[element]!));
    }
    this.facts.types[element] = type;
    this.facts.typedAt.set(element, this.absolute(span));
  }

  private reportConflict(element: number, wanted: number, span: Span): void {
    const { types, names, typedAt, starts, ends } = this.facts;
    const name = names[element];
    const { start, end } = typedAt.get(element) ?? { start: starts[element], end: ends[element] };
    const related = {
      start: start - this.base,
      end: end - this.base,
      message: notes.typedHere(types[element]),
    };
    const subject = name === undefined ? words.thisElement : words.quoted(name);
    this.reporter.error(span, problems.typeConflict(subject, wanted, types[element]), { related });
  }

  setContent(link: number, format: LinkContent['format'], value: LinkContent['value'], span: Span): void {
    if (!isLink(this.facts.types[link])) return;
    this.facts.contents[link] = { format, value, start: this.base + span.start, end: this.base + span.end };
  }

  /** Adds to a contour's members all that was made or typed from the given counts on, with its ends. */
  collectMembers(members: Set<number>, firstElement: number, firstTyping: number): Set<number> {
    const { sources, targets } = this.facts;
    for (let element = firstElement; element < sources.length; element++) {
      if (sources[element] !== NO_ELEMENT) members.add(sources[element]).add(targets[element]);
      // A type keynode is a member only as the end of a connector that is built.
      if (this.typeGivenBy(element) === undefined) members.add(element);
    }
    for (const typed of this.typedElements.slice(firstTyping)) members.add(typed);
    return members;
  }

  addMembers(structure: number, members: Iterable<number>, span: Span): void {
    if (structure < 0) return;
    for (const member of members) this.add(ScType.ConstPermPosArc, span, structure, member);
  }

  finish(): Facts {
    this.base = 0;
    const relation = this.elementsByName.get('nrel_system_identifier');
    if (relation !== undefined) this.findGivenNames(relation);
    if (this.facts.diagnostics.length > 1) this.sortDiagnostics();
    return this.facts;
  }

  /** In the order of the text, the source before its includes. */
  private sortDiagnostics(): void {
    const { file, diagnostics } = this.facts;
    const files = new Set([file, ...diagnostics.map((diagnostic) => diagnostic.file)]);
    const ranks = new Map([...files].map((name, rank) => [name, rank]));
    diagnostics.sort(
      (a, b) => ranks.get(a.file)! - ranks.get(b.file)! || a.line - b.line || a.column - b.column,
    );
  }

  private findGivenNames(relation: number): void {
    const { types, sources, targets, contents, givenNames } = this.facts;
    for (let arc = sources.indexOf(relation); arc >= 0; arc = sources.indexOf(relation, arc + 1)) {
      const pair = targets[arc];
      if (types[arc] !== ScType.ConstPermPosArc || types[pair] !== ScType.ConstCommonArc) continue;
      const content = contents[targets[pair]];
      if (typeof content?.value !== 'string') continue;
      const { value: name, start, end } = content;
      givenNames.push({ element: sources[pair], name, arc, start, end });
      if (!isSystemName(name)) this.reporter.warning(content, problems.unusableGivenName(name));
    }
  }

  private absolute({ start, end }: Span): Span {
    return { start: this.base + start, end: this.base + end };
  }
}
