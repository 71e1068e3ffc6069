import type { Diagnostic } from '../common/index.js';
import type { PlaceholderOptions } from '../core/index.js';
import { syntaxErrorsIn, tokensIn } from './last-text.js';

/** How long the text must rest before it is checked. */
export const LINT_DELAY_MS = 150;

/** After this long without a key, a token counts as finished although the cursor is still on it. */
export const TYPING_PAUSE_MS = 3000;

/** Leaves out the diagnostics that the next keystrokes at `cursor` may well settle. */
export function withoutUnfinished(
  diagnostics: readonly Diagnostic[],
  text: string,
  cursor: number | undefined,
  options: PlaceholderOptions,
): readonly Diagnostic[] {
  if (cursor === undefined || diagnostics.length === 0) return diagnostics;
  const typed = tokensIn(text, options).find(({ to }) => to >= cursor);
  const start = typed && typed.kind !== 'whitespace' ? typed.from : cursor;
  const previousEnd = text.slice(0, start).trimEnd().length;
  const isSyntaxCode = (code: string) => syntaxErrorsIn(text, options).some((error) => error.code === code);

  return diagnostics.filter(({ code, from, to }) => {
    if (code === 'too-long' || code === 'too-deep' || from > cursor) return true;
    if (to > start || code.startsWith('unclosed-')) return false;
    // What is missing is reported on the token before the gap, and the gap is what the user is filling.
    return !(to >= previousEnd && isSyntaxCode(code));
  });
}
