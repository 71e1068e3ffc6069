import assert from 'node:assert/strict';
import { test } from 'node:test';
import { combine, parse } from 'jql-wasm';

const CASES = [
  [[], 'and', ''],
  [['', ' \n'], 'or', ''],
  [[' a=1 OR b=2 '], 'and', 'a=1 OR b=2'],
  [['', 'a = 1 OR b = 2', 'ORDER BY k'], 'and', 'a = 1 OR b = 2 ORDER BY k'],
  [
    ['a = 1 OR b = 2', 'c = 3 AND d = 4', '(e = 5 OR f = 6)'],
    'and',
    '(a = 1 OR b = 2) AND c = 3 AND d = 4 AND (e = 5 OR f = 6)',
  ],
  [['a = 1 OR b = 2', 'c = 3 AND d = 4'], 'or', 'a = 1 OR b = 2 OR c = 3 AND d = 4'],
  [['a = 1 ORDER BY k DESC,l', 'b = "ORDER BY x"'], 'and', 'a = 1 AND b = "ORDER BY x" ORDER BY k DESC,l'],
  [['ORDER BY k DESC', 'order by "K" asc, l', 'order by l, m'], 'and', 'ORDER BY k DESC, l, m'],
  [['ORDER BY p[a].x', 'ORDER BY p[b].x, p[a].x'], 'and', 'ORDER BY p[a].x, p[b].x'],
  [['a = 1', 'b in (2)\n  or c = x\\ '], 'and', 'a = 1 and (b in (2)\n  or c = x\\ )'],
];

for (const [queries, operator, expected] of CASES) {
  test(`combine(${JSON.stringify(queries)}, '${operator}')`, () => assert.equal(combine(queries, operator), expected));
}

test('a broken query is refused, with its index and its own diagnostics', () => {
  const broken = 'é = 1) OR (b = 2';
  assert.throws(() => combine(['x = 1', broken], 'and'), {
    name: 'JqlError',
    code: 'syntax-error',
    message: /queries\[1]/,
    diagnostics: parse(broken).errors,
  });
});

test('a result past the limits is refused', () => {
  const half = `a = "${'x'.repeat(2_100_000)}"`;
  assert.throws(() => combine([half, half], 'or'), { name: 'JqlError', code: 'impossible-result' });
});

test('a wrong argument type is a TypeError that names it', () => {
  assert.throws(() => combine('a = 1', 'and'), { name: 'TypeError', message: /queries/ });
  assert.throws(() => combine(['a = 1', null], 'and'), { name: 'TypeError', message: /queries\[1]/ });
  assert.throws(() => combine(['a = 1'], 'xor'), { name: 'TypeError', message: /operator/ });
});

test('60,000 queries, each with a sort, are combined', () => {
  const queries = Array.from({ length: 60_000 }, (_, index) => `a = ${index} ORDER BY k${index % 30_000}`);
  const { where, orderBy } = parse(combine(queries, 'or')).query;
  assert.deepEqual([where.clauses.length, orderBy.fields.length], [60_000, 30_000]);
});
