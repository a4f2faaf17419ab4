// Characters that come into a source by pasting or by the wrong keyboard layout, and what was meant by them.
import type { Diagnostic } from './diagnostic.ts';
import { LIMITS } from './limits.ts';
import { fixTitles, problems } from './messages.ts';
import type { Problem } from './problem.ts';
import { replaceWith, type Fix } from './reporter.ts';
import type { SourceText } from './source-text.ts';
import type { TokenKind } from './tokens.ts';
import { CONNECTORS, spellText } from './vocabulary.ts';

/** A faulty piece of text, and the token that it was most likely meant as. A space has no kind. */
export interface Slip {
  end: number;
  kind: TokenKind | undefined;
  problem: Problem;
  /** Where to point, if not at the start. */
  at?: number;
  fix?: Fix;
}

const CYRILLIC = 'аеорсухіјѕкАВЕКМНОРСТХУІЈЅ';
const LATIN = 'aeopcyxijskABEKMHOPCTXYIJS';
const ARROWS: Record<string, string> = { '→': '->', '←': '<-', '⇒': '=>', '⇐': '<=', '⇔': '<=>' };
const DASH_OR_ARROW = /[\u2010-\u2015\u2212→←⇒⇐⇔]/g;

// Every repeat has a bound: on a run of millions of characters, an open one overflows the matcher's stack.
const WORD = /@?[\p{L}\p{M}\p{N}_.]{1,1000}/uy;
const HYPHENATED_WORD = /[\w.]{1,200}(?:-\w[\w.]{0,200}){1,50}/y;
const SPLIT_MARK = /(?:\( {1,8}\*(?![)\]])|\* {1,8}[)\]]|- {1,8}>)/y;
const HASH_COMMENT = /#.{0,10000}/y;
const CONNECTOR_LIKE = /(?:_?[?<|]{0,3})[-=~%\u2010-\u2015\u2212→←⇒⇐⇔][-=~%<>|?\u2010-\u2015\u2212]{0,1000}/y;
const TYPOGRAPHIC_STRING = /[“”„«»‘’]([^“”„«»‘’"\n;]{0,1000})[“”„«»‘’"]|'([^'\n;]{0,1000})'/y;

function matchAt(pattern: RegExp, text: string, start: number): RegExpExecArray | null {
  pattern.lastIndex = start;
  return pattern.exec(text);
}

/** An identifier with a letter that is not Latin. */
export function wordSlip(text: string, start: number): Slip | undefined {
  const word = matchAt(WORD, text, start)?.[0] ?? '';
  const first = word.search(/[^\w.@]/);
  if (first < 0) return undefined;
  const end = start + word.length;
  const kind = word[0] === '@' ? 'alias' : 'name';
  const latin = word.replace(/[^\w.@]/g, (char) => LATIN[CYRILLIC.indexOf(char)] ?? char);
  if (/[^\w.@]/.test(latin)) return { end, kind, problem: problems.nonLatinName(word) };
  const problem = problems.lookAlike(word, word[first], latin[first]);
  return { end, kind, problem, at: start + first, fix: replaceWith({ start, end }, latin) };
}

/** Something shaped like a connector that is none. */
export function connectorSlip(text: string, start: number): Slip | undefined {
  const written = matchAt(CONNECTOR_LIKE, text, start)?.[0];
  if (!written) return undefined;
  const end = start + written.length;
  const plain = written.replace(DASH_OR_ARROW, (char) => ARROWS[char] ?? '-');
  const meant = plain.replace(/(.)\1+/g, '$1');
  const fix = CONNECTORS.has(meant) ? replaceWith({ start, end }, meant) : undefined;
  const dash = written.search(DASH_OR_ARROW);
  const problem =
    dash < 0 ? problems.unknownConnector(written) : problems.typographicDash(written[dash], meant);
  return { end, kind: /[<>]/.test(plain) ? 'connector' : 'invalid', problem, fix };
}

