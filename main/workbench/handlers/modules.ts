import type { ModulesRequests } from '../api/modules.ts';
import type { Area } from '../area.ts';
import type { EngineServices } from '../services.ts';

export function createArea(_services: EngineServices): Area<ModulesRequests> {
  return { requests: {} };
}
