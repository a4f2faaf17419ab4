// A syntax tree to facts.
import { isConnector, ScType } from '../memory/sc-type.ts';
import { FactsBuilder } from './facts-builder.ts';
import { NO_ELEMENT, scopeOf, type Facts, type FileReader } from './facts.ts';
import { LIMITS } from './limits.ts';
import { LinkedFiles } from './linked-files.ts';
import { problems } from './messages.ts';
import { numberText, readTypedNumber } from './numbers.ts';
import { parse } from './parser.ts';
import { throwIfErrors } from './scs-error.ts';
import { SourceText } from './source-text.ts';
import type * as Syntax from './syntax.ts';
import { CONSTANCY, constancyOfName, typeKeynode } from './vocabulary.ts';

const NO_RELATIONS: readonly number[] = [];

/** Without `read`, no file is touched: a `"file://…"` link is empty and an include is an error. */
export function compileScs(text: string, file: string, read?: FileReader): Facts {
  return compileTree(parse(text, file), read);
}

/** Text from an agent or a client: it reads no file, and any fault is an `ScsError`. */
export function compileAtRunTime(text: string): Facts {
  const facts = compileTree(parse(text), undefined, LIMITS.runTimeElements);
  throwIfErrors(facts);
  return facts;
}

/** A tree with errors is compiled as far as it goes, for the sake of its other errors and of the editor. */
export function compileTree(tree: Syntax.SyntaxTree, read?: FileReader, maxElements?: number): Facts {
  const builder = new FactsBuilder(new SourceText(tree.file, tree.text), [...tree.diagnostics], maxElements);
  builder.reporter.attempt(() => new Compiler(builder, read).compileFile(tree.statements));
  return builder.finish();
}

const linkKind = (value: Syntax.Text | Syntax.Url): number =>
  value.kind === 'text' && value.linkClass ? ScType.NodeLinkClass : ScType.NodeLink;

class Compiler {
  private readonly builder: FactsBuilder;
  private readonly read: FileReader | undefined;
  private lazyFiles: LinkedFiles | undefined;
  private aliases: Map<string, number> | undefined;
  /** The parser limits nesting within a text; this carries the count on into includes. */
  private depth = 0;
  private contourDepth = 0;

  constructor(builder: FactsBuilder, read: FileReader | undefined) {
    this.builder = builder;
    this.read = read;
  }

  private get files(): LinkedFiles {
    return (this.lazyFiles ??= new LinkedFiles(this.builder, this.read));
  }

  compileFile(statements: Syntax.Statement[]): void {
    for (const statement of statements) {
      this.builder.beginSentence(statement);
      this.statement(statement, NO_ELEMENT);
    }
  }

  private statement(statement: Syntax.Statement, contour: number): void {
    switch (statement.kind) {
      case 'sentence':
        return this.inner(statement.subject ? this.term(statement.subject) : contour, statement.clauses);
      case 'naming':
        return this.naming(statement);
      case 'triple':
        return this.triple(statement);
      case 'aliasing': {
        const element = this.term(statement.value);
        (this.aliases ??= new Map()).set(statement.alias.text, element);
      }
    }
  }

  private naming({ name, value, inner }: Syntax.Naming): void {
    const element = this.builder.named(name.text, name);
    if (value.kind === 'contour') {
      this.builder.retype(element, ScType.ConstNodeStructure, name);
      this.fillContour(element, value);
      this.inner(element, inner);
    } else if (value.kind === 'text' || value.kind === 'url') {
      this.builder.retype(element, linkKind(value) | constancyOfName(name.text), name);
      this.fillLink(element, value);
    }
  }

  private triple({ parts }: Syntax.Triple): void {
    if (parts.length < 3) return;
    const { builder } = this;
    const [first, middle, last] = parts;
    const source = this.tripleEnd(first);
    const target = this.tripleEnd(last);
    if (middle.kind === 'missing') return;
    if (middle.kind !== 'typed') return builder.reporter.error(middle, problems.notAConnector());
    const name = middle.name.text;
    const known = builder.find(name);
    const type = known === undefined || known < 0 ? typeOfTyped(middle) : builder.facts.types[known];
    if (!isConnector(type)) return builder.reporter.error(middle, problems.notAConnector());
    const connector = builder.connect(type, source, target, middle.name);
    if (known === undefined && scopeOf(name) !== 'unnamed') builder.nameLocally(name, connector);
  }

  private tripleEnd(part: Syntax.Typed | Syntax.Term): number {
    if (part.kind !== 'typed') return this.term(part);
    const { builder } = this;
    const { name } = part;
    if (builder.find(name.text) !== undefined) return builder.named(name.text, name);
    const type = typeOfTyped(part);
    if (isConnector(type)) {
      builder.reporter.error(name, problems.connectorNotYetMade(name.text));
      return NO_ELEMENT;
    }
    const element = builder.named(name.text, name);
    builder.refine(element, type, part);
    return element;
  }

  private inner(subject: number, inner: readonly Syntax.Inner[]): void {
    for (const part of inner) {
      if (part.kind === 'clause') this.clause(subject, part);
      else this.block(subject, part);
    }
  }

  private block(subject: number, block: Syntax.Block): void {
    this.depth++;
    this.inner(subject, block.inner);
    this.depth--;
  }

  private clause(subject: number, { connector, attributes, objects }: Syntax.Clause): void {
    const relations = this.relations(attributes);
    for (const object of objects) {
      const element = this.item(object);
      // The first connector of a clause stands at its arrow; the later ones have only their targets to show.
      const span = object === objects[0] ? connector : object.term;
      this.attach(attributes, relations, this.connect(connector, subject, element, span));
    }
  }

