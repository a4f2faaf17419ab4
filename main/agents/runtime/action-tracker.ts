// What happened to the latest actions, and which tasks agents have taken and not finished.
import type { MemoryEvent, Subscription } from '../../memory/events.ts';
import { Keynodes } from '../../memory/keynodes.ts';
import { ScType, type ScAddr } from '../../memory/sc-type.ts';
import type { Localized } from '../../scs/diagnostic.ts';
import type { ActionSummary, AgentVerdict, LogEntry } from '../host/reports.ts';
import type { Verdict } from '../specification/conditions.ts';
import type { Activity } from './activity.ts';
import type { AgentSketch } from './agent-entry.ts';
import type { Failure } from './failure.ts';
import { finishAction, finishCommand, isCommandIn, isOpen } from './life-cycle.ts';
import { Ring } from './ring.ts';
import type { Runtime } from './runtime.ts';
import type { Scope } from './scope.ts';

const TRACE_LIMITS = { actions: 2000, consoleActions: 100, logEntries: 100, children: 100 } as const;

/** What one agent did with an action. Its words are made only when somebody reads the trace. */
export interface Step {
  agent: AgentSketch;
  verdict: AgentVerdict;
  condition?: Verdict;
  durationMs?: number;
  error?: Failure;
  resultCondition?: Verdict;
}

export class ActionRecord {
  readonly action: ScAddr;
  readonly origin: ActionSummary['origin'];
  readonly parent: ScAddr | undefined;
  readonly startedAt: number = Date.now();
  readonly startedTick: number = performance.now();
  durationMs: number | undefined;
  /** The arc from `action_initiated`, once its event has come. */
  initiationArc: ScAddr = 0;
  /** Every agent of actions as it was then. Records share the list, so its length costs nothing. */
  roster: readonly AgentSketch[] | undefined;
  readonly steps: Step[] = [];
  /** Modules whose plain subscriptions or waiters heard of the action. */
  readonly listeners: string[] = [];
  readonly log: LogEntry[] = [];
  readonly children: ScAddr[] = [];
  outsideSubscribers = 0;
  omittedLog = 0;
  omittedChildren = 0;
  /** Why the host finished the action. */
  interruption: Localized | undefined;

  constructor(action: ScAddr, origin: ActionSummary['origin'], parent: ScAddr | undefined) {
    this.action = action;
    this.origin = origin;
    this.parent = parent;
  }

  addLogEntry(entry: LogEntry): void {
    if (this.log.length < TRACE_LIMITS.logEntries) this.log.push(entry);
    else this.omittedLog++;
  }

  addChild(action: ScAddr): void {
    if (this.children.length < TRACE_LIMITS.children) this.children.push(action);
    else this.omittedChildren++;
  }
}

export interface Task {
  kind: 'action' | 'command';
  addr: ScAddr;
  /** The result so far, or 0. */
  collected?(): ScAddr;
}

export class ActionTracker {
  readonly #runtime: Runtime;
  readonly #records = new Map<ScAddr, ActionRecord>();
  readonly #latest = new Ring<ActionRecord>(TRACE_LIMITS.actions);
  /** Apart, so that a flood of other actions does not push out the user's own. */
  readonly #latestOfConsole = new Ring<ActionRecord>(TRACE_LIMITS.consoleActions);
  readonly #open = new Map<ScAddr, { task: Task; scopes: Scope[] }>();
  readonly #subscription: Subscription;

  constructor(runtime: Runtime) {
    this.#runtime = runtime;
    this.#subscription = runtime.memory.subscribe({
      eventClass: Keynodes.sc_event_after_generate_outgoing_arc,
      element: Keynodes.action_finished,
      connectorFilter: ScType.ConstPermPosArc,
      handler: ({ otherElement }) => this.#onFinished(otherElement),
    });
  }

  recordOf(action: ScAddr): ActionRecord | undefined {
    return this.#records.get(action);
  }

  /** Oldest first. */
  records(): ActionRecord[] {
    return [...this.#records.values()].sort((first, second) => first.startedTick - second.startedTick);
  }

  begin(action: ScAddr, origin: ActionSummary['origin'], parent?: ActionRecord): ActionRecord {
    const record = new ActionRecord(action, origin, parent?.action);
    parent?.addChild(action);
    this.#records.set(action, record);
    const dropped = (origin === 'console' ? this.#latestOfConsole : this.#latest).push(record);
    if (dropped && this.#records.get(dropped.action) === dropped) this.#records.delete(dropped.action);
    this.#runtime.changed('actions');
    return record;
  }

  /** The record for an initiation. The console and agents of other events begin theirs before the event comes. */
  initiated({ otherElement: action, connector, cause }: MemoryEvent): ActionRecord {
    const activity = cause as Activity | undefined;
    let record = this.#records.get(action);
    if (!record || (record.initiationArc !== 0 && record.initiationArc !== connector)) {
      const parent = activity?.record?.action === action ? undefined : activity?.record;
      record = this.begin(action, activity ? 'module' : 'client', parent);
    }
    record.initiationArc = connector;
    return record;
  }

  noteListener(action: ScAddr, module: string): void {
    const listeners = this.#records.get(action)?.listeners;
    if (listeners && !listeners.includes(module)) listeners.push(module);
  }

  /** An agent goes on with this task after its program has returned. */
  keepOpen(task: Task, scope: Scope): void {
    const open = this.#open.get(task.addr);
    if (open) open.scopes.push(scope);
    else this.#open.set(task.addr, { task, scopes: [scope] });
  }

  forget(task: ScAddr): void {
    this.#open.delete(task);
  }

  isUnfinished({ kind, addr }: Task): boolean {
    const { memory } = this.#runtime;
    if (kind === 'action') return isOpen(memory, addr);
    return memory.exists(addr) && !isCommandIn(memory, 'command_finished', addr);
  }

  openActions(): ScAddr[] {
    for (const { task } of this.#open.values()) if (!this.isUnfinished(task)) this.#open.delete(task.addr);
    return [...this.#open.values()].flatMap(({ task }) => (task.kind === 'action' ? [task.addr] : []));
  }

  /** Finishes a task with an error, unless it is finished. The reason goes into its result and its trace. */
  fail(task: Task, reason?: Localized, cause?: unknown): boolean {
    const { memory } = this.#runtime;
    this.#open.delete(task.addr);
    if (!this.isUnfinished(task)) return false;
    const result = task.collected?.() ?? 0;
    const causeBefore = memory.events.cause;
    memory.events.cause = cause;
    try {
      if (task.kind === 'command') finishCommand(memory, task.addr, 'sc_result_error', result, reason?.en);
      else finishAction(memory, task.addr, Keynodes.action_finished_with_error, result, reason?.en);
    } finally {
      memory.events.cause = causeBefore;
    }
    const record = this.#records.get(task.addr);
    if (record) record.interruption = reason;
    return true;
  }

  /** Fails all that a module's agents have not finished, and counts it. */
  interrupt(scope: Scope, reason: Localized): number {
    const interrupted = [...this.#open.values()].filter(({ scopes }) => scopes.includes(scope));
    return interrupted.filter(({ task }) => this.fail(task, reason)).length;
  }

  close(): void {
    this.#runtime.memory.events.unsubscribe(this.#subscription);
  }

  #onFinished(action: ScAddr): void {
    this.#open.delete(action);
    const record = this.#records.get(action);
    if (!record) return;
    record.durationMs ??= performance.now() - record.startedTick;
    this.#runtime.changed('actions');
  }
}
