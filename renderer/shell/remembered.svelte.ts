// Values that survive a crash or a restart, for each workspace. The host keeps them: the page's own
// storage belongs to a port, and that changes with every run.
import { app } from './app.svelte.ts';
import { request } from './client.ts';

const WRITE_DELAY_MS = 150;

let values: Record<string, unknown> = {};
// eslint-disable-next-line svelte/prefer-svelte-reactivity -- nothing is drawn from it
const changedKeys = new Set<string>();
let timer: ReturnType<typeof setTimeout> | undefined;

export async function loadRemembered(): Promise<void> {
  if (app.workspace) values = await request('app.recall', { path: app.workspace.path });
  addEventListener('pagehide', () => void flushRemembered());
}

export async function flushRemembered(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  const keys = [...changedKeys];
  changedKeys.clear();
  const path = app.workspace?.path;
  if (path)
    await Promise.all(keys.map((key) => request('app.remember', { path, key, value: values[key] ?? null })));
}

export function recall<T>(key: string): T | undefined {
  return values[key] as T | undefined;
}

/** Every value whose key begins with `prefix`, by the rest of its key. */
export function recallAll<T>(prefix: string): [string, T][] {
  const entries = Object.entries(values).filter(([key]) => key.startsWith(prefix));
  return entries.map(([key, value]) => [key.slice(prefix.length), value as T]);
}

/** Keeps plain JSON under a key such as `view.name`; `null` forgets. Cheap enough for every keystroke. */
export function remember(key: string, value: unknown): void {
  if (value === null) delete values[key];
  else values[key] = value;
  changedKeys.add(key);
  timer ??= setTimeout(() => void flushRemembered(), WRITE_DELAY_MS);
}

/** A reactive value that is remembered whenever it is assigned. */
export function remembered<T>(key: string, initial: T): { value: T } {
  let current = $state.raw(recall<T>(key) ?? initial);
  return {
    get value() {
      return current;
    },
    set value(next) {
      current = next;
      remember(key, next);
    },
  };
}
