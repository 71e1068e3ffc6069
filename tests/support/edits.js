import assert from 'node:assert/strict';

/** Applies the edits of a fix or a result, and checks that they are in range, sorted and apart. */
export function applyFix(text, { edits }) {
  let result = '';
  let copied = 0;
  for (const { from, to, insert } of edits) {
    assert.ok(copied <= from && from <= to && to <= text.length, `bad edits for ${JSON.stringify({ text, edits })}`);
    result += text.slice(copied, from) + insert;
    copied = to;
  }
  return result + text.slice(copied);
}
