// Making and moving files and folders. Nothing here ever takes the place of something that exists.
import { cpSync, lstatSync, mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { codeOf } from '../../memory/errors.ts';
import { moveIntoPlace } from '../../workspace/atomic-write.ts';
import { isWithin } from '../../workspace/location.ts';
import { isPortableName } from '../api/files.ts';
import { isHiddenFolder } from './listing.ts';
import { exists, type Reach } from './reach.ts';
import { onFile, refusal } from './refusals.ts';

/** Checks the names that would be new, so that a folder which is there already may be called anything. */
function checkNewNames(path: string, isFolder: boolean): void {
  const [name, folder] = [basename(path), dirname(path)];
  if (!isPortableName(name)) throw refusal('bad-name', name);
  if (isFolder && isHiddenFolder(name)) throw refusal('hidden-folder', name);
  if (!exists(folder)) checkNewNames(folder, true);
  else if (!statSync(folder).isDirectory()) throw refusal('not-a-folder', basename(folder));
}

/** Moves to another disk too, where the original goes only once its copy is whole. */
export function movePath(from: string, to: string): void {
  mkdirSync(dirname(to), { recursive: true });
  try {
    moveIntoPlace(from, to);
  } catch (error) {
    if (codeOf(error) !== 'EXDEV') throw error;
    cpSync(from, to, { recursive: true, verbatimSymlinks: true, preserveTimestamps: true });
    rmSync(from, { recursive: true });
  }
}

export function createEntry(reach: Reach, file: string, kind: 'file' | 'folder'): void {
  const path = reach.toEntry(file);
  if (exists(path)) throw refusal('exists', file);
  checkNewNames(path, kind === 'folder');
  onFile(file, () => {
    mkdirSync(kind === 'folder' ? path : dirname(path), { recursive: true });
    if (kind === 'file') writeFileSync(path, '', { flag: 'wx' });
  });
}

/** Where letter case does not count, the new name of a file seems to be taken by the file itself. */
function changesOnlyCase(from: string, to: string): boolean {
  const isSameName = dirname(from) === dirname(to) && from.toLowerCase() === to.toLowerCase();
  return isSameName && !readdirSync(dirname(to)).includes(basename(to));
}

export function moveEntry(reach: Reach, from: string, to: string): void {
  const [source, target] = [reach.toEntry(from), reach.toEntry(to)];
  onFile(from, () => {
    const isFolder = lstatSync(source).isDirectory();
    if (exists(target) && !changesOnlyCase(source, target)) throw refusal('exists', to);
    checkNewNames(target, isFolder);
    if (isWithin(target, source)) throw refusal('into-itself', from);
    movePath(source, target);
  });
}
