// Keeps what a module does outside any call of ours (a stray throw, a rejection, process.exit) to that module.
import { createHook } from 'node:async_hooks';
import { currentActivity, enterCallback, leaveCallback } from '../runtime/activity.ts';
import { AgentError } from '../runtime/failure.ts';

// Any hook slows every promise of the thread a little, so this one is on only once a folder's module has run.
const runningHook = createHook({ before: enterCallback, after: leaveCallback });

const users = new Set<object>();
let exitProcess: typeof process.exit;

function onStray(error: unknown): void {
  const activity = currentActivity();
  if (activity) return void activity.scope.report(error, activity);
  // The engine's own fault: it must end the thread, as it would without this listener.
  if (process.listenerCount('uncaughtException') > 1) return;
  uninstall();
  process.nextTick(() => {
    throw error;
  });
}

function onRejection(reason: unknown): void {
  if (currentActivity()) return onStray(reason);
  if (process.listenerCount('unhandledRejection') === 1) throw reason;
}

function exitUnlessModule(code?: number | string | null): never {
  if (!currentActivity()) return exitProcess.call(process, code);
  throw new AgentError('process-exit', {
    en: 'A module cannot end the process with process.exit(). Return, or throw an error.',
    ru: 'Модуль не может завершить процесс вызовом process.exit(). Используйте return или throw.',
  });
}

function install(): void {
  exitProcess = process.exit;
  process.exit = exitUnlessModule;
  process.on('uncaughtException', onStray).on('unhandledRejection', onRejection);
  runningHook.enable();
}

function uninstall(): void {
  process.exit = exitProcess;
  process.off('uncaughtException', onStray).off('unhandledRejection', onRejection);
  runningHook.disable();
}

/** Guards the thread for as long as any user wants it. It outlasts a module, whose late failures must be caught too. */
export function containModules(user: object): void {
  if (users.size === 0) install();
  users.add(user);
}

export function endContainment(user: object): void {
  if (users.delete(user) && users.size === 0) uninstall();
}
