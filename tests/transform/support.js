import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse, transform } from 'jql-wasm';

/** Splits a query with nodes marked «like this» into its text and their positions, in order of their starts. */
export function unmark(marked) {
  const [positions, open] = [[], []];
  let text = '';
  for (const char of marked) {
    if (char === '«') open.push(positions.push([text.length]) - 1);
    else if (char === '»') positions[open.pop()].push(text.length);
    else text += char;
  }
  return { text, positions };
}

/** Runs ops on a marked query. `at: n` stands for the nth marked node. */
export function run(marked, ops) {
  const { text, positions } = unmark(marked);
  return checked(
    text,
    [ops].flat().map((op) => (typeof op.at === 'number' ? { ...op, at: positions[op.at] } : op)),
  );
}

/** `transform`, with a check of what it promises about every result. */
export function checked(text, ops) {
  const result = transform(text, ops);
  let [rebuilt, done] = ['', 0];
  for (const { from, to, insert } of result.edits) {
    assert.ok(done <= from && from <= to && to <= text.length, 'edits are sorted and do not overlap');
    assert.notEqual(insert, text.slice(from, to), 'every edit changes something');
    rebuilt += text.slice(done, from) + insert;
    done = to;
  }
  assert.equal(rebuilt + text.slice(done), result.text);
  assert.deepEqual(parse(result.text).errors, []);
  return result;
}

/** A test for each `[marked query, op or ops, expected text]`. */
export function examples(title, cases) {
  for (const [marked, ops, expected] of cases) {
    test(`${title}: ${JSON.stringify(marked)} gives ${JSON.stringify(expected)}`, () => {
      assert.equal(run(marked, ops).text, expected);
    });
  }
}
