// Puts Monaco's questions about SCs to the language service.
import {
  Emitter,
  languages,
  type CancellationToken,
  type editor,
  type IPosition,
} from 'monaco-editor/editor.js';
import type {
  Completion,
  Highlight,
  OutlineEntry,
  Position,
  Source,
} from '../../../main/workbench/api/language.ts';
import { WorkbenchError } from '../../../main/workbench/api/protocol.ts';
import { app, on, onReady, request } from '../../shell/index.ts';
import { toast } from '../../ui/index.ts';
import { loadDocument } from '../documents.svelte.ts';
import { NAME_LOOKS } from '../looks.ts';
import { t } from '../messages.ts';
import { quickFixes } from './markers.ts';
import { holdModel, sourceOf, type HeldModel } from './models.svelte.ts';
import { toEdit, toPosition, toRange } from './ranges.ts';

const SCS = 'scs';
/** A longer text is coloured by spelling alone. */
const MOST_HIGHLIGHTED = 1_000_000;
const TOKEN_TYPES = Object.keys(NAME_LOOKS);

const ICONS = {
  class: 'Class',
  relation: 'Interface',
  role: 'Property',
  structure: 'Struct',
  link: 'File',
  node: 'Field',
  variable: 'Variable',
  local: 'Constant',
  alias: 'Constant',
  keynode: 'TypeParameter',
  connector: 'Operator',
} as const;

function at(model: editor.ITextModel, position: IPosition): Source & { position: Position } {
  return { ...sourceOf(model), position: toPosition(position) };
}

/** While the engine is away there are no answers, and the window already says why. */
function orNothing<T>(answer: Promise<T>): Promise<T | null> {
  return answer.catch((error) => {
    if (error instanceof WorkbenchError && error.code !== 'internal') return null;
    throw error;
  });
}

let background: Promise<unknown> = Promise.resolve();

/** One at a time, and not at all once the text has changed again: typing must never queue behind these. */
function inBackground<T>(token: CancellationToken, ask: () => Promise<T>): Promise<T | null> {
  const answer = background.then(() => (token.isCancellationRequested ? null : orNothing(ask())));
  background = answer.catch(() => {});
  return answer;
}

function encodeHighlights(highlights: Highlight[]): Uint32Array {
  let previous = { line: 1, column: 1 };
  const numbers = highlights.flatMap(({ line, column, length, kind }) => {
    const step = [line - previous.line, column - (line === previous.line ? previous.column : 1)];
    previous = { line, column };
    return [...step, length, TOKEN_TYPES.indexOf(kind), 0];
  });
  return Uint32Array.from(numbers);
}

function toSymbol({
  name,
  detail,
  kind,
  range,
  nameRange,
  children,
}: OutlineEntry): languages.DocumentSymbol {
  return {
    name: detail ? `${name} — ${detail}` : name,
    detail: '',
    kind: languages.SymbolKind[ICONS[kind]],
    tags: [],
    range: toRange(range),
    selectionRange: toRange(nameRange),
    children: children.map(toSymbol),
  };
}

function toSuggestion({ label, kind, insert, detail }: Completion): Omit<languages.CompletionItem, 'range'> {
  return {
    label: { label, description: detail },
    kind: languages.CompletionItemKind[kind === 'snippet' ? 'Snippet' : ICONS[kind]],
    insertText: insert,
    insertTextRules: kind === 'snippet' ? languages.CompletionItemInsertTextRule.InsertAsSnippet : undefined,
  };
}

function registerStructure(): void {
  const memoryChanged = new Emitter<void>();
  on('files.changed', () => memoryChanged.fire());
  onReady(() => memoryChanged.fire());
  languages.registerDocumentSemanticTokensProvider(SCS, {
    onDidChange: memoryChanged.event,
    getLegend: () => ({ tokenTypes: TOKEN_TYPES, tokenModifiers: [] }),
    async provideDocumentSemanticTokens(model, _lastResult, token) {
      if (model.getValueLength() > MOST_HIGHLIGHTED) return null;
      const highlights = await inBackground(token, () => request('language.highlights', sourceOf(model)));
      return highlights && { data: encodeHighlights(highlights) };
    },
    releaseDocumentSemanticTokens() {},
  });
  languages.registerFoldingRangeProvider(SCS, {
    async provideFoldingRanges(model, _context, token) {
      // Without an answer Monaco folds by indentation.
      if (model.getValueLength() > MOST_HIGHLIGHTED) return null;
      const folds = await inBackground(token, () => request('language.folds', sourceOf(model)));
      const kind = languages.FoldingRangeKind.Comment;
      return folds?.map(({ line, endLine, comment }) => ({
        start: line,
        end: endLine,
        ...(comment && { kind }),
      }));
    },
  });
  languages.registerDocumentSymbolProvider(SCS, {
    async provideDocumentSymbols(model) {
      const params = { ...sourceOf(model), language: app.language };
      return (await orNothing(request('language.outline', params)))?.map(toSymbol);
    },
  });
}

function registerEditing(): void {
  languages.registerCompletionItemProvider(SCS, {
    triggerCharacters: ['@'],
    async provideCompletionItems(model, position) {
      const found = await orNothing(
        request('language.complete', { ...at(model, position), language: app.language }),
      );
      if (!found) return null;
      const replace = toRange(found.range);
      const range = { replace, insert: { ...replace, endColumn: position.column } };
      // The service has matched and ranked, also by words that are not in the label: Monaco must keep both.
      const suggestions = found.items.map((item, rank) => ({
        ...toSuggestion(item),
        range,
        filterText: found.typed,
        sortText: String(rank).padStart(4, '0'),
      }));
      return { suggestions, incomplete: true };
    },
  });
  languages.registerCodeActionProvider(
    SCS,
    { provideCodeActions: (model, range) => ({ actions: quickFixes(model, range), dispose() {} }) },
    { providedCodeActionKinds: ['quickfix'] },
  );
  languages.registerDocumentFormattingEditProvider(SCS, {
    async provideDocumentFormattingEdits(model) {
      const edits = await request('language.format', sourceOf(model));
      if (!edits) toast(t('formatRefused'), { tone: 'warning' });
      return edits?.map(toEdit);
    },
  });
}

function registerNavigation(): void {
  languages.registerHoverProvider(SCS, {
    async provideHover(model, position) {
      const hover = await orNothing(
        request('language.hover', { ...at(model, position), language: app.language }),
      );
      return hover && { range: toRange(hover.range), contents: [{ value: hover.markdown }] };
    },
  });
  // Monaco shows a preview of the target, for which it needs a model.
  let target: HeldModel | undefined;
  languages.registerDefinitionProvider(SCS, {
    async provideDefinition(model, position) {
      const place = await orNothing(request('language.definition', at(model, position)));
      if (!place) return null;
      if (place.file === '') return { uri: model.uri, range: toRange(place) };
      const document = await loadDocument(place.file);
      if (!document.isLoaded) return null;
      const previous = target;
      target = holdModel(document);
      previous?.release();
      return { uri: target.model.uri, range: toRange(place) };
    },
  });
}

export function registerScsProviders(): void {
  registerStructure();
  registerEditing();
  registerNavigation();
}
