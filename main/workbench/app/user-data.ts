import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { moveIntoPlace } from '../../workspace/atomic-write.ts';

/** Where the product keeps what is the user's but no workspace's: settings, trust, copies of demos. */
export function userDataFolder(): string {
  const { OSTIS_HOME, APPDATA, XDG_DATA_HOME } = process.env;
  if (OSTIS_HOME) return resolve(OSTIS_HOME);
  switch (process.platform) {
    case 'win32':
      return join(APPDATA || join(homedir(), 'AppData', 'Roaming'), 'OSTIS Workstation');
    case 'darwin':
      return join(homedir(), 'Library', 'Application Support', 'OSTIS Workstation');
    default:
      return join(XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'ostis-workstation');
  }
}

/** A missing or damaged file reads as `undefined`: nothing kept here is worth refusing to start. */
export function readJson(path: string): unknown {
  try {
    return JSON.parse(readFileSync(path, 'utf8'));
  } catch {
    return undefined;
  }
}

export function writeJson(path: string, value: unknown): void {
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  const draft = `${path}.${process.pid}.tmp`;
  writeFileSync(draft, JSON.stringify(value, null, 2));
  moveIntoPlace(draft, path);
}
