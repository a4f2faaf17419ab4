// Starts the Electron shell from a checkout, or says what stands in the way.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import type { EngineSettings } from '../engine/messages.ts';
import { INSTALLATION } from '../installation.ts';
import type { Localized } from '../scs/diagnostic.ts';
import { ExitCode, stopRequested } from './terminal.ts';

/** Carries the engine's settings, as JSON, to the shell. */
export const SETTINGS_VARIABLE = 'OSTIS_ENGINE_SETTINGS';

const DOWNLOAD_PATIENCE_MS = 180_000;
/** A failure sooner than this is a failure to start, as with a missing library or a refused sandbox. */
const START_MS = 5000;

type Outcome = { ran: true; exitCode: ExitCode } | { ran: false; obstacle: Localized };

export const hasDisplay = (): boolean =>
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

/** In a process of its own, because the package downloads the binary on first use, and fails loudly. */
async function electronBinary(): Promise<string | undefined> {
  try {
    const entry = createRequire(import.meta.url).resolve('electron');
    const script = ['--print', 'require(process.argv[1])', entry];
    const { stdout } = await promisify(execFile)(process.execPath, script, { timeout: DOWNLOAD_PATIENCE_MS });
    return stdout.trim().split(/\r?\n/).at(-1);
  } catch {
    return undefined;
  }
}

export async function runDesktop(path: string | undefined, settings: EngineSettings): Promise<Outcome> {
  if (!hasDisplay()) return { ran: false, obstacle: { en: 'There is no display', ru: 'Дисплей не найден' } };
  const binary = await electronBinary();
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
  const child = spawn(binary, [INSTALLATION, ...(path ? [resolve(path)] : [])], { stdio: 'inherit', env });
  void stopRequested().then(() => child.kill());
  const [code] = (await once(child, 'exit').catch(() => [1])) as [number | null];
  if (code === 0 || child.killed) return { ran: true, exitCode: ExitCode.Done };
  if (Date.now() - startedAt > START_MS) return { ran: true, exitCode: ExitCode.Usage };
  return { ran: false, obstacle: { en: 'Electron could not start', ru: 'Electron не запустился' } };
}
