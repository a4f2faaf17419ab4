// What the next start must know to finish the actions that a crash interrupted.
//
// Writing down each action as it is taken would cost a commit. Instead, one note says which classes have
// been served since which address: an unfinished action of such a class, initiated after it, was
// interrupted. The note is written again only when the classes change or an action breaks that rule.
import { findByIdentifier } from '../../memory/identifiers.ts';
import { membersOf, outgoingOf } from '../../memory/iterators.ts';
import { JOURNAL_NOTE, readJson, RESTORED_JOURNAL_NOTE, updateJson } from '../../memory/json-notes.ts';
import { Keynodes } from '../../memory/keynodes.ts';
import { Owner } from '../../memory/owner.ts';
import { ScType, type ScAddr } from '../../memory/sc-type.ts';
import type { Localized } from '../../scs/diagnostic.ts';
import type { Task } from '../runtime/action-tracker.ts';
import { outside } from '../runtime/activity.ts';
import { holdersOf, isOpen } from '../runtime/life-cycle.ts';
import { words } from '../runtime/messages.ts';
import type { Runtime } from '../runtime/runtime.ts';

const DELAY_MS = 50;

interface Entry {
  served: ScAddr[];
  since: ScAddr;
  /** Actions that were taken before `since` and were still unfinished. */
  open: ScAddr[];
}

export class Journal {
  readonly #runtime: Runtime;
  #served: string | undefined;
  #since: ScAddr;
  #isChecking = false;
  #timer: NodeJS.Timeout | undefined;
  #isClosed = false;

  constructor(runtime: Runtime) {
    this.#runtime = runtime;
    this.#since = runtime.memory.graph.nextAddr;
  }

  /** Call it before any module starts. */
  recover(): void {
    this.recoverRestored();
    this.#finishInterrupted(JOURNAL_NOTE, words.interruptedByCrash);
  }

  /** Nothing goes on with the actions that were under way when a restored snapshot was taken. */
  recoverRestored(): void {
    const { notes } = this.#runtime.memory;
    if (!notes.get(RESTORED_JOURNAL_NOTE)) return;
    this.#finishInterrupted(RESTORED_JOURNAL_NOTE, words.interruptedByRestore);
    notes.delete(RESTORED_JOURNAL_NOTE);
  }

  #finishInterrupted(note: string, reason: Localized): void {
    const { memory, actions } = this.#runtime;
    const entry = readJson<Entry>(memory, note);
    if (!entry) return;
    const tasks = this.#interrupted(entry);
    for (const task of tasks) {
      if (task.kind === 'action') actions.begin(task.addr, 'client').roster = [];
      actions.fail(task, reason);
    }
    if (tasks.length > 0)
      this.#runtime.write('warning', 'ostis', words.interruptedCount(tasks.length, reason));
  }

  rosterChanged(): void {
    if (this.#isChecking) return;
    this.#isChecking = true;
    this.#runtime.memory.defer(() => {
      this.#isChecking = false;
      if (this.#isClosed || this.#runtime.agents.isHolding) return;
      if (this.#served !== [...this.#runtime.agents.roster.served].join()) this.write();
    });
  }

  writeSoon(): void {
    this.#timer ??= outside(() => setTimeout(() => this.write(), DELAY_MS).unref());
  }

  write(): void {
    const { memory, agents, actions } = this.#runtime;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (this.#isClosed) return;
    const served = [...agents.roster.served];
    this.#served = served.join();
    // Later arcs may have been written and not yet delivered.
    const isDelivered = memory.events.queue.isIdle && !agents.isHolding;
    if (isDelivered) this.#since = memory.graph.nextAddr;
    else if (!agents.isHolding) this.#since = Math.max(agents.lastInitiation + 1, this.#since);
    updateJson(memory, JOURNAL_NOTE, {
      served,
      since: this.#since,
      open: actions.openActions(),
    } satisfies Entry);
  }

  /** The note stays as it is now, so that an action which comes while the modules stop is finished by the next start. */
  close(): void {
    if (this.#served !== undefined) this.write();
    this.#isClosed = true;
  }

  #interrupted({ served, since, open }: Entry): Task[] {
    const { memory } = this.#runtime;
    const isServed = (task: ScAddr): boolean =>
      holdersOf(memory, task).some((holder) => served.includes(holder));
    const initiatedSince = (initiated: ScAddr): ScAddr[] =>
      outgoingOf(memory, initiated, ScType.ConstPermPosArc)
        .filter((arc) => arc >= since && memory.ownerOf(arc) === Owner.RunTime)
        .map((arc) => memory.targetOf(arc));
    const unfinished = initiatedSince(Keynodes.action_initiated).filter((action) => isOpen(memory, action));
    const actions = new Set([
      ...open.filter((action) => isOpen(memory, action)),
      ...unfinished.filter(isServed),
    ]);
    const commands = [
      ...initiatedSince(findByIdentifier(memory, 'command_initiated')),
      ...membersOf(memory, findByIdentifier(memory, 'command_in_progress')),
    ].filter(isServed);
    return [
      ...[...actions].map((addr) => ({ kind: 'action' as const, addr })),
      ...commands.map((addr) => ({ kind: 'command' as const, addr })),
    ];
  }
}
