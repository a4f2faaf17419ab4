import type { ToursRequests } from '../api/tours.ts';
import type { Area } from '../area.ts';
import type { EngineServices } from '../services.ts';

export function createArea(_services: EngineServices): Area<ToursRequests> {
  return { requests: {} };
}
