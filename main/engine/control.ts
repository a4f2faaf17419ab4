// What `ostis run` and `ostis export` may ask of an engine.
import type { ModuleHost } from '../agents/host/module-host.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { describeProblems, type Problems } from './summaries.ts';

export type Control = {
  /** Copies the store to a file. */
  copy(request: { file: string }): Promise<Problems>;
};

export function controlOf(workspace: Workspace, _modules: ModuleHost): Control {
  return {
    async copy({ file }) {
      await workspace.sync();
      await workspace.backup(file);
      return describeProblems(workspace);
    },
  };
}
