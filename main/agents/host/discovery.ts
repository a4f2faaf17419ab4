import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

export const MODULES_FOLDER = 'modules';

/** In the order of preference, for a folder that holds more than one. */
const ENTRIES = ['index.ts', 'index.js', 'main.py'];
const PROGRAM_FILE = /(?<!\.d)\.([cm]?[jt]s|py)$/;

const isHidden = (name: string): boolean => name.startsWith('.') || name === 'node_modules';

/** The entry file of each module under `root`, by the module's name. Entries are relative to `root`. */
export function discoverModules(root: string): Map<string, string> {
  const found = new Map<string, string>();
  for (const name of namesIn(join(root, MODULES_FOLDER)).sort()) {
    if (isHidden(name)) continue;
    const entries = ENTRIES.map((file) => `${MODULES_FOLDER}/${name}/${file}`);
    const entry = entries.find((file) => isFile(join(root, file)));
    if (entry) found.set(name, entry);
  }
  return found;
}

/** Files and folders with code, directly in `modules`, that are no modules. Relative to `root`. */
export function strayCodeIn(root: string): string[] {
  const modules = discoverModules(root);
  const hasCode = (path: string): boolean =>
    [path, ...namesIn(join(root, path))].some((name) => PROGRAM_FILE.test(name));
  return namesIn(join(root, MODULES_FOLDER))
    .filter((name) => !isHidden(name) && !modules.has(name))
    .map((name) => `${MODULES_FOLDER}/${name}`)
    .filter(hasCode);
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
