import type { LogEntry, LogLevel } from '../../main/workbench/api/modules.ts';
import { on, onReady, request } from '../shell/index.ts';

/** As many as the engine keeps. */
const KEPT_ENTRIES = 2000;

export const LEVELS: LogLevel[] = ['debug', 'info', 'warning', 'error'];

/** The latest lines and their filter. It outlives the panel, and keeps its lines over a restart of the engine. */
class Log {
  entries: LogEntry[] = $state.raw([]);
  /** Empty for all modules. */
  module = $state('');
  lowestLevel: LogLevel = $state('debug');
  text = $state('');
  #isFollowing = false;
  #lastId = 0;
  #clearedAt = 0;

  follow(): void {
    if (this.#isFollowing) return;
    this.#isFollowing = true;
    // A request that the engine's end cuts off is made again when the engine is back.
    onReady(() => void this.#catchUp().catch(() => undefined));
    on('modules.logged', (entries) => this.#append(entries.filter(({ id }) => id > this.#lastId)));
  }

  showAllOf(module: string): void {
    [this.module, this.lowestLevel, this.text] = [module, 'debug', ''];
  }

  clear(): void {
    this.#clearedAt = this.entries.at(-1)?.time ?? this.#clearedAt;
    this.entries = [];
  }

  async #catchUp(): Promise<void> {
    const known = await request('modules.log', {});
    this.entries = this.entries.filter(({ time }) => time < (known[0]?.time ?? Infinity));
    this.#append(known.filter(({ time }) => time > this.#clearedAt));
    this.#lastId = known.at(-1)?.id ?? 0;
  }

  #append(entries: LogEntry[]): void {
    this.#lastId = entries.at(-1)?.id ?? this.#lastId;
    this.entries = [...this.entries, ...entries].slice(-KEPT_ENTRIES);
  }
}

export const log = new Log();
