import type { LanguageRequests } from '../api/language.ts';
import type { Area } from '../area.ts';
import type { EngineServices } from '../services.ts';

export function createArea(_services: EngineServices): Area<LanguageRequests> {
  return { requests: {} };
}
