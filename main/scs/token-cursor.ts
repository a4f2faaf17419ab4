import type { Localized } from './diagnostic.ts';
import { Lexer } from './lexer.ts';
import { LIMITS } from './limits.ts';
import { Lookahead } from './lookahead.ts';
import { notes, problems, words } from './messages.ts';
import type { Problem } from './problem.ts';
import { insertAt, replaceWith, type Details, type Reporter } from './reporter.ts';
import type { Span, Term } from './syntax.ts';
import type { TokenKind } from './tokens.ts';

const TERM_STARTS: ReadonlySet<TokenKind> = new Set(['name', 'text', 'url', 'alias', '{', '[*', '(', '_']);
const RELATION_NAME = /^_?[nr]rel_/;

/** The parser's place in the tokens, and its way back to the next sentence after an error. */
export class TokenCursor {
  readonly comments: Span[] = [];
  protected readonly text: string;
  protected readonly lexer: Lexer;
  protected readonly reporter: Reporter;
  protected kind: TokenKind = 'end';
  protected previousKind: TokenKind = 'end';
  protected previousEnd = 0;
  /** Set from an error to the end of its sentence, so that one slip gives one message. */
  protected failed = false;
  private depth: number;
  private lazyLookahead: Lookahead | undefined;

  constructor(text: string, reporter: Reporter, depth: number) {
    this.text = text;
    this.lexer = new Lexer(text, reporter);
    this.reporter = reporter;
    this.depth = depth;
  }

  protected get lookahead(): Lookahead {
    return (this.lazyLookahead ??= new Lookahead(this.text));
  }

  protected advance(): void {
    const { lexer } = this;
    this.previousKind = this.kind;
    this.previousEnd = lexer.end;
    while (lexer.next() === 'comment') this.comments.push(this.token());
    this.kind = lexer.kind;
  }

  protected at(kind: TokenKind): boolean {
    return this.kind === kind;
  }

  protected take(kind: TokenKind): boolean {
    if (this.kind !== kind) return false;
    this.advance();
    return true;
  }

  /** Where a vector cannot stand, `<` and `>` are connectors. */
  protected atConnector(): boolean {
    return this.kind === 'connector' || this.kind === '<' || this.kind === '>';
  }

  /** The same where a vector can stand. */
  protected atClause(): boolean {
    return this.kind === '<' ? !this.lookahead.opensVector(this.lexer.start) : this.atConnector();
  }

  protected atCloser(): boolean {
    return this.kind === '*)' || this.kind === '*]' || this.kind === 'end';
  }

  protected token(): Span {
    return { start: this.lexer.start, end: this.lexer.end };
  }

  protected tokenText(): string {
    return this.text.slice(this.lexer.start, this.lexer.end);
  }

  /** The `;` or `;;` just passed. */
  protected previousMark(): Span {
    return { start: this.previousEnd - this.previousKind.length, end: this.previousEnd };
  }

  protected found(): Localized {
    return this.kind === 'end' ? words.endOfFile : words.quoted(this.tokenText());
  }

  protected startsLine(): boolean {
    return this.text.slice(this.previousEnd, this.lexer.start).includes('\n');
  }

  /** Passes an opening bracket. */
  protected enter(): void {
    if (++this.depth > LIMITS.nesting) this.reporter.refuse(this.token(), problems.nestedTooDeeply());
    this.advance();
  }

  /** Passes the closing bracket of the one at `start`. */
  protected leave(start: number, opener: string, closer: TokenKind): void {
    this.depth--;
    if (this.take(closer)) return;
    const opening = { start, end: start + opener.length };
    // A block or contour that was left open has also taken the `;;` of the sentence around it.
    const terminator = this.previousKind === ';;' && !this.at(';;') && !this.at(';') ? ';;' : '';
    const fix = insertAt(this.previousEnd, closer.length > 1 ? ` ${closer}${terminator}` : closer);
    if (this.kind === ';;' || this.atCloser() || this.lookahead.isUnclosed(start)) {
      this.fail(opening, problems.unclosed(opener, closer), { fix });
    } else {
      const related = { ...opening, message: notes.openedHere };
      this.fail(this.token(), problems.expected(words.quoted(closer), this.found()), { related });
    }
  }

