import { join } from 'node:path';
import { BrowserWindow, dialog, Menu, nativeTheme, screen } from 'electron';
import { INSTALLATION } from '../installation.ts';
import { textMenu } from './menu.ts';
import { PRODUCT, type Translate } from './messages.ts';
import { Page } from './page.ts';
import { MINIMUM_SIZE, recallPlacement, rememberPlacement } from './placement.ts';
import { confine, WEB_PREFERENCES } from './security.ts';

const FILES_NAMED = 10;
const Answer = { Save: 0, Leave: 1, Cancel: 2 } as const;

/** The application's one window. */
export class WorkbenchWindow {
  readonly native: BrowserWindow;
  readonly page: Page;
  readonly #translator: () => Translate;
  #isAsking = false;
  #mayClose = false;

  constructor(url: string, userData: string, translator: () => Translate) {
    this.#translator = translator;
    const displays = [screen.getPrimaryDisplay(), ...screen.getAllDisplays()];
    const { bounds, maximized } = recallPlacement(
      userData,
      displays.map(({ workArea }) => workArea),
    );
    const window = new BrowserWindow({
      ...bounds,
      minWidth: MINIMUM_SIZE.width,
      minHeight: MINIMUM_SIZE.height,
      title: PRODUCT,
      icon: join(INSTALLATION, 'dist', 'renderer', 'icon.png'),
      // The page's own colours, so that it appears without a flash.
      backgroundColor: nativeTheme.shouldUseDarkColors ? '#1b1e24' : '#ffffff',
      webPreferences: { ...WEB_PREFERENCES, preload: join(INSTALLATION, 'dist', 'preload.cjs') },
    });
    this.native = window;
    this.page = new Page(window);
    if (maximized) window.maximize();

    window.on('page-title-updated', (event) => event.preventDefault());
    window.on('close', (event) => {
      rememberPlacement(userData, { bounds: window.getNormalBounds(), maximized: window.isMaximized() });
      if (this.#mayClose || this.page.unsavedFiles.length === 0) return;
      event.preventDefault();
      if (!this.#isAsking) void this.#askBeforeClosing();
    });

    const contents = window.webContents;
    confine(contents, new URL(url).origin);
    contents.on('context-menu', (_event, { isEditable, selectionText }) => {
      if (isEditable || selectionText)
        Menu.buildFromTemplate(textMenu(translator(), isEditable)).popup({ window });
    });
    contents.on('render-process-gone', (_event, { reason }) => {
      if (reason !== 'clean-exit' && !this.isClosed) void this.#offerReload(reason);
    });
    // It also rejects when the page reloads for another workspace, or is closed, before it has loaded.
    window.loadURL(url).catch((error: unknown) => console.error(String(error)));
  }

  get isClosed(): boolean {
    return this.native.isDestroyed();
  }

  bringToFront(): void {
    if (this.native.isMinimized()) this.native.restore();
    this.native.show();
  }

  async #askBeforeClosing(): Promise<void> {
    const t = this.#translator();
    const files = this.page.unsavedFiles;
    const named = [...files.slice(0, FILES_NAMED), ...(files.length > FILES_NAMED ? ['…'] : [])];
    this.#isAsking = true;
    const { response } = await dialog.showMessageBox(this.native, {
      type: 'question',
      title: PRODUCT,
      message: t('saveQuestion'),
      detail: [...named, '', t('unsavedIsKept')].join('\n'),
      buttons: [t('saveAll'), t('leaveUnsaved'), t('cancel')],
      defaultId: Answer.Save,
      cancelId: Answer.Cancel,
      noLink: true,
    });
    // Before the save, so that a page which never answers cannot keep the window open for good.
    this.#isAsking = false;
    if (response === Answer.Cancel || this.isClosed) return;
    if (response === Answer.Save && !(await this.page.saveAll())) return;
    this.#mayClose = true;
    if (!this.isClosed) this.native.close();
  }

  async #offerReload(reason: string): Promise<void> {
    const t = this.#translator();
    const { response } = await dialog.showMessageBox(this.native, {
      type: 'error',
      title: PRODUCT,
      message: t('pageStopped'),
      detail: reason,
      buttons: [t('reload'), t('quit')],
      cancelId: 0,
      noLink: true,
    });
    if (this.isClosed) return;
    if (response === 0) this.native.webContents.reload();
    else this.native.close();
  }
}
