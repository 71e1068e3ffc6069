// The engine keeps the parse of the last text. No result may show that.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { complete, createSchema, diagnose, hover, parse, syntaxTree, tokenize } from 'jql-wasm';
import { damagedQuery, sample } from '../support/generate.js';

const schema = createSchema({ fields: { title: 'text' } });
const locale = { 'missing-value': 'Nach {text} fehlt ein Wert' };

const CALLS = [
  (text) => parse(text, { locale }),
  (text) => diagnose(text, { schema, locale }),
  (text) => complete(text, text.length >> 1, { schema }),
  (text) => hover(text, 1),
  tokenize,
  syntaxTree,
  diagnose,
  parse,
];

test('a call gives the same after other calls on its text as after a call on another', () => {
  for (const text of ['é = 😀 AND b =', 'a = "\ud800" AND', ...sample(damagedQuery, 200)]) {
    const alone = CALLS.map((call) => tokenize(`${text} `) && call(text));
    assert.deepEqual(
      CALLS.map((call) => call(text)),
      alone,
    );
  }
});
