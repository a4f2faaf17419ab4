import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { ModuleHost } from '../../main/agents/host/module-host.ts';
import { Dispatcher } from '../../main/workbench/dispatcher.ts';
import { specificationChecks } from '../../main/workbench/specification-checks.ts';
import { Workspace } from '../../main/workspace/workspace.ts';

/** The areas `files` and `status` on a real workspace, which is the folder `system` of `scratch`. */
export async function openAreas(scratch: string) {
  const root = join(scratch, 'system');
  const workspace = await Workspace.open({ path: root });
  const told: [string, any][] = [];
  const notify = (name: string, payload: unknown) => told.push([name, payload]);
  const modules = new ModuleHost({ memory: workspace.memory, root, trusted: true });
  await modules.start();
  const dispatcher = new Dispatcher({
    workspace,
    modules,
    specifications: specificationChecks(workspace),
    notify,
  } as any);
  onTestFinished(async () => {
    await dispatcher.dispose();
    await modules.stop();
    await workspace.close();
  });
  const ask = (method: string, params?: unknown): Promise<any> => dispatcher.request(method, params, 1);
  const codeOf = (method: string, params?: unknown) =>
    ask(method, params).then(
      () => 'answered',
      (error) => error.code,
    );
  return { root, workspace, told, ask, codeOf };
}
