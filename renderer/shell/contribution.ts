// How to write a view. `renderer/<view>/contribution.ts` is found by the build and exports:
//
//   export default {
//     views: [{ id: 'things', title: () => t('things'), icon: Box, order: 20, load: () => import('./Things.svelte') }],
//     commands: [{ id: 'things.add', title: () => t('add'), keys: ['Mod+Alt+T'], run: addThing }],
//   } satisfies Contribution;
//
// Import the framework from '../shell/index.ts', the controls from '../ui/index.ts', and each icon
// from '@lucide/svelte/icons/<name>'. Colours and sizes are the variables of ui/theme.css; ui/base.css
// styles plain inputs and tables and has a few classes. Keep heavy code behind `load`.
//
// A page shows one workspace for its whole life, so module-level state needs no resetting. A request
// that fails unhandled is shown as a toast. Views, panels and tabs stay mounted while hidden.
import type { LucideProps } from '@lucide/svelte';
import type { Component } from 'svelte';
import type { Diagnostic, Range } from '../../main/scs/diagnostic.ts';

export type Icon = Component<LucideProps>;
export type Loader<Props extends object> = () => Promise<{ default: Component<Props> }>;

/**
 * A view of the side bar or of the bottom panel; it fills a flex column. One in the side bar begins
 * with a `ViewHeader`. Each gets the command `show.<id>`.
 */
export interface View {
  id: string;
  title(): string;
  icon: Icon;
  /** Side bar: Files 10, Search 15, Knowledge 20, Agents 30, Modules 40, Server 50. Panel: Problems 10. */
  order: number;
  keys?: string[];
  /** A number to show on its button. */
  badge?(): number;
  load: Loader<Record<string, never>>;
}

/** Asks a file's tab to show a place and take the focus. Each request is a new object. */
export interface Reveal {
  range?: Pick<Range, 'line' | 'column'> & Partial<Range>;
  focus: boolean;
}

export interface TabProps<Data> {
  data: Data;
  visible: boolean;
  reveal: Reveal;
  /** Replaces `data`, and so what is restored after a restart. */
  update(data: Data): void;
}

/** `Data` is plain JSON. If it has a `file`, the tab follows that file when it is moved. */
export interface TabKind<Data> {
  id: string;
  title(data: Data): string;
  icon(data: Data): Icon;
  load: Loader<TabProps<Data>>;
  /** Opening data with the key of an open tab updates that tab. By default the file, else all the data. */
  key?(data: Data): string;
  /** `openFile` takes the kind that answers highest, and gives it `{ file }`. Text is 1; 0 declines. */
  opensFile?(file: string): number;
  isUnsaved?(data: Data): boolean;
  /** Answers false to keep the tab open. */
  beforeClose?(data: Data): Promise<boolean>;
}

export interface Command {
  id: string;
  title(): string;
  /** Such as `Mod+Shift+F`, `Alt+ArrowLeft` or `F6`. Mod is ⌘ on macOS, else Ctrl; any layout works. */
  keys?: string[];
  enabled?(): boolean;
  /** While enabled, it is a button with this icon at the end of the active tab strip. */
  tabIcon?: Icon;
  /** Left out of the palette, as when it needs an argument. */
  hidden?: boolean;
  /** Works on the start page too. */
  withoutWorkspace?: boolean;
  run(argument?: unknown): unknown;
}

/** An entry in the menu of a file in the tree. */
export interface FileAction {
  title(): string;
  appliesTo(file: string): boolean;
  run(file: string): unknown;
}

/** Text that is being edited. All but `saveAll` are read reactively. */
export interface Documents {
  unsavedFiles(): string[];
  saveAll(): Promise<unknown>;
  /** Shown in Problems in place of those of the saved files. */
  problems?(): ReadonlyMap<string, Diagnostic[]>;
}

export interface Contribution {
  views?: View[];
  panels?: View[];
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- each kind has its own data
  tabKinds?: TabKind<any>[];
  commands?: Command[];
  fileActions?: FileAction[];
  /** Use `StatusItem` inside. Lower orders are further left; from 100 on they are on the right. */
  statusItems?: { order: number; component: Component }[];
  /** Always mounted while a workspace is open, above everything else. */
  overlays?: Component[];
  documents?: Documents;
  /** Called once, when the page has a workspace. */
  start?(): void;
}
