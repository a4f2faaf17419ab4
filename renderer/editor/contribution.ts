import ListTree from '@lucide/svelte/icons/list-tree';
import TextSearch from '@lucide/svelte/icons/text-search';
import { baseName, fileIcon, tabs, type Command, type Contribution, type TabKind } from '../shell/index.ts';
import {
  documentOf,
  isUnsaved,
  problemsOfUnsaved,
  saveAll,
  startDocuments,
  unsavedDocuments,
} from './documents.svelte.ts';
import { activeDocument, activeEditor, TEXT_TAB, wrapsLines } from './editors.svelte.ts';
import EditorStatus from './EditorStatus.svelte';
import { isScs } from './file-types.ts';
import { t } from './messages.ts';
import { REFERENCES_PANEL, showElement } from './scs-commands.ts';

const textTab: TabKind<{ file: string }> = {
  id: TEXT_TAB,
  title: ({ file }) => baseName(file),
  icon: ({ file }) => fileIcon(file),
  opensFile: () => 1,
  isUnsaved: ({ file }) => isUnsaved(file),
  beforeClose: ({ file }) => documentOf(file).confirmClose(),
  async load() {
    await (await import('./monaco/load.ts')).loadMonaco();
    return import('./TextTab.svelte');
  },
};

type Title = Parameters<typeof t>[0];

/** A command that runs an action of the active editor. SCs may have an action of its own for it. */
function editorCommand(title: Title, action: string, keys?: string[], scsAction = action): Command {
  return {
    id: `editor.${title}`,
    title: () => t(title),
    keys,
    enabled: () => activeDocument() !== undefined,
    run() {
      const editor = activeEditor();
      editor?.focus();
      editor?.trigger('command', isScs(activeDocument()!.file) ? scsAction : action, null);
    },
  };
}

const hasUnsaved = (): boolean => unsavedDocuments().length > 0;

export default {
  tabKinds: [textTab],
  panels: [
    {
      id: REFERENCES_PANEL,
      title: () => t('references'),
      icon: TextSearch,
      order: 40,
      load: () => import('./ReferencesPanel.svelte'),
    },
  ],
  statusItems: [{ order: 100, component: EditorStatus }],
  documents: {
    unsavedFiles: () => unsavedDocuments().map(({ file }) => file),
    saveAll,
    problems: problemsOfUnsaved,
  },
  commands: [
    {
      id: 'editor.save',
      title: () => t('save'),
      keys: ['Mod+S'],
      // Always enabled, or a browser would offer to save the page.
      run: () => (tabs.active?.file ? documentOf(tabs.active.file).save() : saveAll()),
    },
    {
      id: 'editor.saveAll',
      title: () => t('saveAll'),
      keys: ['Mod+Alt+S'],
      enabled: hasUnsaved,
      run: saveAll,
    },
    {
      id: 'editor.revert',
      title: () => t('revert'),
      enabled: () => activeDocument()?.isUnsaved ?? false,
      run: () => activeDocument()?.revert(),
    },
    {
      id: 'editor.toggleWrap',
      title: () => t('toggleWrap'),
      keys: ['Alt+Z'],
      run: () => (wrapsLines.value = !wrapsLines.value),
    },
    editorCommand('format', 'editor.action.formatDocument', ['Alt+Shift+F']),
    { ...editorCommand('outline', 'editor.action.quickOutline', ['Mod+Shift+O']), tabIcon: ListTree },
    editorCommand('goToLine', 'editor.action.gotoLine', ['Ctrl+G']),
    editorCommand('definition', 'editor.action.revealDefinition', ['F12']),
    editorCommand('findReferences', 'editor.action.goToReferences', ['Shift+F12'], 'scs.references'),
    editorCommand('renameElement', 'editor.action.rename', undefined, 'scs.rename'),
    {
      id: 'editor.showElement',
      title: () => t('showElement'),
      enabled: () => activeEditor() !== undefined && isScs(activeDocument()!.file),
      run: () => showElement(activeEditor()!),
    },
    editorCommand('quickFix', 'editor.action.quickFix'),
    editorCommand('nextProblem', 'editor.action.marker.next', ['F8']),
    editorCommand('foldAll', 'editor.foldAll'),
    editorCommand('unfoldAll', 'editor.unfoldAll'),
    editorCommand('editorCommands', 'editor.action.quickCommand'),
  ],
  start: startDocuments,
} satisfies Contribution;
