import type { ScMemory } from '../../memory/memory.ts';
import type { Localized } from '../../scs/diagnostic.ts';
import type { ScModule } from '../api/module.ts';
import type { LocalNames } from '../specification/labels.ts';
import type { LogEntry } from './reports.ts';

/** A module that is off, with the reason when the user did not switch it off. */
export interface SwitchedOff {
  name: string;
  reason?: Localized;
}

export interface ModuleHostOptions {
  memory: ScMemory;
  /** The folder that holds `modules/`. Without it only the built-in modules run. */
  root?: string;
  builtIn?: Record<string, ScModule>;
  /** The folder's own modules run only when this is true. */
  trusted: boolean;
  /** The switches as last saved, and any module that must be off after a hang. */
  disabled?: SwitchedOff[];
  /** Called with the whole list whenever the user moves a switch. */
  saveDisabled?(disabled: SwitchedOff[]): void | Promise<void>;
  /** The owner number for the facts that a module's agent builders write. */
  ownerOf?(module: string): number;
  /**
   * Called as a module's code starts to run, also after an `await` and in timers, and with
   * `undefined` as it stops. It is called very often.
   */
  onRunning?(module: string | undefined): void;
  /** Called at once for every line of the log. */
  onLog?(entry: LogEntry): void;
  /** Called after each load with every file that the modules import, relative to `root`, for somebody to watch. */
  onImports?(files: string[]): void;
  /** Leaves out the line that says a module has started. */
  quietStarts?: boolean;
  /** The sc-server's address, for Python modules. They do not start without one. */
  serverUrl?(): string | undefined;
  /** To how many clients' subscriptions an arc from `action_initiated` was delivered. */
  subscribersReached?(initiationArc: number): number;
  /** The names that only the sources know, for explanations. */
  localNames?: LocalNames;
}
