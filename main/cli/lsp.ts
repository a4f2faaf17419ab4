import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { createConnection, type InitializeParams } from 'vscode-languageserver/node';
import { LanguageServer, type ServedFolder } from '../language/lsp/server.ts';
import { WorkspaceProject } from '../workbench/language/workspace-project.ts';
import { fileOf, isSourceName, pathOf } from '../workspace/location.ts';
import { Workspace } from '../workspace/workspace.ts';

function pathOfUri(uri: string | null | undefined): string | undefined {
  return uri?.startsWith('file:') ? fileURLToPath(uri) : undefined;
}

function emptyFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'ostis-lsp-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The editor's first folder, or what the option `path` names; with neither, the first text on its own. */
function chooseInput(params: InitializeParams, firstUri: string): string {
  const folder = pathOfUri(params.workspaceFolders?.[0]?.uri ?? params.rootUri) ?? params.rootPath;
  const chosen: unknown = params.initializationOptions?.path;
  if (typeof chosen === 'string') return resolve(folder ?? '', chosen);
  const first = pathOfUri(firstUri);
  return folder ?? (first && isSourceName(first) && existsSync(first) ? first : emptyFolder());
}

/** In memory only: it takes no lock and stores nothing, so it runs beside a workbench on the same folder. */
async function openFolder(params: InitializeParams, firstUri: string): Promise<ServedFolder> {
  const workspace = await Workspace.open({
    path: chooseInput(params, firstUri),
    inMemory: true,
    watch: true,
  });
  const { root } = workspace.location;
  workspace.on('failure', (error) => console.error(error.message));
  return {
    project: new WorkspaceProject(workspace),
    fileOf(uri) {
      const path = pathOfUri(uri);
      return path === undefined ? '' : fileOf(root, path);
    },
    uriOf: (file) => pathToFileURL(pathOf(root, file)).href,
    setText: (file, text) => workspace.setOverlay(file, text),
    onChange: (listener) => workspace.on('synced', listener),
    close: () => workspace.close(),
  };
}

/** Never resolves: the protocol ends the process, on `exit` or when the editor closes the input. */
export function runLanguageServer(): Promise<void> {
  new LanguageServer(createConnection(process.stdin, process.stdout), openFolder).listen();
  return new Promise(() => {});
}
