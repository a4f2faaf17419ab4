import type { ModuleHost } from '../agents/host/module-host.ts';

// The engine runs no modules until the module host is there.
export function createModules(_parts: object): ModuleHost {
  const nothing = (): void => {};
  return {
    start: nothing,
    stop: nothing,
    setTrusted: nothing,
    modules: () => [],
    agents: () => [],
    onChange: () => nothing,
  } as never;
}

export async function pythonAgentsSubscribed(..._parts: unknown[]): Promise<void> {}
