import type { FilesRequests } from '../api/files.ts';
import type { Area } from '../area.ts';
import type { EngineServices } from '../services.ts';

export function createArea(_services: EngineServices): Area<FilesRequests> {
  return { requests: {} as never };
}
