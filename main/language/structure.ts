// How a text is laid out for the eye: the kinds of its names, its folds and its outline.
import type { Span, Statement, SyntaxNode } from '../scs/syntax.ts';
import type { Fold, Highlight, Language, NameKind, OutlineEntry } from './answers.ts';
import { inLanguage, storedWordings } from './descriptions.ts';
import type { ScsDocument } from './document.ts';
import type { Surroundings } from './surroundings.ts';

const BRACKETED = new Set<SyntaxNode['kind']>(['block', 'contour', 'set', 'vector', 'text']);
const FOLDED = new Set<SyntaxNode['kind']>([...BRACKETED, 'sentence', 'naming', 'aliasing', 'clause']);
const LONGEST_TITLE = 60;

/** Plain nodes are left out, and so keep whatever colour their spelling gives them. */
export function highlights(around: Surroundings, document: ScsDocument): Highlight[] {
  const kinds = new Map<string, NameKind>();
  return document.tokens.flatMap((token) => {
    if (token.kind !== 'name' && token.kind !== 'alias') return [];
    const name = document.textOf(token);
    const kind = kinds.get(name) ?? around.kindOf(document, name);
    kinds.set(name, kind);
    if (kind === 'node') return [];
    const { line, column } = document.placeOf(token);
    return { line, column, length: name.length, kind };
  });
}

export function folds(document: ScsDocument): Fold[] {
  const { source } = document;
  const byLine = new Map<number, Fold>();
  const add = ({ start, end }: Span, comment: boolean): void => {
    const line = source.lineAt(start);
    const lastLine = source.lineAt(end);
    // A line that only closes brackets stays in sight.
    const endLine = /^\s*(\*[)\]]|[}>\]])/.test(source.line(lastLine)) ? lastLine - 1 : lastLine;
    if (endLine > line && !byLine.has(line)) byLine.set(line, { line, endLine, comment });
  };
  for (const node of document.nodes) if (FOLDED.has(node.kind)) add(node, false);
  for (const comment of commentRuns(document)) add(comment, true);
  return [...byLine.values()].sort((a, b) => a.line - b.line);
}

/** Comments that begin their lines, those on neighbouring lines taken as one. */
function commentRuns({ source, tree }: ScsDocument): Span[] {
  const runs: Span[] = [];
  for (const { start, end } of tree.comments) {
    const last = runs.at(-1);
    const lineStart = source.offsetAt(source.lineAt(start), 1);
    if (last && /^\r?\n[ \t]*$/.test(source.text.slice(last.end, start))) last.end = end;
    else if (source.text.slice(lineStart, start).trim() === '') runs.push({ start, end });
  }
  return runs;
}

export function outline(around: Surroundings, document: ScsDocument, language: Language): OutlineEntry[] {
  const detailOf = (name: string): string => {
    const stored = document.isShared(name) ? storedWordings(around.memory, around.elementOf(name)) : [];
    return inLanguage([...document.mainIdentifiersOf(name), ...stored], language) ?? '';
  };
  const entriesOf = (statements: readonly Statement[]): OutlineEntry[] =>
    statements.flatMap((statement) => {
      const head = headOf(statement);
      const children = entriesOf(innerStatements(statement));
      const name = head ? document.textOf(head).replace(/\s+/g, ' ').slice(0, LONGEST_TITLE) : '';
      if (!head || name === '') return children;
      const isNamed = head.kind === 'name' || head.kind === 'alias';
      return {
        name,
        detail: isNamed ? detailOf(name) : '',
        kind: isNamed ? around.kindOf(document, name) : 'node',
        range: document.placeOf(statement),
        nameRange: document.placeOf(head),
        children,
      };
    });
  return entriesOf(document.tree.statements);
}

/** What a statement is about. */
export function headOf(statement: Statement): SyntaxNode | undefined {
  switch (statement.kind) {
    case 'sentence':
      return statement.subject;
    case 'naming':
      return statement.name;
    case 'aliasing':
      return statement.alias;
    case 'triple':
      return statement.parts[0].kind === 'typed' ? statement.parts[0].name : statement.parts[0];
  }
}

function innerStatements(statement: Statement): readonly Statement[] {
  return 'value' in statement && statement.value.kind === 'contour' ? statement.value.statements : [];
}
