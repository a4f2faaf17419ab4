// Answered on the main thread, so these work with no workspace open and while the engine is busy.
import type { Localized } from '../../scs/diagnostic.ts';
import type { Failure } from './protocol.ts';

export interface Progress {
  label: Localized;
  done: number;
  /** 0 while the amount of work is unknown. */
  total: number;
}

/** A way on from a store that could not be opened. */
export type Recovery = { kind: 'retry' } | { kind: 'rebuild' } | { kind: 'snapshot'; name: string };

export type EngineState =
  | { phase: 'none' }
  | { phase: 'loading'; progress?: Progress }
  | { phase: 'ready' }
  | { phase: 'restarting'; reason: Localized }
  | { phase: 'failed'; cause: Failure; recoveries: Recovery[] };

export interface OpenWorkspace {
  /** What was opened: a folder, a list of sources or one source file. */
  path: string;
  /** The folder that file names are relative to. */
  root: string;
  name: string;
  /** Whether its modules may run. */
  trusted: boolean;
  /** It has just been made from the starter system, so the window offers the first steps. */
  isNewStarter?: boolean;
}

export interface Preferences {
  theme: 'system' | 'light' | 'dark';
  language: 'system' | 'en' | 'ru';
}

export interface AppState {
  workspace: OpenWorkspace | null;
  engine: EngineState;
  preferences: Preferences;
}

export interface RecentWorkspace {
  path: string;
  name: string;
  exists: boolean;
}

export interface Demo {
  id: string;
  title: Localized;
  description: Localized;
  /** Whether the user has a private copy already. */
  copied: boolean;
}

export interface FolderListing {
  path: string;
  parent: string | null;
  /** The folders in it, and the lists of sources (`*.path`) that can be opened as well. */
  entries: { name: string; path: string; isFolder: boolean }[];
}

export interface AppRequests {
  'app.state': { params: void; result: AppState };
  'app.setPreferences': { params: Partial<Preferences>; result: void };
  /** Replies once opening has begun; `app.changed` tells the rest. */
  'app.open': { params: { path: string }; result: void };
  /** Makes the starter system in the new folder `name` of `parent`, and opens it. */
  'app.create': { params: { parent: string; name: string }; result: void };
  'app.close': { params: void; result: void };
  'app.recover': { params: Recovery; result: void };
  'app.trust': { params: { trusted: boolean }; result: void };
  'app.recent': { params: void; result: RecentWorkspace[] };
  'app.forget': { params: { path: string }; result: void };
  'app.demos': { params: void; result: Demo[] };
  /** Opens the user's copy of a demo. With `fresh`, or if there is none, a new copy is made. */
  'app.openDemo': { params: { id: string; fresh?: boolean }; result: void };
  /** For the folder picker: names only. Without a path, the home folder. */
  'app.browse': { params: { path?: string }; result: FolderListing };
  /** What the window keeps for the workspace at `path` between runs: tabs, layout, unsaved text. */
  'app.recall': { params: { path: string }; result: Record<string, unknown> };
  /** Keeps one value, on disk by the reply. `null` removes it. */
  'app.remember': { params: { path: string; key: string; value: unknown }; result: void };
}

export interface AppNotifications {
  'app.changed': AppState;
}
