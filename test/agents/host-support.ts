import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { ModuleHost, parseActionLine } from '../../main/agents/host/module-host.ts';
import type { ModuleHostOptions } from '../../main/agents/host/options.ts';
import type { ActionTrace } from '../../main/agents/host/reports.ts';
import { membersOf } from '../../main/memory/iterators.ts';
import { ScMemory } from '../../main/memory/memory.ts';
import { temporaryFolder, writeFiles, type Files } from '../support/folders.ts';

/** A module with one agent, `Agent`, whose program is `body`. Its first line is the third of the file. */
export const moduleOf = (actionClass: string, body: string, before = '') =>
  `import { ScActionInitiatedAgent, ScAgentContext, ScEventClass, ScModule, ScType } from 'ostis-workstation'; ${before}
class Agent extends ScActionInitiatedAgent { actionClass = '${actionClass}'; async doProgram(action: any) {
${body}
} }
export default new ScModule().agent(Agent);`;

export const greeter = (greeting: string) =>
  moduleOf(
    'action_greet',
    `action.formResult(this.context.generateLink('${greeting}')).finishSuccessfully();`,
  );

/** A started host on a folder of its own. */
export async function hostOf(files: Files, options: Partial<ModuleHostOptions> = {}) {
  const root = options.root ?? temporaryFolder(files);
  const memory = options.memory ?? new ScMemory();
  const host = new ModuleHost({ memory, root, trusted: true, ...options });
  onTestFinished(() => host.stop());
  await host.start();
  return {
    host,
    root,
    memory,
    lines: () => host.log().map(({ text }) => text.en),
    textsOf: (trace: ActionTrace) =>
      membersOf(memory, trace.result ?? 0).map((link) => memory.contents.textOf(link)),
    async run(line: string, timeoutMs?: number) {
      const outcome = await host.actions.perform({ ...parseActionLine(line), timeoutMs });
      if (outcome.kind === 'refused') throw new Error(outcome.message.en);
      return outcome.trace;
    },
    save(changed: Files) {
      writeFiles(root, changed);
      return host.filesChanged(Object.keys(changed).map((file) => join(root, file)));
    },
    remove(path: string) {
      rmSync(join(root, path), { recursive: true });
      return host.filesChanged([join(root, path)]);
    },
  };
}
