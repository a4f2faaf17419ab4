// What travels between the window and the host: one JSON message per WebSocket frame.
import type { Localized } from '../../scs/diagnostic.ts';

export interface RequestMessage {
  id: number;
  method: string;
  params?: unknown;
}

export interface Failure {
  /** Stable, for programs and tests. */
  code: string;
  message: Localized;
}

export type HostMessage =
  | { id: number; result: unknown }
  | { id: number; error: Failure }
  | { notification: string; payload: unknown };

/** A refusal that the user can understand. Handlers throw it, and the window's client throws it again. */
export class WorkbenchError extends Error {
  readonly code: string;
  readonly localized: Localized;

  constructor(code: string, message: Localized | string) {
    const localized = typeof message === 'string' ? { en: message, ru: message } : message;
    super(localized.en);
    this.name = 'WorkbenchError';
    this.code = code;
    this.localized = localized;
  }
}

/** Any thrown value as plain data. An error's own `code` and `localized` text are kept. */
export function toFailure(error: unknown): Failure {
  const { code, localized } = Object(error) as { code?: unknown; localized?: Localized };
  const text = error instanceof Error ? error.message : String(error);
  return {
    code: typeof code === 'string' ? code : 'internal',
    message: localized ?? { en: text, ru: text },
  };
}

/** The way back from `toFailure`. */
export const toError = ({ code, message }: Failure): WorkbenchError => new WorkbenchError(code, message);
