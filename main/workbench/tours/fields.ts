// The lines of a tour's file: blocks of `key: value`, parted by `---`.
import type { Localized, Range } from '../../scs/diagnostic.ts';
import { faults } from './faults.ts';

export interface Field {
  key: string;
  value: string;
  /** Its first line. */
  range: Range;
}

export type Report = (range: Range, fault: { code: string; message: Localized }) => void;

const FIELD = /^([\w.]+)\s*:\s*(.*)$/;

export function rangeOfLine(line: number, text = ''): Range {
  return { line, column: 1, endLine: line, endColumn: text.length + 1 };
}

/** An indented line goes on with the value above it. A `#` in the first column begins a comment. */
export function readBlocks(text: string, report: Report): Field[][] {
  const blocks: Field[][] = [[]];
  text.split(/\r\n?|\n/).forEach((whole, index) => {
    const line = whole.trimEnd();
    const range = rangeOfLine(index + 1, line);
    const block = blocks.at(-1)!;
    const last = block.at(-1);
    const [, key, value] = FIELD.exec(line) ?? [];
    if (line.startsWith('#')) return;
    if (/^-{3,}$/.test(line)) blocks.push([]);
    else if (key) block.push({ key, value, range });
    else if (last && !/^\S/.test(line)) last.value += `\n${line.trim()}`;
    else if (line !== '') report(range, faults.notAField());
  });
  for (const field of blocks.flat()) field.value = field.value.trim();
  return blocks;
}
