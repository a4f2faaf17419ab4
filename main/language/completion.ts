import { ACTION_KINDS, EVENT_KINDS } from '../agents/specification/vocabulary.ts';
import { identifierOf } from '../memory/identifiers.ts';
import { hasConnector } from '../memory/iterators.ts';
import { Keynodes } from '../memory/keynodes.ts';
import { ScType, type ScAddr } from '../memory/sc-type.ts';
import { CONNECTORS, TYPE_KEYNODES } from '../scs/vocabulary.ts';
import type { Completion, Completions, Language, NameKind, Position } from './answers.ts';
import { completionPlace, type CompletionPlace } from './completion-place.ts';
import { connectorName } from './connector-meaning.ts';
import { inLanguage, storedWordings, type Wording } from './descriptions.ts';
import type { ScsDocument } from './document.ts';
import { fold } from './name-index.ts';
import { SNIPPETS } from './snippets.ts';
import { kindOfShared, type Surroundings } from './surroundings.ts';

const MOST_ITEMS = 60;
const MOST_COMPILED = 200_000;
const USUAL_CONNECTORS = [
  '->',
  '<-',
  '=>',
  '<=',
  '<=>',
  '_->',
  '<-_',
  '_=>',
  '<=_',
  '-|>',
  '<|-',
  '~>',
  '<~',
];
const WRITABLE_NAME = /^@?[\w.]+$/;

/** A lower rank is better. What the user typed counts for more than the place, and the place more than use. */
const RANKS = {
  exact: 0,
  start: 10,
  wordStart: 16,
  inside: 30,
  scattered: 45,
  main: 3,
  misfit: 25,
  farAway: 2,
};
const NO_MATCH = Infinity;

interface Candidate {
  name: string;
  kind: NameKind;
  rank: number;
  element: ScAddr;
  /** The main identifier that was matched, if it was not the name. */
  matched?: string;
}

export function complete(
  around: Surroundings,
  document: ScsDocument,
  position: Position,
  language: Language,
): Completions {
  const offset = document.offsetAt(position);
  const place = completionPlace(document, offset);
  const range = document.placeOf(place?.word ?? { start: offset, end: offset });
  if (!place) return { range, typed: '', items: [] };
  const typed = document.textOf({ start: place.word.start, end: offset });
  const fixed = [
    ...(typed === '' ? connectors(place, language) : []),
    ...snippets(place, fold(typed), language),
  ];
  const wantsNames =
    place.expected !== 'connector' && (place.expected !== 'primary-condition' || typed !== '');
  const names = wantsNames ? new NameSearch(around, document, place, typed).items(language) : [];
  // A snippet comes first only once it is called by its whole label.
  const leads = (item: Completion): boolean => item.kind === 'connector' || item.label === typed;
  return { range, typed, items: [...fixed.filter(leads), ...names, ...fixed.filter((item) => !leads(item))] };
}

function connectors({ expected }: CompletionPlace, language: Language): Completion[] {
  if (expected !== 'connector' && expected !== 'continuation') return [];
  return USUAL_CONNECTORS.map((label) => ({
    label,
    kind: 'connector',
    insert: `${label} `,
    detail: connectorName(CONNECTORS.get(label)!.type, language),
  }));
}

function snippets({ expected }: CompletionPlace, query: string, language: Language): Completion[] {
  return SNIPPETS.filter(({ places }) => places.includes(expected))
    .filter(
      ({ label, title }) => label.startsWith(query) || rankOfMatch(fold(title.ru), query) <= RANKS.wordStart,
    )
    .map(({ label, title, body }) => ({ label, kind: 'snippet', insert: body, detail: title[language] }));
}

/** Both texts are folded. */
function rankOfMatch(text: string, query: string): number {
  const at = text.indexOf(query);
  if (at < 0) return NO_MATCH;
  if (at === 0) return text.length === query.length ? RANKS.exact : RANKS.start;
  return text.includes(`_${query}`) ? RANKS.wordStart : RANKS.inside;
}

/** A name may also be abbreviated from its first letter on: `nmi` finds `nrel_main_idtf`. */
function rankOfName(name: string, query: string): number {
  const rank = rankOfMatch(name, query);
  if (rank !== NO_MATCH || name[0] !== query[0]) return rank;
  let at = 0;
  for (let index = 1; index < query.length; index++) {
    at = name[at + 1] === query[index] ? at + 1 : name.indexOf(`_${query[index]}`, at) + 1;
    if (at === 0) return NO_MATCH;
  }
  return RANKS.scattered;
}

/** One search for the names that match a typed word and suit its place. */
class NameSearch {
  private readonly around: Surroundings;
  private readonly document: ScsDocument;
  private readonly place: CompletionPlace;
  private readonly query: string;
  /** The whole word at the caret, which is no reason to offer itself. */
  private readonly word: string;
  private best = new Map<string, Candidate>();
  /** What ranks worse than this cannot be among the best any more. */
  private worstKept = NO_MATCH;

  constructor(around: Surroundings, document: ScsDocument, place: CompletionPlace, typed: string) {
    this.around = around;
    this.document = document;
    this.place = place;
    this.query = fold(typed);
    this.word = document.textOf(place.word);
  }

