import { onTestFinished, vi } from 'vitest';
import { ScMemory } from '../../main/memory/memory.ts';
import { ScServer, type ScServerOptions } from '../../main/server/sc-server.ts';
import { WireClient } from '../support/wire-client.ts';

/** A server on a free port, until the end of the test. `faults` gets what memory could report to nobody. */
export async function serve(options: ScServerOptions = {}, memory = new ScMemory()) {
  const faults: unknown[] = [];
  memory.onError = (error) => faults.push(error);
  const server = new ScServer(memory, { port: 0, ...options });
  const url = await server.start();
  onTestFinished(() => server.stop());
  return { server, memory, url, faults, connect: () => WireClient.connect(url) };
}

export const until = (check: () => unknown) => vi.waitFor(check, { timeout: 30_000, interval: 5 });
