// The package builds tokens and trees from flat arrays. The crate's serde form is what they must equal.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { parse, syntaxTree, tokenize } from 'jql-wasm';
import { damagedQuery, sample, validQuery } from '../support/generate.js';

test('the flat forms equal the serde forms', () => {
  // Rust strings hold no lone surrogates, and natively the last private-use characters are no stand-ins.
  const isPortable = (text) => text.isWellFormed() && !/\u{10ffff}|\\ud/iu.test(text);
  const queries = [...sample(validQuery, 1000), ...sample(damagedQuery, 2000)].filter(isPortable);
  const input = queries.map((text) => `${JSON.stringify(text)}\n`).join('');
  const cargo = ['run', '--quiet', '--locked', '--example', 'jast'];
  const lines = execFileSync('cargo', cargo, { input, encoding: 'utf8', maxBuffer: 2 ** 28 }).split('\n');
  for (const [index, text] of queries.entries()) {
    const toUtf16 = (byte) => Buffer.from(text).subarray(0, byte).toString().length;
    const native = JSON.parse(lines[index], (_, value) => (typeof value === 'number' ? toUtf16(value) : value));
    assert.deepEqual({ jast: parse(text), tokens: tokenize(text), tree: syntaxTree(text) }, native);
  }
});
