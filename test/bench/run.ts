// `npm run bench`. The methods and the figures are in docs/performance.md.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { readOptions, type Bench } from './options.ts';
import { Report } from './report.ts';
import { stopAll } from './servers.ts';

const SUITES = ['build', 'wire', 'scale', 'limit', 'agents', 'language', 'window', 'load'];

const options = readOptions(SUITES);
const report = new Report(options.json);
const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'ostis-bench-')));
const bench: Bench = { ...options, report, scratch };

process.on('exit', () => {
  stopAll();
  rmSync(scratch, { recursive: true, force: true, maxRetries: 10 });
});
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
const machine = `${availableParallelism()} cores of ${cpus()[0]?.model}, ${memory}, ${process.platform}`;
report.note(`${machine}, Node ${process.versions.node}, load ${loadavg()[0].toFixed(2)}`);

for (const suite of options.suites) {
  report.begin(suite);
  try {
    const { run } = await import(`./suites/${suite}.ts`);
    await run(bench);
  } catch (error) {
    report.fail(error);
  }
  stopAll();
}
process.exitCode = report.end();
