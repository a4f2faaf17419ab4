// What a workspace tells the other parts. Plain data, so all of it can be sent to the window.
import type { Place } from '../scs/diagnostic.ts';

/** The files of the built-in ontology are named with this in front. */
export const BASE_PREFIX = 'ostis:base/';

export interface Progress {
  /** Sources that have been read, out of those that may have changed. */
  done: number;
  total: number;
}

/** A source fact that a save took away while facts made at run time hung on it. */
export interface Loss {
  /** Where the fact stood before the save. */
  place: Place;
  /** How many run-time connectors went with it. */
  connectors: number;
}

/** What bringing memory up to date with the sources did. */
export interface SyncReport {
  /** Sources that were new or changed, the refused ones included. */
  compiled: string[];
  /** Sources with errors. They keep their last good facts. */
  refused: string[];
  removed: string[];
  /** Numbers of elements. */
  generated: number;
  erased: number;
  losses: Loss[];
  milliseconds: number;
}

/**
 * A change to a file or folder below the root, outside dot folders and node_modules, or to a source elsewhere.
 * A file that is replaced by a rename counts as created, and a folder may stand for all that is in it.
 */
export interface FileChange {
  kind: 'create' | 'update' | 'delete';
  /** Relative to the root, with `/`. */
  file: string;
}

/** `built-in` is the core keynodes and what only the built-in ontology states. */
export type OriginKind = 'built-in' | 'source' | 'module' | 'run-time';

export interface Origins {
  kind: OriginKind;
  /** The module that owns the element, if `kind` is `module`. */
  module?: string;
  /** Places that state or mention the element. Those that give it a type or content come first. */
  places: Place[];
  /** How many files mention it beyond those that `places` covers. */
  moreFiles: number;
}

export interface SnapshotInfo {
  name: string;
  /** Milliseconds since 1970. */
  savedAt: number;
  bytes: number;
  /** Kept by a restore or a reset, and not named by the user. */
  automatic: boolean;
}

export interface RestoreReport {
  /** The snapshot that holds the state which was replaced. */
  kept: string;
  generated: number;
  erased: number;
  /** Run-time connectors of the snapshot that hung on facts which the sources no longer state. */
  dropped: number;
}

export interface WorkspaceEvents {
  progress: [progress: Progress];
  /** After each sync that found a change. Memory is committed, and `diagnostics()` is up to date. */
  synced: [report: SyncReport];
  /** After the sync that these changes caused, if they caused one. */
  files: [changes: FileChange[]];
  /** `ostis.json` or the module switches changed. */
  settings: [];
  restored: [report: RestoreReport];
  /** The list of snapshots may have changed. */
  snapshots: [];
  /** A sync that the watcher began has failed, or watching has. A failed sync is tried again. */
  failure: [error: Error];
}

/** What to do if the store is damaged. The damaged file is kept beside the new one. */
export type Recovery = { from: 'sources' } | { from: 'snapshot'; name: string };

export interface WorkspaceOptions {
  /** A folder, a `.path` list or one source. */
  path: string;
  /** The data folder, instead of `.ostis` in the root. */
  data?: string;
  /** Without the built-in ontology. */
  bare?: boolean;
  /** With no store and no lock: nothing is written, and there are no snapshots. */
  inMemory?: boolean;
  /** Follows the files from before the first look at them, which spares a second look. */
  watch?: boolean;
  recovery?: Recovery;
  onProgress?(progress: Progress): void;
}

export interface FileWrite {
  file: string;
  bytes: Uint8Array | string;
}
