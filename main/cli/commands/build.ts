import { describeSync } from '../../engine/summaries.ts';
import type { SharedOptions } from '../options.ts';
import { withWorkspace } from '../stored-workspace.ts';
import { print, type ExitCode } from '../terminal.ts';

export function run(path: string, { data, bare }: SharedOptions): Promise<ExitCode> {
  return withWorkspace({ path, data, bare, holder: 'ostis build' }, (workspace) => {
    describeSync(workspace, workspace.opening).forEach(print);
  });
}
