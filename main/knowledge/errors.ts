import { ScError } from '../memory/errors.ts';
import type { Localized } from '../scs/diagnostic.ts';

/** A view that cannot be given, with the reason in each language of the window. */
export class KnowledgeError extends ScError {
  readonly localized: Localized;

  constructor(code: string, localized: Localized) {
    super(code, localized.en);
    this.localized = localized;
  }
}
