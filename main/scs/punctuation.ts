import { LIMITS } from './limits.ts';
import { notes, problems, words } from './messages.ts';
import { insertAt, replaceWith, type Reporter } from './reporter.ts';
import type { Span, Term } from './syntax.ts';
import { TokenCursor } from './token-cursor.ts';
import type { TokenKind } from './tokens.ts';

const TERM_STARTS: ReadonlySet<TokenKind> = new Set(['name', 'text', 'url', 'alias', '{', '[*', '(', '_']);
const RELATION_NAME = /(?:^|_)[nr]rel_/;
/** The end of a text that lacks its own `]`, and has run on to that of the contour around it. */
const CONTOUR_END = /;;\s*\*]$/;

/** Passes brackets and separators. Where one is missing or wrong, it names the likely slip and reads on as was meant. */
export class Punctuation extends TokenCursor {
  /** The offsets of the brackets that are open. */
  private readonly openers: number[] = [];
  private readonly maxDepth: number;

  /** `depth` is the nesting at which the text begins. */
  constructor(text: string, reporter: Reporter, depth: number) {
    super(text, reporter);
    this.maxDepth = LIMITS.nesting - depth;
  }

  /** Passes an opening bracket. */
  protected enter(): void {
    this.open();
    this.advance();
  }

  private open(): void {
    if (this.openers.push(this.lexer.start) > this.maxDepth)
      this.reporter.refuse(this.token(), problems.nestedTooDeeply());
  }

  /** Whether a block follows the object just passed, also one whose `(*` is missing or lacks its star. */
  protected atBlock(): boolean {
    if (this.at('(*')) return true;
    return (this.at('connector') || this.at('(')) && this.lookahead.beginsUnopenedBlock(this.lexer.start);
  }

  protected enterBlock(): void {
    if (this.at('(*')) return this.enter();
    const fix = this.at('(') ? replaceWith(this.token(), '(*') : insertAt(this.previousEnd, ' (*');
    this.report(this.token(), problems.blockNotOpened(), { fix });
    if (this.at('(')) this.enter();
    else this.open();
  }

  /** Passes the closing bracket of the innermost open one. */
  protected leave(opener: string, closer: TokenKind): void {
    const start = this.openers.pop()!;
    if (this.take(closer)) return;
    const opening = { start, end: start + opener.length };
    if (closer === '*)' && this.at(')')) {
      this.report(this.token(), problems.blockClosedAsPair(), { fix: replaceWith(this.token(), closer) });
      this.advance();
    } else if (closer === '*]' && this.atBareBracket()) {
      this.advance();
    } else if (this.at(';;') || this.atCloser() || this.lookahead.isUnpaired(start)) {
      this.reportUnclosed(opening, opener, closer);
    } else {
      const related = { ...opening, message: notes.openedHere };
      this.fail(this.token(), problems.expected(words.quoted(closer), this.found()), { related });
    }
  }

  private reportUnclosed(opening: Span, opener: string, closer: string): void {
    const problem = problems.unclosed(opener, closer);
    if (opener !== '(*' && opener !== '[*') {
      const offset = this.previousKind === ';' ? this.previousMark().start : this.previousEnd;
      this.fail(opening, problem, { fix: insertAt(offset, closer) });
    } else if (this.atSemicolons()) {
      this.report(opening, problem, { fix: insertAt(this.previousEnd, ` ${closer}`) });
    } else {
      // It has also taken the `;;` of the sentence around it.
      this.fail(opening, problem, { fix: insertAt(this.previousEnd, ` ${closer};;`) });
    }
  }

  /** Whether the innermost block or contour has no closing bracket. */
  protected isLeftOpen(opener: '(*' | '[*'): boolean {
    const innermost = this.openers[this.openers.length - 1];
    // Counting brackets blames the outermost one, but a stray `;` shows where one is really missing.
    const blamed = this.atSemicolons() ? this.findUnclosed(opener) : undefined;
    if (blamed !== undefined) this.lookahead.blameInstead(blamed, innermost);
    return this.lookahead.isUnpaired(innermost);
  }

  private findUnclosed(opener: string): number | undefined {
    return this.openers.findLast(
      (start) => this.text.startsWith(opener, start) && this.lookahead.isUnpaired(start),
    );
  }

  protected atContourEnd(): boolean {
    if (this.at('*]') || this.at('end')) return true;
    return (this.atSemicolons() || this.atBareBracket()) && this.isLeftOpen('[*');
  }

  /** At a `]` outside a text, which the lexer has reported. */
  private atBareBracket(): boolean {
    return this.at('invalid') && this.tokenText() === ']';
  }

  /** Cuts the text in front short, if it has taken the end of a contour. */
  protected checkTextEnd(): void {
    const { lexer } = this;
    if (this.text[lexer.end - 2] !== '*' || !CONTOUR_END.test(this.tokenText())) return;
    const contour = this.findUnclosed('[*');
    if (contour === undefined) return;
    this.lookahead.blameInstead(contour, lexer.start);
    lexer.endUnclosedText(this.text.indexOf('[', lexer.start) + 1);
  }

  /** Passes the `;` after an object, or reports that it is missing before the next. */
  protected takeSemicolon(): boolean {
    if (this.take(';')) return true;
    if (!this.atObject()) return false;
    this.reportMissingSemicolon();
    return true;
  }

  /** At a term that is not the subject of a new sentence. */
  private atObject(): boolean {
    return TERM_STARTS.has(this.kind) && this.lookahead.isObject(this.lexer.start);
  }

  protected reportMissingSemicolon(): void {
    this.report(this.token(), problems.missingSemicolon(this.found()), {
      fix: insertAt(this.previousEnd, ';'),
    });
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
    if (this.startsLine() && !this.atObject()) return false;
    this.report(term, problems.missingColon(term.text), { fix: insertAt(term.end, ':') });
    return true;
  }

  /** Passes the `;` after a member of a set, and tells whether another member follows. */
  protected takeSeparator(closer: TokenKind): boolean {
    const isDoubled = this.at(';;') && this.lookahead.closesAhead(this.lexer.end, closer);
    if (!isDoubled && !this.at(';')) return this.takeSemicolon();
    const separator = this.token();
    this.advance();
    if (this.at(closer)) {
      this.report(separator, problems.trailingSemicolon(), { fix: replaceWith(separator, '') });
      return false;
    }
    if (this.at('connector') && this.findUnclosed('{') !== undefined) return false;
    if (isDoubled)
      this.report(separator, problems.doubleSemicolonInSet(), { fix: replaceWith(separator, ';') });
    return true;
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
        if (!this.lookahead.isUnpaired(this.lexer.start)) depth++;
      } else if (this.atCloser()) {
        if (depth-- === 0) return;
      } else if (depth === 0 && this.take(';;')) return;
    }
  }
}
