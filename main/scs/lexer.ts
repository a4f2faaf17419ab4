import { fixTitles, problems } from './messages.ts';
import { insertAt, replaceWith, type Reporter } from './reporter.ts';
import {
  connectorSlip,
  explainSlip,
  hashCommentSlip,
  hyphenSlip,
  splitMarkSlip,
  wordSlip,
  type Slip,
} from './slips.ts';
import type { Span } from './syntax.ts';
import type { Token, TokenKind } from './tokens.ts';
import { CONNECTORS, type ConnectorSpelling } from './vocabulary.ts';

const code = (char: string): number => char.charCodeAt(0);
const STAR = code('*');
const SLASH = code('/');
const HYPHEN = code('-');
const DOT = code('.');
const UNDERSCORE = code('_');
const OPEN_BRACKET = code('[');
const CLOSE_BRACKET = code(']');
const BACKSLASH = code('\\');
const ASCII = 128;

const IS_NAME_CHAR = Uint8Array.from({ length: ASCII }, (_, char) =>
  Number(/[\w.]/.test(String.fromCharCode(char))),
);

/** The marks and connectors as a trie, so that the longest one is found with one step a character. */
interface Trie {
  next: (Trie | undefined)[];
  kind: TokenKind | undefined;
  spelling: ConnectorSpelling | undefined;
}

const MARKS = [
  ';;',
  ';',
  ':',
  '::',
  '=',
  '|',
  '#',
  '_',
  '^',
  '(',
  ')',
  '(*',
  '*)',
  '[*',
  '*]',
  '{',
  '}',
  '<',
  '>',
] as const;

function buildTrie(): Trie {
  const newNode = (): Trie => ({ next: new Array(ASCII), kind: undefined, spelling: undefined });
  const root = newNode();
  const nodeOf = (text: string): Trie =>
    [...text].reduce((node, char) => (node.next[code(char)] ??= newNode()), root);
  for (const [text, spelling] of CONNECTORS) Object.assign(nodeOf(text), { kind: 'connector', spelling });
  for (const mark of MARKS) nodeOf(mark).kind = mark;
  return root;
}

