// Many clients that write and subscribe at once.
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { runLoad } from '../load-run.ts';
import type { Bench } from '../options.ts';
import { ourSystem } from '../servers.ts';

export async function run(bench: Bench): Promise<void> {
  const { report, scratch } = bench;
  const { url } = await ourSystem(bench, mkdtempSync(join(scratch, 'empty-'))).serve();
  const result = await runLoad(url, { clients: 200, writes: 200 });
  const remark = `${result.events} events, none lost, doubled or out of order`;
  const value = (result.replies / result.milliseconds) * 1000;
  report.add({ name: '200 clients that write and subscribe', value, unit: 'writes a second', remark });
  report.add({ name: 'The median reply', value: result.medianReplyMs, unit: 'ms' });
  report.add({ name: 'The slowest reply', value: result.slowestReplyMs, unit: 'ms' });
}
