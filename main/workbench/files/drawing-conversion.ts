import { decode } from '../../scs/encoding.ts';
import { gwfToScs } from '../../scs/gwf/to-scs.ts';
import { writeAllOrNone } from '../../workspace/atomic-write.ts';
import type { Workspace } from '../../workspace/workspace.ts';
import type { FileChange } from '../api/files.ts';
import { WorkbenchError } from '../api/protocol.ts';
import { exists, reachOf } from './reach.ts';
import { onFile, refusal } from './refusals.ts';
import { TextFiles } from './text-files.ts';
import { Trash } from './trash.ts';

/** Writes a drawing's SCs text and its pictures beside it, over no other file. The text's change comes first. */
export function convertDrawing(workspace: Workspace, file: string, replace: boolean): FileChange[] {
  const reach = reachOf(workspace);
  const decoded = decode(new TextFiles(reach).readBytes(file), file);
  const { text, files, diagnostics } = gwfToScs(decoded.text, file);
  const error = [...decoded.diagnostics, ...diagnostics].find(({ severity }) => severity === 'error');
  if (error) {
    throw new WorkbenchError(error.code, {
      en: `${file} cannot be converted. Line ${error.line}: ${error.message.en}`,
      ru: `${file} нельзя преобразовать. Строка ${error.line}: ${error.message.ru}`,
    });
  }
  const folder = file.slice(0, file.lastIndexOf('/') + 1);
  const outputs = [
    { file: file.replace(/gwf$/i, 'scs'), bytes: text },
    ...[...files].map(([name, bytes]) => ({ file: folder + name, bytes })),
  ].map((output) => ({ ...output, path: reach.toWrite(output.file) }));
  const taken = outputs.find(({ path }) => exists(path));
  if (taken) throw refusal('exists', taken.file);
  onFile(outputs[0].file, () => writeAllOrNone(outputs));
  const changes = outputs.map((output): FileChange => ({ file: output.file, kind: 'created' }));
  if (!replace) return changes;
  new Trash(reach, workspace.location.dataFolder).put(file);
  return [...changes, { file, kind: 'deleted' }];
}
