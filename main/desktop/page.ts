import { dialog, type BrowserWindow, type WebContents } from 'electron';
import { z } from 'zod';
import { Channel } from './channels.ts';

const FILES = z.array(z.string()).catch([]);

/** The main process's end of `window.ostisDesktop`. The page's content security policy allows no other frame. */
export class Page {
  unsavedFiles: string[] = [];

  readonly #window: BrowserWindow;
  readonly #contents: WebContents;
  #workspace: unknown;
  #wanted: { workspace: string; file: string } | undefined;
  #saving: PromiseWithResolvers<boolean> | undefined;

  constructor(window: BrowserWindow) {
    this.#window = window;
    this.#contents = window.webContents;
    const { ipc } = this.#contents;
    ipc.handle(Channel.PickFolder, (_event, title) => this.#pickFolder(String(title)));
    ipc.on(Channel.UnsavedFiles, (_event, files) => this.#setUnsavedFiles(FILES.parse(files)));
    ipc.on(Channel.SavedAll, (_event, saved) => this.#saving?.resolve(saved === true));
    ipc.on(Channel.ShowsWorkspace, (_event, workspace) => {
      this.#workspace = workspace;
      this.#showWanted();
    });
    this.#contents.on('did-navigate', () => this.#forget());
    this.#contents.on('render-process-gone', () => this.#forget());
  }

  runCommand(id: string): void {
    if (!this.#contents.isDestroyed()) this.#contents.send(Channel.Command, id);
  }

  pressWithControl(keyCode: string): void {
    for (const type of ['keyDown', 'keyUp'] as const)
      this.#contents.sendInputEvent({ type, keyCode, modifiers: ['control'] });
  }

  /** Each workspace has a page of its own, so the file waits until that one is there. */
  showFile(workspace: string, file: string): void {
    this.#wanted = { workspace, file };
    this.#showWanted();
  }

  /** Resolves with whether nothing is left unsaved. */
  saveAll(): Promise<boolean> {
    this.#saving = Promise.withResolvers();
    this.#contents.send(Channel.SaveAll);
    return this.#saving.promise;
  }

  #showWanted(): void {
    if (!this.#wanted || this.#wanted.workspace !== this.#workspace) return;
    this.#contents.send(Channel.OpenFile, this.#wanted.file);
    this.#wanted = undefined;
  }

  async #pickFolder(title: string): Promise<string | null> {
    const { canceled, filePaths } = await dialog.showOpenDialog(this.#window, {
      title,
      properties: ['openDirectory', 'createDirectory'],
    });
    return canceled ? null : (filePaths.at(0) ?? null);
  }

  #setUnsavedFiles(files: string[]): void {
    this.unsavedFiles = files;
    if (process.platform === 'darwin' && !this.#window.isDestroyed())
      this.#window.setDocumentEdited(files.length > 0);
  }

  #forget(): void {
    this.#workspace = undefined;
    this.#setUnsavedFiles([]);
    this.#saving?.resolve(false);
  }
}
