import { EventEmitter } from 'node:events';
import type { Localized } from '../scs/diagnostic.ts';
import type { EngineState, Recovery } from '../workbench/api/app.ts';
import { WorkbenchError } from '../workbench/api/protocol.ts';
import type { ClientId } from '../workbench/area.ts';
import type { EngineLink } from '../workbench/engine-link.ts';
import { EngineThread, type Breakdown, type ThreadListener } from './engine-thread.ts';
import type { ControlAddress } from './instance.ts';
import type { EngineSettings, EngineStart, ServerState } from './messages.ts';

/** An engine that breaks down more often than this, with no module to blame, is left stopped. */
const MAX_BREAKDOWNS = 2;
const BREAKDOWN_MEMORY_MS = 60_000;

interface SupervisorEvents {
  state: [state: EngineState];
  notification: [name: string, payload: unknown];
  log: [text: Localized];
}

type Circumstances = Pick<EngineStart, 'recovery' | 'server' | 'culprit'>;

/** Runs the engine in a worker thread, and starts it again from the store when it hangs or dies. */
export class Supervisor implements EngineLink {
  state: EngineState = { phase: 'none' };
  server: ServerState | undefined;
  control: ControlAddress | undefined;

  readonly #settings: EngineSettings;
  readonly #events = new EventEmitter<SupervisorEvents>();
  #path: string | undefined;
  #trusted = false;
  #thread: EngineThread | undefined;
  /** Resolves when every earlier thread is gone. */
  #vacated: Promise<unknown> = Promise.resolve();
  /** Lets a start that had to wait see that a later one has taken its place. */
  #generation = 0;
  #breakdownTimes: number[] = [];

  constructor(settings: EngineSettings) {
    this.#settings = settings;
  }

  open(path: string, { trusted }: { trusted: boolean }): Promise<void> {
    this.#path = path;
    this.#trusted = trusted;
    return this.#load({});
  }

  recover(recovery: Recovery): Promise<void> {
    return this.state.phase === 'failed' ? this.#load({ recovery }) : Promise.resolve();
  }

  async close(): Promise<void> {
    this.#path = undefined;
    await this.#vacate({ phase: 'none' });
  }

  setTrusted(trusted: boolean): void {
    this.#trusted = trusted;
    this.#thread?.send({ kind: 'trust', trusted });
  }

  async request(method: string, params: unknown, client: ClientId): Promise<unknown> {
    if (this.#thread) return this.#thread.request(method, params, client);
    throw new WorkbenchError('engine-stopped', { en: 'The engine is not running.', ru: 'Ядро не запущено.' });
  }

  disconnect(client: ClientId): void {
    this.#thread?.send({ kind: 'disconnect', client });
  }

  onState(listener: (state: EngineState) => void): () => void {
    this.#events.on('state', listener);
    return () => this.#events.off('state', listener);
  }

  onNotification(listener: (name: string, payload: unknown) => void): () => void {
    this.#events.on('notification', listener);
    return () => this.#events.off('notification', listener);
  }

  /** Lines for a terminal: saves, diagnostics, the modules' log and restarts. */
  onLog(listener: (text: Localized) => void): () => void {
    this.#events.on('log', listener);
    return () => this.#events.off('log', listener);
  }

  /** Resolves once the engine is neither loading nor restarting. */
  async settled(): Promise<void> {
    while (this.state.phase === 'loading' || this.state.phase === 'restarting') {
      await new Promise((resolve) => this.#events.once('state', resolve));
    }
  }

  #load(circumstances: Circumstances): Promise<void> {
    this.#breakdownTimes = [];
    this.server = undefined;
    void this.#start({ phase: 'loading' }, circumstances);
    return this.settled();
  }

  async #start(state: EngineState, circumstances: Circumstances): Promise<void> {
    const vacated = this.#vacate(state);
    const generation = this.#generation;
    await vacated;
    if (generation !== this.#generation || this.#path === undefined) return;
    this.#thread = new EngineThread(
      { path: this.#path, settings: this.#settings, trusted: this.#trusted, ...circumstances },
      { message: (message) => this.#receive(message), breakdown: (breakdown) => this.#restart(breakdown) },
    );
  }

  #vacate(state: EngineState): Promise<unknown> {
    this.#generation++;
    this.#vacated = Promise.all([this.#vacated, this.#thread?.end()]);
    this.#thread = undefined;
    this.#setState(state);
    return this.#vacated;
  }

  #receive(message: Parameters<ThreadListener['message']>[0]): void {
    switch (message.kind) {
      case 'progress':
        if (this.state.phase === 'loading') this.#setState({ phase: 'loading', progress: message.progress });
        return;
      case 'ready':
        this.control = message.control;
        return this.#setState({ phase: 'ready' });
      case 'failed':
        return void this.#vacate({ phase: 'failed', cause: message.cause, recoveries: message.recoveries });
      case 'server':
        return void (this.server = message.server);
      case 'notification':
        return void this.#events.emit('notification', message.name, message.payload);
      case 'log':
        return void this.#events.emit('log', message.text);
    }
  }

  #restart({ module, reason }: Breakdown): void {
    const now = Date.now();
    this.#breakdownTimes = this.#breakdownTimes.filter((time) => now - time < BREAKDOWN_MEMORY_MS);
    if (module === undefined && this.#breakdownTimes.push(now) > MAX_BREAKDOWNS) {
      const cause = { code: 'engine-crashed', message: reason };
      void this.#vacate({ phase: 'failed', cause, recoveries: [{ kind: 'retry' }] });
      return;
    }
    this.#events.emit('log', reason);
    const culprit = module === undefined ? undefined : { name: module, reason };
    void this.#start({ phase: 'restarting', reason }, { server: this.server, culprit });
  }

  #setState(state: EngineState): void {
    this.state = state;
    this.#events.emit('state', state);
  }
}
