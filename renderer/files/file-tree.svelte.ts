import { fileIndex } from '../shell/file-index.ts';
import { afterMove, isBuiltIn } from '../shell/file-names.ts';
import { remembered } from '../shell/index.ts';
import { ancestorsOf, buildTree, visibleRows, type TreeRow } from './tree.ts';

const FEW_FOLDERS = 3;

/** Which folders are open and what is selected. It outlives the view, since commands use it too. */
class FileTree {
  /** The file or folder that commands act on. */
  selected: string | undefined = $state();
  readonly #open = remembered<string[] | undefined>('files.open', undefined);
  readonly #roots = $derived(fileIndex.value ? buildTree(fileIndex.value) : []);

  /** At first the user's top folders are open, if they are few. */
  readonly #openFolders: string[] = $derived.by(() => {
    if (this.#open.value) return this.#open.value;
    const top = visibleRows(this.#roots, new Set()).filter((row) => row.isFolder && !isBuiltIn(row.file));
    return top.length <= FEW_FOLDERS ? top.flatMap(({ file }) => [file, ...ancestorsOf(file)]) : [];
  });

  readonly rows: TreeRow[] = $derived(visibleRows(this.#roots, new Set(this.#openFolders)));
  readonly selectedIndex: number = $derived(this.rows.findIndex(({ file }) => file === this.selected));

  get selectedRow(): TreeRow | undefined {
    return this.rows[this.selectedIndex];
  }

  setOpen(folder: string, isOpen: boolean): void {
    if (isOpen) this.#openAll([folder, ...ancestorsOf(folder)]);
    else this.#open.value = this.#openFolders.filter((other) => other !== folder);
  }

  collapseAll(): void {
    this.#open.value = [];
  }

  reveal(file: string): void {
    this.#openAll(ancestorsOf(file));
    this.selected = file;
  }

  followMove(from: string, to: string): void {
    this.#open.value = this.#openFolders.map((folder) => afterMove(folder, from, to));
  }

  #openAll(folders: string[]): void {
    const closed = folders.filter((folder) => !this.#openFolders.includes(folder));
    if (closed.length > 0) this.#open.value = [...this.#openFolders, ...closed];
  }
}

export const fileTree = new FileTree();
