import type { LogEntry, ModuleInfo } from '../../agents/host/reports.ts';

export type {
  AgentInfo,
  AgentState,
  LogEntry,
  LogLevel,
  ModuleInfo,
  ModuleProblem,
  ModuleState,
} from '../../agents/host/reports.ts';

export type ModulesRequests = {
  /** By name, with the built-in ones last. A folder is trusted with `app.trust`. */
  'modules.list': { params: void; result: ModuleInfo[] };
  /** Answers with the list once the module has started or stopped. The switch is remembered. */
  'modules.setEnabled': { params: { name: string; enabled: boolean }; result: ModuleInfo[] };
  /** Without a name, all of them. */
  'modules.reload': { params: { name?: string }; result: ModuleInfo[] };
  /** At most the last 2,000 lines, oldest first. Ids begin anew when the engine restarts. */
  'modules.log': { params: { module?: string; after?: number }; result: LogEntry[] };
};

export type ModulesNotifications = {
  'modules.changed': ModuleInfo[];
  /** The lines since the last notification. One may also be in an answer to `modules.log`: compare the ids. */
  'modules.logged': LogEntry[];
};
