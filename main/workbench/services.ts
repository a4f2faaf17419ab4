import type { ModuleHost } from '../agents/host/module-host.ts';
import type { ScServer } from '../server/sc-server.ts';
import type { Workspace } from '../workspace/workspace.ts';
import type { NotificationName, Notifications } from './api/index.ts';
import type { SpecificationChecks } from './specification-checks.ts';

/** The running parts of one open workspace, as the areas of the API see them. */
export interface EngineServices {
  workspace: Workspace;
  modules: ModuleHost;
  server: ScServer;
  specifications: SpecificationChecks;
  /** Tells every connected window. */
  notify<N extends NotificationName>(name: N, payload: Notifications[N]): void;
}
