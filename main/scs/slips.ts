// Characters that come into a source by pasting or by the wrong keyboard layout, and what was meant by them.
import { fixTitles, problems, type Problem } from './messages.ts';
import { replaceWith, type Fix } from './reporter.ts';
import type { TokenKind } from './tokens.ts';
import { CONNECTORS } from './vocabulary.ts';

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

const WORD = /@?[\p{L}\p{M}\p{N}_.]+/uy;
const CONNECTOR_LIKE = /(?:_?[?<|]{0,3})[-=~%\u2010-\u2015\u2212→←⇒⇐⇔][-=~%<>|?\u2010-\u2015\u2212]*/y;
const TYPOGRAPHIC_STRING = /[“”„«»‘’]([^“”„«»‘’"\n;]{0,1000})[“”„«»‘’"]/y;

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

function quoteSlip(text: string, start: number): Slip {
  const problem = problems.typographicQuote(text[start]);
  const match = matchAt(TYPOGRAPHIC_STRING, text, start);
  if (!match) return { end: start + 1, kind: 'invalid', problem };
  const end = start + match[0].length;
  const meant = match[1].includes('://') ? `"${match[1]}"` : `[${match[1]}]`;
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
  if (/[“”„«»‘’]/.test(char)) return quoteSlip(text, start);
  return (
    wordSlip(text, start) ??
    connectorSlip(text, start) ?? { end, kind: 'invalid', problem: problems.strayCharacter(char) }
  );
}
