// Runs a host in a process of its own, where stray errors meet no test runner's handlers, and prints what happened.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { ModuleHost } from '../../main/agents/host/module-host.ts';
import { ScMemory } from '../../main/memory/memory.ts';

const [root, ...actionClasses] = process.argv.slice(2);
const memory = new ScMemory();
const shared = globalThis as any;
let running: string | undefined;
shared.whoRuns = () => running;
shared.versions = [];
const host = new ModuleHost({ memory, root, trusted: true, onRunning: (module) => (running = module) });
await host.start();

const statuses: Record<string, string> = {};
let turns = 0;
for (const actionClass of actionClasses) {
  const outcome = await host.actions.perform({ actionClass, timeoutMs: 30_000 });
  statuses[actionClass] = outcome.kind === 'performed' ? outcome.trace.status : outcome.message.en;
  for (; !memory.events.queue.isIdle; turns++) await nextTurn();
}
const problems = Object.fromEntries(
  host.modules().map(({ name, problems }) => [name, problems.map(({ message }) => message.en)]),
);

const resources = () => [
  memory.events.subscriptionCount,
  process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length,
];
const heap = () => (shared.gc(), process.memoryUsage().heapUsed);
const before = resources();
const heapBefore = heap();
if (host.modules().some(({ name }) => name === 'busy'))
  for (let round = 0; round < 10; round++) await host.reload('busy');
const after = resources();
await nextTurn();
const heapGrowth = heap() - heapBefore;
const keptVersions = shared.versions.filter((version: WeakRef<object>) => version.deref()).length;
const log = host.log().map(({ text }) => text.en);
writeFileSync(
  join(root, 'report.json'),
  JSON.stringify({ statuses, problems, log, turns, before, after, keptVersions, heapGrowth, idle: running }),
);
await host.stop();
