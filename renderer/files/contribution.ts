import Files from '@lucide/svelte/icons/files';
import { fileIndex } from '../shell/file-index.ts';
import { IMAGE_FILE, isBuiltIn } from '../shell/file-names.ts';
import {
  baseName,
  fileIcon,
  layout,
  on,
  onReady,
  request,
  tabs,
  type Command,
  type Contribution,
  type TabKind,
} from '../shell/index.ts';
import { showDialog, toast } from '../ui/index.ts';
import { folderAt } from './file-menu.ts';
import { fileTree } from './file-tree.svelte.ts';
import { t } from './messages.ts';
import { askWhereToMove, create, remove, rename } from './operations.ts';
import TrashDialog from './TrashDialog.svelte';

const IMAGE_TAB: TabKind<{ file: string }> = {
  id: 'image',
  title: ({ file }) => baseName(file),
  icon: ({ file }) => fileIcon(file),
  opensFile: (file) => (IMAGE_FILE.test(file) ? 2 : 0),
  load: () => import('./ImageTab.svelte'),
};

function onActiveFile(
  name: 'renameFile' | 'moveFile' | 'deleteFile',
  run: (file: string) => unknown,
): Command {
  return {
    id: `files.${name}`,
    title: () => t(name),
    enabled: () => tabs.active?.file !== undefined && !isBuiltIn(tabs.active.file),
    run: () => run(tabs.active!.file!),
  };
}

/** With nothing selected, a new file goes where sources usually are. */
function folderForNew(): string {
  if (fileTree.selectedRow) return folderAt(fileTree.selectedRow);
  return fileIndex.value?.folders.includes('kb') ? 'kb' : '';
}

async function showTrash(): Promise<void> {
  const entries = await request('files.trash');
  if (entries.length === 0) toast(t('trashEmpty'));
  else await showDialog(TrashDialog, { entries });
}

function revealActiveFile(): void {
  fileTree.reveal(tabs.active!.file!);
  layout.sideBar.show('files', { focus: true });
}

export default {
  views: [
    {
      id: 'files',
      title: () => t('files'),
      icon: Files,
      order: 10,
      keys: ['Mod+Shift+E'],
      load: () => import('./Files.svelte'),
    },
  ],
  tabKinds: [IMAGE_TAB],
  commands: [
    {
      id: 'files.newFile',
      title: () => t('newFile'),
      keys: ['Alt+N'],
      run: () => create('file', folderForNew()),
    },
    { id: 'files.newFolder', title: () => t('newFolder'), run: () => create('folder', folderForNew()) },
    onActiveFile('renameFile', rename),
    onActiveFile('moveFile', askWhereToMove),
    onActiveFile('deleteFile', remove),
    { id: 'files.restore', title: () => t('restore'), run: showTrash },
    { id: 'files.collapse', title: () => t('collapse'), run: () => fileTree.collapseAll() },
    {
      id: 'files.reveal',
      title: () => t('reveal'),
      enabled: () => !!tabs.active?.file,
      run: revealActiveFile,
    },
  ],
  start() {
    // The engine tells of changed files only once it has been asked about files, and open tabs rely on that.
    onReady(fileIndex.refresh);
    on('files.moved', ({ from, to }) => fileTree.followMove(from, to));
  },
} satisfies Contribution;
