import { execFile } from 'node:child_process';
import { mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, sep } from 'node:path';
import { promisify } from 'node:util';
import { afterAll } from 'vitest';

/** A folder outside the checkout for one test file. Its name has a space and Cyrillic, as users' folders do. */
export function scratchFolder(): string {
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'ostis пакет-')));
  afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 10 }));
  return folder;
}

export function filesBelow(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, '/'));
}

/** Resolves with the standard output, and fails with all of the output unless the exit code is 0. */
export async function run(program: string, args: string[], cwd: string, env: object = {}): Promise<string> {
  const options = { cwd, env: { ...process.env, LC_ALL: 'C', ...env } };
  const { stdout } = await promisify(execFile)(program, args, options).catch((error) => {
    error.message += error.stdout;
    throw error;
  });
  return stdout;
}
