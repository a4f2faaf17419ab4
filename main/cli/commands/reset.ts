import { describeRestore } from '../../engine/summaries.ts';
import type { SharedOptions } from '../options.ts';
import { withWorkspace } from '../stored-workspace.ts';
import { print, type ExitCode } from '../terminal.ts';

export function run(path: string, { data, bare }: SharedOptions): Promise<ExitCode> {
  return withWorkspace(
    { path, data, bare, holder: 'ostis reset', recovery: { from: 'sources' } },
    async (workspace) => {
      // A store that was rebuilt a moment ago has nothing to reset.
      if (workspace.setAside === undefined) describeRestore(await workspace.snapshots.reset()).forEach(print);
    },
  );
}
