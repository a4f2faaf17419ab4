import { z } from 'zod';
import type { ModulesRequests } from '../api/modules.ts';
import { handle, type Area } from '../area.ts';
import type { EngineServices } from '../services.ts';

export function createArea({ modules, notify }: EngineServices): Area<ModulesRequests> {
  let lastSent = modules.log().at(-1)?.id ?? 0;
  const stop = modules.onChange((changes) => {
    if (changes.modules) notify('modules.changed', modules.modules());
    const entries = changes.log ? modules.log({ after: lastSent }) : [];
    if (entries.length === 0) return;
    lastSent = entries.at(-1)!.id;
    notify('modules.logged', entries);
  });
  return {
    requests: {
      'modules.list': handle(z.void(), () => modules.modules()),
      'modules.setEnabled': handle(
        z.object({ name: z.string(), enabled: z.boolean() }),
        async ({ name, enabled }) => {
          await modules.setEnabled(name, enabled);
          return modules.modules();
        },
      ),
      'modules.reload': handle(z.object({ name: z.string().optional() }), async ({ name }) => {
        await modules.reload(name);
        return modules.modules();
      }),
      'modules.log': handle(
        z.object({ module: z.string().optional(), after: z.number().optional() }),
        (filter) => modules.log(filter),
      ),
    },
    dispose: stop,
  };
}