  items(language: Language): Completion[] {
    for (const [name, { replacement }] of TYPE_KEYNODES) {
      if (!replacement) this.offer({ name, kind: 'keynode', element: 0, rank: rankOfName(name, this.query) });
    }
    for (const open of new Set([this.document, ...this.around.open.values()])) this.searchText(open);
    this.searchMemory();
    return this.keepBest().map((candidate) => this.describe(candidate, language));
  }

  private searchText(open: ScsDocument): void {
    const isOwn = open === this.document;
    for (const [name, uses] of open.mentions) {
      const isOnlyTyped = isOwn && name === this.word && uses.length === 1;
      const isLaterAlias = uses[0].kind === 'alias' && uses[0].start >= this.place.word.start;
      if (isOnlyTyped || isLaterAlias || TYPE_KEYNODES.has(name) || !(isOwn || open.isShared(name))) continue;
      const main = this.unsavedWordings(open, name).map(({ text }) => ({
        matched: text,
        rank: rankOfMatch(fold(text), this.query) + RANKS.main,
      }));
      const [match] = [{ rank: rankOfName(fold(name), this.query) }, ...main].sort(
        (a, b) => a.rank - b.rank || 0,
      );
      if (match.rank >= this.worstKept) continue;
      const element = open.isShared(name) ? this.around.elementOf(name) : 0;
      const rank = match.rank + (isOwn ? 0 : RANKS.farAway);
      this.offer({ ...match, name, kind: this.around.kindOf(open, name), element, rank });
    }
  }

  /** A long text is not compiled for their sake: memory has those of its saved version. */
  private unsavedWordings(open: ScsDocument, name: string): Wording[] {
    return open.source.text.length > MOST_COMPILED ? [] : open.mainIdentifiersOf(name);
  }

  private searchMemory(): void {
    const { memory, names } = this.around;
    const offer = (name: string | undefined, element: ScAddr, rank: number, matched?: string): void => {
      const type = memory.typeOf(element);
      if (name === undefined || type === 0) return;
      this.offer({ name, kind: kindOfShared(name, type), element, rank, matched });
    };
    for (const { element, text, folded } of names.systemNames()) {
      const rank = rankOfName(folded, this.query) + RANKS.farAway;
      if (rank < this.worstKept) offer(text, element, rank);
    }
    if (this.query === '') return;
    for (const { element, text, folded } of names.mainNames()) {
      const rank = rankOfMatch(folded, this.query) + RANKS.farAway + RANKS.main;
      if (rank < this.worstKept) offer(identifierOf(memory, element), element, rank, text);
    }
  }

  private offer(candidate: Candidate): void {
    const { name, element } = candidate;
    const { outgoing, incoming } = this.around.memory.graph;
    const uses = element === 0 ? 0 : outgoing.degree[element] + incoming.degree[element];
    // Between 0 and 1, so that use only orders what is otherwise equal.
    const rank = candidate.rank + this.misfit(candidate) + 1 / (1 + uses);
    if (rank >= Math.min(this.worstKept, this.best.get(name)?.rank ?? NO_MATCH) || !WRITABLE_NAME.test(name))
      return;
    this.best.set(name, { ...candidate, rank });
    if (this.best.size >= 4 * MOST_ITEMS) this.worstKept = this.keepBest().at(-1)!.rank;
  }

  private keepBest(): Candidate[] {
    const sorted = [...this.best.values()].sort((a, b) => a.rank - b.rank || (a.name < b.name ? -1 : 1));
    const kept = sorted.slice(0, MOST_ITEMS);
    this.best = new Map(kept.map((candidate) => [candidate.name, candidate]));
    return kept;
  }

  /** What the place adds to the rank. */
  private misfit({ name, kind, element }: Candidate): number {
    const { expected, takesRole } = this.place;
    const unless = (fits: boolean): number => (fits ? 0 : RANKS.misfit);
    switch (expected) {
      case 'event-class':
        return EVENT_KINDS.has(element) ? 0 : NO_MATCH;
      case 'attribute':
        if (kind === 'role' || kind === 'relation') return unless(takesRole === (kind === 'role'));
        return kind === 'variable' ? RANKS.misfit : NO_MATCH;
      case 'subscription-element':
        return unless(name === 'action_initiated');
      case 'action-class':
        return unless(this.isActionClass(name, element));
      case 'relation':
        return unless(kind === 'relation');
      case 'class':
        return unless(kind === 'class' || kind === 'keynode' || /^(concept|lang)_/.test(name));
      default:
        return kind === 'keynode' && expected !== 'subject' ? RANKS.misfit : 0;
    }
  }

  private isActionClass(name: string, element: ScAddr): boolean {
    const { memory } = this.around;
    if (element === 0) return name.startsWith('action_');
    const includes = (kind: (typeof ACTION_KINDS)[number]): boolean =>
      hasConnector(memory, Keynodes[kind], ScType.ConstCommonArc, element);
    return ACTION_KINDS.some(includes);
  }

  private describe({ name, kind, element, matched }: Candidate, language: Language): Completion {
    const { expected, colon } = this.place;
    const isAttribute =
      (expected === 'relation' && kind === 'relation') || (expected === 'member' && kind === 'role');
    const wordings = [
      ...this.unsavedWordings(this.document, name),
      ...storedWordings(this.around.memory, element),
    ];
    return {
      label: name,
      kind,
      insert: isAttribute ? name + colon : name,
      detail: matched ?? inLanguage(wordings, language) ?? '',
    };
  }
}
