import type { ControlRequests } from '../api/control.ts';
import type { Area } from '../area.ts';
import type { EngineServices } from '../services.ts';

export function createArea(_services: EngineServices): Area<ControlRequests> {
  return { requests: {} };
}
