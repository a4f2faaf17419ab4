// A virtual list needs rows of one height, so an entry is cut into rows and nothing of it is hidden.
import type { LogEntry } from '../../main/workbench/api/modules.ts';

export interface LogRow {
  entry: LogEntry;
  text: string;
  /** The line of the entry that `text` is a part of. */
  line: string;
  isFirst: boolean;
}

/** Breaks after a space where there is one. */
function wrap(line: string, columns: number): string[] {
  if (line.length <= columns) return [line];
  return line.match(new RegExp(`.{1,${columns}}$|.{1,${columns - 1}} |.{1,${columns}}`, 'gsu'))!;
}

export function rowsOf(entry: LogEntry, text: string, columns: number): LogRow[] {
  return text
    .replaceAll('\t', '  ')
    .split(/\r?\n/)
    .flatMap((line) => wrap(line, columns).map((part) => ({ line, text: part })))
    .map((row, index) => ({ ...row, entry, isFirst: index === 0 }));
}
