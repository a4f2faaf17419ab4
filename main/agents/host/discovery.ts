import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

export const MODULES_FOLDER = 'modules';

/** In the order of preference, for a folder that holds more than one. */
const ENTRIES = ['index.ts', 'index.js', 'main.py'];

/** The entry file of each module under `root`, by the module's name. Entries are relative to `root`. */
export function discoverModules(root: string): Map<string, string> {
  const found = new Map<string, string>();
  for (const name of namesIn(join(root, MODULES_FOLDER)).sort()) {
    if (name.startsWith('.') || name === 'node_modules') continue;
    const entries = ENTRIES.map((file) => `${MODULES_FOLDER}/${name}/${file}`);
    const entry = entries.find((file) => isFile(join(root, file)));
    if (entry) found.set(name, entry);
  }
  return found;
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
