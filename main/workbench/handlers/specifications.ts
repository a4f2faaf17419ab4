import type { SpecificationsRequests } from '../api/specifications.ts';
import type { Area } from '../area.ts';
import type { EngineServices } from '../services.ts';

export function createArea(_services: EngineServices): Area<SpecificationsRequests> {
  return { requests: {} };
}
