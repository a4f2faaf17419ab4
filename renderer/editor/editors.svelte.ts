import type { editor } from 'monaco-editor/editor.js';
import { SvelteMap } from 'svelte/reactivity';
import type { References } from '../../main/workbench/api/language.ts';
import { remembered, tabs } from '../shell/index.ts';
import { documentOf } from './documents.svelte.ts';
import type { TextDocument } from './text-document.svelte.ts';

export const TEXT_TAB = 'text';

/** The editor of each text tab that has been shown, by file. */
export const editors = new SvelteMap<string, editor.IStandaloneCodeEditor>();

export const wrapsLines = remembered('editor.wrap', false);

export const lastSearch: { references: References | undefined } = $state({ references: undefined });

export function activeDocument(): TextDocument | undefined {
  const tab = tabs.active;
  return tab?.kind.id === TEXT_TAB && tab.file ? documentOf(tab.file) : undefined;
}

export function activeEditor(): editor.IStandaloneCodeEditor | undefined {
  const document = activeDocument();
  return document && editors.get(document.file);
}
