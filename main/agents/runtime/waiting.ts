import type { MemoryEvent } from '../../memory/events.ts';
import { Keynodes } from '../../memory/keynodes.ts';
import { ScType, type ScAddr } from '../../memory/sc-type.ts';
import { currentActivity, outside } from './activity.ts';
import type { Scope } from './scope.ts';
import { listen, type Trigger } from './trigger.ts';

export interface Outcome<Found> {
  /** `undefined` says that it can never come. */
  settle(found: Found | undefined): void;
  fail(error: unknown): void;
}

/** Starts to look for something, and returns what ends the looking. It must not settle before it returns. */
export type Watch<Found> = (outcome: Outcome<Found>) => () => void;

/**
 * Gives what the watch found, or `undefined` after the time. If the scope ends first, the waiting code
 * is dropped and never woken: its context is gone, and a loop that catches errors would spin.
 */
export function waitFor<Found>(
  scope: Scope,
  timeoutMs: number,
  watch: Watch<Found>,
  onStart?: () => unknown,
): Promise<Found | undefined> {
  return new Promise((resolve, reject) => {
    if (!scope.alive) return;
    const outcome: Outcome<Found> = {
      settle(found) {
        resolve(found);
        stop();
      },
      fail(error) {
        reject(error);
        stop();
      },
    };
    const stopWatching = watch(outcome);
    const timer = setTimeout(() => outcome.settle(undefined), timeoutMs);
    const stop = scope.own(() => {
      clearTimeout(timer);
      stopWatching();
    });
    try {
      const started = onStart?.();
      if (started instanceof Promise) started.catch(outcome.fail);
    } catch (error) {
      outcome.fail(error);
    }
  });
}

/** `pick` runs as the code that waits, and gives `undefined` for an event that is not the awaited one. */
export function watchEvents<Found>(
  scope: Scope,
  trigger: Trigger,
  pick: (event: MemoryEvent) => Found | undefined,
): Watch<Found> {
  return ({ settle, fail }) => {
    const activity = currentActivity();
    const handle = (event: MemoryEvent): void => {
      try {
        const found = scope.enter(() => pick(event), activity);
        if (found !== undefined) settle(found);
      } catch (error) {
        fail(error);
      }
    };
    return listen(scope, trigger, handle, () => settle(undefined));
  };
}

/** Looks for `set -> element`. */
export function watchMembership(scope: Scope, set: ScAddr, element: ScAddr): Watch<true> {
  const eventClass = Keynodes.sc_event_after_generate_incoming_arc;
  const trigger = { eventClass, element, connectorFilter: ScType.ConstPermPosArc };
  return ({ settle }) => {
    const handle = (event: MemoryEvent): void => {
      if (event.otherElement === set) settle(true);
    };
    return listen(scope, trigger, handle, () => settle(undefined));
  };
}

/** Calls `search` at the start and after each commit. */
export function watchMemory<Found>(scope: Scope, search: () => Found | undefined): Watch<Found> {
  return ({ settle, fail }) => {
    const look = (): void => {
      try {
        const found = search();
        if (found !== undefined) settle(found);
      } catch (error) {
        fail(error);
      }
    };
    outside(() => queueMicrotask(look));
    return scope.runtime.memory.onChange(look);
  };
}
