// What may stand at the caret. It is told from the tokens before it, so it works in text that does not parse.
import { hasType, ScType } from '../memory/sc-type.ts';
import type { Span } from '../scs/syntax.ts';
import type { Token, TokenKind } from '../scs/tokens.ts';
import { CONNECTORS } from '../scs/vocabulary.ts';
import type { ScsDocument } from './document.ts';

export type Expected =
  /** The start of a sentence. */
  | 'subject'
  | 'connector'
  /** After `;`: another object, or the connector of another clause. */
  | 'continuation'
  /** Only a relation, or only a role, can be meant: a `:` follows. */
  | 'attribute'
  /** After a common arc or an edge. */
  | 'relation'
  /** After `->`, or in a set. */
  | 'member'
  /** After `<-`, or the object of an inclusion. */
  | 'class'
  | 'element'
  | 'primary-condition'
  | 'event-class'
  | 'subscription-element'
  | 'action-class';

export interface CompletionPlace {
  /** The word at the caret, which may be empty or Russian. */
  word: Span;
  expected: Expected;
  /** Whether the connector before it is a membership arc, whose attributes are roles. */
  takesRole: boolean;
  /** What completes an attribute, unless it is there already. */
  colon: string;
}

const PRIMARY_CONDITION = 'nrel_primary_initiation_condition';
const WORD_CHARACTER = /[\p{L}\p{N}_.@]/u;
const PROSE = new Set<TokenKind>(['comment', 'text', 'url']);
const ENDS_TERM = new Set<TokenKind>(['name', 'alias', 'text', 'url', ')', '}', '>', '*]', '(*']);
const LOOK_BACK = 24;

const OBJECTS_OF: Record<string, Expected> = {
  [PRIMARY_CONDITION]: 'primary-condition',
  nrel_sc_agent_action_class: 'action-class',
  nrel_inclusion: 'class',
};

/** Nothing inside a comment, a text or an address. */
export function completionPlace(document: ScsDocument, offset: number): CompletionPlace | undefined {
  const { tokens, source } = document;
  const holder = tokens.at(document.tokenIndexAt(offset - 1));
  if (holder && isInProse(document, holder, offset)) return undefined;
  const word = { start: offset, end: offset };
  while (WORD_CHARACTER.test(source.text.charAt(word.start - 1))) word.start--;
  while (WORD_CHARACTER.test(source.text.charAt(word.end))) word.end++;

  const last = document.tokenIndexAt(word.start);
  const before = tokens
    .slice(Math.max(last - LOOK_BACK, 0), last + 1)
    .filter(({ kind, end }) => end <= word.start && kind !== 'comment')
    .reverse();
  const hasColon = /^[ \t]*:/.test(source.text.slice(word.end, word.end + LOOK_BACK));
  const opener = before.find(({ kind }) => kind === 'connector' || kind === '{' || kind === '<');
  const type =
    opener?.kind === 'connector' ? CONNECTORS.get(document.textOf(opener))?.type : ScType.MembershipArc;
  return {
    word,
    expected: hasColon ? 'attribute' : expectedAfter(document, before),
    takesRole: hasType(type ?? 0, ScType.MembershipArc),
    colon: hasColon ? '' : (type ?? 0) & ScType.Var ? ':: ' : ': ',
  };
}

function isInProse(document: ScsDocument, token: Token, offset: number): boolean {
  if (!PROSE.has(token.kind) || offset <= token.start || offset > token.end) return false;
  const text = document.textOf(token);
  return offset < token.end || text.startsWith('//') || !/(\]!?|"|\*\/)$/.test(text);
}

/** `before` runs backwards from the caret. */
function expectedAfter(document: ScsDocument, before: Token[]): Expected {
  const spelled = (index: number): string => (before[index] ? document.textOf(before[index]) : '');
  const opensPrimaryCondition = (index: number): boolean =>
    spelled(index) === '(' && spelled(index + 2) === PRIMARY_CONDITION;
  const kind = before.at(0)?.kind;
  if (kind === undefined || kind === ';;' || kind === '[*') return 'subject';
  if (kind === ';') return 'continuation';
  if (kind === '{' || kind === '<') return 'member';
  if (kind === ':' || kind === '::')
    return Object.hasOwn(OBJECTS_OF, spelled(1)) ? OBJECTS_OF[spelled(1)] : 'element';
  if (opensPrimaryCondition(0)) return 'event-class';
  if (kind !== 'connector') return ENDS_TERM.has(kind) ? 'connector' : 'element';

  const { type = 0, backward = false } = CONNECTORS.get(spelled(0)) ?? {};
  if (opensPrimaryCondition(2)) return backward ? 'event-class' : 'subscription-element';
  if (spelled(2) === '(' && !hasType(type, ScType.MembershipArc)) return 'element';
  if (!hasType(type, ScType.MembershipArc)) return 'relation';
  return backward ? 'class' : 'member';
}
