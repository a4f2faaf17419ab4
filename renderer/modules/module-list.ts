import type { ModuleInfo } from '../../main/workbench/api/modules.ts';
import { live, request } from '../shell/index.ts';

export const moduleList = live(() => request('modules.list'), 'modules.changed');

/** Something went wrong in it, as opposed to its being off or waiting for trust. */
export function isTroubled({ state, reason, problems, agents }: ModuleInfo): boolean {
  const hasFaultyAgent = agents.some((agent) => agent.state === 'faulty');
  return state === 'failed' || reason !== undefined || problems.length > 0 || hasFaultyAgent;
}