  private connect(
    { type, backward }: Syntax.Connector,
    left: number,
    right: number,
    span: Syntax.Span,
  ): number {
    return backward
      ? this.builder.connect(type, right, left, span)
      : this.builder.connect(type, left, right, span);
  }

  private relations(attributes: readonly Syntax.Attribute[]): readonly number[] {
    return attributes.length === 0
      ? NO_RELATIONS
      : attributes.map(({ name }) => this.builder.named(name.text, name));
  }

  private attach(
    attributes: readonly Syntax.Attribute[],
    relations: readonly number[],
    connector: number,
  ): void {
    for (let index = 0; index < attributes.length; index++) {
      const type = attributes[index].variable ? ScType.VarPermPosArc : ScType.ConstPermPosArc;
      this.builder.connect(type, relations[index], connector, attributes[index]);
    }
  }

  private item({ term, block }: Syntax.Item): number {
    const element = this.term(term);
    if (block) this.block(element, block);
    return element;
  }

  private term(term: Syntax.Term): number {
    switch (term.kind) {
      case 'name':
        return this.builder.named(term.text, term);
      case 'text':
      case 'url':
        return this.link(term);
      case 'alias':
        return this.alias(term);
      case 'pair':
        return this.pair(term);
      case 'set':
      case 'vector':
        return this.collection(term);
      case 'contour':
        return this.fillContour(this.builder.add(ScType.ConstNodeStructure, opening(term, 2)), term);
      case 'missing':
        return NO_ELEMENT;
    }
  }

  private alias(alias: Syntax.Alias): number {
    const element = this.aliases?.get(alias.text);
    if (element !== undefined) return this.builder.mention(element, alias);
    this.builder.reporter.error(alias, problems.unknownAlias(alias.text));
    return NO_ELEMENT;
  }

  private pair({ left, connector, attributes, right }: Syntax.Pair): number {
    const leftElement = this.term(left);
    const relations = this.relations(attributes);
    const element = this.connect(connector, leftElement, this.term(right), connector);
    this.attach(attributes, relations, element);
    return element;
  }

  private collection(collection: Syntax.Collection): number {
    const tuple = this.builder.add(ScType.ConstNodeTuple, opening(collection, 1));
    let previous: number | undefined;
    let attributes: readonly Syntax.Attribute[] = [];
    let relations = NO_RELATIONS;
    this.depth++;
    for (const [index, member] of collection.members.entries()) {
      // As in sc-builder, the attributes of any member but the first carry over to those after it that have none.
      if (index < 2 || member.attributes.length > 0) {
        attributes = member.attributes;
        relations = this.relations(attributes);
      } else if (collection.members[index - 1].attributes.length > 0) {
        this.builder.reporter.warning(member.term, problems.inheritedAttributes());
      }
      const arc = this.builder.connect(ScType.ConstPermPosArc, tuple, this.item(member), member.term);
      this.attach(attributes, relations, arc);
      if (collection.kind === 'vector') this.order(previous, arc, opening(collection, 1));
      previous = arc;
    }
    this.depth--;
    return tuple;
  }

  /** Marks a member arc of a vector as the first, or as the one after `previous`. */
  private order(previous: number | undefined, arc: number, span: Syntax.Span): void {
    const { builder } = this;
    const name = previous === undefined ? 'rrel_1' : 'nrel_basic_sequence';
    const marked = previous === undefined ? arc : builder.connect(ScType.ConstCommonArc, previous, arc, span);
    builder.connect(ScType.ConstPermPosArc, builder.find(name) ?? builder.named(name, span), marked, span);
  }

  private link(value: Syntax.Text | Syntax.Url): number {
    const constancy = value.kind === 'text' && value.variable ? ScType.Var : ScType.Const;
    const link = this.builder.add(linkKind(value) | constancy, value);
    this.fillLink(link, value);
    return link;
  }

  private fillLink(link: number, value: Syntax.Text | Syntax.Url): void {
    const { builder } = this;
    if (value.kind === 'url') return builder.setContent(link, 'custom', this.files.contentOf(value), value);
    const number = readTypedNumber(value.body);
    if (!number) return builder.setContent(link, 'string', value.body, value);
    const text = numberText(number.format, number.digits);
    if (text === undefined)
      builder.reporter.error(value, problems.numberOutOfRange(number.digits, number.format));
    else builder.setContent(link, number.format, text, value);
  }

  private fillContour(structure: number, contour: Syntax.Contour): number {
    const { builder } = this;
    const firstElement = builder.count;
    const firstTyping = builder.typedElements.length;
    const compile = (statements: Syntax.Statement[]): void => {
      for (const statement of statements) this.statement(statement, structure);
    };
    if (++this.contourDepth > LIMITS.contourNesting)
      builder.reporter.refuse(opening(contour, 2), problems.contoursTooDeep());
    this.depth++;
    if (contour.include) this.files.include(contour.include, this.depth, compile);
    else compile(contour.statements);
    this.depth--;
    this.contourDepth--;

    const members = builder.collectMembers(new Set(), firstElement, firstTyping);
    builder.addMembers(structure, members, opening(contour, 2));
    return structure;
  }
}

const opening = ({ start }: Syntax.Span, length: number): Syntax.Span => ({ start, end: start + length });

function typeOfTyped({ keynode, name }: Syntax.Typed): number {
  return (typeKeynode(keynode.text)!.type & ~CONSTANCY) | constancyOfName(name.text);
}
