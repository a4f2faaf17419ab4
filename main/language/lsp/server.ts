// The language service behind the Language Server Protocol.
import * as Lsp from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Language, Position, Source } from '../answers.ts';
import type { Project } from '../project.ts';
import { RenameRefusal } from '../rename.ts';
import { LanguageService } from '../service.ts';
import * as convert from './conversions.ts';

const CHECK_DELAY_MS = 100;

/** The folder that the editor has open. */
export interface ServedFolder {
  project: Project;
  /** Empty for a text that is no file. */
  fileOf(uri: string): string;
  uriOf(file: string): string;
  /** Lets unsaved text stand in for a file, or ends that. */
  setText(file: string, text: string | undefined): Promise<unknown>;
  onChange(listener: () => void): void;
  close(): Promise<void>;
}

/** `firstUri` is the first text that the editor asks about, for an editor that has no folder open. */
export type FolderOpener = (params: Lsp.InitializeParams, firstUri: string) => Promise<ServedFolder>;

interface Question {
  service: LanguageService;
  source: Source;
  position: Position;
  uriOf: convert.UriOf;
}

const CAPABILITIES: Lsp.ServerCapabilities = {
  textDocumentSync: Lsp.TextDocumentSyncKind.Incremental,
  completionProvider: { triggerCharacters: ['@'] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
  documentFormattingProvider: true,
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  codeActionProvider: { codeActionKinds: [Lsp.CodeActionKind.QuickFix] },
  semanticTokensProvider: { legend: { tokenTypes: convert.TOKEN_TYPES, tokenModifiers: [] }, full: true },
};

export class LanguageServer {
  private readonly connection: Lsp.Connection;
  private readonly openFolder: FolderOpener;
  private readonly documents = new Lsp.TextDocuments(TextDocument);
  /** The texts that memory has not been given yet. */
  private readonly changed = new Set<string>();
  private params!: Lsp.InitializeParams;
  private opened: Promise<{ folder: ServedFolder; service: LanguageService }> | undefined;
  private caughtUp: Promise<unknown> = Promise.resolve();
  private timer: NodeJS.Timeout | undefined;

  constructor(connection: Lsp.Connection, openFolder: FolderOpener) {
    this.connection = connection;
    this.openFolder = openFolder;
  }

  listen(): void {
    const { connection, documents } = this;
    connection.onInitialize((params) => {
      this.params = params;
      return { capabilities: CAPABILITIES, serverInfo: { name: 'ostis' } };
    });
    connection.onShutdown(async () => {
      clearTimeout(this.timer);
      await this.opened?.then(({ folder }) => folder.close()).catch(() => undefined);
    });
    documents.onDidChangeContent(({ document }) => this.textChanged(document.uri));
    documents.onDidClose(({ document: { uri } }) => {
      this.textChanged(uri);
      void connection.sendDiagnostics({ uri, diagnostics: [] });
    });
    this.answerAboutTexts();
    this.answerAboutNames();
    documents.listen(connection);
    connection.listen();
  }

  private get language(): Language {
    const locale = this.params.initializationOptions?.language ?? this.params.locale;
    return String(locale).startsWith('ru') ? 'ru' : 'en';
  }

  private answerAboutTexts(): void {
    const { connection } = this;
    connection.onDocumentFormatting((params) =>
      this.ask(params, ({ service, source }) => service.format(source)?.map(convert.toEdit)),
    );
    connection.onDocumentSymbol((params) =>
      this.ask(params, ({ service, source }) => service.outline(source, this.language).map(convert.toSymbol)),
    );
    connection.onFoldingRanges((params) =>
      this.ask(params, ({ service, source }) => service.folds(source).map(convert.toFold)),
    );
    connection.languages.semanticTokens.on(async (params) => {
      const tokens = await this.ask(params, ({ service, source }) =>
        convert.toSemanticTokens(source.text, service.highlights(source)),
      );
      return tokens ?? { data: [] };
    });
    connection.onCodeAction((params) =>
      this.ask(params, (question) => this.quickFixes(question, params.range)),
    );
  }

  private answerAboutNames(): void {
    const { connection } = this;
    connection.onCompletion((params) =>
      this.ask(params, ({ service, source, position }) => {
        const withSnippets =
          this.params.capabilities.textDocument?.completion?.completionItem?.snippetSupport;
        return convert.toCompletions(
          service.complete(source, position, this.language),
          withSnippets ?? false,
        );
      }),
    );
    connection.onHover((params) =>
      this.ask(params, ({ service, source, position }): Lsp.Hover | undefined => {
        const hover = service.hover(source, position, this.language);
        return (
          hover && {
            range: convert.toRange(hover.range),
            contents: { kind: 'markdown', value: hover.markdown },
          }
        );
      }),
    );
    connection.onDefinition((params) =>
      this.ask(params, ({ service, source, position, uriOf }) => {
        const place = service.definition(source, position);
        return place && convert.toLocation(place, uriOf);
      }),
    );
    connection.onReferences((params) =>
      this.ask(params, ({ service, source, position, uriOf }) =>
        service.references(source, position)?.places.map((place) => convert.toLocation(place, uriOf)),
      ),
    );
    connection.onPrepareRename((params) =>
      this.ask(params, ({ service, source, position }) => {
        const { name, range } = service.prepareRename(source, position);
        return { range: convert.toRange(range), placeholder: name };
      }),
    );
    connection.onRenameRequest((params) =>
      this.ask(params, ({ service, source, position, uriOf }) =>
        convert.toWorkspaceEdit(service.rename(source, position, params.newName), uriOf),
      ),
    );
  }

  private quickFixes({ service, source, uriOf }: Question, { start, end }: Lsp.Range): Lsp.CodeAction[] {
    return service
      .diagnostics(source)
      .filter(({ line, endLine }) => line <= end.line + 1 && endLine >= start.line + 1)
      .flatMap((diagnostic) =>
        (diagnostic.fixes ?? []).map(({ title, edits }) => ({
          title: title[this.language],
          kind: Lsp.CodeActionKind.QuickFix,
          diagnostics: [convert.toDiagnostic(diagnostic, this.language, uriOf)],
          edit: convert.toWorkspaceEdit(edits, uriOf),
        })),
      );
  }

  private open(firstUri: string): NonNullable<typeof this.opened> {
    if (this.opened) return this.opened;
    this.opened = this.openFolder(this.params, firstUri).then((folder) => {
      folder.onChange(() => this.checkSoon());
      return { folder, service: new LanguageService(folder.project) };
    });
    this.opened.catch((error: Error) => this.connection.window.showErrorMessage(error.message));
    return this.opened;
  }

  /** The protocol ends a line at a lone CR too, so the service has to. */
  private textOf(uri: string): string | undefined {
    return this.documents
      .get(uri)
      ?.getText()
      .replace(/\r(?!\n)/g, '\n');
  }

  /** Resolves once memory has every open text as it is now. */
  private catchUp(folder: ServedFolder, service: LanguageService): Promise<unknown> {
    const files = [...this.changed].map((uri) => ({ file: folder.fileOf(uri), text: this.textOf(uri) }));
    this.changed.clear();
    for (const { file, text } of files.filter(({ file }) => file !== '')) {
      service.close(file);
      const set = (): Promise<unknown> => folder.setText(file, text);
      this.caughtUp = this.caughtUp.then(set, set);
    }
    return this.caughtUp;
  }

  private async ask<T>(
    { textDocument: { uri }, position }: { textDocument: { uri: string }; position?: Lsp.Position },
    answer: (question: Question) => T | undefined,
  ): Promise<T | null> {
    const sent = this.textOf(uri);
    const { folder, service } = await this.open(uri);
    await this.catchUp(folder, service);
    const file = folder.fileOf(uri);
    const text = sent ?? folder.project.savedText(file);
    if (text === undefined) return null;
    const uriOf = (other: string): string =>
      other === file
        ? uri
        : (this.documents.keys().find((open) => folder.fileOf(open) === other) ?? folder.uriOf(other));
    try {
      const at = convert.fromPosition(position ?? { line: 0, character: 0 });
      return answer({ service, source: { file, text }, position: at, uriOf }) ?? null;
    } catch (error) {
      if (!(error instanceof RenameRefusal)) throw error;
      throw new Lsp.ResponseError(Lsp.LSPErrorCodes.RequestFailed, error.localized[this.language]);
    } finally {
      if (this.textOf(uri) !== text) service.close(file);
    }
  }

  private textChanged(uri: string): void {
    this.changed.add(uri);
    void this.open(uri);
    this.checkSoon();
  }

  private checkSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.checkAll().catch((error: Error) => this.connection.console.error(error.message));
    }, CHECK_DELAY_MS);
  }

  /** A change in one text may mend or break any other. */
  private async checkAll(): Promise<void> {
    if (!this.opened) return;
    const { folder, service } = await this.opened;
    await this.catchUp(folder, service);
    // Taking in the texts has asked for another check, which this one makes needless.
    if (this.changed.size === 0) clearTimeout(this.timer);
    for (const { uri, version } of this.documents.all()) {
      const diagnostics = await this.ask({ textDocument: { uri } }, ({ source, uriOf }) =>
        service.diagnostics(source).map((found) => convert.toDiagnostic(found, this.language, uriOf)),
      );
      if (diagnostics && this.documents.get(uri)?.version === version)
        await this.connection.sendDiagnostics({ uri, version, diagnostics });
    }
  }
}
