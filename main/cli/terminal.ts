// Results go to stdout; progress, logs and errors go to stderr.
import { once } from 'node:events';
import type { Localized } from '../scs/diagnostic.ts';

export const ExitCode = { Done: 0, Failed: 1, Usage: 2 } as const;
export type ExitCode = (typeof ExitCode)[keyof typeof ExitCode];

const PROGRESS_WIDTH = 24;
const CLEAR_LINE = '\r\x1b[K';

let systemLanguage: keyof Localized | undefined;
let progressShown = false;

/** Asked only when there is something to say, because loading the locale takes time. */
export function language(): keyof Localized {
  return (systemLanguage ??= new Intl.Collator().resolvedOptions().locale.startsWith('ru') ? 'ru' : 'en');
}

const textOf = (text: Localized | string): string => (typeof text === 'string' ? text : text[language()]);

export function print(text: Localized | string): void {
  clearProgress();
  process.stdout.write(`${textOf(text)}\n`);
}

/** Waits for a slow reader, so that a large result never piles up in memory. */
export async function printChunk(chunk: string): Promise<void> {
  if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
}

export function say(text: Localized | string): void {
  clearProgress();
  process.stderr.write(`${textOf(text)}\n`);
}

export function showProgress({ done, total }: { done: number; total: number }): void {
  if (!process.stderr.isTTY || total === 0) return;
  const filled = Math.round((PROGRESS_WIDTH * done) / total);
  process.stderr.write(`${CLEAR_LINE}[${'#'.repeat(filled).padEnd(PROGRESS_WIDTH)}] ${done}/${total}`);
  progressShown = true;
}

export function clearProgress(): void {
  if (progressShown) process.stderr.write(CLEAR_LINE);
  progressShown = false;
}

/** Resolves at Ctrl+C, or when the system asks the process to end. Later signals are the same request. */
export function stopRequested(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve());
  });
}
