import { setImmediate as nextTurn } from 'node:timers/promises';
import { ScError } from '../../memory/errors.ts';
import { ScMemory } from '../../memory/memory.ts';
import { Owner } from '../../memory/owner.ts';
import { formatTrace } from '../runtime/format-trace.ts';
import { endScope, requireModule, RunningModule } from '../runtime/running-module.ts';
import { Runtime } from '../runtime/runtime.ts';
import { Scope } from '../runtime/scope.ts';
import { traceOf } from '../runtime/traces.ts';
import { ScAgentContext } from './agent-context.ts';
import type { ScModule } from './module.ts';
import type { ScElement } from './values.ts';

export interface ScLogLine {
  level: 'debug' | 'info' | 'warning' | 'error';
  text: string;
}

/** A memory of your own for unit tests: it starts with the core keynodes, and needs no files and no server. */
export class ScTestMemory {
  /** For the test itself: to state facts, start actions and read results. */
  readonly context: ScAgentContext;
  readonly #runtime = new Runtime(new ScMemory());
  readonly #scope = new Scope(this.#runtime, 'test');
  readonly #running = new Map<ScModule, RunningModule>();
  readonly #owners = new Map<string, number>();

  /** `scsText` gives the first facts. */
  constructor(scsText?: string) {
    this.context = this.createContext(ScAgentContext);
    if (scsText !== undefined) this.context.generateByScsText(scsText);
  }

  /** What agents have logged, with their errors and the faults of their specifications. */
  get log(): ScLogLine[] {
    return this.#runtime.log.toArray().map(({ level, text }) => ({ level, text: text.en }));
  }

  createContext<Context extends ScAgentContext>(contextClass: new () => Context): Context {
    return this.#scope.enter(() => new contextClass());
  }

  /** Starts a module. Under the name of one that was unloaded, it replaces that one's facts, as a reload does. */
  async loadModule(module: ScModule, name: string = `module${this.#owners.size + 1}`): Promise<void> {
    if (this.#running.has(module))
      throw new ScError('wrong-state', 'loadModule: the module is loaded already.');
    const running = new RunningModule(new Scope(this.#runtime, name), requireModule(module));
    if (!this.#owners.has(name)) this.#owners.set(name, Owner.FirstFree + this.#owners.size);
    await running.start(this.#owners.get(name)!);
    this.#running.set(module, running);
  }

  async unloadModule(module: ScModule): Promise<void> {
    const running = this.#running.get(module);
    if (!running) throw new ScError('wrong-state', 'unloadModule: the module is not loaded.');
    this.#running.delete(module);
    await running.stop('stopped');
  }

  /** Waits until every event so far, and all that follow from them, have been delivered. It does not wait for timers. */
  async settle(): Promise<void> {
    do await nextTurn();
    while (!this.#runtime.memory.events.queue.isIdle);
  }

  /** The trace of an action as text: which agents ran, and why the others did not. */
  explain(action: ScElement): string {
    const runtime = this.#runtime;
    const record = runtime.actions.recordOf(this.context.access.element(action, 'explain: the action'));
    if (record) return formatTrace(traceOf(runtime, record));
    return 'There is no trace: the action has not been initiated, or its event has not been delivered yet.';
  }

  /** Stops the modules, the last first, and ends all subscriptions and waiters. */
  async shutdown(): Promise<void> {
    for (const module of [...this.#running.keys()].reverse()) await this.unloadModule(module);
    endScope(this.#scope, 'stopped');
    this.#runtime.close();
  }
}
