import type { SnapshotsRequests } from '../api/snapshots.ts';
import type { Area } from '../area.ts';
import type { EngineServices } from '../services.ts';

export function createArea(_services: EngineServices): Area<SnapshotsRequests> {
  return { requests: {} };
}
