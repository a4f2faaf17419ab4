import { hasType, ScType } from '../memory/sc-type.ts';
import { compileTree } from '../scs/compiler.ts';
import type { Place } from '../scs/diagnostic.ts';
import { scopeOf, type Facts } from '../scs/facts.ts';
import { tokenize } from '../scs/lexer.ts';
import { parse } from '../scs/parser.ts';
import { lastAtOrBefore, SourceText } from '../scs/source-text.ts';
import { childrenOf, type Aliasing, type Span, type SyntaxNode, type SyntaxTree } from '../scs/syntax.ts';
import type { Token } from '../scs/tokens.ts';
import type { NameKind, Position, Source } from './answers.ts';
import { StatedFacts, type Wording } from './descriptions.ts';

/** One version of one SCs text. Each view of it is worked out on first use. */
export class ScsDocument {
  readonly source: SourceText;
  private knownTokens: Token[] | undefined;
  private knownTree: SyntaxTree | undefined;
  private knownNodes: SyntaxNode[] | undefined;
  private knownMentions: Map<string, Token[]> | undefined;
  private knownFacts: Facts | undefined;
  private knownStated: StatedFacts | undefined;
  private knownElements: Map<string, number> | undefined;
  private knownAttributeKinds: Map<string, NameKind> | undefined;
  private knownConnectorNames: Set<string> | undefined;

  constructor({ file, text }: Source) {
    this.source = new SourceText(file, text);
  }

  /** Comments included. */
  get tokens(): Token[] {
    return (this.knownTokens ??= tokenize(this.source.text).filter(({ kind }) => kind !== 'end'));
  }

  get tree(): SyntaxTree {
    return (this.knownTree ??= parse(this.source.text, this.source.file));
  }

  /** Every node of the tree in text order, a parent before its children. */
  get nodes(): SyntaxNode[] {
    if (this.knownNodes) return this.knownNodes;
    const nodes: SyntaxNode[] = [];
    const visit = (node: SyntaxNode): void => {
      nodes.push(node);
      childrenOf(node).forEach(visit);
    };
    this.tree.statements.forEach(visit);
    return (this.knownNodes = nodes);
  }

  /** The tokens of each name and alias. Taken from tokens, so it holds in broken text too. */
  get mentions(): Map<string, Token[]> {
    if (this.knownMentions) return this.knownMentions;
    const named = this.tokens.filter((token) => this.isName(token));
    return (this.knownMentions = Map.groupBy(named, (token) => this.textOf(token)));
  }

  /** Of this text alone, without the files that it includes. */
  get facts(): Facts {
    return (this.knownFacts ??= compileTree(this.tree));
  }

  private get stated(): StatedFacts {
    return (this.knownStated ??= new StatedFacts(this.facts));
  }

  classesOf(name: string): string[] {
    return this.stated.classes(this.elementOf(name) ?? -1);
  }

  mainIdentifiersOf(name: string): Wording[] {
    return this.stated.mainIdentifiers(this.elementOf(name) ?? -1);
  }

  /** The names that stand before a `:`. They are roles on a membership arc or in a set, else relations. */
  get attributeKinds(): Map<string, NameKind> {
    if (this.knownAttributeKinds) return this.knownAttributeKinds;
    const kinds = new Map<string, NameKind>();
    for (const node of this.nodes) {
      if (!('attributes' in node)) continue;
      const isRole = node.kind === 'item' || hasType(node.connector.type, ScType.MembershipArc);
      for (const { name } of node.attributes) kinds.set(name.text, isRole ? 'role' : 'relation');
    }
    return (this.knownAttributeKinds = kinds);
  }

  /** The index of a named element in `facts`. */
  elementOf(name: string): number | undefined {
    if (!this.knownElements) {
      this.knownElements = new Map(this.facts.locals);
      for (const [element, each] of this.facts.names.entries())
        if (each) this.knownElements.set(each, element);
    }
    return this.knownElements.get(name);
  }

  /** `...` is not a name: it is a new node each time. */
  isName(token: Token): boolean {
    return token.kind === 'alias' || (token.kind === 'name' && scopeOf(this.textOf(token)) !== 'unnamed');
  }

  /** Whether the name means the same element in other files. */
  isShared(name: string): boolean {
    return !name.startsWith('@') && scopeOf(name) !== 'local' && !this.connectorNames.has(name);
  }

  textOf({ start, end }: Span): string {
    return this.source.text.slice(start, end);
  }

  placeOf({ start, end }: Span): Place {
    return this.source.place(start, end);
  }

  offsetAt({ line, column }: Position): number {
    return this.source.offsetAt(line, column);
  }

  /** The last token that starts at or before the offset. */
  tokenIndexAt(offset: number): number {
    const { tokens } = this;
    return lastAtOrBefore(tokens.length, (index) => tokens[index].start, offset);
  }

  /** The name that holds the position, or ends at it. */
  nameAt(position: Position): Token | undefined {
    const offset = this.offsetAt(position);
    const index = this.tokenIndexAt(offset);
    return this.tokens
      .slice(Math.max(index - 1, 0), index + 1)
      .findLast((token) => token.start <= offset && offset <= token.end && this.isName(token));
  }

  /** An alias may be given again and again: the one that holds is the last before its use. */
  aliasingOf(use: Token): Aliasing | undefined {
    const name = this.textOf(use);
    return this.nodes.findLast(
      (node): node is Aliasing =>
        node.kind === 'aliasing' &&
        node.alias.text === name &&
        (node.start === use.start || node.end <= use.start),
    );
  }

  /** The name of a level 1 connector is local to its file, however it is spelled. */
  private get connectorNames(): Set<string> {
    this.knownConnectorNames ??= new Set(
      this.source.text.includes('#')
        ? this.nodes.flatMap((node) =>
            node.kind === 'triple' && node.parts[1]?.kind === 'typed' ? [node.parts[1].name.text] : [],
          )
        : [],
    );
    return this.knownConnectorNames;
  }
}
