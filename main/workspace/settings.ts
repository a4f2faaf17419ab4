// ostis.json, and the module switches, which move to a data folder of the user's choice.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Diagnostic, Localized, Place } from '../scs/diagnostic.ts';
import { decode } from '../scs/encoding.ts';
import { lastAtOrBefore, SourceText } from '../scs/source-text.ts';
import { writeAtomically } from './atomic-write.ts';
import { isMissing, unreadable, WorkspaceError } from './errors.ts';
import { fileOf, type Location } from './location.ts';

export const SETTINGS_FILE = 'ostis.json';
const SWITCHES_FILE = 'modules.json';

export interface Settings {
  disabledModules: string[];
  /** Whether every commit waits for the disk. */
  fsync: boolean;
}

const RULES: Record<keyof Settings, { accepts(value: unknown): boolean; expected: Localized }> = {
  disabledModules: {
    accepts: (value) => Array.isArray(value) && value.every((name) => typeof name === 'string'),
    expected: { en: 'a list of names, such as ["greeter"]', ru: 'список имён, например ["greeter"]' },
  },
  fsync: {
    accepts: (value) => typeof value === 'boolean',
    expected: { en: 'true or false', ru: 'true или false' },
  },
};

interface Reading {
  /** Nothing if the file has an error. */
  values?: Partial<Settings>;
  diagnostics: Diagnostic[];
}

/** A file with an error gives a diagnostic, and the last good settings stay in force. */
export class SettingsFile {
  values: Readonly<Settings> = { disabledModules: [], fsync: false };
  diagnostics: Diagnostic[] = [];
  private readonly location: Location;

  constructor(location: Location) {
    this.location = location;
    this.reload();
  }

  /** Returns whether the settings or their diagnostics have changed. */
  reload(): boolean {
    const before = JSON.stringify([this.values, this.diagnostics]);
    const own = this.read(join(this.location.root, SETTINGS_FILE));
    const switches = this.location.dataIsElsewhere ? this.read(this.switchesPath()) : undefined;
    const { disabledModules = [], fsync = false } = { ...(own.values ?? this.values), ...switches?.values };
    this.values = { disabledModules, fsync };
    this.diagnostics = [...own.diagnostics, ...(switches?.diagnostics ?? [])];
    return before !== JSON.stringify([this.values, this.diagnostics]);
  }

  saveDisabledModules(names: readonly string[]): void {
    const path = this.switchesPath();
    const { values, diagnostics } = this.read(path);
    if (!values) throw new WorkspaceError('bad-settings', diagnostics.find(isError)!.message);
    writeAtomically(path, `${JSON.stringify({ ...values, disabledModules: names.toSorted() }, null, 2)}\n`);
  }

  private switchesPath(): string {
    const { root, dataFolder, dataIsElsewhere } = this.location;
    return dataIsElsewhere ? join(dataFolder, SWITCHES_FILE) : join(root, SETTINGS_FILE);
  }

  private read(path: string): Reading {
    const file = fileOf(this.location.root, path);
    try {
      return parseSettings(new SourceText(file, decode(readFileSync(path), file).text));
    } catch (error) {
      return isMissing(error) ? { values: {}, diagnostics: [] } : { diagnostics: [unreadable(file, error)] };
    }
  }
}

const isError = ({ severity }: Diagnostic): boolean => severity === 'error';

function badSettings(place: Place, message: Localized): Diagnostic {
  return { ...place, severity: 'error', code: 'bad-settings', message };
}

function parseSettings(source: SourceText): Reading {
  const { file, text } = source;
  let values: unknown;
  try {
    values = JSON.parse(text.trim() === '' ? '{}' : text);
  } catch (error) {
    const at = positionOfFault(text);
    const cause = (error as SyntaxError).message.replace(/( in JSON at position|, (\.\.\.)?").*/s, '');
    const words = { en: `${file} is not valid JSON: ${cause}.`, ru: `${file} — неверный JSON: ${cause}.` };
    return { diagnostics: [badSettings(source.place(at, at), words)] };
  }
  if (typeof values !== 'object' || values === null || Array.isArray(values)) {
    const words = {
      en: `${file} must hold one object, in { }.`,
      ru: `В ${file} должен быть один объект в { }.`,
    };
    return { diagnostics: [badSettings(source.place(0, 0), words)] };
  }
  const diagnostics = Object.entries(values).flatMap(
    ([key, value]) => checkSetting(source, key, value) ?? [],
  );
  return diagnostics.some(isError) ? { diagnostics } : { values, diagnostics };
}

/** `JSON.parse` does not always say where it failed, so this finds the longest beginning that it has no quarrel with. */
function positionOfFault(text: string): number {
  const isFaulty = (length: number): number => {
    try {
      JSON.parse(text.slice(0, length));
      return 0;
    } catch (error) {
      const { message } = error as SyntaxError;
      const isCutShort = /end of JSON/.test(message) || message.includes(`position ${length} `);
      return Number(!isCutShort);
    }
  };
  return lastAtOrBefore(text.length + 1, isFaulty, 0);
}

function checkSetting(source: SourceText, key: string, value: unknown): Diagnostic | undefined {
  const at = Math.max(source.text.indexOf(`"${key}"`), 0);
  const place = source.place(at, at + key.length + 2);
  if (!Object.hasOwn(RULES, key)) {
    const known = Object.keys(RULES).join(', ');
    const message = {
      en: `There is no setting "${key}". The settings are: ${known}.`,
      ru: `Настройки «${key}» нет. Есть такие настройки: ${known}.`,
    };
    return key === '$schema'
      ? undefined
      : { ...place, severity: 'warning', code: 'unknown-setting', message };
  }
  const { accepts, expected } = RULES[key as keyof Settings];
  if (accepts(value)) return undefined;
  return badSettings(place, {
    en: `"${key}" in ${source.file} must be ${expected.en}.`,
    ru: `Для «${key}» в ${source.file} ожидается ${expected.ru}.`,
  });
}
