import { answer, unknownMethod, type Area, type ClientId } from './area.ts';
import type { EngineServices } from './services.ts';

type AnyArea = Area<object>;
type AreaLoader = () => Promise<{ createArea(services: EngineServices): AnyArea }>;

// Loaded on demand, so that an engine with no window pays for none of them.
const AREAS = new Map<string, AreaLoader>([
  ['actions', () => import('./handlers/actions.ts')],
  ['files', () => import('./handlers/files.ts')],
  ['knowledge', () => import('./handlers/knowledge.ts')],
  ['language', () => import('./handlers/language.ts')],
  ['modules', () => import('./handlers/modules.ts')],
  ['server', () => import('./handlers/server.ts')],
  ['snapshots', () => import('./handlers/snapshots.ts')],
  ['specifications', () => import('./handlers/specifications.ts')],
  ['status', () => import('./handlers/status.ts')],
  ['tours', () => import('./handlers/tours.ts')],
]);

/** The engine's side of the workbench API: takes each request to its area. */
export class Dispatcher {
  readonly #services: EngineServices;
  readonly #areas = new Map<string, Promise<AnyArea>>();

  constructor(services: EngineServices) {
    this.#services = services;
  }

  /** Whatever the request wrote to memory is committed by the time this resolves. */
  async request(method: string, params: unknown, client: ClientId): Promise<unknown> {
    const area = await this.#areaOf(method);
    const result = await answer(area.requests, method, params, client);
    this.#services.workspace.memory.commit();
    return result;
  }

  async disconnect(client: ClientId): Promise<void> {
    for (const area of await this.#loadedAreas()) area.disconnect?.(client);
  }

  async dispose(): Promise<void> {
    for (const area of await this.#loadedAreas()) area.dispose?.();
    this.#areas.clear();
  }

  #areaOf(method: string): Promise<AnyArea> {
    const [name] = method.split('.', 1);
    const load = AREAS.get(name);
    if (!load) throw unknownMethod(method);
    const area = this.#areas.get(name) ?? load().then(({ createArea }) => createArea(this.#services));
    this.#areas.set(name, area);
    return area;
  }

  async #loadedAreas(): Promise<AnyArea[]> {
    const outcomes = await Promise.allSettled(this.#areas.values());
    return outcomes.flatMap((outcome) => (outcome.status === 'fulfilled' ? [outcome.value] : []));
  }
}
