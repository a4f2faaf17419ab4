import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { failedToStart, failedWith, missingPython, type PythonFailure, type PythonRun } from './failures.ts';
import { GUARDIAN } from './guardian.ts';
import { findPython, IS_WINDOWS } from './interpreter.ts';

/** `stopped` is also the state of a program that came to its end without an error. */
export type PythonState = { kind: 'running' } | { kind: 'stopped' } | ({ kind: 'failed' } & PythonFailure);

export interface PythonModuleOptions {
  /** The workspace root, absolute. */
  root: string;
  /** The absolute folder that holds `main.py`. */
  folder: string;
  onOutput: (line: string, stream: 'stdout' | 'stderr') => void;
  onState: (state: PythonState) => void;
  env?: NodeJS.ProcessEnv;
}

const KEPT_ERROR_LINES = 100;
const LONGEST_LINE = 10_000;
/** How long output may trail the exit. A daemon that left the process group could hold the pipes for ever. */
const LAST_OUTPUT_MS = 1000;

/** Whether saving this file restarts its module. Caches, logs and data that the program writes do not. */
export function isPythonSource(path: string): boolean {
  return /(\.py|(^|[\\/])requirements\.txt)$/.test(path);
}

/** Runs one `main.py` as a process that cannot outlive the engine. */
export class PythonModule {
  readonly #options: PythonModuleOptions;
  #guardian: ChildProcessWithoutNullStreams | undefined;
  #ended: Promise<void> = Promise.resolve();
  /** Starts and stops run one after another, so that two copies never run at once. */
  #lastChange: Promise<void> = Promise.resolve();

  constructor(options: PythonModuleOptions) {
    this.#options = options;
  }

  /** Starts the program, after stopping it if it runs. Never rejects: failures go to `onState`. */
  start(serverUrl: string): Promise<void> {
    return (this.#lastChange = this.#lastChange.then(() => this.#end()).then(() => this.#launch(serverUrl)));
  }

  /** Interrupts the program as Ctrl+C would, and kills it if it has not ended two seconds later. */
  stop(): Promise<void> {
    return (this.#lastChange = this.#lastChange.then(() => this.#end()));
  }

  #end(): Promise<void> {
    this.#guardian?.stdin.destroy();
    this.#guardian = undefined;
    return this.#ended;
  }

  async #launch(serverUrl: string): Promise<void> {
    const { root, folder, onState, env = process.env } = this.#options;
    const python = await findPython(root, env);
    if (!python) return onState({ kind: 'failed', ...missingPython() });
    // -I keeps the module's own files, such as a signal.py, from shadowing what the guardian imports.
    const guardian = spawn(python, ['-I', '-c', GUARDIAN, join(folder, 'main.py')], {
      cwd: folder,
      env: {
        ...env,
        SC_SERVER_URL: serverUrl,
        PYTHONUNBUFFERED: '1',
        PYTHONDONTWRITEBYTECODE: '1',
        PYTHONIOENCODING: 'utf-8',
      },
      detached: !IS_WINDOWS,
      windowsHide: true,
    });
    this.#guardian = guardian;
    guardian.once('spawn', () => onState({ kind: 'running' }));
    this.#ended = this.#watch(guardian, { root, folder, python }).then(onState);
  }

  /** Passes the output on, and gives the state in which the program ended. */
  async #watch(guardian: ChildProcessWithoutNullStreams, run: PythonRun): Promise<PythonState> {
    const errorLines: string[] = [];
    readLines(guardian.stdout, (line) => this.#options.onOutput(line, 'stdout'));
    readLines(guardian.stderr, (line) => {
      if (errorLines.push(line) > KEPT_ERROR_LINES) errorLines.shift();
      this.#options.onOutput(line, 'stderr');
    });
    const outcome = await endOf(guardian);
    if (outcome instanceof Error) return { kind: 'failed', ...failedToStart(run.python, outcome) };
    const wasStopped = this.#guardian !== guardian;
    if (wasStopped || outcome === 0) return { kind: 'stopped' };
    return { kind: 'failed', ...failedWith(outcome, errorLines, run) };
  }
}

function endOf(guardian: ChildProcessWithoutNullStreams): Promise<Error | number | string> {
  return new Promise((resolve) => {
    guardian.once('error', resolve);
    guardian.once('close', (code, signal) => resolve(code ?? String(signal)));
    guardian.once('exit', () => {
      killLeftovers(guardian.pid!);
      setTimeout(
        () => [guardian.stdout, guardian.stderr].forEach((pipe) => pipe.destroy()),
        LAST_OUTPUT_MS,
      ).unref();
    });
  });
}

/** On Windows the guardian's job object does this. */
function killLeftovers(group: number): void {
  try {
    if (!IS_WINDOWS) process.kill(-group, 'SIGKILL');
  } catch {
    // The group is empty, as it usually is.
  }
}

/** Unlike readline, this does not gather a line that never ends. */
function readLines(stream: Readable, onLine: (line: string) => void): void {
  let unfinished = '';
  stream.setEncoding('utf8');
  stream.on('data', (text: string) => {
    const lines = (unfinished + text).split(/\r?\n/);
    unfinished = lines.at(-1)!.length > LONGEST_LINE ? '' : lines.pop()!;
    for (const line of lines) onLine(line);
  });
  stream.on('end', () => unfinished && onLine(unfinished));
}
