import { ScError } from '../memory/errors.ts';
import type { Diagnostic } from './diagnostic.ts';
import { hasErrors } from './facts.ts';

const ERRORS_IN_MESSAGE = 5;

/** A fault in SCs text that was given at run time. Its code is that of the first error. */
export class ScsError extends ScError {
  /** The errors, without warnings. */
  readonly diagnostics: Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    const lines = errors
      .slice(0, ERRORS_IN_MESSAGE)
      .map(({ line, column, message }) => `Line ${line}, column ${column}: ${message.en}`);
    super(errors[0].code, lines.join('\n'));
    this.name = 'ScsError';
    this.diagnostics = errors;
  }
}

export function throwIfErrors(result: { diagnostics: readonly Diagnostic[] }): void {
  if (hasErrors(result)) throw new ScsError(result.diagnostics);
}
