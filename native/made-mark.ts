// To SQLite an empty file is a new database. A mark beside the store tells one that was cut to nothing from one
// whose making was interrupted.
import { existsSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { damaged } from './errors.ts';

const markOf = (file: string): string => `${file}.made`;

/** Call it before SQLite sees the file, since SQLite deletes the log of an empty one. */
export function refuseIfEmptied(file: string): void {
  const size = statSync(file, { throwIfNoEntry: false })?.size;
  if (size === undefined) rmSync(markOf(file), { force: true });
  else if (size === 0 && existsSync(markOf(file))) throw damaged('it is empty');
}

export function markAsMade(file: string): void {
  try {
    if (!existsSync(markOf(file))) writeFileSync(markOf(file), '');
  } catch {
    // On a full disk the store can still be read, and the next opening tries again.
  }
}
