import { isBuiltIn } from '../shell/file-names.ts';
import { folderOf, openFile, runCommand } from '../shell/index.ts';
import { registry } from '../shell/registry.ts';
import { copyText, type MenuItem } from '../ui/index.ts';
import { t } from './messages.ts';
import { askWhereToMove, create, remove, rename } from './operations.ts';
import type { TreeRow } from './tree.ts';

/** The folder that gets what is made at a row or dropped on it. */
export function folderAt(row: TreeRow | undefined): string {
  if (!row || isBuiltIn(row.file)) return '';
  return row.isFolder ? row.file : folderOf(row.file);
}

function viewingItems({ file, isFolder }: TreeRow): MenuItem[] {
  if (isFolder) return [{ label: t('searchHere'), run: () => runCommand('search.within', `${file}/`) }];
  const contributed = registry.fileActions.filter((action) => action.appliesTo(file));
  return [
    { label: t('openBeside'), keys: 'Mod+Enter', run: () => openFile(file, undefined, { beside: true }) },
    ...contributed.map((action) => ({ label: action.title(), run: () => action.run(file) })),
  ];
}

/** The groups of a row's menu, or of the menu of the room below the rows. */
export function fileMenu(row: TreeRow | undefined): MenuItem[][] {
  const creating = [
    { label: t('newFile'), run: () => create('file', folderAt(row)) },
    { label: t('newFolder'), run: () => create('folder', folderAt(row)) },
  ];
  if (!row) return [creating, [{ label: t('restore'), run: () => runCommand('files.restore') }]];
  const { file } = row;
  const viewing = [...viewingItems(row), { label: t('copyPath'), run: () => copyText(file) }];
  if (isBuiltIn(file)) return [viewing];
  const changing = [
    { label: t('rename'), keys: 'F2', run: () => rename(file) },
    { label: t('move'), run: () => askWhereToMove(file) },
    { label: t('delete'), keys: 'Delete', run: () => remove(file) },
  ];
  return [creating, viewing, changing];
}
