// Tells of changes in folders. It stands on `fs.watch`, because the engine's thread is ended and started again
// after a hang, and the native watcher libraries cannot be loaded into a second thread.
import { lstatSync, readdirSync, realpathSync, watch, type Dirent, type FSWatcher } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { codeOf } from '../memory/errors.ts';
import { isToolFolder } from './discovery.ts';
import { isMissing } from './errors.ts';
import { isWithin, nearestExisting } from './location.ts';

export interface FolderListener {
  /** `moved` is for a path that came, went or was replaced. */
  changed(path: string, moved: boolean): void;
  /** The system has dropped events. */
  overflowed(): void;
  failed(error: unknown): void;
}

/** Windows and macOS watch a tree at once. Elsewhere each folder takes a watch, so tool folders are left out. */
const WATCHES_TREES = process.platform === 'win32' || process.platform === 'darwin';

export class FolderWatcher {
  private readonly root: string;
  private readonly listener: FolderListener;
  private readonly tree = new Map<string, FSWatcher>();
  private readonly others = new Map<string, FSWatcher>();
  private readonly inTree = new Map<string, boolean>();

  constructor(root: string, listener: FolderListener) {
    this.root = root;
    this.listener = listener;
    this.watchTree(root);
  }

  /** Watches these folders too, and no longer the earlier ones. Returns whether one was not watched before. */
  watchAlso(folders: Iterable<string>): boolean {
    const wasLost = !this.tree.has(this.root);
    if (wasLost) this.watchTree(this.root);
    const isBack = wasLost && this.tree.has(this.root);
    const wanted = new Set<string>();
    for (const folder of folders) {
      // A folder that is missing is awaited in the nearest one above it.
      const existing = this.covers(folder) ? folder : nearestExisting(folder);
      if (!this.covers(existing)) wanted.add(existing);
    }
    for (const folder of this.others.keys()) if (!wanted.has(folder)) stop(this.others, folder);
    const fresh = [...wanted].filter((folder) => !this.others.has(folder));
    return fresh.filter((folder) => this.start(this.others, folder)).length > 0 || isBack;
  }

  /** After events were lost, since they may have told of new folders. */
  rescan(): void {
    if (!WATCHES_TREES) this.watchTree(this.root);
  }

  close(): void {
    for (const watchers of [this.tree, this.others])
      for (const folder of watchers.keys()) stop(watchers, folder);
  }

  private covers(folder: string): boolean {
    if (!WATCHES_TREES) return this.tree.has(folder);
    if (!this.tree.has(this.root) || !isWithin(folder, this.root)) return false;
    if (!this.inTree.has(folder)) this.inTree.set(folder, isPlainlyBelow(folder, this.root));
    return this.inTree.get(folder)!;
  }

  /** A folder is watched before it is read, so that nothing can come into it unseen. */
  private watchTree(folder: string): void {
    if (!this.tree.has(folder) && !this.start(this.tree, folder)) return;
    if (WATCHES_TREES) return;
    for (const child of childrenOf(folder)) {
      if (child.isDirectory() && !isToolFolder(child.name)) this.watchTree(join(folder, child.name));
    }
  }

  private start(watchers: Map<string, FSWatcher>, folder: string): boolean {
    const recursive = WATCHES_TREES && watchers === this.tree;
    try {
      // On Windows, libuv expects events under the folder's long name, and not one such as C:\Users\IVANOV~1.
      const watched = process.platform === 'win32' ? realpathSync.native(folder) : folder;
      const watcher = watch(watched, { recursive }, (event, name) => {
        if (name === null) return this.listener.overflowed();
        if (recursive && name.split(sep).slice(0, -1).some(isToolFolder)) return;
        // A folder tells of its own end under its own name.
        const hasNoWatchAbove = watchers === this.others || folder === this.root;
        if (event === 'rename' && hasNoWatchAbove && name === basename(folder)) this.lose(watchers, folder);
        this.notice(join(folder, name), event === 'rename');
      });
      // Windows reports the deletion of a watched folder as an error.
      watcher.on('error', () => {
        stop(watchers, folder);
        this.listener.overflowed();
      });
      watchers.set(folder, watcher);
      return true;
    } catch (error) {
      if (!isMissing(error) && codeOf(error) !== 'EACCES') this.listener.failed(error);
      return false;
    }
  }

  private lose(watchers: Map<string, FSWatcher>, folder: string): void {
    stopWithin(watchers, folder);
    this.listener.changed(folder, true);
  }

  private notice(path: string, moved: boolean): void {
    // A watch follows its folder to a new name, and ends with it, so whatever is here now is watched anew.
    if (moved && this.others.has(path)) stopWithin(this.others, path);
    if (moved && !WATCHES_TREES && this.tree.has(dirname(path))) {
      if (this.tree.has(path)) stopWithin(this.tree, path);
      if (isFolder(path) && !isToolFolder(basename(path))) this.watchTree(path);
    }
    this.listener.changed(path, moved);
  }
}

function stop(watchers: Map<string, FSWatcher>, folder: string): void {
  watchers.get(folder)?.close();
  watchers.delete(folder);
}

function stopWithin(watchers: Map<string, FSWatcher>, path: string): void {
  for (const folder of watchers.keys()) if (isWithin(folder, path)) stop(watchers, folder);
}

function isFolder(path: string): boolean {
  try {
    return lstatSync(path).isDirectory();
  } catch {
    return false;
  }
}

function childrenOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** Neither a tool folder nor a symbolic link lies on the way to it. */
function isPlainlyBelow(folder: string, root: string): boolean {
  const way = relative(root, folder);
  try {
    return !way.split(sep).some(isToolFolder) && realpathSync(folder) === join(realpathSync(root), way);
  } catch {
    return false;
  }
}
