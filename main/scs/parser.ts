// A recursive descent parser that always gives a tree, and goes on after an error.
import { hasErrors } from './facts.ts';
import { LIMITS } from './limits.ts';
import { problems, words } from './messages.ts';
import { Punctuation } from './punctuation.ts';
import { replaceWith, Reporter } from './reporter.ts';
import { causesOf } from './slips.ts';
import { SourceText } from './source-text.ts';
import type * as Syntax from './syntax.ts';
import { typeKeynode } from './vocabulary.ts';

const NO_ATTRIBUTES: readonly Syntax.Attribute[] = [];

/** `depth` is the nesting at which an included text begins. */
export function parse(text: string, file = '', depth = 0): Syntax.SyntaxTree {
  const source = new SourceText(file, text);
  const reporter = new Reporter(({ start, end }) => source.place(start, end));
  const parser = new Parser(text, reporter, depth);
  const statements: Syntax.Statement[] = [];
  reporter.attempt(() => {
    if (text.length > LIMITS.fileBytes) reporter.refuse({ start: 0, end: 0 }, problems.fileTooLarge(file));
    parser.readFile(statements);
  });
  const diagnostics = hasErrors(reporter) ? causesOf(reporter.diagnostics, source) : reporter.diagnostics;
  return { file, text, statements, comments: parser.comments, diagnostics };
}

class Parser extends Punctuation {
  /** The term that `attributes` read last, and that turned out to be no attribute. */
  private termAfterAttributes: Syntax.Term = { kind: 'missing', start: 0, end: 0 };

  readFile(statements: Syntax.Statement[]): void {
    this.advance();
    while (!this.at('end')) this.statementInto(statements, false);
  }

  private statementInto(statements: Syntax.Statement[], inContour: boolean): void {
    const { start } = this.lexer;
    if (this.atSemicolons()) {
      this.report(this.token(), problems.straySemicolons(), { fix: replaceWith(this.token(), '') });
      return this.advance();
    }
    const statement = this.atClause() ? this.subjectless(inContour) : this.statement();
    this.endSentence(start);
    if (this.lexer.start === start) {
      // A stray closing bracket, which recovery stops at.
      this.advance();
      this.failed = this.atSemicolons();
      if (this.failed) this.endSentence(start);
      return;
    }
    statement.end = this.previousEnd;
    statements.push(statement);
  }

  private subjectless(inContour: boolean): Syntax.Sentence {
    const { start } = this.lexer;
    if (!inContour) {
      if (this.previousKind === ';;') this.reportDoubleSemicolon(this.token(), this.previousMark());
      else this.report(this.token(), problems.expected(words.element, this.found()));
    }
    return { kind: 'sentence', start, end: start, subject: undefined, clauses: this.clauses() };
  }

  private statement(): Syntax.Statement {
    const { start } = this.lexer;
    const terminator = this.previousKind === ';;' ? this.previousEnd : undefined;
    const subject = this.term();
    if (subject.kind === 'missing') {
      subject.start = subject.end = start;
      if (this.at('*)') || this.at('*]')) this.fail(this.token(), problems.notOpened(this.tokenText()));
      else this.failExpecting(words.sentence);
    } else if (this.at('=')) return this.assignment(subject);
    else if (this.at('#') || this.at('|')) return this.triple(subject);
    else if (!this.atConnector()) this.failWithoutClause(subject, terminator);
    return { kind: 'sentence', start, end: start, subject, clauses: this.failed ? [] : this.clauses() };
  }

  /** `terminator` is the end of the `;;` before the subject. */
  private failWithoutClause(subject: Syntax.Term, terminator: number | undefined): void {
    const isIndented =
      terminator !== undefined && subject.start > terminator && this.text[subject.start - 1] !== '\n';
    const continues = isIndented || (terminator !== undefined && subject.kind === 'text');
    if (continues && (this.atSemicolons() || this.at('(*'))) {
      this.reportDoubleSemicolon(subject, { start: terminator - 2, end: terminator });
      this.failed = true;
    } else if (this.at('(*')) this.fail(this.token(), problems.blockOnSubject());
    else this.failExpecting(words.connector);
  }

