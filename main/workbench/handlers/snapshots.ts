import { z } from 'zod';
import type { RestoreReport, SnapshotsRequests } from '../api/snapshots.ts';
import { handle, type Area } from '../area.ts';
import type { EngineServices } from '../services.ts';

const named = z.object({ name: z.string() });

export function createArea({ workspace, notify }: EngineServices): Area<SnapshotsRequests> {
  const { snapshots } = workspace;
  const onChanged = (): void => notify('snapshots.changed', snapshots.list());
  const onRestored = (report: RestoreReport): void => notify('snapshots.restored', report);
  workspace.on('snapshots', onChanged).on('restored', onRestored);
  return {
    requests: {
      'snapshots.list': handle(z.void(), () => snapshots.list()),
      'snapshots.save': handle(named.extend({ replace: z.boolean().optional() }), ({ name, replace }) =>
        snapshots.save(name, { replace }),
      ),
      'snapshots.delete': handle(named, ({ name }) => snapshots.delete(name)),
      'snapshots.restore': handle(named, ({ name }) => snapshots.restore(name)),
      'snapshots.reset': handle(z.void(), () => snapshots.reset()),
    },
    dispose: () => void workspace.off('snapshots', onChanged).off('restored', onRestored),
  };
}
