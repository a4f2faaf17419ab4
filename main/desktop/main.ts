// Electron's entry point. Nothing here may await at the top level: `ready` comes only after this module has run.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { app, dialog } from 'electron';
import { SETTINGS_VARIABLE } from '../cli/desktop-process.ts';
import type { EngineSettings } from '../engine/messages.ts';
import { toFailure } from '../workbench/api/protocol.ts';
import { userDataFolder } from '../workbench/app/user-data.ts';
import { Desktop, systemLanguage } from './desktop.ts';
import { PRODUCT } from './messages.ts';
import { OPEN_REQUEST, pathAmong, type OpenRequest } from './open-request.ts';

/** The lock of the single instance lies there too, so each `OSTIS_HOME` has an instance of its own. */
function moveElectronData(): void {
  const folder = join(userDataFolder(), 'desktop');
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    app.setPath('userData', folder);
  } catch {
    // Electron's own place will do.
  }
}

function run(settings: EngineSettings, firstRequest: OpenRequest): void {
  let desktop: Desktop | undefined;
  let waiting: OpenRequest | undefined = firstRequest;
  const open = (request: OpenRequest): void => {
    if (desktop) desktop.open(request);
    else if (request.path !== undefined) waiting = request;
  };
  const start = async (): Promise<void> => {
    const request = waiting;
    waiting = undefined;
    desktop = await Desktop.start(settings, request);
    if (waiting) desktop.open(waiting);
  };

  // Not from the event's `argv`, which Chromium reorders and adds to.
  app.on('second-instance', (_event, _argv, _folder, data) => open(OPEN_REQUEST.parse(data)));
  // On macOS, and possibly before `ready`.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    open({ path, exact: false });
  });
  // On macOS too, so that no server and no agent runs on unseen.
  app.on('window-all-closed', () => app.quit());
  app.on('will-quit', (event) => {
    if (!desktop) return;
    event.preventDefault();
    void desktop.close().finally(() => app.exit());
  });
  app
    .whenReady()
    .then(start)
    .catch((error: unknown) => {
      dialog.showErrorBox(PRODUCT, toFailure(error).message[systemLanguage()]);
      app.exit(1);
    });
}

// The terminal that started the application may be gone long before it.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

// Started from the Finder, a program does not get the shell's PATH, and would not find the user's Python.
if (process.platform === 'darwin' && app.isPackaged)
  process.env.PATH = `/opt/homebrew/bin:/usr/local/bin:${process.env.PATH}`;

const fromCommand = process.env[SETTINGS_VARIABLE];
const settings: EngineSettings = fromCommand ? JSON.parse(fromCommand) : { command: 'open' };
const request = { path: pathAmong(process.argv, process.defaultApp), exact: fromCommand !== undefined };

moveElectronData();
if (app.requestSingleInstanceLock(request)) run(settings, request);
else app.quit();
