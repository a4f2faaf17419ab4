// What the user can do to files, with the questions that it takes.
import { fileIndex } from '../shell/file-index.ts';
import { isWithin } from '../shell/file-names.ts';
import { baseName, folderOf, openFile, request, tabs } from '../shell/index.ts';
import { ask, askText, toast } from '../ui/index.ts';
import { fileTree } from './file-tree.svelte.ts';
import { t } from './messages.ts';
import { newFilePath, OFFERED_ENDING, typedPath } from './typed-path.ts';

const inFolder = (folder: string, name: string): string => (folder ? `${folder}/${name}` : name);

/** Where the name begins, and where its extension does. */
function stemOf(path: string): [number, number] {
  const start = path.lastIndexOf('/') + 1;
  const dot = path.lastIndexOf('.');
  return [start, dot > start ? dot : path.length];
}

async function show(file: string): Promise<void> {
  await fileIndex.refresh();
  fileTree.reveal(file);
}

export async function create(kind: 'file' | 'folder', folder: string): Promise<void> {
  const value = inFolder(folder, kind === 'file' ? `untitled${OFFERED_ENDING}` : 'folder');
  const pathOf = (text: string): string =>
    kind === 'file' ? newFilePath(text, folder, fileIndex.value?.folders ?? []) : typedPath(text);
  const answer = await askText({
    title: t(kind === 'file' ? 'newFileTitle' : 'newFolderTitle'),
    label: t('path'),
    hint: t('pathHint'),
    action: t('create'),
    value,
    selection: stemOf(value),
    accept: (text) => request('files.create', { file: pathOf(text), kind }),
  });
  if (answer === undefined) return;
  const path = pathOf(answer);
  if (kind === 'file') openFile(path);
  await show(path);
}

async function move(from: string, to: string): Promise<void> {
  if (from === to) return;
  await request('files.move', { from, to });
  await show(to);
}

export async function rename(file: string): Promise<void> {
  const name = baseName(file);
  await askText({
    title: t('renameTitle', { name }),
    label: t('name'),
    action: t('renameAction'),
    value: name,
    selection: stemOf(name),
    accept: (text) => move(file, inFolder(folderOf(file), typedPath(text))),
  });
}

export async function askWhereToMove(file: string): Promise<void> {
  await askText({
    title: t('moveTitle', { name: baseName(file) }),
    label: t('path'),
    hint: t('pathHint'),
    action: t('moveAction'),
    value: file,
    selection: [0, folderOf(file).length],
    accept(text) {
      const to = typedPath(text);
      const isFolder = to !== file && (to === '' || fileIndex.value?.folders.includes(to));
      return move(file, isFolder ? inFolder(to, baseName(file)) : to);
    },
  });
}

/** A drop is easy to make by accident, so it can be taken back. */
export async function dropInto(file: string, folder: string): Promise<void> {
  const to = inFolder(folder, baseName(file));
  await move(file, to);
  toast(t('moved', { file: to }), { action: { label: t('undo'), run: () => move(to, file) } });
}

export async function restore(id: string): Promise<void> {
  await show((await request('files.restore', { id })).file);
}

/** A tab with unsaved text stays open: that text is not in the trash. */
export async function remove(file: string): Promise<void> {
  const name = baseName(file);
  const inside = fileIndex.value?.files.filter((other) => other.startsWith(`${file}/`)).length ?? 0;
  if (inside > 0) {
    const choices = [{ id: 'delete', label: t('delete'), danger: true }];
    const text = t('deleteFolderText', { n: inside });
    if (!(await ask({ title: t('deleteFolder', { name }), text, choices }))) return;
  }
  const index = fileTree.selectedIndex;
  const closing = tabs.all.filter((tab) => tab.file && isWithin(tab.file, file) && !tab.isUnsaved);
  const { id } = await request('files.delete', { file });
  await tabs.close(...closing);
  toast(t('deleted', { name }), { action: { label: t('undo'), run: () => restore(id) } });
  await fileIndex.refresh();
  if (!fileTree.selectedRow) fileTree.selected = (fileTree.rows[index] ?? fileTree.rows.at(-1))?.file;
}
