import { createSubscriber } from 'svelte/reactivity';
import type { NotificationName } from '../../main/workbench/api/index.ts';
import { on } from './client.ts';
import { onReady } from './session.ts';

export interface Live<T> {
  /** `undefined` until the first answer. */
  readonly value: T | undefined;
  readonly error: unknown;
  /** Resolves when `value` is newer than this call. */
  refresh(): Promise<void>;
}

/**
 * An answer of the engine that stays current while something on screen reads it: it is asked for again
 * after each of the notifications and after a restart, one request at a time.
 *
 *   const things = live(() => request('things.list'), 'things.changed');
 */
export function live<T>(load: () => Promise<T>, ...notifications: NotificationName[]): Live<T> {
  let value: T | undefined = $state.raw();
  let error: unknown = $state.raw();
  let latest: Promise<void> = Promise.resolve();
  let isQueued = false;

  async function fetchValue(): Promise<void> {
    isQueued = false;
    try {
      value = await load();
      error = undefined;
    } catch (cause) {
      error = cause;
    }
  }

  function refresh(): Promise<void> {
    if (!isQueued) latest = latest.then(fetchValue);
    isQueued = true;
    return latest;
  }

  const follow = createSubscriber(() => {
    const stops = [onReady(refresh), ...notifications.map((name) => on(name, refresh))];
    return () => stops.forEach((stop) => stop());
  });

  return {
    get value() {
      follow();
      return value;
    },
    get error() {
      follow();
      return error;
    },
    refresh,
  };
}
