import assert from 'node:assert/strict';
import { test } from 'node:test';
import { complete, diagnose, fix, hover, parse } from 'jql-wasm';
import { applyFix } from '../support/edits.js';
import { damagedQuery, junk, sample, validQuery } from '../support/generate.js';
import { app, site } from './support.js';

const schemas = [undefined, site, app];
const valid = sample(validQuery, 500);
const anything = [...valid.slice(0, 100), ...sample(damagedQuery, 200), ...sample(junk, 100)];

test('without a schema nothing that parses is an error', () => {
  for (const text of valid)
    assert.deepEqual(
      diagnose(text).filter(({ severity }) => severity === 'error'),
      [],
      text,
    );
});

test('no fix of a lint breaks a valid query', () => {
  for (const schema of schemas) {
    for (const text of valid) {
      const fixed = diagnose(text, { schema }).flatMap(({ fixes }) => fixes.map((one) => applyFix(text, one)));
      for (const result of [...fixed, fix(text, { schema, unsafe: true }).text]) {
        assert.deepEqual(parse(result).errors, [], JSON.stringify({ text, result }));
      }
    }
  }
});

test('completion and hover give a range around every cursor of any text', () => {
  anything.forEach((text, index) => {
    const options = { schema: schemas[index % 3] };
    for (let offset = 0; offset <= Math.min(text.length, 120); offset++) {
      if (/^[\udc00-\udfff]/.test(text.slice(offset))) continue;
      for (const found of [complete(text, offset, options), hover(text, offset, options)]) {
        const isAround = !found || (found.from <= offset && offset <= found.to && found.to <= text.length);
        assert.ok(isAround, JSON.stringify({ text, offset }));
      }
    }
  });
});

const UNFINISHED = new Set([
  'missing-operator',
  'missing-value',
  'missing-clause',
  'missing-sort-field',
  'dangling-connective',
  'unclosed-parenthesis',
]);

test('following any offered items never leads to a query that can only be wrong', () => {
  for (const schema of schemas) {
    for (let seed = 1; seed <= 300; seed++) {
      let text = '';
      for (let step = 1; step < 14; step++) {
        const { items, wants } = complete(text, text.length, { schema });
        const inserts = items.map(({ insert }) => insert).filter((insert) => insert !== '(');
        if (wants) inserts.push('value');
        if (inserts.length === 0) break;
        text += `${inserts[(seed * 7919 * step + step * step) % inserts.length]} `;
        // A deprecated field is offered with a mark, and still works.
        const found = diagnose(text, { schema, disable: ['deprecated-field'] });
        const errors = found.filter(({ severity }) => severity !== 'hint');
        // All that may be wrong is that the query is unfinished, or an argument is still blank.
        const isUnfinished = errors.length === 1 && UNFINISHED.has(errors[0].code);
        assert.ok(errors.length === 0 || isUnfinished || text.includes('("")'), JSON.stringify({ text, errors }));
      }
    }
  }
});
