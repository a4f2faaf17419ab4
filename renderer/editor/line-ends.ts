// Monaco gives all lines of a text one line end. Line ends inside a link's text are content, so a file that
// mixes them has each line's own end kept here, beside the editor.
const LINE_END = /\r\n|\r|\n/g;

/** An edit as Monaco reports it: the lines that it touched, counted from 1, and what it put there. */
export interface LineChange {
  range: { startLineNumber: number; endLineNumber: number };
  text: string;
}

export function withLineFeeds(text: string): string {
  return text.replace(LINE_END, '\n');
}

/** The end of each line of one version of a text. */
export class LineEnds {
  /** The end that new lines get. */
  readonly usual: string;
  /** Left out when all are alike, which spares nearly every file the bookkeeping. */
  private readonly ends: readonly string[] | undefined;

  private constructor(usual: string, ends?: readonly string[]) {
    this.usual = usual;
    this.ends = ends;
  }

  static of(text: string): LineEnds {
    const ends = text.match(LINE_END) ?? [];
    const count = (wanted: string): number => ends.filter((end) => end === wanted).length;
    const [usual] = ['\n', '\r\n', '\r'].sort((one, other) => count(other) - count(one));
    return new LineEnds(usual, count(usual) === ends.length ? undefined : ends);
  }

  get mixed(): boolean {
    return this.ends !== undefined;
  }

  /** The changes of one edit, from the end of the text to its start. */
  after(changes: readonly LineChange[]): LineEnds {
    let ends = this.ends;
    if (!ends) return this;
    for (const { range, text } of changes) {
      const removed: string[] = ends.slice(range.startLineNumber - 1, range.endLineNumber - 1);
      const added = (text.match(LINE_END) ?? []).map((_, index) => removed[index] ?? this.usual);
      if (added.length === removed.length) continue;
      ends = [...ends.slice(0, range.startLineNumber - 1), ...added, ...ends.slice(range.endLineNumber - 1)];
    }
    return ends === this.ends ? this : new LineEnds(this.usual, ends);
  }

  /** Gives the editor's text its line ends back. */
  restore(text: string): string {
    let line = 0;
    return text.replace(LINE_END, () => this.ends?.[line++] ?? this.usual);
  }
}
