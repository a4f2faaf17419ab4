import type { ScMemory } from '../../memory/memory.ts';
import type { ScAddr } from '../../memory/sc-type.ts';
import type { Localized, Place } from '../../scs/diagnostic.ts';
import type { HostChanges, LogEntry, LogLevel } from '../host/reports.ts';
import type { LocalNames } from '../specification/labels.ts';
import { ActionTracker } from './action-tracker.ts';
import { outside, type Activity } from './activity.ts';
import { AgentRegistry } from './agent-registry.ts';
import { words } from './messages.ts';
import { Ring } from './ring.ts';

const KEPT_LOG_ENTRIES = 2000;
const LONGEST_LOG_TEXT = 10_000;

interface RuntimeHooks {
  onRunning?(module: string | undefined): void;
  onLog?(entry: LogEntry): void;
  onChanged?(what: keyof HostChanges): void;
  /** The classes that agents serve have changed. */
  onRosterChanged?(): void;
  /** The class of an action does not tell whether an agent here took it: see host/journal.ts. */
  onIrregularAction?(): void;
  subscribersReached?(initiationArc: ScAddr): number;
  localNames?: LocalNames;
  quietStarts?: boolean;
}

/** What the modules on one memory share: the agents, the actions that they perform, and the log. */
export class Runtime {
  readonly memory: ScMemory;
  readonly hooks: RuntimeHooks;
  readonly actions: ActionTracker;
  readonly agents: AgentRegistry;
  readonly log: Ring<LogEntry> = new Ring(KEPT_LOG_ENTRIES);
  readonly #plainDefer: ScMemory['defer'];
  #lastLogId = 0;

  constructor(memory: ScMemory, hooks: RuntimeHooks = {}) {
    this.memory = memory;
    this.hooks = hooks;
    // Else a commit that a module's write asks for, and every handler after it, would run as that module.
    const defer = (this.#plainDefer = memory.defer);
    memory.defer = (work) => outside(() => defer(work));
    this.actions = new ActionTracker(this);
    this.agents = new AgentRegistry(this);
  }

  write(
    level: LogLevel,
    module: string,
    message: Localized,
    activity?: Activity,
    place?: Place,
    printedAt?: Place,
  ): void {
    const text = { en: shortened(message.en), ru: shortened(message.ru) };
    const { agent, record } = activity ?? {};
    const entry = {
      id: ++this.#lastLogId,
      time: Date.now(),
      level,
      module,
      agent,
      action: record?.action,
      text,
      place,
      printedAt,
    };
    this.log.push(entry);
    record?.addLogEntry(entry);
    outside(() => this.hooks.onLog?.(entry));
    this.changed('log');
  }

  announceStart(module: string, isReload: boolean): void {
    if (!this.hooks.quietStarts) this.write('info', module, isReload ? words.reloaded : words.started);
  }

  changed(what: keyof HostChanges): void {
    this.hooks.onChanged?.(what);
  }

  close(): void {
    this.agents.close();
    this.actions.close();
    this.memory.defer = this.#plainDefer;
  }
}

function shortened(text: string): string {
  // The copy lets go of the long string, which a slice would keep alive.
  return text.length > LONGEST_LOG_TEXT ? structuredClone(`${text.slice(0, LONGEST_LOG_TEXT)}…`) : text;
}
