// What users stored with a release must open in every later one. Commit 49c3a33 wrote these files: never rewrite them.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { createSchema, diagnose, parse, print } from 'jql-wasm';

const stored = (name) =>
  readFileSync(new URL(name, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

test('a stored tree prints as it did, and is still what its text parses to', () => {
  for (const { jast, printed } of stored('trees.jsonl')) {
    assert.equal(print(jast), printed);
    assert.deepEqual(JSON.parse(JSON.stringify(parse(jast.represents))), jast);
  }
});

test('a stored schema gives the verdicts that it did, as it is and when extended', () => {
  for (const { schema, codes } of stored('schemas.jsonl')) {
    const extended = createSchema({ ...schema, fields: [...schema.fields, { name: 'added' }] });
    for (const [text, expected] of Object.entries(codes)) {
      for (const options of [{ schema }, { schema: extended }]) {
        const found = diagnose(text, options).map(({ severity, code }) => `${severity} ${code}`);
        assert.deepEqual(found, expected, text);
      }
    }
  }
});
