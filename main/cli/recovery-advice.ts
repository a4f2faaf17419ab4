import { codeOf } from '../memory/errors.ts';
import { WorkbenchError } from '../workbench/api/protocol.ts';
import { locate } from '../workspace/location.ts';
import { SnapshotFiles } from '../workspace/snapshot-files.ts';
import type { WorkspaceOptions } from '../workspace/types.ts';

/** For a terminal; the window has buttons for the same. Any other error is returned as it is. */
export function withRecoveryAdvice(error: unknown, place: Pick<WorkspaceOptions, 'path' | 'data'>): unknown {
  if (codeOf(error) !== 'store-damaged') return error;
  const { en, ru } = (error as WorkbenchError).localized;
  const target = `"${place.path}"${place.data === undefined ? '' : ` --data "${place.data}"`}`;
  const commands = [
    `ostis reset ${target}`,
    ...new SnapshotFiles(locate(place.path, place.data).dataFolder)
      .list()
      .map(({ name }) => `ostis snapshot ${target} "${name}" --restore`),
  ]
    .map((command) => `\n  ${command}`)
    .join('');
  return new WorkbenchError('store-damaged', {
    en: `${en}\nIt was not changed. To keep it aside and rebuild from the sources, or to restore a snapshot, run one of:${commands}`,
    ru: `${ru}\nОн не изменён. Чтобы отложить его и собрать память из исходных файлов или восстановить снимок, выполните одно из:${commands}`,
  });
}
