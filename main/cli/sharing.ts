import { setTimeout as sleep } from 'node:timers/promises';
import { findInstance, type ControlAddress } from '../engine/instance.ts';
import { codeOf } from '../memory/errors.ts';
import { locate } from '../workspace/location.ts';
import type { ExitCode } from './terminal.ts';

/** Long enough for the holder to finish a build, or to start. */
const PATIENCE_MS = 60_000;
const RETRY_MS = 100;

/** Does the work with the lock if that is free, and otherwise through the engine that holds it. */
export async function aloneOrThroughHolder(
  { path, data }: { path: string; data?: string },
  alone: () => Promise<ExitCode>,
  through: (engine: ControlAddress) => Promise<ExitCode>,
): Promise<ExitCode> {
  const { dataFolder } = locate(path, data);
  const deadline = Date.now() + PATIENCE_MS;
  const attempt = (): Promise<ExitCode> =>
    alone().catch((error) => {
      const control = codeOf(error) === 'store-locked' && findInstance(dataFolder)?.control;
      if (!control) throw error;
      return through(control);
    });
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      const mayPass = codeOf(error) === 'store-locked' || codeOf(error) === 'ECONNREFUSED';
      if (!mayPass || Date.now() > deadline) throw error;
      await sleep(RETRY_MS);
    }
  }
}
