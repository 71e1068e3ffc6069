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
