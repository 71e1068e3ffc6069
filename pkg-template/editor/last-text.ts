// Highlighting, completion and lint all ask about the same text after a key. The engine is asked once.
import type { Diagnostic, TemplateToken } from '../common/index.js';
import { type PlaceholderOptions, parse, tokenize } from '../core/index.js';

/** The answers for a longer text would hold much memory until the next key, which may never come. */
const LONGEST_KEPT = 500_000;

function remembering<Answer>(ask: (text: string, options: PlaceholderOptions) => Answer) {
  let last: { text: string; placeholders: boolean; answer: Answer } | undefined;
  return (text: string, options: PlaceholderOptions): Answer => {
    const placeholders = Boolean(options.placeholders);
    if (text.length > LONGEST_KEPT) return ask(text, { placeholders });
    if (last?.text !== text || last.placeholders !== placeholders) {
      last = { text, placeholders, answer: ask(text, { placeholders }) };
    }
    return last.answer;
  };
}

export const tokensIn = remembering<readonly TemplateToken[]>(tokenize);

export const syntaxErrorsIn = remembering<readonly Diagnostic[]>((text, options) => parse(text, options).errors);
