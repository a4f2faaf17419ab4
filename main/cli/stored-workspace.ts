// For the commands that work on the store and run no modules.
import { holdWorkspace, type HoldOptions } from '../engine/held-workspace.ts';
import { describeProblems, describeSetAside } from '../engine/summaries.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { withRecoveryAdvice } from './recovery-advice.ts';
import { clearProgress, ExitCode, say, showProgress } from './terminal.ts';

/** Brings the store up to date and does the work, also when some sources have errors. Those make the exit code 1. */
export async function withWorkspace(
  options: HoldOptions,
  work: (workspace: Workspace) => Promise<void> | void,
): Promise<ExitCode> {
  const { workspace, close } = await holdWorkspace({ ...options, onProgress: showProgress }).catch(
    (error) => {
      throw withRecoveryAdvice(error, options);
    },
  );
  try {
    clearProgress();
    const { errors, lines } = describeProblems(workspace);
    [...describeSetAside(workspace), ...lines].forEach(say);
    await work(workspace);
    return errors > 0 ? ExitCode.Failed : ExitCode.Done;
  } finally {
    await close();
  }
}