  /** An error after which the sentence can be read on. */
  protected report(span: Span, problem: Problem, details?: Details): void {
    // The lexer has already explained an invalid token.
    if (!this.failed && this.kind !== 'invalid') this.reporter.error(span, problem, details);
  }

  /** An error after which the rest of the sentence is skipped. */
  protected fail(span: Span, problem: Problem, details?: Details): void {
    this.report(span, problem, details);
    this.failed = true;
  }

  protected failExpecting(what: Localized): void {
    const span = this.kind === 'end' ? { start: this.previousEnd, end: this.previousEnd } : this.token();
    this.fail(span, problems.expected(what, this.found()));
  }

  protected reportSingleSemicolon(semicolon: Span): void {
    this.report(semicolon, problems.singleSemicolon(), { fix: replaceWith(semicolon, ';;') });
  }

  protected reportDoubleSemicolon(span: Span, terminator: Span): void {
    const related = { ...terminator, message: notes.endedHere };
    this.report(span, problems.doubleSemicolon(), { related, fix: replaceWith(terminator, ';') });
  }

  /** Passes the `:` or `::` of an attribute, or reports that a relation has none. */
  protected takeColon(term: Term): boolean {
    if (this.take(':') || this.take('::')) return true;
    if (term.kind !== 'name' || !TERM_STARTS.has(this.kind) || !RELATION_NAME.test(term.text)) return false;
    // A name on the next line more likely begins a new sentence.
    if ((this.at('name') || this.at('alias')) && this.startsLine()) return false;
    this.report(term, problems.missingColon(term.text), { fix: insertAt(term.end, ':') });
    return true;
  }

  /** Passes the `;` after a member of a set, and tells whether another member follows. */
  protected takeSeparator(closer: TokenKind): boolean {
    const isDoubled = this.at(';;') && this.lookahead.closesAhead(this.lexer.end, closer);
    if (!isDoubled && !this.at(';')) return false;
    const separator = this.token();
    this.advance();
    if (this.at(closer)) {
      this.report(separator, problems.trailingSemicolon(), { fix: replaceWith(separator, '') });
      return false;
    }
    if (isDoubled)
      this.report(separator, problems.doubleSemicolonInSet(), { fix: replaceWith(separator, ';') });
    return true;
  }

  /** At a `]` that was meant to close the contour at `start`. The lexer has reported it. */
  protected atBareBracket(start: number): boolean {
    return this.at('invalid') && this.tokenText() === ']' && this.lookahead.isUnclosed(start);
  }

  /** Passes the `;;` of a sentence that began at `start`, or recovers from its absence. */
  protected endSentence(start: number): void {
    if (this.failed) this.skipSentence(start);
    else if (!this.take(';;')) this.recoverTerminator(start);
    this.failed = false;
  }

  private recoverTerminator(start: number): void {
    // A clause has found that its `;` was meant to end the sentence, and has said so.
    if (this.previousKind === ';') return;
    if (this.take(';')) return this.reportSingleSemicolon(this.previousMark());
    const likelyEnd = this.atCloser() || this.startsLine();
    const span = likelyEnd ? { start: this.previousEnd, end: this.previousEnd } : this.token();
    const fix = likelyEnd ? insertAt(this.previousEnd, ';;') : undefined;
    this.report(span, problems.missingTerminator(this.found()), { fix });
    if (!likelyEnd || this.kind === 'invalid') this.skipSentence(start);
  }

  private skipSentence(start: number): void {
    // An unclosed bracket has taken the `;;` that ended this sentence.
    if (this.previousKind === ';;' && this.previousEnd > start && this.kind !== ';;') return;
    for (let depth = 0; this.kind !== 'end'; this.advance()) {
      if (this.kind === '(*' || this.kind === '[*') {
        if (!this.lookahead.isUnclosed(this.lexer.start)) depth++;
      } else if (this.atCloser()) {
        if (depth-- === 0) return;
      } else if (depth === 0 && this.take(';;')) return;
    }
  }
}
