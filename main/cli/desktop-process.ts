// Starts the Electron shell from a checkout, or says what stands in the way.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { EngineSettings } from '../engine/messages.ts';
import { INSTALLATION } from '../installation.ts';
import type { Localized } from '../scs/diagnostic.ts';
import { locate } from '../workbench/app/folders.ts';
import { ExitCode, say, stopRequested } from './terminal.ts';

/** Carries the engine's settings, as JSON, to the shell. */
export const SETTINGS_VARIABLE = 'OSTIS_ENGINE_SETTINGS';

const ELECTRON_PACKAGE = join(INSTALLATION, 'node_modules', 'electron');
const DOWNLOAD_PATIENCE_MS = 180_000;
/** A failure sooner than this is a failure to start, as with a missing library or a refused sandbox. */
const START_MS = 5000;

type Outcome = { ran: true; exitCode: ExitCode } | { ran: false; obstacle: Localized };

export const hasDisplay = (): boolean =>
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

/** Electron's binary, if it has been downloaded. To import the package would start the download. */
export function installedElectron(): string | undefined {
  const note = join(ELECTRON_PACKAGE, 'path.txt');
  const folder = process.env.ELECTRON_OVERRIDE_DIST_PATH || join(ELECTRON_PACKAGE, 'dist');
  const binary = join(folder, existsSync(note) ? readFileSync(note, 'utf8') : 'electron');
  return existsSync(binary) ? binary : undefined;
}

/** Only a checkout has the package: it is a development dependency. */
async function downloadElectron(): Promise<string | undefined> {
  const installer = join(ELECTRON_PACKAGE, 'install.js');
  if (!existsSync(installer)) return undefined;
  if (process.stderr.isTTY) say({ en: 'Downloading Electron, once…', ru: 'Загрузка Electron (один раз)…' });
  return promisify(execFile)(process.execPath, [installer], { timeout: DOWNLOAD_PATIENCE_MS }).then(
    installedElectron,
    () => undefined,
  );
}

export async function runDesktop(path: string | undefined, settings: EngineSettings): Promise<Outcome> {
  const paths = path === undefined ? [] : [locate(path)];
  if (!hasDisplay()) return { ran: false, obstacle: { en: 'There is no display', ru: 'Дисплей не найден' } };
  const binary = installedElectron() ?? (await downloadElectron());
  if (!binary) {
    return {
      ran: false,
      obstacle: { en: "Electron's binary cannot be had", ru: 'Не удалось получить Electron' },
    };
  }

  const startedAt = Date.now();
  const env = {
    ...process.env,
    ELECTRON_RUN_AS_NODE: undefined,
    [SETTINGS_VARIABLE]: JSON.stringify(settings),
  };
  const child = spawn(binary, [INSTALLATION, ...paths], { stdio: 'inherit', env });
  void stopRequested().then(() => child.kill());
  const [code] = (await once(child, 'exit').catch(() => [1])) as [number | null];
  if (code === 0 || child.killed) return { ran: true, exitCode: ExitCode.Done };
  if (Date.now() - startedAt > START_MS) return { ran: true, exitCode: ExitCode.Usage };
  return { ran: false, obstacle: { en: 'Electron could not start', ru: 'Electron не запустился' } };
}
