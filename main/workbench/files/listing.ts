import type { Dirent } from 'node:fs';
import { readdir, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { isDraft } from '../../workspace/atomic-write.ts';
import { isToolFolder } from '../../workspace/discovery.ts';
import type { FileListing } from '../api/files.ts';
import type { Reach } from './reach.ts';

/** One source of a home folder can be opened as a workspace, and all of that is no use in a tree. */
const MOST_ENTRIES = 100_000;

export function isHiddenFolder(name: string): boolean {
  return isToolFolder(name) || name === '__pycache__';
}

/** What the root holds, and those of the sources that lie elsewhere. Links to folders are not followed. */
export async function listFiles(root: string, reach: Reach, sources: Iterable<string>): Promise<FileListing> {
  const realRoot = await realpath(root);
  const files = new Set<string>();
  const folders = [''];
  const isFull = (): boolean => files.size + folders.length > MOST_ENTRIES;

  async function isLinkToFile(entry: Dirent, file: string): Promise<boolean> {
    if (!entry.isSymbolicLink() || !reach.canRead(file)) return false;
    return (await stat(join(realRoot, file)).catch(() => undefined))?.isFile() ?? false;
  }

  // The loop also visits the folders that it appends.
  for (const folder of folders) {
    if (isFull()) break;
    for (const entry of await readdir(join(realRoot, folder), { withFileTypes: true }).catch(() => [])) {
      const file = folder === '' ? entry.name : `${folder}/${entry.name}`;
      if (entry.isDirectory()) {
        if (!isHiddenFolder(entry.name) && !reach.isData(join(realRoot, file))) folders.push(file);
      } else if (entry.isFile() ? !isDraft(file) : await isLinkToFile(entry, file)) {
        files.add(file);
      }
    }
  }

  const truncated = isFull();
  for (const source of sources) if (!files.has(source) && reach.canRead(source)) files.add(source);
  return { files: [...files], folders: folders.slice(1), truncated };
}
