import { lstatSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join } from 'node:path';
import { BASE_FOLDER, isBaseFile, isSourceName, isWithin, pathOf } from '../../workspace/location.ts';
import type { Workspace } from '../../workspace/workspace.ts';
import { refusal } from './refusals.ts';

export interface Bounds {
  root: string;
  dataFolder: string;
  /** The absolute paths of what the lists of sources name. */
  listedPaths(): Iterable<string>;
}

export function exists(path: string): boolean {
  try {
    return Boolean(lstatSync(path));
  } catch {
    return false;
  }
}

/** Where a path leads through every link, whether or not its end exists. A broken link leads nowhere. */
function destinationOf(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    if (exists(path) || dirname(path) === path) return undefined;
    const folder = destinationOf(dirname(path));
    return folder && join(folder, basename(path));
  }
}

/** A file has one spelling: `/` between names, and `..` only at the start. */
function isWellFormed(file: string): boolean {
  const names = file.replace(/^(\.\.\/)+/, '').split('/');
  const forbidden = process.platform === 'win32' ? /[\0\\]/ : /\0/;
  return !forbidden.test(file) && names.every((name) => name !== '' && name !== '.' && name !== '..');
}

/**
 * Decides which files the window may touch: those below the root, the sources that a list names
 * elsewhere, and, for reading, the built-in ontology. It judges where a path really leads, so a link
 * opens no way out. The store is out of reach too.
 */
export class Reach {
  readonly #bounds: Bounds;
  readonly #root: string;
  readonly #data: string;
  readonly #base: string = destinationOf(BASE_FOLDER) ?? BASE_FOLDER;

  constructor(bounds: Bounds) {
    this.#bounds = bounds;
    this.#root = destinationOf(bounds.root) ?? bounds.root;
    this.#data = destinationOf(bounds.dataFolder) ?? bounds.dataFolder;
  }

  canRead(file: string): boolean {
    return this.#find(file) !== undefined;
  }

  /** The real path of a file. */
  toRead(file: string): string {
    const path = this.#find(file);
    if (path === undefined) throw refusal('out-of-reach', file);
    return path;
  }

  toWrite(file: string): string {
    const path = this.toRead(file);
    if (this.isBuiltIn(path)) throw refusal('read-only', file);
    return path;
  }

  /** For moving and deleting, which act on a link itself, and not on what it leads to. */
  toEntry(file: string): string {
    this.toWrite(file);
    const path = pathOf(this.#bounds.root, file);
    const entry = join(destinationOf(dirname(path)) ?? '', basename(path));
    if (!this.#allows(entry) || isWithin(this.#data, entry)) throw refusal('out-of-reach', file);
    return entry;
  }

  isBuiltIn(path: string): boolean {
    return isWithin(path, this.#base) && !isWithin(this.#root, this.#base);
  }

  isData(path: string): boolean {
    return isWithin(path, this.#data) && !isWithin(this.#root, this.#data);
  }

  #find(file: string): string | undefined {
    // On Windows a source on another drive has no relative name.
    const isOnOtherDrive = process.platform === 'win32' && /^[a-z]:\//i.test(file);
    if (!isWellFormed(file) || (isAbsolute(file) && !isOnOtherDrive)) return undefined;
    const path = destinationOf(pathOf(this.#bounds.root, file));
    if (path === undefined) return undefined;
    return (isBaseFile(file) ? isWithin(path, this.#base) : this.#allows(path)) ? path : undefined;
  }

  #allows(path: string): boolean {
    if (this.isData(path) || path === this.#root) return false;
    if (isWithin(path, this.#root)) return true;
    if (!isSourceName(path)) return false;
    return [...this.#bounds.listedPaths()].some((listed) => isWithin(path, destinationOf(listed) ?? listed));
  }
}

export function reachOf(workspace: Workspace): Reach {
  return new Reach({ ...workspace.location, listedPaths: () => workspace.entries() });
}