  private assignment(left: Syntax.Term): Syntax.Statement {
    const { start } = left;
    this.advance();
    const value = this.term();
    if (value.kind === 'missing') this.failExpecting(words.element);
    if (left.kind === 'alias') return { kind: 'aliasing', start, end: start, alias: left, value };
    const isNameable = value.kind === 'text' || value.kind === 'url' || value.kind === 'contour';
    if (left.kind !== 'name' || !isNameable) this.fail(isNameable ? left : value, problems.invalidNaming());
    if (left.kind !== 'name') return { kind: 'sentence', start, end: start, subject: left, clauses: [] };
    const inner = value.kind === 'contour' ? this.continuation() : [];
    return { kind: 'naming', start, end: start, name: left, value, inner };
  }

  /** What follows `name = [* … *]`. */
  private continuation(): Syntax.Inner[] {
    const inner: Syntax.Inner[] = [];
    while (!this.failed && (this.previousKind === ';' || this.take(';'))) {
      if (this.atConnector()) inner.push(this.clause());
      else if (this.at('(*')) inner.push(this.block());
      else {
        if (inner.at(-1)?.kind !== 'clause') this.reportSingleSemicolon(this.previousMark());
        break;
      }
    }
    return inner;
  }

  private triple(first: Syntax.Term): Syntax.Triple {
    const parts = [this.triplePart(first)];
    while (parts.length < 3 && !this.failed) {
      if (this.take('|')) parts.push(this.triplePart(this.term()));
      else this.failExpecting(words.quoted('|'));
    }
    return { kind: 'triple', start: first.start, end: first.end, parts };
  }

  private triplePart(term: Syntax.Term): Syntax.Typed | Syntax.Term {
    if (term.kind === 'text' || term.kind === 'url') return term;
    if (term.kind !== 'name' || !typeKeynode(term.text) || !this.take('#')) {
      this.fail(term, problems.invalidTriplePart());
    } else if (this.at('name')) {
      const name = this.name();
      return { kind: 'typed', start: term.start, end: name.end, keynode: term, name };
    } else this.failExpecting(words.name);
    return { kind: 'missing', start: term.start, end: term.end };
  }

  private clauses(): Syntax.Clause[] {
    const clauses = [this.clause()];
    while (!this.failed && this.atConnector()) {
      if (this.previousKind !== ';') this.reportJoinedClauses(clauses[clauses.length - 1]);
      clauses.push(this.clause());
    }
    return clauses;
  }

  /** A connector right after an object: either a `;` is missing, or that object began the next sentence. */
  private reportJoinedClauses({ objects }: Syntax.Clause): void {
    const last = objects[objects.length - 1];
    const beganSentence = !last.block && (!this.startsLine() || this.text[last.start - 1] === '\n');
    const semicolon = objects.length > 1 ? this.text.indexOf(';', objects[objects.length - 2].end) : -1;
    if (beganSentence && semicolon >= 0)
      return this.reportSingleSemicolon({ start: semicolon, end: semicolon + 1 });
    this.reportMissingSemicolon();
  }

  /** Also passes the `;` that leads to the next clause. */
  private clause(): Syntax.Clause {
    const connector = this.connector();
    const attributes = this.attributes();
    const objects = [this.item(NO_ATTRIBUTES, this.target(connector))];
    while (!this.failed && this.takeSemicolon() && !this.atClause() && !this.at('(*')) {
      const object = this.laterObject();
      if (!object) break;
      objects.push(object);
    }
    const { end } = objects[objects.length - 1];
    return { kind: 'clause', start: connector.start, end, connector, attributes, objects };
  }

