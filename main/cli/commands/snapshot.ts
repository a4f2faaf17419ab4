import { describeRestore } from '../../engine/summaries.ts';
import { WorkbenchError } from '../../workbench/api/protocol.ts';
import { Workspace } from '../../workspace/workspace.ts';
import type { SharedOptions } from '../options.ts';
import { withWorkspace } from '../stored-workspace.ts';
import { ExitCode, print, say } from '../terminal.ts';

interface SnapshotOptions extends SharedOptions {
  restore?: boolean;
  delete?: boolean;
}

function list(path: string, data: string | undefined): ExitCode {
  const snapshots = Workspace.listSnapshots({ path, data });
  if (snapshots.length === 0) say({ en: 'There are no snapshots.', ru: 'Снимков нет.' });
  for (const { name, savedAt, bytes } of snapshots) {
    print([name, new Date(savedAt).toISOString(), `${Math.ceil(bytes / 1024)} KiB`].join('\t'));
  }
  return ExitCode.Done;
}

export async function run(
  path: string,
  name: string | undefined,
  options: SnapshotOptions,
): Promise<ExitCode> {
  const { data, bare, restore } = options;
  if (name === undefined) {
    if (!restore && !options.delete) return list(path, data);
    throw new WorkbenchError('usage', {
      en: 'Give the name of a snapshot. "ostis snapshot PATH" lists them.',
      ru: 'Укажите имя снимка. Их перечислит «ostis snapshot PATH».',
    });
  }
  const recovery = restore ? ({ from: 'snapshot', name } as const) : undefined;
  return withWorkspace(
    { path, data, bare, holder: 'ostis snapshot', recovery },
    async ({ snapshots, setAside }) => {
      if (options.delete) {
        await snapshots.delete(name);
      } else if (!restore) {
        await snapshots.save(name);
        print({ en: `Saved the snapshot "${name}".`, ru: `Снимок «${name}» сохранён.` });
      } else if (setAside === undefined) {
        describeRestore(await snapshots.restore(name)).forEach(print);
      }
    },
  );
}
