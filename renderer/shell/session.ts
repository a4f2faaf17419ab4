import type { AppState } from '../../main/workbench/api/app.ts';
import { app } from './app.svelte.ts';
import { keepConnected, on, request } from './client.ts';
import { flushRemembered, loadRemembered } from './remembered.svelte.ts';

const readyListeners = new Set<() => void>();
let hasState = false;
let isLeaving = false;

/**
 * Calls `listener` now if the engine is ready, and each time it is again after a restart or a lost
 * connection, when notifications may have been missed. Returns the function that stops.
 */
export function onReady(listener: () => void): () => void {
  readyListeners.add(listener);
  queueMicrotask(() => app.ready && readyListeners.has(listener) && listener());
  return () => readyListeners.delete(listener);
}

/** Another workspace gets a new page, so nothing of this one can leak into it. */
function leavePage(): void {
  isLeaving = true;
  void flushRemembered().finally(() => location.reload());
}

function adopt(state: AppState): void {
  if (isLeaving) return;
  if (hasState && state.workspace?.path !== app.workspace?.path) return leavePage();
  const wasReady = app.ready;
  hasState = true;
  Object.assign(app, state, { connected: true });
  if (app.ready && !wasReady) for (const listener of [...readyListeners]) listener();
}

/** Resolves once `app` is filled in and the workspace's remembered values are at hand. */
export async function connect(): Promise<void> {
  on('app.changed', adopt);
  await new Promise<void>((resolve) => {
    keepConnected((connected) => {
      if (connected) void request('app.state').then(adopt).then(resolve);
      else app.connected = false;
    });
  });
  await loadRemembered();
}
