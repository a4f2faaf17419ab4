import type { StatusRequests } from '../api/status.ts';
import type { Area } from '../area.ts';
import type { EngineServices } from '../services.ts';

export function createArea(_services: EngineServices): Area<StatusRequests> {
  return { requests: {} as never };
}
