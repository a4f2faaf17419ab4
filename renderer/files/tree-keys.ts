import { isBuiltIn } from '../shell/file-names.ts';
import { fileTree } from './file-tree.svelte.ts';
import { remove, rename } from './operations.ts';
import type { TreeRow } from './tree.ts';

const TYPING_PAUSE_MS = 700;

let typed = '';
let typedAt = 0;

function select(row: TreeRow | undefined): void {
  if (row) fileTree.selected = row.file;
}

/** Letters typed in quick succession go to the next name that begins with them. */
function typeAhead({ key, timeStamp }: KeyboardEvent): void {
  typed = (timeStamp - typedAt < TYPING_PAUSE_MS ? typed : '') + key.toLowerCase();
  typedAt = timeStamp;
  const { rows, selectedIndex } = fileTree;
  const from = Math.max(0, selectedIndex + (typed.length === 1 ? 1 : 0));
  select([...rows.slice(from), ...rows].find(({ label }) => label.toLowerCase().startsWith(typed)));
}

function actOnRow({ key, metaKey }: KeyboardEvent, row: TreeRow): boolean {
  const { rows, selectedIndex } = fileTree;
  const canChange = !isBuiltIn(row.file);
  if (key === 'ArrowLeft' && row.isOpen) fileTree.setOpen(row.file, false);
  else if (key === 'ArrowLeft')
    select(rows.slice(0, selectedIndex).findLast(({ depth }) => depth < row.depth));
  else if (key === 'ArrowRight' && row.isOpen) select(rows[selectedIndex + 1]);
  else if (key === 'ArrowRight' && row.isFolder) fileTree.setOpen(row.file, true);
  else if (key === 'F2' && canChange) void rename(row.file);
  else if ((key === 'Delete' || (key === 'Backspace' && metaKey)) && canChange) void remove(row.file);
  else return false;
  return true;
}

/** The keys of a tree, beyond those of any list. */
export function onTreeKey(event: KeyboardEvent): void {
  const row = fileTree.selectedRow;
  if (row && actOnRow(event, row)) event.preventDefault();
  else if (/^\S$/u.test(event.key) && !event.ctrlKey && !event.metaKey && !event.altKey) typeAhead(event);
}
