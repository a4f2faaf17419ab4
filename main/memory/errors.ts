/** A fault of the caller or of the environment: a sentence for people and a stable code for programs. */
export class ScError extends Error {
  readonly code: string;

  constructor(code: string, message: string, options?: ErrorOptions) {
    super(message, options);
    this.name = 'ScError';
    this.code = code;
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** The code of one of our errors or of the system's, or an empty text. */
export const codeOf = (error: unknown): string => (error as { code?: string } | undefined)?.code ?? '';
