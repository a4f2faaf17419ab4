import type { Localized } from './diagnostic.ts';
import { Lexer } from './lexer.ts';
import { Lookahead } from './lookahead.ts';
import { problems, words } from './messages.ts';
import type { Problem } from './problem.ts';
import type { Details, Reporter } from './reporter.ts';
import type { Span } from './syntax.ts';
import type { TokenKind } from './tokens.ts';

/** The parser's place in the tokens. */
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
  private lazyLookahead: Lookahead | undefined;

  constructor(text: string, reporter: Reporter) {
    this.text = text;
    this.lexer = new Lexer(text, reporter);
    this.reporter = reporter;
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

  protected atSemicolons(): boolean {
    return this.kind === ';' || this.kind === ';;';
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
}
