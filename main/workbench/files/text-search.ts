import { setImmediate } from 'node:timers/promises';
import { decode } from '../../scs/encoding.ts';
import { WorkspaceError } from '../../workspace/errors.ts';
import { compareFiles } from '../../workspace/location.ts';
import type { FileMatches, ReplaceResult, SearchQuery, SearchResult } from '../api/files.ts';
import { WorkbenchError } from '../api/protocol.ts';
import { Matcher } from './matcher.ts';
import { refusal } from './refusals.ts';
import { encodeText, versionOf, type TextFiles } from './text-files.ts';

const MOST_MATCHES = 10_000;
const TURN_MS = 10;
const NOT_TEXT = /\.(png|jpe?g|gif|webp|bmp|ico|pdf|zip|gz|mp[34]|docx?|pptx?|xlsx?)$/i;

interface Replaced {
  file: string;
  /** The version that the replacement wrote. */
  version: string;
  before: Uint8Array;
}

/** Goes through the items, and lets agents and clients run every few milliseconds. */
async function* inTurns<T>(items: Iterable<T>): AsyncGenerator<T> {
  let turnEnd = performance.now() + TURN_MS;
  for (const item of items) {
    if (performance.now() > turnEnd) {
      await setImmediate();
      turnEnd = performance.now() + TURN_MS;
    }
    yield item;
  }
}

/** One file that cannot be read or written does not stop the work on the others. */
function unlessRefused<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof WorkbenchError || error instanceof WorkspaceError) return undefined;
    throw error;
  }
}

/** Search and replace across files. */
export class TextSearch {
  readonly #files: TextFiles;
  #lastReplaced: Replaced[] = [];

  constructor(files: TextFiles) {
    this.#files = files;
  }

  async search(query: SearchQuery, candidates: string[], isWanted: () => boolean): Promise<SearchResult> {
    const matcher = new Matcher(query);
    const within = query.within.trim().replaceAll('\\', '/').toLowerCase();
    const chosen = candidates
      .filter((file) => file.toLowerCase().includes(within) && !NOT_TEXT.test(file))
      .sort(compareFiles);
    const files: FileMatches[] = [];
    let room = MOST_MATCHES;
    for await (const file of inTurns(chosen)) {
      if (!isWanted()) return { files, truncated: true };
      const found = this.#searchFile(file, matcher, room + 1);
      if (!found) continue;
      if (room > 0) files.push({ ...found, matches: found.matches.slice(0, room) });
      room -= found.matches.length;
      if (room < 0) break;
    }
    return { files, truncated: room < 0 };
  }

  async replace(
    query: SearchQuery,
    replacement: string,
    targets: { file: string; version: string }[],
  ): Promise<ReplaceResult> {
    const matcher = new Matcher(query);
    const result: ReplaceResult = { replaced: 0, changed: [], skipped: [] };
    this.#lastReplaced = [];
    for await (const { file, version } of inTurns(targets)) {
      const count = unlessRefused(() => this.#replaceInFile(file, version, matcher, replacement));
      result[count === undefined ? 'skipped' : 'changed'].push(file);
      result.replaced += count ?? 0;
    }
    return result;
  }

  async undo(): Promise<Omit<ReplaceResult, 'replaced'>> {
    const result: Omit<ReplaceResult, 'replaced'> = { changed: [], skipped: [] };
    for await (const { file, version, before } of inTurns(this.#lastReplaced.splice(0))) {
      const written = unlessRefused(() => this.#files.replace(file, version, () => before));
      result[written ? 'changed' : 'skipped'].push(file);
    }
    return result;
  }

  #searchFile(file: string, matcher: Matcher, limit: number): FileMatches | undefined {
    const bytes = unlessRefused(() => this.#files.readBytes(file));
    const text = bytes && decode(bytes, file).text;
    const matches = text && !text.includes('\0') ? matcher.find(text, limit) : [];
    if (!bytes || matches.length === 0) return undefined;
    return { file, version: versionOf(bytes), readOnly: this.#files.isReadOnly(file), matches };
  }

  #replaceInFile(file: string, version: string, matcher: Matcher, replacement: string): number {
    const before = this.#files.readBytes(file);
    const { text, encoding, lineEnd, diagnostics } = decode(before, file);
    // Bytes that could not be decoded would be lost by writing the text back.
    if (diagnostics.some(({ severity }) => severity === 'error')) throw refusal('binary', file);
    const after = matcher.replace(text, replacement, lineEnd);
    const written = this.#files.replace(file, version, () => encodeText(after.text, encoding));
    this.#lastReplaced.push({ file, version: written, before });
    return after.count;
  }
}
