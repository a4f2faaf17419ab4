import { randomUUID } from 'node:crypto';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import type { TrashEntry } from '../api/files.ts';
import { readJson, writeJson } from '../app/user-data.ts';
import { movePath } from './entries.ts';
import { exists, type Reach } from './reach.ts';
import { onFile, refusal } from './refusals.ts';

const KEPT_MS = 30 * 24 * 60 * 60 * 1000;
const LABEL = z.object({ file: z.string(), deletedAt: z.number() });

/** Deleted files and folders, for thirty days. Each is `<id>/contents`, with a `label.json` beside it. */
export class Trash {
  readonly #reach: Reach;
  readonly #folder: string;

  constructor(reach: Reach, dataFolder: string) {
    this.#reach = reach;
    this.#folder = join(dataFolder, 'trash');
  }

  /** The latest first. */
  list(): TrashEntry[] {
    const ids = exists(this.#folder) ? readdirSync(this.#folder) : [];
    const entries = ids.flatMap((id) => {
      const label = LABEL.safeParse(readJson(join(this.#folder, id, 'label.json'))).data;
      return label && exists(this.#contentsOf(id)) ? { id, ...label } : [];
    });
    return entries.sort((a, b) => b.deletedAt - a.deletedAt);
  }

  put(file: string): string {
    const path = this.#reach.toEntry(file);
    if (!exists(path)) throw refusal('not-found', file);
    const id = randomUUID();
    onFile(file, () => {
      for (const old of this.list()) if (old.deletedAt < Date.now() - KEPT_MS) this.#forget(old.id);
      // The label goes first, so that a crash leaves nothing in the trash without its name.
      writeJson(join(this.#folder, id, 'label.json'), { file, deletedAt: Date.now() });
      movePath(path, this.#contentsOf(id));
    });
    return id;
  }

  /** Puts it back where it was, and returns that name. */
  restore(id: string): string {
    const file = this.list().find((entry) => entry.id === id)?.file;
    if (file === undefined) throw refusal('not-found', id);
    const path = this.#reach.toEntry(file);
    if (exists(path)) throw refusal('exists', file);
    onFile(file, () => movePath(this.#contentsOf(id), path));
    this.#forget(id);
    return file;
  }

  #contentsOf(id: string): string {
    return join(this.#folder, id, 'contents');
  }

  #forget(id: string): void {
    rmSync(join(this.#folder, id), { recursive: true, force: true });
  }
}
