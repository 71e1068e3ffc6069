import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { escapeText, parse, quote, tokenize } from 'jql-wasm';
import { build, theirs } from '../atlaskit/packages.js';

const AWKWARD = [...'"\'\\ \t\n\r\0\x1f\x7f\x85\xa0\ufdd0\ufeff\ufffe\uffff()[]*?“”😀u0', '\\u0041', ' OR ', 'EMPTY'];
const codeUnit = fc.integer({ min: 0, max: 0xffff }).map((unit) => String.fromCharCode(unit));
const surrogate = fc.constantFrom('\ud83d', '\ude00');
const anyString = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.oneof(fc.constantFrom(...AWKWARD), codeUnit, surrogate) }),
);
const check = (predicate, numRuns = 2000) => fc.assert(fc.property(anyString, predicate), { seed: 3, numRuns });

function assertReadsBack(value) {
  const text = quote(value);
  const { query, errors } = parse(`${text} IN (${text}, f(${text}))`);
  assert.deepEqual(errors, []);
  const [item, call, ...rest] = query.where.operand.values;
  assert.deepEqual([query.where.field.value, item.value, call.arguments[0].value, rest], [value, value, value, []]);
  assert.equal(item.operandType, 'value');
}

test('any string reads back as exactly itself, as a field, a value and an argument', () => check(assertReadsBack));

test('reserved words, the empty string and every control character read back', () => {
  const controls = Array.from({ length: 0xa1 }, (_, unit) => String.fromCharCode(unit));
  for (const value of ['', 'EMPTY', 'Null', ...theirs.RESERVED_WORDS, ...controls, ...AWKWARD]) assertReadsBack(value);
});

test("a quoted string is one string to Atlassian's parser too", () => {
  check((value) => {
    const { query, errors } = build(theirs, `x = ${quote(value)}`);
    assert.deepEqual([errors, query.where.operand.text], [[], quote(value)]);
  }, 300);
});

test('digits stay quoted', () => {
  assert.equal(quote('12'), '"12"');
  assert.equal(tokenize(`x = ${quote('12')}`).at(-1).kind, 'string');
});

test('escapeText leaves no character of the search syntax active, and loses none', () => {
  const special = fc.string({ unit: fc.constantFrom(...'+-&|!(){}[]^~*?\\:"ab é') });
  const property = fc.property(special, (value) => {
    const searched = parse(`text ~ ${quote(escapeText(value))}`).query.where.operand.value;
    assert.equal(searched.replace(/\\(.)/gs, '$1'), value);
    assert.doesNotMatch(searched.replace(/\\./gs, ''), /[-+&|!(){}[\]^~*?\\:"]/);
  });
  fc.assert(property, { seed: 3, numRuns: 1000 });
});
