import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { STORE_FILE } from '../../native/store.ts';
import type { ModuleHost } from '../agents/host/module-host.ts';
import type { Localized } from '../scs/diagnostic.ts';
import { ScServer } from '../server/sc-server.ts';
import type { Recovery } from '../workbench/api/app.ts';
import { toFailure } from '../workbench/api/protocol.ts';
import { Dispatcher } from '../workbench/dispatcher.ts';
import { pythonAgentsSubscribed } from '../workbench/python-readiness.ts';
import { specificationChecks } from '../workbench/specification-checks.ts';
import type { WorkspaceOptions } from '../workspace/types.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { openControlChannel, type ControlChannel } from './control-channel.ts';
import { controlOf } from './control.ts';
import { holdWorkspace, type HeldWorkspace } from './held-workspace.ts';
import { announceInstance, type ControlAddress } from './instance.ts';
import type { EngineReport, EngineStart } from './messages.ts';
import { createModules } from './modules.ts';
import type { Pulse } from './pulse.ts';
import { describeProblems, describeSetAside, describeSync, saveDescriber } from './summaries.ts';

const LOADING: Localized = { en: 'Building the sources', ru: 'Сборка исходных файлов' };
/** Elements that are indexed for substring search in one idle step: a few milliseconds' work. */
const INDEX_STEP = 20_000;
const STORE_CHECK_MS = 1000;

function recoveryOf(recovery: Recovery | undefined): WorkspaceOptions['recovery'] {
  if (recovery?.kind === 'snapshot') return { from: 'snapshot', name: recovery.name };
  return recovery?.kind === 'rebuild' ? { from: 'sources' } : undefined;
}

/** The running parts of one workspace, wired together. */
export class Engine {
  readonly dispatcher: Dispatcher;
  readonly #start: EngineStart;
  readonly #report: (report: EngineReport) => void;
  readonly #held: HeldWorkspace;
  readonly #workspace: Workspace;
  readonly #server: ScServer;
  readonly #modules: ModuleHost;
  #control!: ControlChannel;

  static async start(
    start: EngineStart,
    pulse: Pulse,
    report: (report: EngineReport) => void,
  ): Promise<Engine> {
    const { command, data, bare } = start.settings;
    const held = await holdWorkspace({
      path: start.path,
      data,
      bare,
      holder: `ostis ${command}`,
      canShare: command === 'run',
      isReturning: start.server !== undefined,
      watch: command !== 'run',
      recovery: recoveryOf(start.recovery),
      onProgress: (progress) => report({ kind: 'progress', progress: { ...progress, label: LOADING } }),
    });
    try {
      const engine = new Engine(start, held, pulse, report);
      await engine.#startParts();
      return engine;
    } catch (error) {
      await held.close();
      throw error;
    }
  }

  private constructor(
    start: EngineStart,
    held: HeldWorkspace,
    pulse: Pulse,
    report: (report: EngineReport) => void,
  ) {
    const { workspace } = held;
    const { host, port, token, allowedOrigins } = { ...start.settings, ...start.server };
    const server = new ScServer(workspace.memory, { host, port, token, allowedOrigins });
    const specifications = specificationChecks(workspace);
    const modules = createModules({
      specifications,
      start,
      workspace,
      server,
      pulse,
      log: (text) => this.#log([text]),
      logFailure: (error) => this.logFailure(error),
    });
    this.#start = start;
    this.#report = report;
    this.#held = held;
    this.#workspace = workspace;
    this.#server = server;
    this.#modules = modules;
    this.dispatcher = new Dispatcher({
      workspace,
      server,
      modules,
      specifications,
      notify: (name, payload) => report({ kind: 'notification', name, payload }),
    });

    workspace.memory.onError = (error) => this.logFailure(error);
    workspace.pin(() => server.resolvedKeynodes());
    workspace.on('failure', (error) => this.logFailure(error));
    const describeSave = saveDescriber(workspace);
    workspace.on('synced', (sync) => this.#log(describeSave(sync)));
    server.onStateChange(() => this.#reportServer());
  }

  get controlAddress(): ControlAddress {
    return this.#control.address;
  }

  async setTrusted(trusted: boolean): Promise<void> {
    await this.#modules.setTrusted(trusted);
  }

  logFailure(error: unknown): void {
    this.#log([toFailure(error).message]);
  }

  async stop(): Promise<void> {
    try {
      this.#control.close();
      await this.dispatcher.dispose();
      await this.#modules.stop();
      await this.#server.stop();
    } finally {
      await this.#held.close();
    }
  }

  async #startParts(): Promise<void> {
    const workspace = this.#workspace;
    const { settings, server: earlierServer } = this.#start;
    this.#log(describeSetAside(workspace));
    if (settings.command !== 'run') this.#log(describeSync(workspace, workspace.opening));
    if (!earlierServer) this.#log(describeProblems(workspace).lines);

    // Agents first, so that the first client finds them subscribed.
    await this.#modules.start();
    // A server that cannot start keeps its `failure`, and all else works without it.
    if (!earlierServer || earlierServer.url) await this.#server.start().catch(() => {});
    if (settings.command !== 'open') await pythonAgentsSubscribed(this.#modules, this.#server);

    this.#control = await openControlChannel(controlOf(workspace, this.#modules));
    // An engine that ends after its one action is not offered to others: they wait their turn.
    if (settings.command === 'run') return;
    announceInstance(workspace.location.dataFolder, `ostis ${settings.command}`, this.#control.address);
    this.#indexWhenIdle();
    setInterval(() => this.#checkStoreIsThere(), STORE_CHECK_MS).unref();
  }

  /** After `git clean -x`, say, SQLite would go on writing into a file that nobody can open again. */
  #checkStoreIsThere(): void {
    const { root, dataFolder } = this.#workspace.location;
    if (!existsSync(root) || existsSync(join(dataFolder, STORE_FILE))) return;
    const reason = {
      en: `The store in ${dataFolder} was deleted, so it is built anew from the sources.`,
      ru: `Хранилище в ${dataFolder} удалено, поэтому оно собирается заново из исходных файлов.`,
    };
    this.#report({ kind: 'breakdown', reason });
  }

  #indexWhenIdle(): void {
    setTimeout(
      () => this.#workspace.memory.substrings.catchUp(INDEX_STEP) || this.#indexWhenIdle(),
      5,
    ).unref();
  }

  #reportServer(): void {
    const { url, port, token, failure } = this.#server;
    this.#report({ kind: 'server', server: { url, port, token, failure: failure && toFailure(failure) } });
  }

  #log(lines: Localized[]): void {
    for (const text of lines) this.#report({ kind: 'log', text });
  }
}
