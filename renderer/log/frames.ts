import type { Place } from '../../main/scs/diagnostic.ts';
import { fileIndex } from '../shell/file-index.ts';

const SCRIPT_FRAME = /^\s*at (?:.*? \()?(.+?):(\d+):(\d+)\)?$/;
const PYTHON_FRAME = /^\s*File "(?:.*[\\/](?=modules[\\/]))?(.+)", line (\d+)/;

/** Where a line of a stack trace points, if that is a file of the workspace. */
export function placeOfFrame(text: string): Place | undefined {
  const match = SCRIPT_FRAME.exec(text) ?? PYTHON_FRAME.exec(text);
  if (!match) return undefined;
  const [file, line, column] = [match[1].replaceAll('\\', '/'), Number(match[2]), Number(match[3] ?? 1)];
  if (!fileIndex.value?.files.includes(file)) return undefined;
  return { file, line, column, endLine: line, endColumn: column };
}
