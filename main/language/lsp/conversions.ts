// The service's answers in the terms of the Language Server Protocol, which counts from 0.
import * as Lsp from 'vscode-languageserver';
import type { Diagnostic, Place, Range, Severity, TextEdit } from '../../scs/diagnostic.ts';
import { tokenize } from '../../scs/lexer.ts';
import { SourceText } from '../../scs/source-text.ts';
import type { TokenKind } from '../../scs/tokens.ts';
import type { Completions, Fold, Highlight, Language, NameKind, OutlineEntry, Position } from '../answers.ts';

export type UriOf = (file: string) => string;

const SEVERITIES: Record<Severity, Lsp.DiagnosticSeverity> = { error: 1, warning: 2, hint: 4 };

type Icon = keyof typeof Lsp.SymbolKind & keyof typeof Lsp.CompletionItemKind;

/** Only the protocol's standard token types, since those are what themes have colours for. */
const KINDS: Record<NameKind, { icon: Icon; token: string }> = {
  class: { icon: 'Class', token: 'class' },
  relation: { icon: 'Interface', token: 'function' },
  role: { icon: 'Property', token: 'property' },
  structure: { icon: 'Struct', token: 'struct' },
  link: { icon: 'File', token: 'string' },
  node: { icon: 'Field', token: 'enumMember' },
  variable: { icon: 'Variable', token: 'variable' },
  local: { icon: 'Constant', token: 'parameter' },
  alias: { icon: 'Constant', token: 'macro' },
  keynode: { icon: 'TypeParameter', token: 'keyword' },
};

/** Most editors have no grammar for SCs, so these are sent as semantic tokens too. */
const LEXICAL_TOKENS: Partial<Record<TokenKind, string>> = {
  comment: 'comment',
  text: 'string',
  url: 'string',
  connector: 'operator',
};

export const TOKEN_TYPES: string[] = [
  ...new Set([...Object.values(KINDS).map(({ token }) => token), ...Object.values(LEXICAL_TOKENS)]),
];

export function fromPosition({ line, character }: Lsp.Position): Position {
  return { line: line + 1, column: character + 1 };
}

export function toRange({ line, column, endLine, endColumn }: Range): Lsp.Range {
  return Lsp.Range.create(line - 1, column - 1, endLine - 1, endColumn - 1);
}

export function toLocation(place: Place, uriOf: UriOf): Lsp.Location {
  return { uri: uriOf(place.file), range: toRange(place) };
}

export function toEdit(edit: TextEdit): Lsp.TextEdit {
  return { range: toRange(edit), newText: edit.text };
}

export function toWorkspaceEdit(edits: TextEdit[], uriOf: UriOf): Lsp.WorkspaceEdit {
  const byFile = [...Map.groupBy(edits, ({ file }) => file)];
  return { changes: Object.fromEntries(byFile.map(([file, own]) => [uriOf(file), own.map(toEdit)])) };
}

export function toDiagnostic(diagnostic: Diagnostic, language: Language, uriOf: UriOf): Lsp.Diagnostic {
  return {
    range: toRange(diagnostic),
    severity: SEVERITIES[diagnostic.severity],
    code: diagnostic.code,
    source: 'ostis',
    message: diagnostic.message[language],
    relatedInformation: diagnostic.related?.map((place) => ({
      location: toLocation(place, uriOf),
      message: place.message[language],
    })),
  };
}

export function toCompletions(
  { range, typed, items }: Completions,
  withSnippets: boolean,
): Lsp.CompletionList {
  const offered = items.filter(({ kind }) => withSnippets || kind !== 'snippet');
  return {
    isIncomplete: true,
    items: offered.map(({ label, kind, insert, detail }, rank) => ({
      label,
      detail,
      kind: Lsp.CompletionItemKind[
        kind === 'snippet' ? 'Snippet' : kind === 'connector' ? 'Operator' : KINDS[kind].icon
      ],
      textEdit: { range: toRange(range), newText: insert },
      insertTextFormat: kind === 'snippet' ? Lsp.InsertTextFormat.Snippet : Lsp.InsertTextFormat.PlainText,
      // An item that was found by its main identifier must pass the editor's own filter.
      filterText: label.startsWith(typed) ? label : typed,
      sortText: String(rank).padStart(4, '0'),
    })),
  };
}

export function toSymbol({
  name,
  detail,
  kind,
  range,
  nameRange,
  children,
}: OutlineEntry): Lsp.DocumentSymbol {
  return {
    name,
    detail,
    kind: Lsp.SymbolKind[KINDS[kind].icon],
    range: toRange(range),
    selectionRange: toRange(nameRange),
    children: children.map(toSymbol),
  };
}

export function toFold({ line, endLine, comment }: Fold): Lsp.FoldingRange {
  return {
    startLine: line - 1,
    endLine: endLine - 1,
    kind: comment ? Lsp.FoldingRangeKind.Comment : undefined,
  };
}

export function toSemanticTokens(text: string, highlights: Highlight[]): Lsp.SemanticTokens {
  const source = new SourceText('', text);
  const names = highlights.map((highlight) => ({ ...highlight, type: KINDS[highlight.kind].token }));
  // A token may not span lines.
  const others = tokenize(text).flatMap(({ kind, start, end }) => {
    const type = LEXICAL_TOKENS[kind];
    if (!type) return [];
    return [...text.slice(start, end).matchAll(/[^\r\n]+/g)].map(({ index, 0: { length } }) => ({
      ...source.place(start + index, start + index),
      length,
      type,
    }));
  });
  const builder = new Lsp.SemanticTokensBuilder();
  const inOrder = [...names, ...others].sort((a, b) => a.line - b.line || a.column - b.column);
  for (const { line, column, length, type } of inOrder)
    builder.push(line - 1, column - 1, length, TOKEN_TYPES.indexOf(type), 0);
  return { data: builder.build().data };
}
