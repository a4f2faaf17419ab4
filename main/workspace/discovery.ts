// Finds the sources that a folder, a list or a file stands for.
import {
  existsSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  statSync,
  type Dirent,
  type Stats,
} from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import type { Diagnostic, Localized, Place } from '../scs/diagnostic.ts';
import { decode } from '../scs/encoding.ts';
import { isMissing, startOf, unreadable } from './errors.ts';
import { DEFAULT_LIST, fileOf, isListName, isSourceName } from './location.ts';

interface Entry {
  path: string;
  place: Place;
}

/** The reference builder leaves these beside the drawings that it has read. */
const GENERATED = /\.gwf\.generated\.scs$/i;

export function isToolFolder(name: string): boolean {
  return name.startsWith('.') || name === 'node_modules';
}

function isFoundBySearch(name: string): boolean {
  // Dot files such as `.#a.scs` and `._a.scs` are the locks of editors and the attributes of macOS.
  return isSourceName(name) && !GENERATED.test(name) && !/^\.[#_]/.test(name);
}

function statOrNothing(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

function targetOf(link: string): string {
  try {
    return resolve(realpathSync(dirname(link)), readlinkSync(link));
  } catch {
    return link;
  }
}

/** One search. Paths are absolute; the keys of `sources` are file names. */
export class Discovery {
  readonly sources = new Set<string>();
  readonly diagnostics: Diagnostic[] = [];
  /** Each folder that was searched, by the path that led to it. */
  readonly folders = new Set<string>();
  /** The lists, what they name whether it exists or not, and symbolic links: a change to one calls for a new search. */
  readonly landmarks = new Set<string>();
  /** The files that symbolic links among the sources stand for, and the name of each link. */
  readonly linked = new Map<string, string>();
  /** Files and folders that could not be read, whose sources must not be taken for deleted. */
  readonly unread: string[] = [];

  /** The folders and sources that the input is, or that its lists name. */
  readonly entries: Entry[] = [];

  private readonly root: string;
  private readonly excluded = new Set<string>();
  /** Real paths, so that whatever is reached twice counts once, and loops end. */
  private readonly seen = new Set<string>();
  private readonly links: Entry[] = [];

  constructor(root: string, input: string) {
    this.root = root;
    const list = join(input, DEFAULT_LIST);
    if (input === root) this.landmarks.add(list);
    const start = input === root && existsSync(list) ? list : input;
    this.collect({ path: start, place: startOf(fileOf(root, start) || '.') });
    for (const entry of this.entries) this.take(entry);
    // Links go last, so that a file which is also reached directly is known by its own name.
    for (const link of this.links) this.take(link);
  }

  /** Whether a search would take a plain file at this path, if there were one. */
  wouldFind(path: string): boolean {
    return this.folders.has(dirname(path)) && isFoundBySearch(basename(path)) && !this.excluded.has(path);
  }

  /** Whether the path lies in a folder that a search would enter, and that was not there at the last one. */
  isInNewFolder(path: string): boolean {
    for (let folder = dirname(path); folder !== dirname(folder); folder = dirname(folder)) {
      if (this.folders.has(folder) || this.excluded.has(folder)) return false;
      if (this.landmarks.has(folder)) return true;
      if (isToolFolder(basename(folder))) return false;
      if (this.folders.has(dirname(folder))) return true;
    }
    return false;
  }

  /** Lists are read before any folder is searched, since an exclusion holds wherever it stands. */
  private collect(entry: Entry): void {
    this.landmarks.add(entry.path);
    if (!isListName(entry.path) || !statOrNothing(entry.path)?.isFile()) this.entries.push(entry);
    else if (!this.excluded.has(entry.path) && this.isFirstVisit(realpathSync(entry.path)))
      this.readList(entry);
  }

  private readList({ path, place }: Entry): void {
    const file = fileOf(this.root, path);
    const included: Entry[] = [];
    for (const [index, line] of this.linesOf(path, place).entries()) {
      const text = line.trim();
      if (text === '' || text.startsWith('#')) continue;
      const target = resolve(dirname(path), text.replace(/^!\s*/, '').replaceAll('\\', '/'));
      const column = line.indexOf(text) + 1;
      const at = { file, line: index + 1, column, endLine: index + 1, endColumn: column + text.length };
      if (text.startsWith('!')) this.excluded.add(target);
      else included.push({ path: target, place: at });
    }
    for (const entry of included) this.collect(entry);
  }

  private linesOf(list: string, place: Place): string[] {
    try {
      return decode(readFileSync(list), fileOf(this.root, list)).text.split('\n');
    } catch (error) {
      this.cannotRead(list, error, place);
      this.unread.push('');
      return [];
    }
  }

  private take({ path, place }: Entry): void {
    if (this.excluded.has(path)) return;
    const stats = statOrNothing(path);
    const file = fileOf(this.root, path);
    if (!stats) {
      this.refuse(place, 'missing-entry', {
        en: `There is no file or folder ${file}.`,
        ru: `Нет файла или папки ${file}.`,
      });
    } else if (stats.isDirectory()) {
      this.search(path, realpathSync(path), place);
    } else if (stats.isFile() && isSourceName(path)) {
      this.takeFile(path, file);
    } else {
      this.refuse(place, 'not-a-source', {
        en: `${file} is not a folder, a .path list, or an .scs or .gwf source.`,
        ru: `${file} — не папка, не список .path и не исходный файл .scs или .gwf.`,
      });
    }
  }

  private takeFile(path: string, file: string): void {
    const real = realpathSync(path);
    if (!this.isFirstVisit(real)) return;
    this.sources.add(file);
    if (real !== path) this.linked.set(real, file);
  }

  private search(folder: string, real: string, place: Place): void {
    if (!this.isFirstVisit(real)) return;
    this.folders.add(folder);
    const name = fileOf(this.root, folder);
    const prefix = name === '' ? '' : `${name}/`;
    for (const child of this.childrenOf(folder, place)) {
      // Joined by hand: path.join() would be a third of the search's time.
      const path = folder.endsWith(sep) ? folder + child.name : folder + sep + child.name;
      const realChild = real === folder ? path : real + sep + child.name;
      if (this.excluded.size > 0 && this.excluded.has(path)) continue;
      if (child.isSymbolicLink()) this.noteLink({ path, place }, child.name);
      else if (child.isDirectory()) {
        if (!isToolFolder(child.name)) this.search(path, realChild, place);
      } else if (child.isFile() && isFoundBySearch(child.name) && this.isFirstVisit(realChild)) {
        this.sources.add(prefix + child.name);
      }
    }
  }

  private noteLink(link: Entry, name: string): void {
    this.landmarks.add(link.path);
    const stats = statOrNothing(link.path);
    // What it stands for may yet appear.
    if (!stats) this.landmarks.add(targetOf(link.path));
    if (stats?.isDirectory() ? !isToolFolder(name) : stats?.isFile() && isFoundBySearch(name))
      this.links.push(link);
  }

  private childrenOf(folder: string, place: Place): Dirent[] {
    try {
      return readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      if (!isMissing(error)) this.cannotRead(folder, error, place);
      return [];
    }
  }

  private isFirstVisit(real: string): boolean {
    return this.seen.size !== this.seen.add(real).size;
  }

  private cannotRead(path: string, error: unknown, place: Place): void {
    const file = fileOf(this.root, path);
    this.unread.push(file === '' ? '' : `${file}/`);
    this.diagnostics.push(unreadable(file || '.', error, place));
  }

  private refuse(place: Place, code: string, message: Localized): void {
    this.diagnostics.push({ ...place, severity: 'error', code, message });
  }
}
