import type { Edit, Edited } from './types.js';

/** Applies edits that are sorted and do not overlap. */
export function applyEdits(input: string, edits: Edit[]): Edited {
  let text = '';
  let copied = 0;
  for (const { from, to, insert } of edits) {
    text += input.slice(copied, from) + insert;
    copied = to;
  }
  return { text: text + input.slice(copied), edits };
}
