import { setTimeout as sleep } from 'node:timers/promises';
import type { ModuleHost } from '../agents/host/module-host.ts';
import type { ScMemory } from '../memory/memory.ts';
import type { ScAddr } from '../memory/sc-type.ts';

/** Agents may keep each other busy for ever. */
const PATIENCE_MS = 3000;
const LOOK_MS = 10;
export const DEEPEST_FOLLOWER = 8;

/** Waits a little for the agents that an action woke, and for those that they woke. */
export async function followersFinished(
  memory: ScMemory,
  { actions }: ModuleHost,
  action: ScAddr,
): Promise<void> {
  const hasBusyFollower = (cause: ScAddr, depth: number): boolean =>
    depth <= DEEPEST_FOLLOWER &&
    (actions.trace(cause)?.children ?? []).some(
      (child) =>
        child.status === 'running' ||
        child.status === 'delivered' ||
        hasBusyFollower(child.action, depth + 1),
    );
  const deadline = performance.now() + PATIENCE_MS;
  while (performance.now() < deadline && (!memory.events.queue.isIdle || hasBusyFollower(action, 1))) {
    await sleep(LOOK_MS);
  }
}
