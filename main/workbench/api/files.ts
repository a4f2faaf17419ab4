// A `file` is relative to the workspace's root, with `/`. Sources that `repo.path` names outside the
// root start with `../`, and the read-only files of kb/base with `ostis:base/`.
import type { Range } from '../../scs/diagnostic.ts';

export const BASE_FOLDER = 'ostis:base';

/** Whether Windows, the strictest of the systems, takes this as the name of a file or a folder. */
export function isPortableName(name: string): boolean {
  return name !== '' && !/[\\/:*?"<>|\p{Cc}]|[. ]$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/iu.test(name);
}

export interface FileListing {
  files: string[];
  folders: string[];
  /** The root holds too many files to list. The sources are all there even so. */
  truncated: boolean;
}

export interface TrashEntry {
  id: string;
  file: string;
  /** Milliseconds since 1970. */
  deletedAt: number;
}

export interface FileContents {
  text: string;
  /** Such as `utf-8`, `utf-8 bom` or `windows-1251`. `files.write` takes the same names. */
  encoding: string;
  /** Depends on the bytes alone, so it stays valid over a restart. */
  version: string;
  readOnly: boolean;
}

export interface FileChange {
  file: string;
  kind: 'created' | 'changed' | 'deleted';
}

export interface SearchQuery {
  text: string;
  matchCase: boolean;
  wholeWord: boolean;
  regex: boolean;
  /** Only files whose path holds this text. */
  within: string;
}

export interface SearchMatch extends Range {
  before: string;
  text: string;
  after: string;
}

export interface FileMatches {
  file: string;
  version: string;
  readOnly: boolean;
  matches: SearchMatch[];
}

export interface SearchResult {
  files: FileMatches[];
  /** There are more matches than these. */
  truncated: boolean;
}

export interface ReplaceResult {
  replaced: number;
  changed: string[];
  skipped: string[];
}

export interface FilesRequests {
  'files.list': { params: void; result: FileListing };
  /** Fails with `not-found`, `binary`, `too-large` or `out-of-reach`. */
  'files.read': { params: { file: string }; result: FileContents };
  'files.readBytes': { params: { file: string }; result: { base64: string } };
  /**
   * Writes atomically, making missing folders. `version` is that of the text that was edited, or
   * `null` for a file that must not exist yet; if the disk holds anything else, it fails with `stale`.
   * Without `encoding` the file keeps its own; a text that this cannot hold fails with `unencodable`.
   * Line ends are written as given. Memory has the new facts by the reply.
   */
  'files.write': {
    params: { file: string; text: string; version: string | null; encoding?: string };
    result: { version: string };
  };
  /** Fails with `exists`. */
  'files.create': { params: { file: string; kind: 'file' | 'folder' }; result: void };
  'files.move': { params: { from: string; to: string }; result: void };
  /** Moves a file or folder to the trash in the data folder. */
  'files.delete': { params: { file: string }; result: { id: string } };
  'files.trash': { params: void; result: TrashEntry[] };
  'files.restore': { params: { id: string }; result: { file: string } };
  /** Searches the saved text. A window's next search cuts its previous one short. */
  'files.search': { params: SearchQuery; result: SearchResult };
  /** Replaces every match in the given files. One that changed since the search is skipped. */
  'files.replace': {
    params: { query: SearchQuery; replacement: string; files: { file: string; version: string }[] };
    result: ReplaceResult;
  };
  /** Takes back the latest replacement, but for the files that have changed since. */
  'files.undoReplace': { params: void; result: { skipped: string[] } };
}

export interface FilesNotifications {
  'files.changed': FileChange[];
  /** A file or folder was moved through `files.move`. Comes before the `files.changed` about it. */
  'files.moved': { from: string; to: string };
}
