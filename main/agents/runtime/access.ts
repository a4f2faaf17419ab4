import { ScError } from '../../memory/errors.ts';
import type { HeldEvents } from '../../memory/events.ts';
import { findByIdentifier } from '../../memory/identifiers.ts';
import type { ScMemory } from '../../memory/memory.ts';
import type { ScAddr } from '../../memory/sc-type.ts';
import { currentActivity, noteMissing, type Activity } from './activity.ts';
import { elementOf } from './arguments.ts';
import type { Scope } from './scope.ts';

/** One context's way to memory, which its actions, sets and waiters share. */
export class Access {
  readonly scope: Scope;
  readonly #activity: Activity;
  #held: HeldEvents | undefined;
  #pendingDepth = 0;
  #blockingDepth = 0;

  constructor(activity: Activity) {
    this.scope = activity.scope;
    this.#activity = activity;
  }

  /** Code that outlives its module, after an `await`, ends here. */
  get memory(): ScMemory {
    if (this.scope.alive) return this.scope.runtime.memory;
    throw new ScError('module-stopped', `The module ${this.scope.name} has been reloaded or switched off.`);
  }

  element(value: unknown, where: string): ScAddr {
    const addr = elementOf(this.memory, value, where);
    return typeof value === 'string' ? this.named(addr) : addr;
  }

  /** 0 if no element has the name. */
  find(name: string): ScAddr {
    return this.named(findByIdentifier(this.memory, name)) || noteMissing(`an element named ${name}`);
  }

  /** Notes an address that was found by its name. */
  named(addr: ScAddr): ScAddr {
    if (this.scope.isStarting && addr !== 0) this.scope.keynodes.add(addr);
    return addr;
  }

  /** Writes wholly or not at all, with this context's pending and blocking of events. */
  write<T>(work: (memory: ScMemory) => T): T {
    const { memory } = this;
    const { events } = memory;
    const causeBefore = events.cause;
    events.cause = currentActivity() ?? this.#activity;
    const transact = (): T => memory.transaction(() => work(memory));
    try {
      if (this.#blockingDepth > 0) return events.block(transact);
      return this.#held ? events.hold(this.#held, transact) : transact();
    } finally {
      events.cause = causeBefore;
    }
  }

  beginPending(): void {
    this.#pendingDepth++;
    this.#held ??= [];
  }

  endPending(): void {
    if (this.#pendingDepth === 0) throw unmatchedEnd('Pending');
    if (--this.#pendingDepth === 0) this.#release();
  }

  beginBlocking(): void {
    this.#blockingDepth++;
  }

  endBlocking(): void {
    if (this.#blockingDepth === 0) throw unmatchedEnd('Blocking');
    this.#blockingDepth--;
  }

  /** Ends all pending and blocking that a program left open, as one that throws does. */
  resumeEvents(): void {
    this.#pendingDepth = this.#blockingDepth = 0;
    this.#release();
  }

  #release(): void {
    if (this.#held) this.scope.runtime.memory.events.release(this.#held);
    this.#held = undefined;
  }
}

function unmatchedEnd(mode: string): ScError {
  return new ScError('wrong-state', `endEvents${mode} was called more often than beginEvents${mode}.`);
}
