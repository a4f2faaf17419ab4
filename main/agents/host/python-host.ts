import { join, posix } from 'node:path';
import { isPythonSource, PythonModule, type PythonState } from '../python/python-module.ts';
import { verbatim } from '../runtime/failure.ts';
import { words } from '../runtime/messages.ts';
import type { Runtime } from '../runtime/runtime.ts';
import type { HostedModule, Prepared } from './hosted-module.ts';
import type { LogLevel, ModuleProblem } from './reports.ts';

/** Python's logging writes every level to stderr, so the stream does not tell it. */
function levelOf(line: string): LogLevel {
  if (/\b(ERROR|CRITICAL)\b|^Traceback /.test(line)) return 'error';
  return /\bWARNING\b/.test(line) ? 'warning' : 'info';
}

interface Surroundings {
  runtime: Runtime;
  root: string;
  serverUrl(): string | undefined;
  /** The program starts, ends and fails in its own time. */
  onChanged(): void;
}

/** A py-sc-kpm program, from `modules/NAME/main.py`. */
export class HostedPythonModule implements HostedModule {
  readonly kind = 'python';
  readonly scope = undefined;
  readonly outdated = false;
  readonly name: string;
  readonly entry: string;
  state: HostedModule['state'] = 'stopped';
  loads = 0;
  problems: ModuleProblem[] = [];
  readonly #surroundings: Surroundings;
  readonly #program: PythonModule;

  constructor(name: string, entry: string, surroundings: Surroundings) {
    const { runtime, root } = surroundings;
    this.name = name;
    this.entry = entry;
    this.#surroundings = surroundings;
    this.#program = new PythonModule({
      root,
      folder: join(root, posix.dirname(entry)),
      onOutput: (line) => runtime.write(levelOf(line), name, verbatim(line)),
      onState: (state) => this.#onState(state),
    });
  }

  dependsOn(file: string): boolean {
    return file.startsWith(`${posix.dirname(this.entry)}/`) && isPythonSource(file);
  }

  async prepare(): Promise<Prepared> {
    return { loadOrder: Infinity, start: () => this.#start() };
  }

  async stop(): Promise<void> {
    await this.#program.stop();
    this.#onState({ kind: 'stopped' });
  }

  async #start(): Promise<void> {
    const url = this.#surroundings.serverUrl();
    if (url !== undefined) return this.#program.start(url);
    await this.#program.stop();
    this.#onState({ kind: 'failed', message: words.noServer });
  }

  #onState(state: PythonState): void {
    const { runtime, onChanged } = this.#surroundings;
    this.state = state.kind;
    this.problems = [];
    if (state.kind === 'running') {
      runtime.announceStart(this.name, this.loads++ > 0);
    } else if (state.kind === 'failed') {
      const { message, remedy, place: at } = state;
      const place = at && { ...at, column: 1, endLine: at.line, endColumn: 1 };
      this.problems = [{ kind: 'load', message, remedy, place }];
      // The server may just not have started yet, and reports its own failures.
      if (message !== words.noServer) runtime.write('error', this.name, message, undefined, place);
    }
    onChanged();
  }
}
