import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { parseActionLine } from '../../agents/host/action-line.ts';
import { membersOf } from '../../memory/iterators.ts';
import { Keynodes } from '../../memory/keynodes.ts';
import { isTourFile, type TourRun, type ToursRequests } from '../api/tours.ts';
import { handle, type Area } from '../area.ts';
import { reachOf } from '../files/reach.ts';
import { TextFiles } from '../files/text-files.ts';
import { DEEPEST_FOLLOWER, followersFinished } from '../followers.ts';
import { pythonAgentsSubscribed } from '../python-readiness.ts';
import type { EngineServices } from '../services.ts';
import { readTour } from '../tours/read-tour.ts';

const ACTION_TIMEOUT_MS = 30_000;

function tourFiles(root: string): string[] {
  const filesIn = (folder: string): string[] => {
    try {
      return readdirSync(join(root, folder)).map((name) => folder + name);
    } catch {
      return [];
    }
  };
  return [...filesIn('').sort(), ...filesIn('tours/').sort()].filter(isTourFile);
}

export function createArea({ workspace, modules, server }: EngineServices): Area<ToursRequests> {
  const { memory, location } = workspace;
  const files = new TextFiles(reachOf(workspace));

  let awaitedStarts = '';

  /** A tour may go on at once after a reset, when the modules are still starting again. */
  async function modulesReady(): Promise<void> {
    await modules.settled();
    const starts = String(modules.modules().map(({ loads }) => loads));
    if (starts !== awaitedStarts) await pythonAgentsSubscribed(modules, server);
    awaitedStarts = starts;
  }

  function followersOf(cause: number, depth = 1): TourRun['followers'] {
    if (depth > DEEPEST_FOLLOWER) return [];
    return (modules.actions.trace(cause)?.children ?? []).flatMap(({ action, actionClass, status }) => {
      const words = [actionClass, ...(modules.actions.trace(action)?.arguments ?? [])];
      const line = words.flatMap((word) => word?.label ?? []).join(' ');
      return [{ action, status, line, depth }, ...followersOf(action, depth + 1)];
    });
  }

  async function run(line: string): Promise<TourRun> {
    await modulesReady();
    const outcome = await modules.actions.perform({ ...parseActionLine(line), timeoutMs: ACTION_TIMEOUT_MS });
    if (outcome.kind === 'refused') return { outcome, followers: [] };
    await followersFinished(memory, modules, outcome.trace.action);
    return { outcome, followers: followersOf(outcome.trace.action) };
  }

  return {
    requests: {
      'tours.list': handle(z.void(), () => tourFiles(location.root).map((file) => readTour(file, files))),
      'tours.isFresh': handle(z.void(), () =>
        membersOf(memory, Keynodes.action_finished).every(
          (action) => workspace.kindOf(action) !== 'run-time',
        ),
      ),
      'tours.run': handle(z.object({ line: z.string() }), ({ line }) => run(line)),
    },
  };
}
