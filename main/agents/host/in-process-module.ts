import type { ScModule } from '../api/module.ts';
import { failureOf } from '../runtime/failure.ts';
import { words, type StopCause } from '../runtime/messages.ts';
import { RunningModule } from '../runtime/running-module.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { Scope } from '../runtime/scope.ts';
import type { HostedModule, Prepared } from './hosted-module.ts';
import type { ModuleInfo, ModuleProblem } from './reports.ts';

/** What modules that run in the engine's thread share: one version runs, and another may replace it. */
export abstract class InProcessModule implements HostedModule {
  abstract readonly kind: ModuleInfo['kind'];
  abstract readonly entry: string | undefined;
  readonly name: string;
  loads = 0;
  protected readonly runtime: Runtime;
  /** Why the saved code is not the one that runs. */
  protected startProblems: ModuleProblem[] = [];
  readonly #owner: () => number;
  #running: RunningModule | undefined;

  constructor(runtime: Runtime, name: string, owner: () => number) {
    this.runtime = runtime;
    this.name = name;
    this.#owner = owner;
  }

  get scope(): Scope | undefined {
    return this.#running?.scope;
  }

  get state(): HostedModule['state'] {
    if (this.#running) return 'running';
    return this.startProblems.length > 0 ? 'failed' : 'stopped';
  }

  get outdated(): boolean {
    return this.#running !== undefined && this.startProblems.length > 0;
  }

  get problems(): ModuleProblem[] {
    return [...this.startProblems, ...(this.scope?.problems ?? [])];
  }

  abstract dependsOn(file: string): boolean;
  abstract prepare(force: boolean): Promise<Prepared | undefined>;

  async stop(cause: StopCause): Promise<void> {
    await this.#running?.stop(cause);
    this.#running = undefined;
    this.startProblems = [];
  }

  /** Stops the running version and starts the next. If that fails, `fallBack` may give one more to try. */
  protected async replaceWith(
    next: RunningModule,
    fallBack?: () => Promise<RunningModule | undefined>,
  ): Promise<boolean> {
    const before = this.#running;
    const release = before && this.runtime.agents.hold(before.scope);
    await before?.stop('reloaded');
    this.#running = undefined;
    this.startProblems = [];
    const isStarted = await this.#start(next);
    if (isStarted && this.kind === 'script') this.runtime.announceStart(this.name, before !== undefined);
    const lastGood = isStarted || !before ? undefined : await fallBack?.();
    if (lastGood && (await this.#start(lastGood)))
      this.runtime.write('warning', this.name, words.keptLastGood);
    release?.();
    return isStarted;
  }

  protected failToLoad(error: unknown, scope: Scope): void {
    this.failWith([{ kind: 'load', ...failureOf(error, scope.locator) }]);
  }

  protected failWith(problems: ModuleProblem[]): void {
    this.startProblems = problems;
    for (const { message, place } of problems)
      this.runtime.write('error', this.name, message, undefined, place);
    if (this.#running) this.runtime.write('warning', this.name, words.keptLastGood);
  }

  async #start(next: RunningModule): Promise<boolean> {
    try {
      await next.start(this.#owner());
    } catch (error) {
      next.scope.dispose();
      this.failToLoad(error, next.scope);
      return false;
    }
    this.#running = next;
    this.loads++;
    return true;
  }
}

export class BuiltInModule extends InProcessModule {
  readonly kind = 'built-in';
  readonly entry = undefined;
  readonly #module: ScModule;

  constructor(runtime: Runtime, name: string, owner: () => number, module: ScModule) {
    super(runtime, name, owner);
    this.#module = module;
  }

  dependsOn(): boolean {
    return false;
  }

  async prepare(): Promise<Prepared> {
    const next = new RunningModule(new Scope(this.runtime, this.name), this.#module);
    return { loadOrder: -Infinity, start: async () => void (await this.replaceWith(next)) };
  }
}
