import { applyEdits, type Diagnostic, type Edited } from '../common/index.js';
import { call } from './engine.js';

/** The syntax errors of `text`, then its lints. */
export function diagnose(text: string): Diagnostic[] {
  return call((wasm) => wasm.diagnose(text));
}

/** Applies the safe fixes until none is left; with `unsafe`, the best guesses too. */
export function fix(text: string, options?: { unsafe?: boolean }): Edited {
  return applyEdits(
    text,
    call((wasm) => wasm.fix(text, options)),
  );
}
