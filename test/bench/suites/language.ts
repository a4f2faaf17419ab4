import { join } from 'node:path';
import type { Bench } from '../options.ts';
import { runScript } from '../servers.ts';
import { corpusCopy } from '../sources.ts';

export async function run(bench: Bench): Promise<void> {
  const rows = await runScript(join(import.meta.dirname, '..', 'language.ts'), corpusCopy(bench));
  for (const { work, medianMs, p95Ms, slowestMs } of rows) {
    const remark = `95th percentile ${p95Ms} ms, slowest ${slowestMs} ms`;
    bench.report.add({ name: work, value: medianMs, unit: 'ms', atMost: 50, remark });
  }
}
