import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { codeOf } from '../memory/errors.ts';
import { cannotWrite } from './errors.ts';

const DRAFT_SUFFIX = '.ostis-tmp';
/** A draft that nobody has written to for this long was left by a kill. */
const ABANDONED_MS = 10 * 60_000;
const RENAME_ATTEMPTS = 10;
const RENAME_PAUSE_MS = 20;

export function isDraft(path: string): boolean {
  return path.endsWith(DRAFT_SUFFIX);
}

function removeAbandonedDrafts(folder: string): void {
  try {
    for (const name of fs.readdirSync(folder).filter(isDraft)) {
      const draft = join(folder, name);
      if (Date.now() - fs.statSync(draft).mtimeMs > ABANDONED_MS) fs.rmSync(draft);
    }
  } catch {
    // They do no harm, and the write that follows tells what is wrong with the folder.
  }
}

/** A hidden name beside `path`, for a file that is not whole yet. It clears the folder of abandoned ones. */
export function draftFor(path: string): string {
  removeAbandonedDrafts(dirname(path));
  return join(dirname(path), `.${randomBytes(6).toString('hex')}${DRAFT_SUFFIX}`);
}

/** Whenever the process or the power stops, the file holds either all of its old bytes or all of the new. */
export function writeAtomically(path: string, bytes: Uint8Array | string): void {
  writeAllOrNone([{ path, bytes }]);
}

/** No file is replaced until all the new ones are on disk, so a full disk or a read-only file changes nothing. */
export function writeAllOrNone(writes: readonly { path: string; bytes: Uint8Array | string }[]): void {
  const drafts = new Map<string, string>();
  let target = '';
  try {
    for (const { path, bytes } of writes) {
      const existing = fs.existsSync(path);
      // Renaming over a symbolic link would replace the link, and not the file that it stands for.
      target = existing ? fs.realpathSync(path) : path;
      const draft = draftFor(target);
      drafts.set(draft, target);
      fs.mkdirSync(dirname(target), { recursive: true });
      if (existing) fs.accessSync(target, fs.constants.W_OK);
      fs.writeFileSync(draft, bytes, { flush: true });
      if (existing) fs.chmodSync(draft, fs.statSync(target).mode);
    }
    for (const [draft, path] of drafts) moveIntoPlace(draft, (target = path));
  } catch (error) {
    for (const draft of drafts.keys()) if (fs.existsSync(draft)) fs.rmSync(draft);
    throw cannotWrite(basename(target), error);
  }
}

/** Windows refuses to replace a file for as long as an indexer or a virus scanner is reading it. */
export function moveIntoPlace(draft: string, target: string): void {
  for (let attempt = 1; ; attempt++) {
    try {
      return fs.renameSync(draft, target);
    } catch (error) {
      const isHeld = process.platform === 'win32' && ['EPERM', 'EBUSY', 'EACCES'].includes(codeOf(error));
      if (!isHeld || attempt === RENAME_ATTEMPTS) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RENAME_PAUSE_MS);
    }
  }
}
