import type { FileMatches, SearchQuery, SearchResult } from '../../main/workbench/api/files.ts';
import { request } from '../shell/index.ts';

export function countMatches(files: FileMatches[]): number {
  return files.reduce((sum, { matches }) => sum + matches.length, 0);
}

/** The search that the view shows. It outlives the view, since commands fill it in. */
class Search {
  query: SearchQuery = $state({ text: '', matchCase: false, wholeWord: false, regex: false, within: '' });
  replacement = $state('');
  isReplacing = $state(false);
  /** With the query that it answers, which the user may have changed since. */
  result: (SearchResult & { query: SearchQuery }) | undefined = $state.raw();
  error: unknown = $state.raw();
  isBusy = $state(false);
  #leftOut: string[] = $state.raw([]);
  #latest = 0;

  readonly files: FileMatches[] = $derived(
    this.result?.files.filter(({ file }) => !this.#leftOut.includes(file)) ?? [],
  );

  async run(): Promise<void> {
    const turn = ++this.#latest;
    const query = $state.snapshot(this.query);
    let result: SearchResult | undefined;
    let error: unknown;
    this.isBusy = true;
    try {
      if (query.text !== '') result = await request('files.search', query);
    } catch (cause) {
      error = cause;
    }
    if (turn !== this.#latest) return;
    if (query.text !== this.result?.query.text) this.#leftOut = [];
    this.result = result && { ...result, query };
    this.error = error;
    this.isBusy = false;
  }

  leaveOut(file: string): void {
    this.#leftOut = [...this.#leftOut, file];
  }
}

export const search = new Search();
