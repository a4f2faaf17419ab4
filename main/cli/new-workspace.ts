import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { INSTALLATION } from '../installation.ts';
import { WorkbenchError } from '../workbench/api/protocol.ts';
import { cannotWrite } from '../workspace/errors.ts';

const STARTER = join(INSTALLATION, 'kb', 'starter');
const TYPINGS = 'ostis-workstation.d.ts';
const NOT_COPIED = /(^|[\\/])(\.ostis|\.venv|__pycache__|demo\.json)($|[\\/])/;

/** Gives any editor completion for modules, with nothing to install. */
const TSCONFIG = {
  compilerOptions: {
    target: 'ES2022',
    module: 'Preserve',
    strict: true,
    noEmit: true,
    allowJs: true,
    allowImportingTsExtensions: true,
    skipLibCheck: true,
    paths: { 'ostis-workstation': [`./${TYPINGS}`] },
  },
  include: ['modules'],
};

function filesOf(template: string): string[] {
  return readdirSync(template, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(template, join(entry.parentPath, entry.name)))
    .filter((file) => !NOT_COPIED.test(file));
}

function write(path: string, bytes: Uint8Array | string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, bytes);
  } catch (error) {
    throw cannotWrite(path, error);
  }
}

/** Copies a system into the folder, with typings. It overwrites nothing of the user's, and returns the new files. */
export function initWorkspace(folder: string, template: string = STARTER): string[] {
  const files = filesOf(template);
  const taken = files.find((file) => existsSync(join(folder, file)));
  if (taken) {
    throw new WorkbenchError('exists', {
      en: `${join(folder, taken)} exists already, so nothing was written. Choose a new folder.`,
      ru: `Файл ${join(folder, taken)} уже существует, поэтому ничего не записано. Выберите новую папку.`,
    });
  }
  // Not `copyFileSync`, which would keep the mode of a read-only installation.
  for (const file of files) write(join(folder, file), readFileSync(join(template, file)));
  return [...files, ...writeTypings(folder)];
}

/** Also brings the typings of an older workspace up to date. */
export function writeTypings(folder: string): string[] {
  write(join(folder, TYPINGS), readFileSync(join(INSTALLATION, 'dist', TYPINGS)));
  if (existsSync(join(folder, 'tsconfig.json'))) return [TYPINGS];
  write(join(folder, 'tsconfig.json'), `${JSON.stringify(TSCONFIG, null, 2)}\n`);
  return [TYPINGS, 'tsconfig.json'];
}
