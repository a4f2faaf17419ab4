import type { KnowledgeRequests } from '../api/knowledge.ts';
import type { Area } from '../area.ts';
import type { EngineServices } from '../services.ts';

export function createArea(_services: EngineServices): Area<KnowledgeRequests> {
  return { requests: {} };
}
