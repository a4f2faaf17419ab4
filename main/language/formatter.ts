// Changes only the white space between tokens, so comments stay and the graph cannot change.
import type { TextEdit } from '../scs/diagnostic.ts';
import { hasErrors } from '../scs/facts.ts';
import { childrenOf, type SyntaxNode } from '../scs/syntax.ts';
import type { Token, TokenKind } from '../scs/tokens.ts';
import type { ScsDocument } from './document.ts';

const INDENT = '  ';
/** Two line breaks are one blank line. */
const MOST_BREAKS = 2;
const SEPARATORS = new Set<TokenKind>([';', ';;', ':', '::']);
const TIGHT_AFTER = new Set<TokenKind>(['#', '_', '^']);
const TIGHT_BRACKETS = new Set<SyntaxNode['kind']>(['pair', 'set', 'vector']);
const BRACKETS = new Set<SyntaxNode['kind']>([...TIGHT_BRACKETS, 'block', 'contour']);

/** How a token stands to the one before it. */
interface Spacing {
  breaks: number;
  tight: boolean;
  /** A token that starts a line is indented by `depth` from the line of this earlier token. */
  anchor: number | undefined;
  depth: number;
}

/** Text with syntax errors is left alone: its structure is only a guess. */
export function format(document: ScsDocument): TextEdit[] {
  const { source, tokens, tree } = document;
  if (hasErrors(tree) || tokens.length === 0) return [];
  const gaps = new Layout(document).gaps();
  const firstLineEnd = lineEndOf(source.text) ?? '\n';
  return gaps.flatMap((gap, index) => {
    const start = tokens[index - 1]?.end ?? 0;
    const end = tokens[index]?.start ?? source.text.length;
    const old = source.text.slice(start, end);
    const text = gap.replaceAll('\n', lineEndOf(old) ?? firstLineEnd);
    return text === old ? [] : [{ ...source.place(start, end), text }];
  });
}

function lineEndOf(text: string): string | undefined {
  return /\r?\n/.exec(text)?.[0];
}

/**
 * Keeps the author's line breaks, and adds more only inside what already spans lines. That is what makes a
 * second run change nothing.
 */
class Layout {
  private readonly document: ScsDocument;
  private readonly tokens: readonly Token[];
  private readonly spacings: Spacing[];
  /** The line of each token, counting only the breaks that are kept. */
  private readonly lines: number[] = [];

  constructor(document: ScsDocument) {
    this.document = document;
    this.tokens = document.tokens;
    this.spacings = this.tokens.map((_, index) => this.writtenSpacing(index));
    for (const { breaks } of this.spacings) this.lines.push((this.lines.at(-1) ?? 0) + breaks);
    for (const statement of document.tree.statements) {
      this.startLine(this.firstToken(statement));
      this.arrange(statement);
    }
  }

  /** The white space before each token, and after the last. */
  gaps(): string[] {
    const indents: number[] = [];
    const gaps = this.spacings.map(({ breaks, tight, anchor, depth }, index) => {
      if (index > 0 && breaks === 0) {
        indents.push(indents[index - 1]);
        return tight && this.mayTouch(index) ? '' : ' ';
      }
      indents.push(anchor === undefined ? 0 : indents[anchor] + depth);
      return index === 0 ? '' : '\n'.repeat(breaks) + INDENT.repeat(indents[index]);
    });
    return [...gaps, '\n'];
  }

  private writtenSpacing(index: number): Spacing {
    const { kind, start } = this.tokens[index];
    const before: Token | undefined = this.tokens[index - 1];
    const written = this.document.source.text.slice(before?.end ?? start, start).split('\n').length - 1;
    const joins = SEPARATORS.has(kind) && before?.kind !== 'comment';
    return {
      breaks: joins ? 0 : Math.min(written, MOST_BREAKS),
      tight:
        SEPARATORS.has(kind) || kind === '#' || kind === '^' || (!!before && TIGHT_AFTER.has(before.kind)),
      anchor: undefined,
      depth: 1,
    };
  }

  private arrange(node: SyntaxNode): void {
    const first = this.firstToken(node);
    const last = this.document.tokenIndexAt(node.end - 1);
    // Inner nodes come later, and take over their own tokens.
    for (let index = first + 1; index <= last; index++) this.spacings[index].anchor = first;
    if (this.lines[first] !== this.lines[last]) {
      for (const part of partsOnOwnLines(node)) this.startLine(this.firstToken(part));
      if (BRACKETS.has(node.kind) && node.kind !== 'pair') this.startLine(last);
    }
    if (BRACKETS.has(node.kind)) this.spacings[last].depth = 0;
    if (TIGHT_BRACKETS.has(node.kind) || (node.kind === 'contour' && node.include)) {
      this.spacings[first + 1].tight = this.spacings[last].tight = true;
    }
    for (const part of indentedParts(node)) this.arrange(part);
  }

  /** Comments stand apart, and `<` with a name that starts with a dot would read as a connector. */
  private mayTouch(index: number): boolean {
    const before = this.tokens[index - 1];
    const { kind, start } = this.tokens[index];
    if (before.kind === 'comment' || kind === 'comment') return SEPARATORS.has(kind);
    return before.kind !== '<' || this.document.source.text[start] !== '.';
  }

  private startLine(index: number): void {
    this.spacings[index].breaks ||= 1;
  }

  private firstToken(node: SyntaxNode): number {
    return this.document.tokenIndexAt(node.start);
  }
}

/** The children of a node, with those that add no indentation of their own replaced by theirs. */
function indentedParts(node: SyntaxNode): SyntaxNode[] {
  return childrenOf(node).flatMap((child) => {
    const transparent = child.kind === 'item' || (child.kind === 'sentence' && !child.subject);
    return transparent ? indentedParts(child) : [child];
  });
}

/** What gets a line each, once the node spans lines. */
function partsOnOwnLines(node: SyntaxNode): readonly SyntaxNode[] {
  switch (node.kind) {
    case 'sentence':
      return node.clauses.length > 1 ? node.clauses : [];
    case 'clause':
      return node.objects.length > 1 ? node.objects : [];
    case 'naming':
    case 'block':
      return node.inner;
    case 'set':
    case 'vector':
      return node.members;
    case 'contour':
      return node.statements;
    default:
      return [];
  }
}