/** `my-name` */
export function hyphenSlip(text: string, start: number): Slip | undefined {
  const word = matchAt(HYPHENATED_WORD, text, start)?.[0];
  if (!word) return undefined;
  const end = start + word.length;
  return {
    end,
    kind: 'name',
    problem: problems.hyphenInName(word),
    fix: replaceWith({ start, end }, word.replaceAll('-', '_')),
  };
}

/** `( *`, `* )`, `* ]` or `- >` */
export function splitMarkSlip(text: string, start: number): Slip | undefined {
  const written = matchAt(SPLIT_MARK, text, start)?.[0];
  if (!written) return undefined;
  const end = start + written.length;
  const mark = written.replaceAll(' ', '');
  const kind = mark === '->' ? 'connector' : (mark as TokenKind);
  return { end, kind, problem: problems.splitMark(mark), fix: replaceWith({ start, end }, mark) };
}

/** A line that starts with `#`, as comments do in a `repo.path`. */
export function hashCommentSlip(text: string, start: number): Slip | undefined {
  if (start > 0 && text[start - 1] !== '\n') return undefined;
  const end = start + matchAt(HASH_COMMENT, text, start)![0].length;
  return {
    end,
    kind: 'comment',
    problem: problems.hashComment(),
    fix: replaceWith({ start, end: start + 1 }, '//'),
  };
}

function quoteSlip(text: string, start: number): Slip {
  const problem = text[start] === "'" ? problems.singleQuotes() : problems.typographicQuote(text[start]);
  const match = matchAt(TYPOGRAPHIC_STRING, text, start);
  if (!match) return { end: start + 1, kind: 'invalid', problem };
  const end = start + match[0].length;
  const body = match[1] ?? match[2];
  const meant = body.includes('://') ? `"${body}"` : spellText(body);
  return { end, kind: 'text', problem, fix: replaceWith({ start, end }, meant) };
}

/** Explains a place at which no token begins. */
export function explainSlip(text: string, start: number): Slip {
  const char = String.fromCodePoint(text.codePointAt(start)!);
  const end = start + char.length;
  if (/\p{Zs}/u.test(char)) {
    const fix = { start, end, text: ' ', title: fixTitles.plainSpace };
    return { end, kind: undefined, problem: problems.unusualSpace(char), fix };
  }
  if (/[\p{Cf}\p{Cc}]/u.test(char)) {
    return {
      end,
      kind: undefined,
      problem: problems.invisibleCharacter(char),
      fix: replaceWith({ start, end }, ''),
    };
  }
  if (/[“”„«»‘’']/.test(char)) return quoteSlip(text, start);
  if (char === ',')
    return { end, kind: ';', problem: problems.comma(), fix: replaceWith({ start, end }, ';') };
  if (char === '…')
    return {
      end,
      kind: 'name',
      problem: problems.typographicEllipsis(),
      fix: replaceWith({ start, end }, '...'),
    };
  if (char === ']') return { end, kind: 'invalid', problem: problems.strayBracket() };
  return (
    splitMarkSlip(text, start) ??
    wordSlip(text, start) ??
    connectorSlip(text, start) ?? { end, kind: 'invalid', problem: problems.strayCharacter(char) }
  );
}

/** Leaves out the errors that follow from another: all around the markers of a merge, and the words of a text with no `[`. */
export function causesOf(diagnostics: Diagnostic[], source: SourceText): Diagnostic[] {
  const conflicts = findMergeConflicts(source);
  if (conflicts.length > 0) return conflicts;
  const brackets = new Map(
    diagnostics.filter(({ code }) => code === 'stray-bracket').map(({ line, column }) => [line, column]),
  );
  return diagnostics.filter(({ line, column }) => column >= (brackets.get(line) ?? 0));
}

function findMergeConflicts(source: SourceText): Diagnostic[] {
  if (!/^={7}\r?$/m.test(source.text)) return [];
  const conflicts: Diagnostic[] = [];
  for (const { index } of source.text.matchAll(/^<{7} /gm)) {
    conflicts.push({ ...source.place(index, index + 7), severity: 'error', ...problems.mergeConflict() });
    if (conflicts.length === LIMITS.errors) break;
  }
  return conflicts;
}
