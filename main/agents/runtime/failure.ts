import { inspect, types } from 'node:util';
import { ScError } from '../../memory/errors.ts';
import type { Localized, Place } from '../../scs/diagnostic.ts';
import { withAdvice } from './advice.ts';

/** A fault that the window shows, and so has its words in both languages. */
export class AgentError extends ScError {
  readonly localized: Localized;

  constructor(code: string, localized: Localized) {
    super(code, localized.en);
    this.localized = localized;
  }
}

/** Leads from compiled code back to its author's files. */
export interface Locator {
  placeIn(stack: string): Place | undefined;
  rewrite(text: string): string;
}

export interface Failure {
  message: Localized;
  stack?: string;
  place?: Place;
}

export const verbatim = (text: string): Localized => ({ en: text, ru: text });

/** Anything may be thrown. */
export function failureOf(error: unknown, locator?: Locator): Failure {
  if (!(error instanceof Error || types.isNativeError(error))) {
    return { message: verbatim(typeof error === 'string' ? error : inspect(error)) };
  }
  const plain = String(error.message || error.name);
  const advised = withAdvice(plain);
  const stack = String(error.stack ?? '').replace(plain, () => advised);
  return {
    message: error instanceof AgentError ? error.localized : verbatim(advised),
    stack: locator?.rewrite(stack) ?? stack,
    place: locator?.placeIn(stack),
  };
}

/** For a reader who sees no stack trace beside the message. */
export function withPlace({ message, place }: Failure): Localized {
  const where = place ? `${place.file}:${place.line}:${place.column}: ` : '';
  return { en: where + message.en, ru: where + message.ru };
}
