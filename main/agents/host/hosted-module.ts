import type { StopCause } from '../runtime/messages.ts';
import type { Scope } from '../runtime/scope.ts';
import type { ModuleInfo, ModuleProblem } from './reports.ts';

/** A version of a module that is ready to take the place of the running one. */
export interface Prepared {
  loadOrder: number;
  start(): Promise<void>;
}

/** A module of any kind, as the host drives it. The host makes one call at a time, and none of them rejects. */
export interface HostedModule {
  readonly name: string;
  readonly kind: ModuleInfo['kind'];
  readonly entry: string | undefined;
  readonly state: 'running' | 'failed' | 'stopped';
  readonly loads: number;
  readonly outdated: boolean;
  readonly problems: ModuleProblem[];
  /** Of the running version, if it runs in this process. */
  readonly scope: Scope | undefined;
  /** The files that its code is made of, relative to the root, if they are known. */
  readonly imports?: readonly string[];
  /** Whether a change to this file or folder, relative to the root, calls for a reload. */
  dependsOn(file: string): boolean;
  /** Undefined if there is nothing to start. Unless `force` is set, that includes code which has not changed. */
  prepare(force: boolean): Promise<Prepared | undefined>;
  stop(cause: StopCause): Promise<void>;
}
