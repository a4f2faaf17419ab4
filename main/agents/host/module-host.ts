import { isAbsolute, relative, sep } from 'node:path';
import type { MemoryEvent } from '../../memory/events.ts';
import { Owner } from '../../memory/owner.ts';
import type { Localized } from '../../scs/diagnostic.ts';
import { outside } from '../runtime/activity.ts';
import { AgentError, withPlace } from '../runtime/failure.ts';
import { words, type StopCause } from '../runtime/messages.ts';
import { ModuleFacts } from '../runtime/module-facts.ts';
import { Runtime } from '../runtime/runtime.ts';
import { actionClassesOf } from './action-classes.ts';
import { ActionConsole } from './action-console.ts';
import { infoOf, KnownAgents, wouldFire } from './agent-reports.ts';
import { endContainment } from './containment.ts';
import { discoverModules, MODULES_FOLDER, strayCodeIn } from './discovery.ts';
import type { HostedModule } from './hosted-module.ts';
import { BuiltInModule } from './in-process-module.ts';
import { Journal } from './journal.ts';
import type { ModuleHostOptions, SwitchedOff } from './options.ts';
import { HostedPythonModule } from './python-host.ts';
import type { ActionClassInfo, AgentInfo, HostChanges, LogEntry, ModuleInfo } from './reports.ts';
import { ScriptModule } from './script/script-module.ts';
import { Switches } from './switches.ts';

export { formatTrace } from '../runtime/format-trace.ts';
export { parseActionLine, parseArgument } from './action-line.ts';

const NOTICE_MS = 50;

/** Keeps the modules of a workspace running as their files, their switches and the folder's trust say. */
export class ModuleHost {
  readonly actions: ActionConsole;
  readonly #options: ModuleHostOptions;
  readonly #runtime: Runtime;
  readonly #journal: Journal;
  readonly #knownAgents: KnownAgents;
  /** In the order in which they last started. */
  readonly #modules = new Map<string, HostedModule>();
  readonly #listeners = new Set<(changes: HostChanges) => void>();
  readonly #defaultOwners: string[] = [];
  readonly #switches: Switches;
  #trusted: boolean;
  #phase: 'new' | 'started' | 'stopped' = 'new';
  #lastTurn: Promise<unknown> = Promise.resolve();
  #changes: HostChanges | undefined;

