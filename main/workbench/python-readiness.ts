import { setTimeout as sleep } from 'node:timers/promises';
import type { ModuleHost } from '../agents/host/module-host.ts';
import type { ScServer } from '../server/sc-server.ts';

const PYTHON_PATIENCE_MS = 10_000;
const PYTHON_POLL_MS = 100;

/** A Python module has no way to say that it is ready, so this waits until each has subscriptions and they stop growing. */
export async function pythonAgentsSubscribed(modules: ModuleHost, server: ScServer): Promise<void> {
  const pythonModules = (): number =>
    modules.modules().filter(({ kind, state }) => kind === 'python' && state === 'running').length;
  if (!server.url || !modules.modules().some(({ kind }) => kind === 'python')) return;
  let before = '';
  for (let waited = 0; waited < PYTHON_PATIENCE_MS; waited += PYTHON_POLL_MS) {
    await sleep(PYTHON_POLL_MS);
    const counts = server.clients
      .map(({ session }) => session.subscriptions.all.size)
      .filter((count) => count > 0);
    if (counts.length >= pythonModules() && String(counts) === before) return;
    before = String(counts);
  }
}
