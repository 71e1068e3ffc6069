import { type Edit, JqlError } from '../common/index.js';
import { format, type PlaceholderOptions, tokenize } from '../core/index.js';
import type { EditorOptions } from './options.js';

/** Formatting adds and drops only spaces and brackets, so the other tokens pair up in order. */
const wordsOf = (text: string, options: PlaceholderOptions) =>
  tokenize(text, options).filter(({ kind }) => kind !== 'whitespace' && kind !== 'punctuation');

function span(before: string, from: number, to: number, insert: string): Edit[] {
  return before.slice(from, to) === insert ? [] : [{ from, to, insert }];
}

/**
 * The edits that format `text`, or `undefined` if it has syntax errors. They are small where the tokens stay the same,
 * so that the cursor keeps its place.
 */
export function reformat(text: string, { format: layout, placeholders }: EditorOptions): Edit[] | undefined {
  let formatted: string;
  try {
    formatted = format(text, { ...layout, placeholders });
  } catch (error) {
    if (error instanceof JqlError) return undefined;
    throw error;
  }
  const before = wordsOf(text, { placeholders });
  const after = wordsOf(formatted, { placeholders });

  const edits: Edit[] = [];
  let source = 0;
  let target = 0;
  for (const [index, token] of before.entries()) {
    const twin = after[index];
    if (!twin || formatted.slice(twin.from, twin.to) !== text.slice(token.from, token.to)) continue;
    edits.push(...span(text, source, token.from, formatted.slice(target, twin.from)));
    source = token.to;
    target = twin.to;
  }
  return edits.concat(span(text, source, text.length, formatted.slice(target)));
}
