// Whose code is running. The answer follows the code through every `await`, timer and callback.
import { AsyncLocalStorage } from 'node:async_hooks';
import type { ActionRecord } from './action-tracker.ts';
import type { Lineage } from './chain.ts';
import type { Failure } from './failure.ts';
import type { Scope } from './scope.ts';

export interface Activity {
  scope: Scope;
  lineage?: Lineage;
  agent?: string;
  record?: ActionRecord;
  /** What the code last looked for and got 0: the likely source of a 0 that it then passes on. */
  lastMissing?: string;
  /** Set once an agent's program has returned and left its action to a callback, whose failure then ends it. */
  onStray?(failure: Failure): void;
}

const storage = new AsyncLocalStorage<Activity | undefined>();
const interrupted: (Activity | undefined)[] = [];
let announced: Activity | undefined;

export const currentActivity = (): Activity | undefined => storage.getStore();

export function noteMissing(what: string): 0 {
  const activity = currentActivity();
  if (activity) activity.lastMissing = what;
  return 0;
}

/** Tells the supervisor which module to blame if the thread never comes back. */
function announceRunning(activity: Activity | undefined): void {
  const before = announced?.scope;
  announced = activity;
  if (activity?.scope !== before)
    (activity?.scope ?? before)?.runtime.hooks.onRunning?.(activity?.scope.name);
}

/** For async hooks: a callback is about to run. Callbacks may nest. */
export function enterCallback(): void {
  interrupted.push(announced);
  announceRunning(storage.getStore());
}

export function leaveCallback(): void {
  announceRunning(interrupted.pop());
}

export function runAs<T>(activity: Activity, work: () => T): T {
  const before = announced;
  announceRunning(activity);
  try {
    return storage.run(activity, work);
  } finally {
    announceRunning(before);
  }
}

/** What `work` schedules belongs to no module, even if a module's call led to it. */
export function outside<T>(work: () => T): T {
  return storage.getStore() ? storage.run(undefined, work) : work();
}
