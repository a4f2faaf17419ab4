// What `ostis run` and `ostis export` may ask of an engine.
import { formatTrace, parseArgument, type ModuleHost } from '../agents/host/module-host.ts';
import { membersOf } from '../memory/iterators.ts';
import type { Localized } from '../scs/diagnostic.ts';
import { followersFinished } from '../workbench/followers.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { describeProblems, type Problems } from './summaries.ts';

export interface RunRequest {
  actionClass: string;
  /** The arguments, as they were typed. */
  words: string[];
  timeoutMs: number;
  trace: boolean;
}

export interface RunReply {
  succeeded: boolean;
  /** As SCs. */
  result: string;
  /** The trace, or why the action did not succeed. */
  remarks: (Localized | string)[];
  problems: Problems;
}

export type Control = {
  run(request: RunRequest): Promise<RunReply>;
  /** Copies the store to a file. */
  copy(request: { file: string }): Promise<Problems>;
};

export function controlOf(workspace: Workspace, modules: ModuleHost): Control {
  const { memory } = workspace;
  return {
    async run({ actionClass, words, timeoutMs, trace: wantsTrace }) {
      await workspace.sync();
      const problems = describeProblems(workspace);
      await modules.settled();
      const outdated = modules.outdatedModules();
      const outcome = await modules.actions.perform({
        actionClass,
        arguments: words.map(parseArgument),
        timeoutMs,
      });
      if (outcome.kind === 'refused')
        return { succeeded: false, result: '', remarks: [...outdated, outcome.message], problems };

      // An engine that was started for this action ends with the reply.
      await followersFinished(memory, modules, outcome.trace.action);
      const trace = modules.actions.trace(outcome.trace.action) ?? outcome.trace;
      const succeeded = trace.status === 'succeeded' || trace.status === 'finished';
      const { scsOf } = await import('../scs/export/write-scs.ts');
      const result = trace.result ? scsOf(memory, membersOf(memory, trace.result)) : '';
      const briefly = succeeded ? [] : [trace.explanation];
      const remarks = wantsTrace ? [formatTrace(trace, (action) => modules.actions.trace(action))] : briefly;
      memory.commit();
      return { succeeded, result, remarks: [...outdated, ...remarks], problems };
    },

    async copy({ file }) {
      await workspace.sync();
      await workspace.backup(file);
      return describeProblems(workspace);
    },
  };
}
