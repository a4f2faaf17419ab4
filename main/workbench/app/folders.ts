import { readdirSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import type { FolderListing } from '../api/app.ts';
import { WorkbenchError } from '../api/protocol.ts';

/** The real place of a path that the user typed, `~` included. */
export function locate(path: string): string {
  const absolute = resolve(path.replace(/^~(?=$|[\\/])/, () => homedir()));
  try {
    return realpathSync.native(absolute);
  } catch {
    throw new WorkbenchError('not-found', {
      en: `${absolute} does not exist or cannot be read.`,
      ru: `${absolute} не существует или недоступен для чтения.`,
    });
  }
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

function describeEntry(folder: string, entry: Dirent): FolderListing['entries'][number] {
  const path = join(folder, entry.name);
  return { name: entry.name, path, isFolder: entry.isSymbolicLink() ? isFolder(path) : entry.isDirectory() };
}

export function browse(path: string = homedir()): FolderListing {
  const place = locate(path);
  const folder = isFolder(place) ? place : dirname(place);
  const entries = readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .map((entry) => describeEntry(folder, entry))
    .filter((entry) => entry.isFolder || entry.name.endsWith('.path'))
    .sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || a.name.localeCompare(b.name));
  return { path: folder, parent: dirname(folder) === folder ? null : dirname(folder), entries };
}
