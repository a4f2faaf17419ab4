// A syntax tree seen as the connectors that it writes, for tools that edit a text in place.
import type { Attribute, Clause, Connector, Contour, Item, Pair, Span } from '../syntax.ts';
import { childrenOf, type Statement, type SyntaxNode, type SyntaxTree, type Term } from '../syntax.ts';

/** One connector as it stands in the text: an object of a clause, or a pair. */
export interface Written {
  node: Item | Pair;
  connector: Connector;
  attributes: readonly Attribute[];
  /** The ends as they are spelt, whichever way the arrow points. */
  source: Term;
  target: Term;
}

export class Outline {
  readonly tree: SyntaxTree;
  /** In text order. Level 1 triples and the arcs that sets and contours imply are not among them. */
  readonly connectors: Written[] = [];
  readonly nodes: SyntaxNode[] = [];
  private readonly parents = new Map<SyntaxNode, SyntaxNode>();

  constructor(tree: SyntaxTree) {
    this.tree = tree;
    for (const statement of tree.statements) this.visit(statement);
  }

  parentOf(node: SyntaxNode): SyntaxNode | undefined {
    return this.parents.get(node);
  }

  /** The top-level statement that holds a node. */
  statementOf(node: SyntaxNode): Statement {
    let top = node;
    for (let parent = this.parentOf(top); parent; parent = this.parentOf(top)) top = parent;
    return top as Statement;
  }

  contourAround(node: SyntaxNode): Contour | undefined {
    const parent = this.parentOf(node);
    return !parent || parent.kind === 'contour' ? parent : this.contourAround(parent);
  }

  /** The connector that the compiler places at a span: at its arrow, or at a later object of its clause. */
  connectorAt({ start, end }: Span): Written | undefined {
    const isAt = (span: Span): boolean => span.start === start && span.end === end;
    return this.connectors.find(
      ({ node, connector }) => isAt(connector) || (node.kind === 'item' && isAt(node.term)),
    );
  }

  textOf({ start, end }: Span): string {
    return this.tree.text.slice(start, end);
  }

  /** The term that an alias stands for at its place; any other term is itself. */
  resolve(term: Term): Term {
    if (term.kind !== 'alias') return term;
    const binding = this.nodes.findLast(
      (node) => node.kind === 'aliasing' && node.alias.text === term.text && node.end <= term.start,
    );
    return binding?.kind === 'aliasing' ? this.resolve(binding.value) : term;
  }

  /** The name by which other sentences of this file can mention a term. */
  nameOf(term: Term): string | undefined {
    const resolved = this.resolve(term);
    return resolved.kind === 'name' && !/^_?\.\.\.$/.test(resolved.text) ? resolved.text : undefined;
  }

  /** The connector that a term denotes, if it is a pair or an alias of one. */
  pairOf(term: Term): Written | undefined {
    const resolved = this.resolve(term);
    return this.connectors.find(({ node }) => node === resolved);
  }

  private visit(node: SyntaxNode): void {
    this.nodes.push(node);
    if (node.kind === 'pair') this.add(node, node, node.left, node.right);
    if (node.kind === 'item') this.addObject(node);
    for (const child of childrenOf(node)) {
      this.parents.set(child, node);
      this.visit(child);
    }
  }

  private addObject(item: Item): void {
    const clause = this.parentOf(item);
    if (clause?.kind !== 'clause') return;
    const subject = this.subjectOf(clause);
    if (subject) this.add(item, clause, subject, item.term);
  }

  private add(node: Item | Pair, { connector, attributes }: Clause | Pair, left: Term, right: Term): void {
    const [source, target] = connector.backward ? [right, left] : [left, right];
    this.connectors.push({ node, connector, attributes, source, target });
  }

  private subjectOf(inner: SyntaxNode): Term | undefined {
    const owner = this.parentOf(inner);
    switch (owner?.kind) {
      case 'sentence':
        return owner.subject ?? this.subjectOf(owner);
      case 'block':
        return this.subjectOf(owner);
      case 'item':
        return owner.term;
      case 'naming':
        return owner.name;
      case 'contour':
        return owner;
      default:
        return undefined;
    }
  }
}