const SYMBOLS = buildTrie();
const MAIN_ARC = CONNECTORS.get('->')!;
const LINE_END = /[\r\n]|$/g;
/** Where a text or an address that was left open most likely ends. */
const LIKELY_END = /;;| ?\(\*|;?[ \t]{0,80}(?:[\r\n]|$)/g;
/** What shows that a connector or mark is only the start of something misspelt: `<--`, `->>`, `==>`, `<–`. */
const CONTINUES_CONNECTOR = /[-=~%\u2010-\u2015\u2212]/;

/**
 * Reads one token at a time into its own fields: a large base has tens of millions of them, and an object for
 * each would be most of the cost of a build. A faulty token is reported and given its likeliest kind.
 */
export class Lexer {
  readonly text: string;
  kind: TokenKind = 'end';
  start = 0;
  end: number;
  /** Of a connector, and of `<` and `>`. */
  spelling: ConnectorSpelling = MAIN_ARC;
  /** Whether a text has a backslash. */
  escaped = false;
  private readonly reporter: Reporter | undefined;
  /** Up to here brackets are known not to balance, which keeps many unclosed texts from taking quadratic time. */
  private unbalancedUntil = 0;
  private afterName = false;

  constructor(text: string, reporter?: Reporter, from = 0) {
    this.text = text;
    this.reporter = reporter;
    this.end = from;
  }

  next(): TokenKind {
    const { text } = this;
    if (this.kind !== 'comment') this.afterName = this.kind === 'name';
    let kind: TokenKind | undefined;
    while (kind === undefined) {
      let at = this.end;
      while (at < text.length && isSpace(text.charCodeAt(at))) at++;
      this.start = this.end = at;
      kind = at < text.length ? this.scan(text.charCodeAt(at)) : 'end';
    }
    return (this.kind = kind);
  }

  private scan(char: number): TokenKind | undefined {
    if (char >= ASCII) return this.accept(explainSlip(this.text, this.start));
    if (IS_NAME_CHAR[char] && char !== DOT && char !== UNDERSCORE) return this.scanName();
    const following = this.charAt(this.start + 1);
    if (char === OPEN_BRACKET && following !== STAR) return this.scanText(this.start + 1);
    if (char === SLASH && following === SLASH) return this.scanLineComment();
    if (char === SLASH && following === STAR) return this.scanBlockComment();
    return this.scanSymbol(char) ?? this.scanRare(char, following);
  }

  private scanRare(char: number, following: number): TokenKind | undefined {
    if (char === code('"')) return this.scanUrl();
    if (char === code('!') && following === OPEN_BRACKET) return this.scanLinkClass();
    if (char === code('@') && following < ASCII && IS_NAME_CHAR[following] && following !== DOT)
      return this.scanAlias();
    return this.accept(explainSlip(this.text, this.start));
  }

  /** Never reads past the end, where NaN would throw the hot loops out of their optimised form. */
  private charAt(at: number): number {
    return at < this.text.length ? this.text.charCodeAt(at) : 0;
  }

  private nameEnd(): number {
    let at = this.start;
    for (let char = this.charAt(at); char < ASCII && IS_NAME_CHAR[char];) char = this.charAt(++at);
    return at;
  }

  private scanName(): TokenKind | undefined {
    return this.endWord('name', this.nameEnd());
  }

  private scanAlias(): TokenKind | undefined {
    let at = this.start + 1;
    while (/\w/.test(this.text.charAt(at))) at++;
    return this.endWord('alias', at);
  }

  private endWord(kind: TokenKind, end: number): TokenKind | undefined {
    this.end = end;
    const following = this.charAt(end);
    if (following >= ASCII) return this.scanMisspelt(kind, wordSlip);
    return following === HYPHEN ? this.scanMisspelt(kind, hyphenSlip) : kind;
  }

  /** The longest of a mark, a connector and a name that starts with `.` or `_`. */
  private scanSymbol(first: number): TokenKind | undefined {
    let kind: TokenKind | undefined;
    let at = this.start;
    for (let node = SYMBOLS.next[first]; node;) {
      const char = this.charAt(++at);
      if (node.kind) {
        kind = node.kind;
        this.end = at;
        if (node.spelling) this.spelling = node.spelling;
      }
      node = char < ASCII ? node.next[char] : undefined;
    }
    if (IS_NAME_CHAR[first] && this.nameEnd() > this.end) return this.scanName();
    if (kind === '_' && this.charAt(this.end) >= ASCII) return this.scanMisspelt(kind, wordSlip);
    if (kind === '(') return this.scanMisspelt(kind, splitMarkSlip);
    if (kind === '#' && !this.afterName) return this.scanMisspelt(kind, hashCommentSlip);
    const mayContinue = kind === 'connector' || kind === '<' || kind === '=';
    if (mayContinue && this.charAt(this.end) > 32 && CONTINUES_CONNECTOR.test(this.text[this.end])) {
      return this.scanMisspelt(kind, connectorSlip);
    }
    return kind;
  }

  private scanMisspelt(kind: TokenKind | undefined, explain: typeof wordSlip): TokenKind | undefined {
    const slip = explain(this.text, this.start);
    return slip && slip.end > this.end ? this.accept(slip) : kind;
  }

  private accept({ end, kind, problem, at, fix }: Slip): TokenKind | undefined {
    this.end = end;
    this.spelling = MAIN_ARC;
    this.escaped = false;
    this.reporter?.error(at === undefined ? { start: this.start, end } : charSpan(at), problem, { fix });
    return kind;
  }

  private search(pattern: RegExp, from: number): number {
    pattern.lastIndex = from;
    return pattern.exec(this.text)!.index;
  }

  private scanLineComment(): TokenKind {
    this.end = this.search(LINE_END, this.start);
    return 'comment';
  }

  private scanBlockComment(): TokenKind {
    const close = this.text.indexOf('*/', this.start + 2);
    this.end = close < 0 ? this.text.length : close + 2;
    if (close < 0)
      this.reporter?.error({ start: this.start, end: this.start + 2 }, problems.unclosedComment());
    return 'comment';
  }

  private scanUrl(): TokenKind {
    const close = this.search(/["\n]|$/g, this.start + 1);
    if (this.text[close] === '"') {
      this.end = close + 1;
      return 'url';
    }
    this.end = this.search(LIKELY_END, this.start);
    this.reporter?.error(charSpan(this.start), problems.unclosedUrl(), { fix: insertAt(this.end, '"') });
    return 'invalid';
  }

  private scanLinkClass(): TokenKind {
    const body = this.start + 2;
    if (this.charAt(body) === STAR) this.reporter?.error(charSpan(body), problems.starInText());
    const kind = this.scanText(body);
    if (this.text[this.end] === '!') this.end++;
    else if (this.text[this.end - 1] === ']') {
      const fix = insertAt(this.end, '!');
      this.reporter?.error({ start: this.start, end: body }, problems.unclosedLinkClass(), { fix });
    }
    return kind;
  }

  private scanText(body: number): TokenKind {
    const { text } = this;
    this.escaped = false;
    for (let at = body; at < text.length; at++) {
      const char = text.charCodeAt(at);
      if (char === CLOSE_BRACKET) {
        this.end = at + 1;
        return 'text';
      }
      if (char === OPEN_BRACKET) return this.scanTextWithBracket(body, at);
      if (char === BACKSLASH) at = this.scanEscape(at);
    }
    return this.endUnclosedText(body);
  }

  /** Gives the offset of the escape's last character. */
  private scanEscape(at: number): number {
    this.escaped = true;
    if (/[[\]\\*]/.test(this.text.charAt(at + 1))) return at + 1;
    this.reporter?.error(charSpan(at), problems.unknownEscape(), { fix: replaceWith(charSpan(at), '\\\\') });
    return at;
  }

  /** A `[` inside a text is either part of it, if the brackets balance, or shows that the text was left open. */
  private scanTextWithBracket(body: number, bracket: number): TokenKind {
    const close = bracket < this.unbalancedUntil ? undefined : this.balancingBracket(bracket);
    if (close === undefined) return this.endUnclosedText(body);
    const escaped = this.text.slice(bracket, close).replace(/\\.|[[\]]/g, (part) => part.padStart(2, '\\'));
    const fix = { start: bracket, end: close, text: escaped, title: fixTitles.escapeBrackets };
    this.reporter?.error(charSpan(bracket), problems.unescapedBracket(), { fix });
    this.end = close + 1;
    return 'text';
  }

  private balancingBracket(from: number): number | undefined {
    const { text } = this;
    let at = from;
    for (let depth = 1; at < text.length; at++) {
      const char = text.charCodeAt(at);
      if (char === BACKSLASH) at++;
      else if (char === OPEN_BRACKET) depth++;
      else if (char === CLOSE_BRACKET && --depth === 0) break;
    }
    // A `*]` closes the contour around the text, not the text.
    if (at < text.length && text.charCodeAt(at - 1) !== STAR) return at;
    this.unbalancedUntil = at;
    return undefined;
  }

  /** Ends the text in front where it most likely should have, and reports it. */
  endUnclosedText(body: number): TokenKind {
    this.end = this.search(LIKELY_END, body);
    const fix = insertAt(this.end, body - this.start === 1 ? ']' : ']!');
    this.reporter?.error({ start: this.start, end: body }, problems.unclosedText(), { fix });
    return 'text';
  }
}

const charSpan = (at: number): Span => ({ start: at, end: at + 1 });

function isSpace(char: number): boolean {
  return char === 32 || char === 10 || char === 9 || char === 13 || char === 0x2028 || char === 0x2029;
}

/** Every token of a text, comments included. Faults are not reported: `parse` does that. */
export function tokenize(text: string): Token[] {
  const lexer = new Lexer(text);
  const tokens: Token[] = [];
  while (lexer.next() !== 'end') tokens.push({ kind: lexer.kind, start: lexer.start, end: lexer.end });
  return tokens;
}
