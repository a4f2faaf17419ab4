// What the application is asked to open, and the workspace that this stands for.
import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { z } from 'zod';
import { STORE_FILE } from '../../native/store.ts';
import type { OpenWorkspace } from '../workbench/api/app.ts';
import { isFolder, locate } from '../workbench/app/folders.ts';
import { DEFAULT_LIST, fileOf, isSourceName, isWithin } from '../workspace/location.ts';
import { SETTINGS_FILE } from '../workspace/settings.ts';

export const OPEN_REQUEST = z
  .object({
    path: z.string().optional().catch(undefined),
    /** Given to `ostis open`, where one source file means that file alone. */
    exact: z.boolean(),
  })
  .catch({ exact: false });

export type OpenRequest = z.infer<typeof OPEN_REQUEST>;

export interface Target {
  workspace: string;
  /** The file to show, by its name in the workspace. */
  file?: string;
}

/** A folder that holds one of these is a system. */
const SIGNS_OF_A_SYSTEM = [DEFAULT_LIST, SETTINGS_FILE, join('.ostis', STORE_FILE)];

/** Under Electron's own binary, the first argument is the application. Linux desktops pass files as URLs. */
export function pathAmong(argv: string[], isFirstTheApplication: boolean): string | undefined {
  const path = argv.filter((argument) => !argument.startsWith('-')).at(isFirstTheApplication ? 2 : 1);
  if (!path) return undefined;
  try {
    return fileURLToPath(path);
  } catch {
    return resolve(path);
  }
}

function foldersAbove(path: string): string[] {
  const folder = dirname(path);
  return folder === path ? [] : [folder, ...foldersAbove(folder)];
}

/** A file in no system opens alone: its folder may well be Downloads. */
function systemOf(source: string): string {
  const folders = foldersAbove(source);
  const system = folders.find((folder) => SIGNS_OF_A_SYSTEM.some((sign) => existsSync(join(folder, sign))));
  const kb = folders.find((folder) => basename(folder) === 'kb');
  if (!kb || (system && isWithin(system, dirname(kb)))) return system ?? source;
  return isFolder(join(dirname(kb), 'modules')) ? dirname(kb) : (system ?? kb);
}

/** Throws if there is nothing at the path. */
export function targetOf(typedPath: string, exact: boolean, current: OpenWorkspace | null): Target {
  const path = locate(typedPath);
  if (isFolder(path) || !isSourceName(path)) return { workspace: path };
  if (!exact && current && !isSourceName(current.path) && isWithin(path, current.root))
    return { workspace: current.path, file: fileOf(current.root, path) };
  const workspace = exact ? path : systemOf(path);
  return { workspace, file: workspace === path ? basename(path) : fileOf(workspace, path) };
}
