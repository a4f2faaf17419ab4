import { createHash } from 'node:crypto';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { readJson, writeJson } from './user-data.ts';

const ENTRY = z.object({ key: z.string(), value: z.unknown() });

function digest(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 24);
}

/** What the window keeps for each workspace. A file per value, so a keystroke rewrites little. */
export class WindowMemory {
  readonly #folder: string;

  constructor(userData: string) {
    this.#folder = join(userData, 'windows');
  }

  recall(workspace: string): Record<string, unknown> {
    const folder = join(this.#folder, digest(workspace));
    const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.json')) : [];
    const entries = names.flatMap((name) => ENTRY.safeParse(readJson(join(folder, name))).data ?? []);
    return Object.fromEntries(entries.map(({ key, value }) => [key, value]));
  }

  remember(workspace: string, key: string, value: unknown): void {
    const path = join(this.#folder, digest(workspace), `${digest(key)}.json`);
    if (value === null || value === undefined) rmSync(path, { force: true });
    else writeJson(path, { key, value });
  }
}
