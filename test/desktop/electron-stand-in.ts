// A STAND-IN for Electron, not Electron: it records what the shell asks for, and raises events in the order that
// Electron's documentation gives. It shows that the shell's logic is right, and nothing about Electron itself.
import { EventEmitter } from 'node:events';

/** Returns whether a listener prevented the default. */
export function raise(
  emitter: EventEmitter,
  name: string,
  details: object = {},
  ...rest: unknown[]
): boolean {
  let prevented = false;
  emitter.emit(name, { ...details, preventDefault: () => (prevented = true) }, ...rest);
  return prevented;
}

export function createStandIn({ locale = 'en-US', isFirstInstance = true } = {}) {
  const ready = Promise.withResolvers<void>();
  const exited = Promise.withResolvers<number>();
  const seen = {
    windows: [] as BrowserWindow[],
    menus: [] as any[][],
    boxes: [] as { options: any; press(label: string): void }[],
    openedOutside: [] as string[],
    paths: {} as Record<string, string>,
    toFirstInstance: undefined as unknown,
    folderDialog: { canceled: true, filePaths: [] as string[] },
  };
  let isReady = false;
  const needsReady = <T>(value: T): T => {
    if (!isReady) throw new Error('This cannot be used before the application is ready.');
    return value;
  };

  const app = Object.assign(new EventEmitter(), {
    whenReady: () => ready.promise,
    getVersion: () => '0.0.0',
    getLocale: () => needsReady(locale),
    getPreferredSystemLanguages: () => [locale],
    setAboutPanelOptions() {},
    setPath: (name: string, path: string) => void (seen.paths[name] = path),
    requestSingleInstanceLock(data: unknown) {
      seen.toFirstInstance = structuredClone(data);
      return isFirstInstance;
    },
    quit() {
      const open = seen.windows.find((window) => !window.isDestroyed());
      if (open) open.close();
      else if (!raise(app, 'will-quit')) app.exit();
    },
    exit: (code = 0) => exited.resolve(code),
  });

  class WebContents extends EventEmitter {
    url = '';
    reloads = 0;
    sent: unknown[][] = [];
    openWindow!: (details: { url: string }) => unknown;
    handlers = new Map<string, (...args: unknown[]) => unknown>();
    ipc = Object.assign(new EventEmitter(), { handle: this.handlers.set.bind(this.handlers) });
    session = {
      check: undefined as any,
      request: undefined as any,
      setSpellCheckerEnabled() {},
      setPermissionCheckHandler: (handler: unknown) => (this.session.check = handler),
      setPermissionRequestHandler: (handler: unknown) => (this.session.request = handler),
    };
    getURL = () => this.url;
    isDestroyed = () => false;
    reload = () => this.reloads++;
    setWindowOpenHandler = (handler: typeof this.openWindow) => (this.openWindow = handler);
    sendInputEvent = (event: unknown) => this.sent.push(['input', event]);
    send(channel: string, ...args: unknown[]) {
      this.sent.push([channel, ...args]);
      renderer.emit(channel, {}, ...args);
    }
  }

  class BrowserWindow extends EventEmitter {
    webContents = new WebContents();
    options: any;
    title = '';
    maximized = false;
    minimized = false;
    destroyed = false;
    constructor(options: object) {
      super();
      this.options = needsReady(options);
      seen.windows.push(this);
    }
    loadURL = async (url: string) => void (this.webContents.url = url);
    setTitle = (title: string) => (this.title = title);
    setDocumentEdited() {}
    show() {}
    maximize = () => (this.maximized = true);
    restore = () => (this.minimized = false);
    isMaximized = () => this.maximized;
    isMinimized = () => this.minimized;
    isDestroyed = () => this.destroyed;
    getNormalBounds() {
      const { x, y, width, height } = this.options;
      return { x, y, width, height };
    }
    close() {
      if (raise(this, 'close')) return;
      this.destroyed = true;
      app.emit('window-all-closed');
    }
  }

  const contents = () => seen.windows[0].webContents;
  const renderer = Object.assign(new EventEmitter(), {
    send: (channel: string, ...args: unknown[]) => contents().ipc.emit(channel, {}, ...structuredClone(args)),
    invoke: async (channel: string, ...args: unknown[]) => contents().handlers.get(channel)!({}, ...args),
  });
  const page: Record<string, any> = {};
  const display = { workArea: { x: 0, y: 0, width: 1920, height: 1040 } };

  const electron = {
    app,
    BrowserWindow,
    ipcRenderer: renderer,
    contextBridge: { exposeInMainWorld: (name: string, value: unknown) => (page[name] = value) },
    nativeTheme: { themeSource: 'system', shouldUseDarkColors: false },
    screen: { getPrimaryDisplay: () => needsReady(display), getAllDisplays: () => [display] },
    shell: { openExternal: async (url: string) => void seen.openedOutside.push(url) },
    Menu: {
      buildFromTemplate: (template: any[]) => ({ template, popup: () => seen.menus.push(template) }),
      setApplicationMenu: ({ template }: { template: any[] }) => seen.menus.push(needsReady(template)),
    },
    dialog: {
      showOpenDialog: async () => seen.folderDialog,
      showErrorBox: (_title: string, message: string) => console.error(message),
      showMessageBox: (_window: unknown, options: any) =>
        new Promise((resolve) => {
          seen.boxes.push({
            options,
            press: (label) => resolve({ response: options.buttons.indexOf(label) }),
          });
        }),
    },
  };

  return {
    electron,
    seen,
    /** What the preload has exposed. */
    page,
    exited: exited.promise,
    becomeReady() {
      isReady = true;
      ready.resolve();
    },
  };
}
