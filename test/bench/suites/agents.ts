// In a process of its own, because a module host takes over some of its process's globals.
import { join } from 'node:path';
import type { Bench } from '../options.ts';
import { runScript } from '../servers.ts';
import { corpusCopy } from '../sources.ts';

export async function run(bench: Bench): Promise<void> {
  const figures = await runScript(join(import.meta.dirname, '..', 'actions.ts'), corpusCopy(bench));
  for (const figure of figures) bench.report.add(figure);
}
