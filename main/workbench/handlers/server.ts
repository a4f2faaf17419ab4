import type { ServerRequests } from '../api/server.ts';
import type { Area } from '../area.ts';
import type { EngineServices } from '../services.ts';

export function createArea(_services: EngineServices): Area<ServerRequests> {
  return { requests: {} };
}
