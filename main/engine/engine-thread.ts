import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { INSTALLATION } from '../installation.ts';
import { messageOf } from '../memory/errors.ts';
import type { Localized } from '../scs/diagnostic.ts';
import { toError, WorkbenchError } from '../workbench/api/protocol.ts';
import type { ClientId } from '../workbench/area.ts';
import type { EngineStart, FromEngine, ToEngine } from './messages.ts';
import { ENGINE_PATIENCE_MS, MODULE_PATIENCE_MS, Watchdog } from './pulse.ts';

/** Time for modules to shut down. Nothing is lost without it: what was acknowledged is stored. */
const STOP_PATIENCE_MS = 5000;

export interface Breakdown {
  /** The module whose code was running, if any. */
  module: string | undefined;
  reason: Localized;
}

export interface ThreadListener {
  message(message: Exclude<FromEngine, { kind: 'reply' | 'module' | 'breakdown' }>): void;
  /** The thread hangs or has died. It says nothing more; `end` frees what it holds. */
  breakdown(breakdown: Breakdown): void;
}

function hang(module: string | undefined): Breakdown {
  const seconds = (module === undefined ? ENGINE_PATIENCE_MS : MODULE_PATIENCE_MS) / 1000;
  const reason =
    module === undefined
      ? {
          en: `The engine gave no sign of life for ${seconds} seconds.`,
          ru: `Ядро не отвечало ${seconds} секунд.`,
        }
      : {
          en: `Module ${module} ran for ${seconds} seconds without a pause, as an endless loop does, and was switched off.`,
          ru: `Модуль ${module} работал ${seconds} секунд без перерыва, как при бесконечном цикле, и был отключён.`,
        };
  return { module, reason };
}

function crash(module: string | undefined, cause: string): Breakdown {
  const reason =
    module === undefined
      ? { en: `The engine stopped: ${cause}`, ru: `Ядро остановилось: ${cause}` }
      : {
          en: `Module ${module} brought the engine down, and was switched off: ${cause}`,
          ru: `Модуль ${module} остановил ядро и был отключён: ${cause}`,
        };
  return { module, reason };
}

/** One life of the engine, in a worker thread. */
export class EngineThread {
  readonly #worker: Worker;
  readonly #watchdog = new Watchdog((module) => this.#breakDown(hang(module)));
  readonly #exited: Promise<unknown>;
  readonly #waiting = new Map<number, PromiseWithResolvers<unknown>>();
  #listener: ThreadListener | undefined;
  #lastRequest = 0;
  #takesOrders = false;

  constructor(start: Omit<EngineStart, 'pulse'>, listener: ThreadListener) {
    const workerData: EngineStart = { ...start, pulse: this.#watchdog.buffer };
    this.#listener = listener;
    this.#worker = new Worker(join(INSTALLATION, 'dist', 'engine.js'), { workerData, stdout: true });
    // Standard output is for results, whatever a module's packages print.
    this.#worker.stdout.on('data', (chunk: Buffer) => process.stderr.write(chunk));
    this.#exited = new Promise((resolve) => this.#worker.once('exit', resolve));
    this.#worker
      .on('message', (message: FromEngine) => this.#receive(message))
      .on('error', (error) => this.#breakDown(crash(this.#watchdog.runningModule, messageOf(error))))
      .on('exit', (code) => this.#breakDown(crash(this.#watchdog.runningModule, `exit code ${code}`)));
  }

  send(message: ToEngine): void {
    this.#worker.postMessage(message);
  }

  request(method: string, params: unknown, client: ClientId): Promise<unknown> {
    const reply = Promise.withResolvers<unknown>();
    this.#waiting.set(++this.#lastRequest, reply);
    this.send({ kind: 'request', id: this.#lastRequest, method, params, client });
    return reply.promise;
  }

  /** Resolves when the thread is gone, and its lock and ports with it. */
  async end(): Promise<void> {
    this.#letGo({ en: 'The workspace was closed.', ru: 'Рабочее пространство закрыто.' });
    this.send({ kind: 'stop' });
    const impatience = setTimeout(
      () => void this.#worker.terminate(),
      this.#takesOrders ? STOP_PATIENCE_MS : 0,
    );
    await this.#exited;
    clearTimeout(impatience);
  }

  #receive(message: FromEngine): void {
    if (message.kind === 'module') {
      this.#watchdog.moduleNames.set(message.number, message.name);
    } else if (message.kind === 'breakdown') {
      this.#breakDown({ module: undefined, reason: message.reason });
    } else if (message.kind === 'reply') {
      const { id, result, error } = message;
      if (error) this.#waiting.get(id)?.reject(toError(error));
      else this.#waiting.get(id)?.resolve(result);
      this.#waiting.delete(id);
    } else {
      if (message.kind === 'ready') this.#takesOrders = true;
      this.#listener?.message(message);
    }
  }

  #breakDown(breakdown: Breakdown): void {
    const listener = this.#listener;
    this.#takesOrders = false;
    this.#letGo(breakdown.reason);
    listener?.breakdown(breakdown);
  }

  #letGo(reason: Localized): void {
    this.#listener = undefined;
    this.#watchdog.stop();
    for (const reply of this.#waiting.values()) reply.reject(new WorkbenchError('engine-stopped', reason));
    this.#waiting.clear();
  }
}
