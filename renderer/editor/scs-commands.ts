// What SCs does in its own way: Monaco would need a model of every file for references and for a rename.
import type { editor } from 'monaco-editor/editor.js';
import type { Position, Source } from '../../main/workbench/api/language.ts';
import { baseName, layout, openFile, request, runCommand } from '../shell/index.ts';
import { askText, toast } from '../ui/index.ts';
import { unsavedDocuments } from './documents.svelte.ts';
import { lastSearch } from './editors.svelte.ts';
import { isDrawing, isScs } from './file-types.ts';
import { t } from './messages.ts';
import { toEdit, toPosition } from './monaco/ranges.ts';
import type { TextDocument } from './text-document.svelte.ts';

export const REFERENCES_PANEL = 'references';

function atCaret(code: editor.ICodeEditor, document: TextDocument): Source & { position: Position } {
  return { ...document.source, position: toPosition(code.getPosition()!) };
}

export async function findReferences(code: editor.ICodeEditor, document: TextDocument): Promise<void> {
  lastSearch.references = (await request('language.references', atCaret(code, document))) ?? undefined;
  layout.panel.show(REFERENCES_PANEL, { focus: lastSearch.references !== undefined });
}

export async function showElement(code: editor.ICodeEditor): Promise<void> {
  const word = code.getModel()?.getWordAtPosition(code.getPosition()!)?.word;
  if (word) await runCommand('knowledge.show', { element: word, beside: true });
}

export async function renameElement(code: editor.ICodeEditor, document: TextDocument): Promise<void> {
  const { name, shared } = await request('language.prepareRename', atCaret(code, document));
  const renameLocal = async (newName: string): Promise<void> => {
    const edits = await request('language.renameLocal', { ...atCaret(code, document), newName });
    code.pushUndoStop();
    code.executeEdits('rename', edits.map(toEdit));
    code.pushUndoStop();
  };
  await askText({
    title: t('renameTitle', { name }),
    label: t('newName'),
    action: t('rename'),
    hint: t(shared ? 'renameSharedHint' : 'renameLocalHint'),
    value: name,
    accept(typed) {
      const newName = typed.trim();
      if (newName !== name) return shared ? renameShared(name, newName) : renameLocal(newName);
    },
  });
  code.focus();
}

/** Saves what is edited, and rewrites every source that has the name. */
export async function renameShared(name: string, newName: string): Promise<void> {
  for (const document of unsavedDocuments()) {
    const isSource = isScs(document.file) || isDrawing(document.file);
    if (isSource && !(await document.save()))
      throw new Error(t('renameUnsaved', { file: baseName(document.file) }));
  }
  const { files } = await request('language.renameShared', { name, newName });
  toast(t('renamed', { name: newName, n: files.length }), {
    tone: 'success',
    action: { label: t('undo'), run: () => renameShared(newName, name) },
  });
  await warnOfModules(name);
}

/** In code the same word may mean anything, so it is pointed out and left alone. */
async function warnOfModules(name: string): Promise<void> {
  const query = { text: name, matchCase: true, wholeWord: true, regex: false, within: 'modules/' };
  const { files } = await request('files.search', query);
  const first = files.find(({ file }) => /^modules\/.*\.([cm]?[jt]s|py)$/.test(file));
  if (!first) return;
  toast(t('stillInModule', { file: first.file, name }), {
    tone: 'warning',
    action: { label: t('show'), run: () => openFile(first.file, first.matches[0]) },
  });
}
