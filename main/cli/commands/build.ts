import { setFlagsFromString } from 'node:v8';
import { describeSync } from '../../engine/summaries.ts';
import type { SharedOptions } from '../options.ts';
import { withWorkspace } from '../stored-workspace.ts';
import { print, type ExitCode } from '../terminal.ts';

/** V8's own number, and ours for a build. */
const USUAL_CALLS = 3000;
const BUILD_CALLS = 30_000;

/**
 * Most builds are over before V8's best compiler has paid for itself, and meanwhile it takes the second
 * core from the collector. The usual number is put back, because the compile cache is valid only with it.
 */
function optimiseAfter(calls: number): void {
  setFlagsFromString(`--invocation-count-for-turbofan=${calls}`);
}

export function run(path: string, { data, bare }: SharedOptions): Promise<ExitCode> {
  optimiseAfter(BUILD_CALLS);
  return withWorkspace({ path, data, bare, holder: 'ostis build' }, (workspace) => {
    describeSync(workspace, workspace.opening).forEach(print);
  }).finally(() => optimiseAfter(USUAL_CALLS));
}
