import type { LogLevel, ModuleProblem } from '../host/reports.ts';
import { currentActivity, runAs, type Activity } from './activity.ts';
import { failureOf, verbatim, type Failure, type Locator } from './failure.ts';
import { PrintSites } from './print-sites.ts';
import type { Runtime } from './runtime.ts';

const KEPT_PROBLEMS = 20;

/** One run of one module. It owns all that the module has started, so that stopping it leaves nothing. */
export class Scope {
  readonly runtime: Runtime;
  readonly name: string;
  readonly locator: Locator | undefined;
  alive = true;
  isStarting = true;
  /** What the module looked up by name as it started, and so may hold for as long as it runs. */
  readonly keynodes: Set<number> = new Set();
  problems: ModuleProblem[] = [];
  readonly #activity: Activity = { scope: this };
  readonly #printSites = new PrintSites();
  readonly #disposers = new Set<() => void>();

  constructor(runtime: Runtime, name: string, locator?: Locator) {
    this.runtime = runtime;
    this.name = name;
    this.locator = locator;
  }

  /** `dispose` is called once: by the returned function, or when the scope ends. */
  own(dispose: () => void): () => void {
    const once = (): void => {
      if (this.#disposers.delete(once)) dispose();
    };
    this.#disposers.add(once);
    if (!this.alive) once();
    return once;
  }

  /** Runs the module's code. */
  enter<T>(work: () => T, activity: Activity = this.#activity): T {
    return runAs(activity, work);
  }

  /** Runs code of the module that nobody waits for. A throw or a rejection is reported. */
  guard(work: () => unknown, given: Activity | undefined = currentActivity()): void {
    const activity = given?.scope === this ? given : this.#activity;
    try {
      const result = runAs(activity, work);
      if (result instanceof Promise) result.catch((error) => this.report(error, activity));
    } catch (error) {
      this.report(error, activity);
    }
  }

  print(level: LogLevel, text: string, activity?: Activity): void {
    if (!this.alive) return;
    const message = verbatim(this.locator?.rewrite(text) ?? text);
    const printedAt = this.locator && this.#printSites.current(this.locator);
    this.runtime.write(level, this.name, message, activity, undefined, printedAt);
  }

  /** Once the module has stopped, what is left of its code is expected to fail, and is not reported. */
  report(error: unknown, activity?: Activity): Failure {
    const failure = failureOf(error, this.locator);
    if (!this.alive) return failure;
    const text = failure.stack ? verbatim(failure.stack) : failure.message;
    this.runtime.write('error', this.name, text, activity, failure.place);
    this.addProblem({ kind: 'exception', ...failure });
    activity?.onStray?.(failure);
    return failure;
  }

  addProblem(problem: ModuleProblem): void {
    const isAnother = ({ message, place }: ModuleProblem): boolean =>
      message.en !== problem.message.en || place?.line !== problem.place?.line;
    this.problems = [...this.problems.filter(isAnother), problem].slice(-KEPT_PROBLEMS);
    this.runtime.changed('modules');
  }

  dispose(): void {
    this.alive = false;
    for (const dispose of this.#disposers) dispose();
  }
}
