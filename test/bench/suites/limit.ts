// A server that is written to until its memory runs out.
import { match, strictEqual } from 'node:assert';
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { node, times } from '../../support/wire-requests.ts';
import type { Bench } from '../options.ts';
import { connect, elementCountIn, ourSystem } from '../servers.ts';

const LIMIT_KB = 2_000_000;
const BATCH = times(10_000, node);

export async function run(bench: Bench): Promise<void> {
  const { report, scratch } = bench;
  if (process.platform !== 'linux') return report.note('  Left out: it needs the limits of Linux.');
  const system = ourSystem(bench, mkdtempSync(join(scratch, 'empty-')));
  await (await system.serve()).stop();
  const before = elementCountIn(await system.update());

  const server = await system.serve(['sh', '-c', `ulimit -d ${LIMIT_KB} && exec "$@"`, 'sh']);
  const client = await connect(server.url);
  let acknowledged = 0;
  let slowest = 0;
  for (;;) {
    const sent = performance.now();
    const { status, errors } = await client.request('create_elements', BATCH);
    if (!status) {
      match(errors, /no free memory/);
      break;
    }
    slowest = Math.max(slowest, performance.now() - sent);
    acknowledged += BATCH.length;
  }
  await client.settle();
  await server.stop();
  strictEqual(
    elementCountIn(await system.update()) - before,
    acknowledged,
    'The store has what was acknowledged.',
  );

  const remark = 'then a refusal, and the store is whole';
  report.add({ name: 'Elements within a limit of 2 GB', value: acknowledged, unit: 'elements', remark });
  report.add({ name: 'The slowest of those batches, as the columns grow', value: slowest, unit: 'ms' });
}