  private laterObject(): Syntax.Item | undefined {
    const semicolon = this.previousEnd;
    if (this.atCloser()) return void this.reportSingleSemicolon(this.previousMark());
    const attributes = this.attributes();
    const term = this.termAfterAttributes;
    if (attributes.length > 0) this.report(attributes[0], problems.misplacedAttribute());
    if (term.kind === 'missing') this.failExpecting(words.element);
    else if (this.at('=') || this.at('#')) {
      this.reportSingleSemicolon({ start: semicolon - 1, end: semicolon });
      this.failed = true;
      return undefined;
    }
    return this.item(attributes, term);
  }

  private target(connector: Syntax.Connector): Syntax.Term {
    const term = this.termAfterAttributes;
    if (term.kind === 'missing') {
      const span = this.startsLine() || this.at('end') ? connector : this.token();
      this.fail(span, problems.missingTarget(connector.text, this.found()));
    }
    return term;
  }

  private connector(): Syntax.Connector {
    const { start, end, spelling } = this.lexer;
    const { text, type, backward, replacement } = spelling;
    if (replacement) this.reporter.deprecated(this.token(), text, replacement);
    this.advance();
    return { kind: 'connector', start, end, text, type, backward };
  }

  /** Only the `:` after a term shows that it is an attribute, so this reads one term too many. */
  private attributes(): readonly Syntax.Attribute[] {
    let attributes: Syntax.Attribute[] | undefined;
    let term = this.term();
    for (; term.kind !== 'missing' && this.takeColon(term); term = this.term()) {
      if (term.kind === 'name' && term.text !== '...' && !typeKeynode(term.text)) {
        const variable = this.previousKind === '::';
        const attribute = {
          kind: 'attribute',
          start: term.start,
          end: this.previousEnd,
          name: term,
          variable,
        } as const;
        if (attributes) attributes.push(attribute);
        else attributes = [attribute];
      } else this.report(term, problems.invalidAttribute());
    }
    this.termAfterAttributes = term;
    return attributes ?? NO_ATTRIBUTES;
  }

  private item(attributes: readonly Syntax.Attribute[], term: Syntax.Term): Syntax.Item {
    const block = !this.failed && this.atBlock() ? this.block() : undefined;
    const start = attributes.length > 0 ? attributes[0].start : term.start;
    return { kind: 'item', start, end: block ? block.end : term.end, attributes, term, block };
  }

  private block(): Syntax.Block {
    const { start } = this.lexer;
    const inner: Syntax.Inner[] = [];
    this.enterBlock();
    if (this.at('*)')) this.report({ start, end: this.lexer.end }, problems.emptyBrackets('(* *)'));
    while (!this.atCloser()) {
      if (this.atConnector() || this.at('(*')) inner.push(this.innerSentence());
      else if (this.isLeftOpen('(*')) break;
      else this.skipInnerSentence();
    }
    this.leave('(*', '*)');
    return { kind: 'block', start, end: this.previousEnd, inner };
  }

  private innerSentence(): Syntax.Inner {
    const inner = this.at('(*') ? this.block() : this.clause();
    if (this.previousKind === ';' && !this.atCloser()) this.reportSingleSemicolon(this.previousMark());
    this.endSentence(inner.start);
    return inner;
  }

  private skipInnerSentence(): void {
    const isObject = this.previousKind === ';;' && !this.atSemicolons();
    if (isObject) this.reportDoubleSemicolon(this.token(), this.previousMark());
    else this.failExpecting(words.connector);
    this.failed = true;
    this.endSentence(this.lexer.start);
  }

  /** Gives a `missing` term, and reports nothing, if none begins here. */
  private term(): Syntax.Term {
    switch (this.kind) {
      case 'name':
        return this.name();
      case 'text':
        return this.linkText(this.lexer.start, false);
      case '(':
        return this.pair();
      case '{':
        return this.collection('set', '{', '}');
      case '<':
        return this.collection('vector', '<', '>');
      case '[*':
        return this.contour();
      case 'alias':
        return this.alias();
      case 'url':
        return this.url();
      case '_':
        return this.variableText();
      default:
        return { kind: 'missing', start: this.previousEnd, end: this.previousEnd };
    }
  }

