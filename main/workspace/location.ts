// Where a workspace lies, and how its files are named.
import { accessSync, constants, existsSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { INSTALLATION } from '../installation.ts';
import { cannotWrite, WorkspaceError } from './errors.ts';
import { BASE_PREFIX } from './types.ts';

export const DEFAULT_LIST = 'repo.path';
export const BASE_FOLDER = join(INSTALLATION, 'kb', 'base');
const DEFAULT_DATA = '.ostis';

/** All paths are absolute. */
export interface Location {
  root: string;
  /** The folder, list or source that was asked for. */
  input: string;
  dataFolder: string;
  /** With a data folder of the user's choice, only the user's own edits are written below the root. */
  dataIsElsewhere: boolean;
}

export function isSourceName(name: string): boolean {
  return /\.(scs|gwf)$/i.test(name);
}

export function isListName(name: string): boolean {
  return /\.path$/i.test(name);
}

export function isBaseFile(file: string): boolean {
  return file.startsWith(BASE_PREFIX);
}

/** The order of building, which decides whose content a link gets. The user's files come first. */
export function compareFiles(a: string, b: string): number {
  return Number(isBaseFile(a)) - Number(isBaseFile(b)) || (a < b ? -1 : Number(a > b));
}

export function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

export function locate(path: string, data?: string): Location {
  const input = resolve(path);
  const root = rootOf(input);
  // One file or list of a folder is another system than the whole folder, and must not replace its store.
  const isWhole = input === root || basename(input) === DEFAULT_LIST;
  const ownData = isWhole ? join(root, DEFAULT_DATA) : join(root, DEFAULT_DATA, 'parts', basename(input));
  const dataFolder = data === undefined ? ownData : resolve(data);
  return { root, input, dataFolder, dataIsElsewhere: dataFolder !== ownData };
}

function rootOf(input: string): string {
  if (!existsSync(input)) {
    throw new WorkspaceError('no-such-path', {
      en: `There is no folder or file ${input}.`,
      ru: `Нет папки или файла ${input}.`,
    });
  }
  if (statSync(input).isDirectory()) return input;
  if (isSourceName(input) || isListName(input)) return dirname(input);
  throw new WorkspaceError('not-a-source', {
    en: `${input} is not a folder, a .path list, or an .scs or .gwf source.`,
    ru: `${input} — не папка, не список .path и не исходный файл .scs или .gwf.`,
  });
}

export function nearestExisting(path: string): string {
  return existsSync(path) || dirname(path) === path ? path : nearestExisting(dirname(path));
}

export function prepareDataFolder({ root, dataFolder, dataIsElsewhere }: Location): void {
  try {
    // Asked first, because a recursive mkdir on a read-only disk fails with the wrong cause.
    if (!existsSync(dataFolder)) accessSync(nearestExisting(dataFolder), constants.W_OK);
    mkdirSync(dataFolder, { recursive: true });
    const ignoreFile = join(root, DEFAULT_DATA, '.gitignore');
    if (!dataIsElsewhere && !existsSync(ignoreFile)) writeFileSync(ignoreFile, '*\n');
  } catch (error) {
    const { en, ru } = cannotWrite(dataFolder, error).localized;
    const message = {
      en: `${en} Choose another data folder with --data.`,
      ru: `${ru} Укажите другую папку данных через --data.`,
    };
    throw new WorkspaceError('cannot-write', message, error);
  }
}

/** All other names are simply appended: `resolve` would be a tenth of the time that reopening takes. */
const NEEDS_RESOLVING = /[:\\]|(^|\/)[./]|(^|\/)$/;

export function pathOf(root: string, file: string): string {
  if (!NEEDS_RESOLVING.test(file) && !root.endsWith(sep))
    return root + sep + (sep === '/' ? file : file.replaceAll('/', sep));
  return isBaseFile(file) ? join(BASE_FOLDER, file.slice(BASE_PREFIX.length)) : resolve(root, file);
}

/** Names are relative, so that a store is still valid after its workspace or the product has moved. */
export function fileOf(root: string, path: string): string {
  const below = path.startsWith(root + sep) ? path.slice(root.length + 1) : relative(root, path);
  return below.replaceAll(sep, '/');
}