  constructor(options: ModuleHostOptions) {
    const { memory, onRunning, onLog, subscribersReached, localNames, quietStarts } = options;
    this.#options = options;
    this.#trusted = options.trusted;
    this.#switches = new Switches(memory, options.disabled ?? []);
    this.#runtime = new Runtime(memory, {
      onRunning,
      onLog,
      subscribersReached,
      localNames,
      quietStarts,
      onChanged: (what) => this.#noteChange(what),
      onRosterChanged: () => this.#journal.rosterChanged(),
      onIrregularAction: () => this.#journal.writeSoon(),
    });
    this.#journal = new Journal(this.#runtime);
    this.#knownAgents = new KnownAgents(this.#runtime);
    this.actions = new ActionConsole(this.#runtime, () => this.#obstacles());
  }

  /** Finishes the actions that a crash interrupted, and starts the modules. A module that fails does not reject it. */
  start(): Promise<void> {
    this.#phase = 'started';
    return this.#inTurn(async () => {
      this.#knownAgents.load();
      this.#journal.recover();
      for (const [name, module] of Object.entries(this.#options.builtIn ?? {})) {
        this.#modules.set(name, new BuiltInModule(this.#runtime, name, () => this.#ownerOf(name), module));
      }
      await this.#discover();
      await this.#load([...this.#modules.values()], true);
    });
  }

  /** Takes the paths of files or folders that were made, saved or deleted. */
  filesChanged(paths: string[]): Promise<void> {
    const { root } = this.#options;
    if (root === undefined) return Promise.resolve();
    const files = paths.map((path) => (isAbsolute(path) ? relative(root, path) : path).split(sep).join('/'));
    const isInModules = (file: string): boolean =>
      file === MODULES_FOLDER || file.startsWith(`${MODULES_FOLDER}/`);
    return this.#inTurn(async () => {
      const added = files.some(isInModules) ? await this.#discover() : [];
      const touched = [...this.#modules.values()].filter(
        (module) => added.includes(module) || files.some((file) => module.dependsOn(file)),
      );
      await this.#load(touched, false);
    });
  }

  async setEnabled(name: string, enabled: boolean): Promise<void> {
    this.#require(name);
    const disabled = this.#switches.with(name, enabled);
    await Promise.all([this.setDisabled(disabled), this.#options.saveDisabled?.(disabled)]);
  }

  /** Sets all the switches, as when their file was edited. It does not save them. */
  setDisabled(disabled: SwitchedOff[]): Promise<void> {
    return this.#permit(() => this.#switches.set(disabled));
  }

  setTrusted(trusted: boolean): Promise<void> {
    return this.#permit(() => (this.#trusted = trusted));
  }

  /** Compiles and starts one module anew, or all of them. */
  async reload(name?: string): Promise<void> {
    if (name !== undefined) this.#require(name);
    await this.#inTurn(async () => {
      const added = await this.#discover();
      const isMeant = (module: HostedModule): boolean =>
        name === undefined || module.name === name || added.includes(module);
      await this.#load([...this.#modules.values()].filter(isMeant), true);
    });
  }

  /** After a snapshot was restored or the workspace was reset: every module starts again, since the addresses that it holds may be gone. */
  async memoryRestored(): Promise<void> {
    if (this.#phase === 'started') this.#journal.recoverRestored();
    await this.reload();
    if (this.#phase === 'started') this.#journal.write();
  }

  /** After the sc-server has started, stopped or moved: Python modules start again. */
  serverChanged(): Promise<void> {
    const isPython = ({ kind }: HostedModule): boolean => kind === 'python';
    return this.#inTurn(() => this.#load([...this.#modules.values()].filter(isPython), true));
  }

  /** Resolves when the saves and switches so far have taken effect. */
  async settled(): Promise<void> {
    await this.#lastTurn;
  }

  /** A sentence for each module that runs older code than its files hold. */
  outdatedModules(): Localized[] {
    return [...this.#modules.values()]
      .filter(({ outdated }) => outdated)
      .map(({ name, problems }) => words.moduleIsOutdated(name, withPlace(problems[0])));
  }

  /** By name, with the built-in ones last. */
  modules(): ModuleInfo[] {
    const rank = ({ kind }: ModuleInfo): number => Number(kind === 'built-in');
    return [...this.#modules.values()]
      .map((module) => this.#infoOf(module))
      .sort((first, second) => rank(first) - rank(second) || byName(first, second));
  }

  agents(): AgentInfo[] {
    return this.modules().flatMap(({ agents }) => agents);
  }

  /** Every named class that has an agent or is included in a kind of action. */
  actionClasses(): ActionClassInfo[] {
    return actionClassesOf(this.#runtime, this.agents());
  }

  /** The keynodes of the running modules, which should outlast their last mention in the sources. */
  heldAddresses(): Set<number> {
    const resolved = [...this.#modules.values()].flatMap(({ scope }) => [...(scope?.keynodes ?? [])]);
    return new Set([...resolved, ...this.#runtime.agents.keynodes()]);
  }

  /** The latest lines, oldest first: of one module or of all, and only those after an entry if its id is given. */
  log({ module, after = 0 }: { module?: string; after?: number } = {}): LogEntry[] {
    const entries = this.#runtime.log.toArray();
    return entries.filter((entry) => entry.id > after && (module === undefined || entry.module === module));
  }

  /** Undefined if no such agent is subscribed or faulty. */
  wouldFire(
    module: string,
    agent: string,
    event: MemoryEvent,
  ): { passed: boolean; explanation: Localized } | undefined {
    const entries = this.#runtime.agents
      .entries()
      .filter((each) => each.module === module && each.name === agent);
    const entry =
      entries.find(({ parts }) => parts.trigger?.element === event.subscriptionElement) ?? entries[0];
    return entry && wouldFire(entry, event);
  }

  onChange(listener: (changes: HostChanges) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Stops the modules, the last first. What they leave unfinished is finished with an error. */
  stop(): Promise<void> {
    const stopped = this.#lastTurn.then(async () => {
      if (this.#phase === 'stopped') return;
      this.#phase = 'stopped';
      this.#journal.close();
      for (const module of [...this.#modules.values()].reverse()) await module.stop('stopped');
      this.actions.close();
      this.#runtime.close();
      endContainment(this.#runtime);
      this.#runtime.memory.commit();
    });
    this.#lastTurn = stopped.catch(() => {});
    return stopped;
  }

  /** Changes happen one after another, so that two versions of a module never start at once. */
  #inTurn(work: () => Promise<void>): Promise<void> {
    const turn = this.#lastTurn.then(() => (this.#phase === 'started' ? work() : undefined));
    this.#lastTurn = turn.catch(() => {});
    return turn;
  }

  /** Changes what may run, and starts and stops the modules to match. */
  #permit(change: () => void): Promise<void> {
    const before = new Set([...this.#modules.values()].filter((module) => this.#mayRun(module)));
    change();
    return this.#inTurn(async () => {
      const modules = [...this.#modules.values()];
      for (const module of modules.toReversed())
        if (!this.#mayRun(module)) await this.#stop(module, 'switched-off');
      await this.#load(
        modules.filter((module) => !before.has(module) && module.state !== 'running'),
        true,
      );
      this.#publish();
    });
  }

  /** Brings the list in line with the folder, and gives the modules that are new in it. */
  async #discover(): Promise<HostedModule[]> {
    const { root, memory } = this.#options;
    if (root === undefined) return [];
    const entries = discoverModules(root);
    for (const module of [...this.#modules.values()]) {
      if (module.kind === 'built-in' || entries.get(module.name) === module.entry) continue;
      await this.#stop(module, 'removed');
      this.#modules.delete(module.name);
    }
    for (const name of Object.keys(this.#options.builtIn ?? {}).filter((each) => entries.has(each))) {
      this.#runtime.write('error', name, words.nameIsTaken(name));
    }
    const added = [...entries].filter(([name]) => !this.#modules.has(name));
    for (const [name, entry] of added) this.#modules.set(name, this.#create(root, name, entry));
    for (const name of this.#knownAgents.modules.filter((each) => !this.#modules.has(each))) {
      new ModuleFacts(memory, this.#ownerOf(name)).sweep();
      this.#knownAgents.forget(name);
    }
    this.#publish();
    return added.map(([name]) => this.#modules.get(name)!);
  }

  #create(root: string, name: string, entry: string): HostedModule {
    if (!entry.endsWith('.py'))
      return new ScriptModule(this.#runtime, name, () => this.#ownerOf(name), root, entry);
    return new HostedPythonModule(name, entry, {
      runtime: this.#runtime,
      root,
      serverUrl: () => this.#options.serverUrl?.(),
      onChanged: () => {
        if (this.#phase === 'started') this.#publish();
      },
    });
  }

  async #load(modules: HostedModule[], force: boolean): Promise<void> {
    if (modules.length === 0) return;
    const allowed = modules.filter((module) => this.#mayRun(module)).sort(byName);
    const prepared = await Promise.all(
      allowed.map(async (module) => ({ module, next: await module.prepare(force) })),
    );
    const ready = prepared.flatMap(({ module, next }) => (next ? [{ module, ...next }] : []));
    for (const { module, start } of ready.sort((first, second) => first.loadOrder - second.loadOrder || 0)) {
      await start();
      if (module.loads <= 1 && this.#modules.delete(module.name)) this.#modules.set(module.name, module);
      this.#rememberAgents(module);
    }
    this.#options.onImports?.([...this.#modules.values()].flatMap(({ imports = [] }) => imports));
    this.#publish();
  }

  async #stop(module: HostedModule, cause: StopCause): Promise<void> {
    this.#rememberAgents(module);
    await module.stop(cause);
  }

  #rememberAgents({ name, scope }: HostedModule): void {
    if (scope) this.#knownAgents.remember(name, this.#runtime.agents.entries(scope));
  }

  /** Tells traces, the store and the listeners how the modules stand now. */
  #publish(): void {
    const absent = [...this.#modules.values()].flatMap((module) => {
      const reason = this.#absenceOf(module);
      return reason ? this.#knownAgents.sketchesOf(module.name, reason) : [];
    });
    this.#runtime.agents.setAbsent(absent);
    this.#knownAgents.save();
    this.#switches.saveReasons();
    this.#journal.rosterChanged();
    this.#noteChange('modules');
  }

  #mayRun({ name, kind }: HostedModule): boolean {
    return !this.#switches.isOff(name) && (this.#trusted || kind === 'built-in');
  }

  #absenceOf(module: HostedModule): Localized | undefined {
    const { name, state, problems } = module;
    if (this.#switches.isOff(name)) return words.moduleIsOff(name, this.#switches.reasonOf(name));
    if (!this.#mayRun(module)) return words.moduleIsUntrusted(name);
    return state === 'failed' ? words.moduleFailed(name, withPlace(problems[0])) : undefined;
  }

  #infoOf(module: HostedModule): ModuleInfo {
    const { name, kind, entry, outdated, loads, problems, scope } = module;
    const state = this.#switches.isOff(name) ? 'disabled' : this.#mayRun(module) ? module.state : 'untrusted';
    const absence = this.#absenceOf(module);
    const running = scope ? this.#runtime.agents.entries(scope).map(infoOf) : [];
    const agents = absence ? this.#knownAgents.infosOf(name, absence) : running;
    const reason = this.#switches.reasonOf(name);
    return { name, kind, entry, state, reason, outdated, loads, problems, agents };
  }

  /** What may be the reason that nobody knows an action's class. */
  #obstacles(): Localized[] {
    const { root } = this.#options;
    const modules = [...this.#modules.values()];
    const faulty = this.#runtime.agents.entries().filter(({ fault, parts }) => fault && !parts.actionClass);
    const stray = root === undefined ? [] : strayCodeIn(root);
    return [
      ...modules.flatMap((module) => this.#absenceOf(module) ?? []),
      ...faulty.map(({ name, fault }) => words.notSubscribed(name, fault!.message)),
      ...stray.filter((path) => !modules.some((module) => module.dependsOn(path))).map(words.notAModule),
    ];
  }

  #require(name: string): void {
    if (!this.#modules.has(name)) throw new AgentError('no-such-module', words.noSuchModule(name));
  }

  #ownerOf(name: string): number {
    if (this.#options.ownerOf) return this.#options.ownerOf(name);
    if (!this.#defaultOwners.includes(name)) this.#defaultOwners.push(name);
    return Owner.FirstFree + this.#defaultOwners.indexOf(name);
  }

  #noteChange(what: keyof HostChanges): void {
    if (!this.#changes) {
      if (this.#listeners.size === 0) return;
      this.#changes = { modules: false, actions: false, log: false };
      outside(() => setTimeout(() => this.#notify(), NOTICE_MS).unref());
    }
    this.#changes[what] = true;
  }

  #notify(): void {
    const changes = this.#changes!;
    this.#changes = undefined;
    if (this.#phase !== 'stopped') for (const listener of this.#listeners) listener(changes);
  }
}

const byName = (first: { name: string }, second: { name: string }): number =>
  first.name < second.name ? -1 : 1;
