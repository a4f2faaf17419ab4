import type { TextEdit } from './diagnostic.ts';
import { applySplices } from './editing/splices.ts';
import { SourceText } from './source-text.ts';

/** The edits are all about `text` as it is now, and do not overlap. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  const source = new SourceText('', text);
  const splices = edits.map((edit) => ({
    start: source.offsetAt(edit.line, edit.column),
    end: source.offsetAt(edit.endLine, edit.endColumn),
    text: edit.text,
  }));
  return applySplices(text, splices);
}
