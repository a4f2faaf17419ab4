import type { Localized } from '../scs/diagnostic.ts';

type StartFailure = 'port-busy' | 'port-denied' | 'bad-port' | 'bad-host' | 'bad-origin';

/** The server cannot start as it was asked to. The message says what to change. */
export class ServerStartError extends Error {
  override readonly name = 'ServerStartError';
  readonly code: StartFailure;
  readonly localized: Localized;

  constructor(code: StartFailure, message: Localized) {
    super(message.en);
    this.code = code;
    this.localized = message;
  }
}
