// Runs compiled code as a plain function, which no module cache remembers.
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { compileFunction } from 'node:vm';
import * as api from '../../index.ts';
import type { Scope } from '../../runtime/scope.ts';
import { ownedConsole, ownedTimerPromises, ownedTimers } from './globals.ts';
import { EXPORT, PACKAGE_NAME, REQUIRE } from './imports.ts';

/** Gives the default export of the module whose entry is at `entryPath`. */
export async function evaluateModule(
  code: string,
  scriptName: string,
  entryPath: string,
  scope: Scope,
): Promise<unknown> {
  const timers = ownedTimers(scope);
  const console = ownedConsole(scope);
  const requireFromDisk = createRequire(entryPath);
  const standIns = new Map<string, () => unknown>([
    [PACKAGE_NAME, () => api],
    ['timers', () => timers],
    ['timers/promises', () => ownedTimerPromises(scope)],
    ['console', () => console],
  ]);
  const require = (name: string): unknown =>
    standIns.get(name.replace(/^node:/, ''))?.() ?? requireFromDisk(name);

  let exported: unknown;
  const surroundings = {
    ...timers,
    console,
    require: Object.assign(require, { resolve: requireFromDisk.resolve }),
    __filename: entryPath,
    __dirname: dirname(entryPath),
    [REQUIRE]: require,
    [EXPORT]: (value: unknown) => void (exported = value),
  };
  const body = `'use strict'; return (async () => {\n${code}\n})();`;
  const run = compileFunction(body, Object.keys(surroundings), {
    filename: scriptName,
    lineOffset: -1,
    // V8 does not cache code that has a context extension. Its cache would keep the source of every version.
    contextExtensions: [Object.create(null) as object],
  });
  await scope.enter(() => run(...Object.values(surroundings)) as Promise<void>);
  return exported;
}
