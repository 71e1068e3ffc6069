import assert from 'node:assert/strict';
import { test } from 'node:test';
import { quote, references, transform } from 'jql-wasm';

const listed = (text) =>
  references(text).map(({ kind, name, field, from, to }) => [kind, name, field, text.slice(from, to)]);

test('fields, values and functions are listed in order, decoded, with their ranges', () => {
  assert.deepEqual(listed('"😀 x" IN ("a\\tb", EMPTY, (f(arg))) AND NOT cf[1] = 2 ORDER BY p[k].x DESC'), [
    ['field', '😀 x', undefined, '"😀 x"'],
    ['value', 'a\tb', '😀 x', '"a\\tb"'],
    ['function', 'f', '😀 x', 'f'],
    ['field', 'cf[1]', undefined, 'cf[1]'],
    ['value', '2', 'cf[1]', '2'],
    ['field', 'p', undefined, 'p[k].x'],
  ]);
});

test('only FROM and TO hold values of the field', () => {
  assert.deepEqual(listed('status CHANGED FROM Open TO Done BY Open AFTER now()').slice(1), [
    ['value', 'Open', 'status', 'Open'],
    ['value', 'Done', 'status', 'Done'],
    ['value', 'Open', undefined, 'Open'],
    ['function', 'now', undefined, 'now'],
  ]);
});

test('a reference without a field has no such key', () => {
  assert.deepEqual(references('a = b'), [
    { kind: 'field', name: 'a', from: 0, to: 1 },
    { kind: 'value', name: 'b', field: 'a', from: 4, to: 5 },
  ]);
});

test('a broken query gives what could be read', () => {
  assert.deepEqual(
    references('a = AND b IN (c,').map(({ name }) => name),
    ['a', 'b', 'c'],
  );
  assert.deepEqual(references('('.repeat(10_000)), []);
  assert.throws(() => references(null), { name: 'TypeError', message: /text/ });
});

test('a status is renamed wherever it is a status, and nowhere else', () => {
  const text = 'status in (Open,Done) or summary ~ Open or Status changed to "Open" by Open';
  const ops = references(text)
    .filter(({ kind, field, name }) => kind === 'value' && field?.toLowerCase() === 'status' && name === 'Open')
    .map(({ from, to }) => ({ op: 'setOperand', at: [from, to], operand: quote('To Do') }));
  assert.equal(
    transform(text, ops).text,
    'status in ("To Do",Done) or summary ~ Open or Status changed to "To Do" by Open',
  );
});
