import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Store } from '../../../native/store.ts';
import { ask } from '../../engine/control-channel.ts';
import type { Control } from '../../engine/control.ts';
import type { ControlAddress } from '../../engine/instance.ts';
import { OriginFinder } from '../../workspace/origins.ts';
import { SourceRecords } from '../../workspace/source-records.ts';
import { writeExport, type ExportOptions } from '../export-writer.ts';
import type { SharedOptions } from '../options.ts';
import { aloneOrThroughHolder } from '../sharing.ts';
import { withWorkspace } from '../stored-workspace.ts';
import { ExitCode, say } from '../terminal.ts';

/** The engine only copies its store, so its clients do not wait, and the export is of one moment. */
async function exportCopy(path: string, engine: ControlAddress, options: ExportOptions): Promise<ExitCode> {
  const folder = mkdtempSync(join(tmpdir(), 'ostis-export-'));
  let copy: Store | undefined;
  try {
    const file = join(folder, 'copy.sqlite');
    const { errors, lines } = await ask<Control, 'copy'>(engine, 'copy', { file });
    lines.forEach(say);
    copy = Store.readBackup(file);
    // An export asks only what kind each element is, for which no linked file is read.
    const records = new SourceRecords(copy.memory, () => new Uint8Array());
    await writeExport(path, copy.memory, new OriginFinder(copy.memory, records), options);
    return errors > 0 ? ExitCode.Failed : ExitCode.Done;
  } finally {
    copy?.close();
    rmSync(folder, { recursive: true, force: true });
  }
}

export function run(path: string, options: SharedOptions & ExportOptions): Promise<ExitCode> {
  const { data, bare } = options;
  return aloneOrThroughHolder(
    { path, data },
    () =>
      withWorkspace({ path, data, bare, holder: 'ostis export', canShare: true }, (workspace) =>
        writeExport(path, workspace.memory, workspace, options),
      ),
    (engine) => exportCopy(path, engine, options),
  );
}