  private name(): Syntax.Name {
    const { start, end } = this.lexer;
    const text = this.tokenText();
    const replacement = typeKeynode(text)?.replacement;
    if (replacement) this.reporter.deprecated(this.token(), text, replacement);
    this.advance();
    return { kind: 'name', start, end, text };
  }

  private alias(): Syntax.Alias {
    const alias = {
      kind: 'alias',
      start: this.lexer.start,
      end: this.lexer.end,
      text: this.tokenText(),
    } as const;
    this.advance();
    return alias;
  }

  private url(): Syntax.Url {
    const { start, end } = this.lexer;
    this.advance();
    return { kind: 'url', start, end, address: this.text.slice(start + 1, end - 1) };
  }

  private variableText(): Syntax.Term {
    const { start, end } = this.lexer;
    this.advance();
    if (this.at('text')) return this.linkText(start, true);
    this.fail({ start, end }, problems.nameWithoutLetters('_'));
    return { kind: 'missing', start, end };
  }

  private linkText(start: number, variable: boolean): Syntax.Text {
    this.checkTextEnd();
    const { end, escaped } = this.lexer;
    const linkClass = this.text[this.lexer.start] === '!';
    const bracket = linkClass ? 2 : 1;
    const written = this.text.slice(this.lexer.start + bracket, end - bracket);
    const body = escaped ? written.replace(/\\([[\]\\])/g, '$1') : written;
    this.advance();
    return { kind: 'text', start, end, body, variable, linkClass };
  }

  private pair(): Syntax.Term {
    const { start } = this.lexer;
    this.enter();
    const left = this.pairEnd(this.term());
    if (this.failed || !this.atConnector()) {
      this.failExpecting(left.kind === 'missing' ? words.element : words.connector);
      this.leave('(', ')');
      return left;
    }
    const connector = this.connector();
    const attributes = this.attributes();
    const right = this.pairEnd(this.target(connector));
    this.leave('(', ')');
    return { kind: 'pair', start, end: this.previousEnd, left, connector, attributes, right };
  }

  private pairEnd(term: Syntax.Term): Syntax.Term {
    if (term.kind !== 'name' && term.kind !== 'alias' && term.kind !== 'pair' && term.kind !== 'missing') {
      this.report(term, problems.invalidPairEnd());
    }
    return term;
  }

  private collection(kind: 'set' | 'vector', opener: string, closer: '}' | '>'): Syntax.Collection {
    const { start } = this.lexer;
    const members: Syntax.Item[] = [];
    this.enter();
    if (this.at(closer)) this.report({ start, end: this.lexer.end }, problems.emptyBrackets(opener + closer));
    else {
      do {
        const attributes = this.attributes();
        if (this.termAfterAttributes.kind === 'missing') this.failExpecting(words.element);
        members.push(this.item(attributes, this.termAfterAttributes));
      } while (!this.failed && this.takeSeparator(closer));
    }
    this.leave(opener, closer);
    return { kind, start, end: this.previousEnd, members };
  }

  private contour(): Syntax.Contour {
    const { start } = this.lexer;
    const statements: Syntax.Statement[] = [];
    let include: Syntax.Url | undefined;
    this.enter();
    if (this.take('^')) {
      if (this.at('url')) include = this.url();
      else this.failExpecting(words.url);
      while (this.failed && !this.atCloser() && !this.at(';;')) this.advance();
    } else {
      while (!this.atContourEnd()) this.statementInto(statements, true);
    }
    this.leave('[*', '*]');
    return { kind: 'contour', start, end: this.previousEnd, statements, include };
  }
}
