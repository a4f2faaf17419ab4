import File from '@lucide/svelte/icons/file';
import FileCode from '@lucide/svelte/icons/file-code';
import FileCog from '@lucide/svelte/icons/file-cog';
import FileImage from '@lucide/svelte/icons/file-image';
import FileText from '@lucide/svelte/icons/file-text';
import Waypoints from '@lucide/svelte/icons/waypoints';
import { BASE_FOLDER } from '../../main/workbench/api/files.ts';
import type { Icon } from './contribution.ts';

export const IMAGE_FILE = /\.(png|jpe?g|gif|webp|bmp|ico)$/i;

const ICONS: [RegExp, Icon][] = [
  [/\.scsi?$/i, FileText],
  [/\.gwf$/i, Waypoints],
  [/\.([cm]?[jt]s|py|html?)$/i, FileCode],
  [/\.(json|path)$/i, FileCog],
  [IMAGE_FILE, FileImage],
];

export function fileIcon(file: string): Icon {
  return ICONS.find(([pattern]) => pattern.test(file))?.[1] ?? File;
}

export function baseName(file: string): string {
  return file.slice(file.lastIndexOf('/') + 1);
}

/** The empty string for a file in the root. */
export function folderOf(file: string): string {
  return file.slice(0, Math.max(file.lastIndexOf('/'), 0));
}

export function isWithin(file: string, place: string): boolean {
  return file === place || file.startsWith(`${place}/`);
}

/** Whether it is of the built-in ontology, which is read-only. */
export function isBuiltIn(file: string): boolean {
  return isWithin(file, BASE_FOLDER);
}

/** The name of `file` after the file or folder `from` has become `to`. */
export function afterMove(file: string, from: string, to: string): string {
  return isWithin(file, from) ? to + file.slice(from.length) : file;
}
