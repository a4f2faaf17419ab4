import { app, dialog, Menu, nativeTheme } from 'electron';
import { createEngine } from '../cli/running-engine.ts';
import { startWorkbench, type Workbench } from '../cli/workbench.ts';
import type { EngineSettings } from '../engine/messages.ts';
import { toFailure } from '../workbench/api/protocol.ts';
import type { Application } from '../workbench/app/application.ts';
import { applicationMenu } from './menu.ts';
import { PRODUCT, translator, type Language } from './messages.ts';
import { targetOf, type OpenRequest, type Target } from './open-request.ts';
import { WorkbenchWindow } from './window.ts';

/** As the page chooses: the first of the system's languages that we speak. */
export function systemLanguage(): Language {
  const codes = [app.getLocale(), ...app.getPreferredSystemLanguages()].map((tag) => tag.slice(0, 2));
  return codes.find((code) => code === 'en' || code === 'ru') ?? 'en';
}

/** A path that cannot be opened is reported once there is a window to say it in. */
function firstTarget(request: OpenRequest | undefined): Target | undefined {
  try {
    return request?.path === undefined ? undefined : targetOf(request.path, request.exact, null);
  } catch {
    return undefined;
  }
}

/** The running application: the workbench, its one window, and the menus that follow its state. */
export class Desktop {
  readonly #workbench: Workbench;
  readonly #app: Application;
  readonly #window: WorkbenchWindow;
  readonly #stopFollowing: () => void;
  #followed = '';
  #closed: Promise<void> | undefined;

  static async start(settings: EngineSettings, request: OpenRequest | undefined): Promise<Desktop> {
    const desktop = new Desktop(
      await startWorkbench(createEngine(settings), firstTarget(request)?.workspace),
    );
    if (request) desktop.#load(request);
    return desktop;
  }

  private constructor(workbench: Workbench) {
    this.#workbench = workbench;
    this.#app = workbench.host.app;
    nativeTheme.themeSource = this.#app.state.preferences.theme;
    app.setAboutPanelOptions({ applicationName: PRODUCT, applicationVersion: app.getVersion() });
    this.#window = new WorkbenchWindow(workbench.host.url, this.#app.userData, () =>
      translator(this.#language),
    );
    this.#stopFollowing = this.#app.onChange(() => this.#follow());
    this.#follow();
  }

  open(request: OpenRequest): void {
    if (this.#window.isClosed) return;
    this.#window.bringToFront();
    this.#load(request);
  }

  /** Resolves when the modules have shut down and the store is closed. */
  close(): Promise<void> {
    this.#stopFollowing();
    return (this.#closed ??= this.#workbench.close());
  }

  get #language(): Language {
    const preferred = this.#app.state.preferences.language;
    return preferred === 'system' ? systemLanguage() : preferred;
  }

  #load({ path, exact }: OpenRequest): void {
    if (path === undefined) return;
    try {
      const current = this.#app.state.workspace;
      const { workspace, file } = targetOf(path, exact, current);
      if (workspace !== current?.path) this.#app.open(workspace);
      if (file !== undefined) this.#window.page.showFile(workspace, file);
    } catch (error) {
      const message = toFailure(error).message[this.#language];
      void dialog.showMessageBox(this.#window.native, { type: 'error', title: PRODUCT, message });
    }
  }

  #follow(): void {
    const { workspace, preferences } = this.#app.state;
    // Progress is a change of state too, and a new menu would close the one that the user has open.
    const followed = JSON.stringify([workspace?.path, preferences]);
    if (followed === this.#followed || this.#window.isClosed) return;
    this.#followed = followed;

    nativeTheme.themeSource = preferences.theme;
    this.#window.native.setTitle(workspace ? `${workspace.name} — ${PRODUCT}` : PRODUCT);
    const template = applicationMenu({
      t: translator(this.#language),
      isMac: process.platform === 'darwin',
      hasWorkspace: workspace !== null,
      recent: this.#app.recent().filter(({ path, exists }) => exists && path !== workspace?.path),
      open: (path) => this.open({ path, exact: true }),
      runCommand: (id) => this.#window.page.runCommand(id),
      pressWithControl: (key) => this.#window.page.pressWithControl(key),
    });
    Menu.setApplicationMenu(Menu.buildFromTemplate(template));
  }
}
