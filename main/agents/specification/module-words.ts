// The words in the text of a workspace's modules. The checks run no code, so this is all they know of it.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from '../../scs/encoding.ts';

const CODE_FILE = /(?<!\.d)\.([cm]?[jt]s|json|py)$/;
const FOREIGN_FOLDER = /^(\..*|node_modules|venv|__pycache__)$/;
/** A larger file is data or a bundle. */
const MAX_BYTES = 2_000_000;

interface ReadFile {
  stamp: string;
  words: Set<string>;
}

export class ModuleWords {
  private readonly folder: string;
  private files = new Map<string, ReadFile>();

  constructor(root: string) {
    this.folder = join(root, 'modules');
  }

  /** Looks at the folder again, and reads the files that have changed. */
  refresh(): void {
    const files = new Map<string, ReadFile>();
    for (const path of codeFilesIn(this.folder)) {
      try {
        const { size, mtimeMs } = statSync(path);
        if (size > MAX_BYTES) continue;
        const stamp = `${size} ${mtimeMs}`;
        const known = this.files.get(path);
        files.set(path, known?.stamp === stamp ? known : { stamp, words: wordsIn(path) });
      } catch {
        // A file that is gone or unreadable names nothing; the module host reports it.
      }
    }
    this.files = files;
  }

  /** The name of the first module whose text has the word. */
  moduleNaming(word: string): string | undefined {
    const path = [...this.files].find(([, { words }]) => words.has(word))?.[0];
    return path?.slice(this.folder.length + 1).split(/[\\/]/)[0];
  }
}

/** An identifier may have dots, which in code also part an object from its field. */
function wordsIn(path: string): Set<string> {
  const dotted = decode(readFileSync(path), path).text.match(/[\w.]+/g) ?? [];
  return new Set(dotted.flatMap((word) => [word, ...word.split('.')]));
}

/** Linked folders are followed only at the top, where they are whole modules, so there are no loops. */
function codeFilesIn(folder: string, isTop = true): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const path = join(folder, entry.name);
      if (!entry.isDirectory() && CODE_FILE.test(entry.name)) return [path];
      const isFolder = entry.isDirectory() || (isTop && entry.isSymbolicLink());
      return isFolder && !FOREIGN_FOLDER.test(entry.name) ? codeFilesIn(path, false) : [];
    });
  } catch {
    return [];
  }
}
