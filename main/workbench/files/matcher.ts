import { createContext, Script } from 'node:vm';
import { codeOf } from '../../memory/errors.ts';
import type { SearchMatch, SearchQuery } from '../api/files.ts';
import { WorkbenchError } from '../api/protocol.ts';

const WORD_LETTER = String.raw`[\p{L}\p{N}_]`;
const LETTERS_BEFORE = 16;
const LETTERS_SHOWN = 160;
const TIME_LIMIT_MS = 1000;
const ESCAPES: Record<string, string> = { n: '\n', t: '\t', '\\': '\\' };

const timedContext = createContext();
const timedCall = new Script('work()');

/** A pattern can backtrack for ever, and only a script's time-out can stop it in this thread. */
function withinTimeLimit<T>(work: () => T): T {
  try {
    timedContext.work = work;
    return timedCall.runInContext(timedContext, { timeout: TIME_LIMIT_MS }) as T;
  } catch (error) {
    if (codeOf(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw new WorkbenchError('slow-pattern', {
      en: 'This expression takes more than a second on one file. Make it simpler.',
      ru: 'На одном файле это выражение работает дольше секунды. Упростите его.',
    });
  } finally {
    timedContext.work = undefined;
  }
}

/** Unicode mode refuses a needless escape such as `\-`, which people write all the time. */
function withPlainEscapes(source: string): string {
  const asCode = (sign: string): string => `\\x${sign.charCodeAt(0).toString(16)}`;
  return source.replace(/\\(.)/gs, (whole, sign: string) =>
    /[ -/:-@[-`{-~]/.test(sign) ? asCode(sign) : whole,
  );
}

function compile({ text, regex, wholeWord, matchCase }: SearchQuery): RegExp {
  const source = regex ? withPlainEscapes(text) : text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const flags = matchCase ? 'gmu' : 'gimu';
  try {
    const pattern = new RegExp(source, flags);
    return wholeWord ? new RegExp(`(?<!${WORD_LETTER})(?:${source})(?!${WORD_LETTER})`, flags) : pattern;
  } catch (error) {
    const cause = (error as Error).message.split(': ').at(-1);
    throw new WorkbenchError('bad-pattern', {
      en: `This is not a regular expression: ${cause}.`,
      ru: `Это не регулярное выражение: ${cause}.`,
    });
  }
}

/** `$1`, `$<name>`, `$&`, `$$`, `\n` and `\t`. */
function expand(template: string, match: RegExpExecArray, lineEnd: string): string {
  return template.replace(/\$(?:(\d)|<(\w+)>|[&$])|\\([nt\\])/g, (whole, number, name, escape) => {
    if (escape) return escape === 'n' ? lineEnd : ESCAPES[escape];
    if (name) return match.groups?.[name] ?? '';
    if (number) return Number(number) < match.length ? (match[Number(number)] ?? '') : whole;
    return whole === '$&' ? match[0] : '$';
  });
}

/** Gives the line and the column of offsets that never go back. */
function positionsIn(text: string): (offset: number) => { line: number; column: number } {
  let line = 1;
  let lineStart = 0;
  let lineEnd = text.indexOf('\n');
  return (offset) => {
    for (; lineEnd >= 0 && lineEnd < offset; line++) {
      lineStart = lineEnd + 1;
      lineEnd = text.indexOf('\n', lineStart);
    }
    return { line, column: offset - lineStart + 1 };
  };
}

const firstLine = (text: string): string => text.slice(0, LETTERS_SHOWN).split(/\r?\n|\r$/, 1)[0];

/** One query, applied to texts. An empty match, as of `a*`, does not count. */
export class Matcher {
  readonly #pattern: RegExp;
  readonly #isRegex: boolean;

  constructor(query: SearchQuery) {
    this.#pattern = compile(query);
    this.#isRegex = query.regex;
  }

  find(text: string, limit: number): SearchMatch[] {
    const positionOf = positionsIn(text);
    return this.#matches(text, limit).map(({ index, 0: found }) => {
      const { line, column } = positionOf(index);
      const end = positionOf(index + found.length);
      const before = text.slice(index - column + 1, index).trimStart();
      return {
        line,
        column,
        endLine: end.line,
        endColumn: end.column,
        before: before.length > LETTERS_BEFORE ? `…${before.slice(1 - LETTERS_BEFORE)}` : before,
        text: firstLine(found),
        after: end.line > line ? '…' : firstLine(text.slice(index + found.length)),
      };
    });
  }

  replace(text: string, replacement: string, lineEnd: string): { text: string; count: number } {
    const matches = this.#matches(text, Infinity);
    let result = '';
    let done = 0;
    for (const match of matches) {
      result +=
        text.slice(done, match.index) + (this.#isRegex ? expand(replacement, match, lineEnd) : replacement);
      done = match.index + match[0].length;
    }
    return { text: result + text.slice(done), count: matches.length };
  }

  #matches(text: string, limit: number): RegExpExecArray[] {
    const collect = (): RegExpExecArray[] => {
      const matches: RegExpExecArray[] = [];
      for (const match of text.matchAll(this.#pattern)) {
        if (match[0] !== '' && matches.push(match) >= limit) break;
      }
      return matches;
    };
    return this.#isRegex ? withinTimeLimit(collect) : collect();
  }
}
