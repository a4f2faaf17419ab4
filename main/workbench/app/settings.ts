import { join } from 'node:path';
import { z } from 'zod';
import { readJson, writeJson } from './user-data.ts';

export const THEME = z.enum(['system', 'light', 'dark']);
export const LANGUAGE = z.enum(['system', 'en', 'ru']);

// Loose, so that what a later version added is written back as it was.
const SETTINGS = z.looseObject({
  theme: THEME.catch('system'),
  language: LANGUAGE.catch('system'),
  recent: z.array(z.string()).catch([]),
  trusted: z.array(z.string()).catch([]),
});

export type Settings = z.infer<typeof SETTINGS>;

/** The user's settings. Read afresh each time, since several instances may share the file. */
export class SettingsFile {
  readonly #path: string;

  constructor(userData: string) {
    this.#path = join(userData, 'settings.json');
  }

  read(): Settings {
    return SETTINGS.safeParse(readJson(this.#path)).data ?? SETTINGS.parse({});
  }

  update(change: (settings: Settings) => Partial<Settings>): void {
    const settings = this.read();
    writeJson(this.#path, { ...settings, ...change(settings) });
  }
}
