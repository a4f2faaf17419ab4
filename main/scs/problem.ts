import type { Localized } from './diagnostic.ts';

/** A diagnostic without its place. Codes are stable; the wording is free to change. */
export interface Problem {
  code: string;
  message: Localized;
}

export const problem = (code: string, en: string, ru: string): Problem => ({ code, message: { en, ru } });

/** Keeps a piece of the user's text short and on one line. */
export function excerpt(text: string): string {
  const line = text.slice(0, 60).split(/[\r\n]/, 1)[0];
  return line.length < text.length ? `${line.toWellFormed()}…` : line;
}
