import type { Place } from '../../main/scs/diagnostic.ts';
import { parse } from '../../main/scs/parser.ts';
import { SourceText } from '../../main/scs/source-text.ts';
import { documentOf } from './documents.svelte.ts';
import { isScs } from './file-types.ts';

/** Where the user last was in a file. It stays while the focus is in another view. Every field is reactive. */
class Caret {
  place: { file: string; line: number; column: number } | undefined = $state.raw();

  readonly file: string | undefined = $derived(this.place?.file);

  readonly #parsed = $derived.by(() => {
    if (!this.file || !isScs(this.file)) return undefined;
    const { file, text } = documentOf(this.file).source;
    return { source: new SourceText(file, text), statements: parse(text, file).statements };
  });

  /** In the text of the document of `file`, if that is SCs. */
  readonly offset: number | undefined = $derived.by(
    () => this.place && this.#parsed?.source.offsetAt(this.place.line, this.place.column),
  );

  readonly #statement = $derived.by(() => {
    const { offset = 0 } = this;
    const statements = this.#parsed?.statements ?? [];
    return statements.findLast(({ start }) => start <= offset) ?? statements.at(0);
  });

  /** The top-level SCs sentence at or before the caret, as it is typed. The same object while the caret moves in it. */
  readonly sentence: (Place & { text: string }) | undefined = $derived.by(() => {
    if (!this.#parsed || !this.#statement) return undefined;
    const { source } = this.#parsed;
    const { start, end } = this.#statement;
    return { ...source.place(start, end), text: source.text.slice(start, end) };
  });
}

export const caret = new Caret();
