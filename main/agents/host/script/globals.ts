// The timers and the console that a module sees in place of Node's own, so that they end with it.
import { Console } from 'node:console';
import { setMaxListeners, type Abortable } from 'node:events';
import { Writable } from 'node:stream';
import * as timerPromises from 'node:timers/promises';
import { format, promisify } from 'node:util';
import { currentActivity } from '../../runtime/activity.ts';
import type { Scope } from '../../runtime/scope.ts';
import type { LogLevel } from '../reports.ts';

type Callback = (...values: unknown[]) => void;
type Timer = NodeJS.Timeout | NodeJS.Immediate;

export function ownedTimers(scope: Scope): Record<string, unknown> {
  const running = new Map<Timer, () => void>();
  scope.own(() => running.forEach((cancel) => cancel()));

  const starter =
    <T extends Timer>(start: (...values: never[]) => T, cancel: (timer: T) => void, repeats = false) =>
    (callback: Callback, ...rest: unknown[]): T => {
      const fire: Callback = (...values) => {
        if (!repeats) running.delete(timer);
        if (scope.alive) scope.guard(() => callback(...values));
      };
      // Anything but a function goes through as it is, for Node to refuse.
      const timer = start(...([typeof callback === 'function' ? fire : callback, ...rest] as never[]));
      if (scope.alive) running.set(timer, () => cancel(timer));
      else cancel(timer);
      return timer;
    };
  const stopper =
    <T extends Timer>(cancel: (timer: T) => void) =>
    (timer: T): void => {
      running.delete(timer);
      cancel(timer);
    };
  return {
    setTimeout: Object.defineProperty(starter<NodeJS.Timeout>(setTimeout, clearTimeout), promisify.custom, {
      get: () => ownedTimerPromises(scope).setTimeout,
    }),
    setInterval: starter<NodeJS.Timeout>(setInterval, clearInterval, true),
    setImmediate: starter<NodeJS.Immediate>(setImmediate, clearImmediate),
    clearTimeout: stopper<NodeJS.Timeout>(clearTimeout),
    clearInterval: stopper<NodeJS.Timeout>(clearInterval),
    clearImmediate: stopper<NodeJS.Immediate>(clearImmediate),
  };
}

/** Code that sleeps when its module ends is never woken: a loop that catches errors would spin. */
export function ownedTimerPromises(scope: Scope): Record<string, unknown> {
  const ending = new AbortController();
  setMaxListeners(0, ending.signal);
  scope.own(() => ending.abort());
  const ended = (options: Abortable = {}): Abortable => ({
    ...options,
    signal: options.signal ? AbortSignal.any([options.signal, ending.signal]) : ending.signal,
  });
  const unlessEnded = (error: unknown): Promise<never> =>
    scope.alive ? Promise.reject(error) : new Promise(() => {});
  return {
    scheduler: timerPromises.scheduler,
    setTimeout: (ms?: number, value?: unknown, options?: Abortable) =>
      timerPromises.setTimeout(ms, value, ended(options)).catch(unlessEnded),
    setImmediate: (value?: unknown, options?: Abortable) =>
      timerPromises.setImmediate(value, ended(options)).catch(unlessEnded),
    async *setInterval(ms?: number, value?: unknown, options?: Abortable) {
      try {
        yield* timerPromises.setInterval(ms, value, ended(options));
      } catch (error) {
        await unlessEnded(error);
      }
    },
  };
}

export function ownedConsole(scope: Scope): Console {
  const print = (level: LogLevel, text: string): void => scope.print(level, text, currentActivity());
  const stream = (level: LogLevel): Writable =>
    new Writable({
      write(chunk: Buffer, _encoding, done) {
        print(level, chunk.toString().replace(/\n$/, ''));
        done();
      },
    });
  return Object.assign(new Console({ stdout: stream('info'), stderr: stream('error'), colorMode: false }), {
    debug: (...values: unknown[]) => print('debug', format(...values)),
    warn: (...values: unknown[]) => print('warning', format(...values)),
  });
}
