import type { Place } from './diagnostic.ts';

/** A file's text, which turns offsets into lines and columns. Lines are counted by LF. */
export class SourceText {
  readonly file: string;
  readonly text: string;
  /** Found on first use: most files are compiled without one place being asked for. */
  private starts: number[] | undefined;

  constructor(file: string, text: string) {
    this.file = file;
    this.text = text;
  }

  place(start: number, end: number): Place {
    const starts = this.lineStarts();
    const line = this.lineAt(start);
    const endLine = this.lineAt(end);
    const column = start - starts[line - 1] + 1;
    return { file: this.file, line, column, endLine, endColumn: end - starts[endLine - 1] + 1 };
  }

  lineAt(offset: number): number {
    const starts = this.lineStarts();
    return lastAtOrBefore(starts.length, (index) => starts[index], offset) + 1;
  }

  offsetAt(line: number, column: number): number {
    const start = this.lineStarts()[line - 1];
    return start === undefined ? this.text.length : Math.min(start + column - 1, this.text.length);
  }

  /** The text of a line, without its line end. */
  line(line: number): string {
    return this.text.slice(this.offsetAt(line, 1), this.offsetAt(line + 1, 1)).replace(/\r?\n$/, '');
  }

  private lineStarts(): number[] {
    if (this.starts) return this.starts;
    const starts = [0];
    for (let at = this.text.indexOf('\n'); at >= 0; at = this.text.indexOf('\n', at + 1)) starts.push(at + 1);
    return (this.starts = starts);
  }
}

/** Binary search: the last index whose ascending key is at most `wanted`, or 0. */
export function lastAtOrBefore(count: number, keyAt: (index: number) => number, wanted: number): number {
  let low = 0;
  let high = count - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (keyAt(middle) <= wanted) low = middle;
    else high = middle - 1;
  }
  return low;
}
