import type { Diagnostic } from './types.js';

/** The refusal of a call that would have to drop or guess at text. */
export class JqlError extends Error {
  override name = 'JqlError';
  /** Names the cause. Codes never change; messages may. */
  readonly code: string;
  /** Where in the text the cause is, if it has a place. */
  readonly diagnostics: Diagnostic[];

  constructor(code: string, message: string, diagnostics: Diagnostic[] = [], options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
    this.diagnostics = diagnostics;
  }
}

/** Whether a diagnostic says that the text is past one of the limits. */
export const isLimit = ({ code }: Diagnostic): boolean => code === 'too-long' || code === 'too-deep';

/** The error for text with syntax errors, of which there must be one. Past a limit, the code is that limit's. */
export function refusalOf(subject: string, errors: Diagnostic[]): JqlError {
  const first = errors[0] as Diagnostic;
  const code = isLimit(first) ? first.code : 'syntax-error';
  return new JqlError(code, `${subject} is not valid JQL: ${first.message}`, errors);
}
