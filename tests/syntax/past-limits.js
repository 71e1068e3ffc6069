// Input far past the limits. memory-cap.test.js runs this with little memory.
import assert from 'node:assert/strict';
import * as jql from 'jql-wasm';
import { indexStatements, whereJql } from 'jql-wasm/kysely';
import { offlineDatabase as db } from '../support/offline-database.js';

const LONG = 'é'.repeat(100_000_000);
const TEXTS = [
  [LONG, 'too-long'],
  ['a = {{x}} OR '.repeat(400_000), 'too-long'],
  [`${'('.repeat(1_000_000)}a = {{x}}`, 'too-deep'],
];
const template = { placeholders: true };
const config = { fields: { a: { columnType: 'text' } } };

const REFUSING = {
  fill: (text) => jql.fill(text, { x: 1 }),
  'implies, first': (text) => jql.implies(text, 'a = 1'),
  'implies, second': (text) => jql.implies('a = 1', text, template),
  format: (text) => jql.format(text, template),
  transform: (text) => jql.transform(text, [], template),
  whereJql: (text) => whereJql(db.selectFrom('issues'), text, config),
  indexStatements: (text) => indexStatements(db, 'issues', text, config),
};

const codes = (diagnostics) => diagnostics.map(({ code }) => code);

for (const [text, code] of TEXTS) {
  for (const [name, call] of Object.entries(REFUSING)) assert.throws(() => call(text), { code }, `${name}: ${code}`);

  assert.deepEqual(codes(jql.parse(text, template).errors), [code]);
  assert.deepEqual(codes(jql.diagnose(text, template)), [code]);
  assert.deepEqual(jql.tokenize(text, template), [{ kind: 'error', from: 0, to: text.length }]);
  assert.equal(jql.syntaxTree(text, template).to, text.length);
  assert.deepEqual(jql.references(text, template), []);
  assert.deepEqual(jql.fix(text, template).edits, []);
  assert.equal(jql.hover(text, 1, template), undefined);
  assert.ok(jql.complete(text, 1, template).to <= text.length);
  for (const options of [{}, template]) assert.match(jql.explain(text, options).text, /^.{0,200}mistakes.{0,200}$/);
}

const names = Array.from({ length: 10_000 }, (_, index) => `v${index}`);
const ofEveryName = `a IN (${names.map((name) => `{{${name}}}`)})`;
const forEveryName = (value) => Object.fromEntries(names.map((name) => [name, value]));

for (const [name, text, values] of [
  ['a long value', 'a = {{x}}', { x: LONG }],
  ['a value in many places', `a IN (${'{{x}},'.repeat(10_000)}1)`, { x: 'é'.repeat(100_000) }],
  ['a value many times in a list', 'a IN {{x}}', { x: Array(10_000).fill('é'.repeat(1_000_000)) }],
  ['a value under many names', ofEveryName, forEveryName('é'.repeat(1_000_000))],
  ['a list under many names', ofEveryName, forEveryName(Array(100_000).fill(''))],
]) {
  assert.throws(() => jql.fill(text, values), { code: 'impossible-result' }, name);
}
