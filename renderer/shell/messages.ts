import type { Localized } from '../../main/scs/diagnostic.ts';
import { toFailure } from '../../main/workbench/api/protocol.ts';
import { app } from './app.svelte.ts';

type Values = Record<string, string | number>;

const PLACEHOLDER = /\{(\w+)(?:\|([^}]*))?\}/g;
const NUMBERS = { en: new Intl.NumberFormat('en'), ru: new Intl.NumberFormat('ru') };
const PLURALS = { en: new Intl.PluralRules('en'), ru: new Intl.PluralRules('ru') };

/** The text in the window's language. Like all of this file, it is reactive. */
export function local(text: Localized): string {
  return text[app.language];
}

export function errorText(error: unknown): string {
  return local(toFailure(error).message);
}

export function formatNumber(number: number): string {
  return NUMBERS[app.language].format(number);
}

/** The time of day, to the second. */
export function formatTime(time: number): string {
  return new Date(time).toLocaleTimeString(app.language, { hourCycle: 'h23' });
}

function pluralForm(count: number, forms: string[]): string {
  const category = PLURALS[app.language].select(count);
  if (category === 'one') return forms[0];
  return category === 'few' ? forms[1] : forms[forms.length - 1];
}

function fill(template: string, values: Values): string {
  return template.replace(PLACEHOLDER, (whole, name: string, forms?: string) => {
    const value = values[name];
    if (value === undefined) return whole;
    if (forms !== undefined) return pluralForm(Number(value), forms.split('|'));
    return typeof value === 'number' ? formatNumber(value) : value;
  });
}

/**
 * Makes a folder's `t` from its table. Numbers get digit groups, so pass a port as a string.
 *
 *   export const t = messages({ found: { en: '{n} {n|file|files}', ru: '{n} {n|файл|файла|файлов}' } });
 *   t('found', { n: 3 });
 */
export function messages<Key extends string>(
  table: Record<Key, Localized>,
): (key: Key, values?: Values) => string {
  return (key, values = {}) => fill(local(table[key]), values);
}
