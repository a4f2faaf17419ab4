// The start of a workbench, which the browser's command and the desktop shell share.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Supervisor } from '../engine/supervisor.ts';
import type { Application } from '../workbench/app/application.ts';
import { WorkbenchHost } from '../workbench/host/workbench-host.ts';
import { initWorkspace } from './new-workspace.ts';

export interface Workbench {
  host: WorkbenchHost;
  close(): Promise<void>;
}

/** The last workspace or, on the first start, a copy of the starter system. */
function openUsual(app: Application): void {
  const example = join(app.userData, 'example');
  const last = app.recent().find(({ exists }) => exists);
  if (last) return app.open(last.path);
  const isNew = !existsSync(example);
  if (isNew) initWorkspace(example);
  app.open(example, { trust: isNew });
}

/** Resolves as soon as the window can be shown, while the workspace is still loading. */
export async function startWorkbench(engine: Supervisor, path: string | undefined): Promise<Workbench> {
  const host = await WorkbenchHost.start({
    engine,
    initWorkspace: (folder, template) => void initWorkspace(folder, template),
  });
  const close = async (): Promise<void> => {
    await host.close();
    await engine.close();
  };
  try {
    if (path === undefined) openUsual(host.app);
    else host.app.open(path);
  } catch (error) {
    await close();
    throw error;
  }
  return { host, close };
}
