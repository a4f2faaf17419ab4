import type { ActionsRequests } from '../api/actions.ts';
import type { Area } from '../area.ts';
import type { EngineServices } from '../services.ts';

export function createArea(_services: EngineServices): Area<ActionsRequests> {
  return { requests: {} };
}
