import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from 'jql-wasm';
import { creators } from 'jql-wasm/atlaskit';
import { checked, examples, run } from './support.js';

const and = (clause, at) => ({ op: 'appendClause', clause, operator: 'and', at });
const or = (clause, at) => ({ op: 'appendClause', clause, operator: 'or', at });
const remove = (at = 0) => ({ op: 'removeClause', at });
const replace = (clause, at = 0) => ({ op: 'replaceClause', at, clause });

examples('appendClause to the query', [
  ['', and('x = 1 OR y = 2'), 'x = 1 OR y = 2'],
  ['ORDER BY k', and('x = 1'), 'x = 1 ORDER BY k'],
  ['a=1\nORDER BY k', and('  x = 1\n'), 'a=1 AND x = 1\nORDER BY k'],
  ['a = 1 OR b = 2 ORDER BY k', and('x = 1'), '(a = 1 OR b = 2) AND x = 1 ORDER BY k'],
  ['(a = 1 OR b = 2)', and('x = 1'), '(a = 1 OR b = 2) AND x = 1'],
  ['(a = 1) OR (b = 2)', and('x = 1'), '((a = 1) OR (b = 2)) AND x = 1'],
  ['a = 1 AND b = 2', or('x = 1 AND y = 2'), 'a = 1 AND b = 2 OR x = 1 AND y = 2'],
  ['a = 1 AND b = 2', and('x = 1 AND y = 2'), 'a = 1 AND b = 2 AND x = 1 AND y = 2'],
  ['NOT a = 1', and('x = 1 OR y = 2'), 'NOT a = 1 AND (x = 1 OR y = 2)'],
  ['a = 1', and('(x = 1 OR y = 2)'), 'a = 1 AND (x = 1 OR y = 2)'],
  ['a = 1', [or('x = 1'), and('y = 2'), or('z = 3')], '(a = 1 OR x = 1) AND y = 2 OR z = 3'],
  ['', [or('x = 1'), or('y = 2'), and('z = 3')], '(x = 1 OR y = 2) AND z = 3'],
  ['a = "1"ORDER BY k', and('x = y'), 'a = "1" AND x = y ORDER BY k'],
  ['a = "1"ORDER BY k', and('x = y\\ '), 'a = "1" AND x = y\\  ORDER BY k'],
]);

examples('appendClause to a compound clause', [
  ['a = 1 AND («b = 2 OR c = 3»)', or('x = 1 OR y = 2', 0), 'a = 1 AND (b = 2 OR c = 3 OR x = 1 OR y = 2)'],
  ['«a = 1 AND b = 2» OR c = 3', and('x = 1 OR y = 2', 0), 'a = 1 AND b = 2 AND (x = 1 OR y = 2) OR c = 3'],
  ['NOT («a = 1 OR b = 2»)', and('x = 1', 0), 'NOT ((a = 1 OR b = 2) AND x = 1)'],
  ['«a = 1 AND b = 2»', [and('y = 2'), or('x = 1', 0)], '(a = 1 AND b = 2 OR x = 1) AND y = 2'],
]);

examples('removeClause', [
  ['«a = 1»', remove(), ''],
  ['( «a = 1» )\n  ORDER BY k', remove(), 'ORDER BY k'],
  ['«a=1»  AND b=2   AND c=3', remove(), 'b=2   AND c=3'],
  ['a=1\n  and «b=2»\n  and c=3', remove(), 'a=1\n  and c=3'],
  ['a=1 && b=2 && ((«c=3»))', remove(), 'a=1 && b=2'],
  ['a = 1 AND NOT NOT «b = 2»', remove(), 'a = 1'],
  ['a = 1 AND (b = 2 OR «c = 3»)', remove(), 'a = 1 AND b = 2'],
  ['NOT(«a = 1» OR b = 2)ORDER BY k', remove(), 'NOT b = 2 ORDER BY k'],
  ['a = 1 AND («b = 2» AND (c = 3 OR d = 4))', remove(), 'a = 1 AND (c = 3 OR d = 4)'],
  ['NOT («a = 1» OR b = 2 AND c = 3)', remove(), 'NOT (b = 2 AND c = 3)'],
  ['a = 1 AND («b = 2» OR «c = 3») AND d = 4', [remove(1), remove(0)], 'a = 1 AND d = 4'],
  ['«a = 1» OR «b = 2» OR c = 3 OR «d = 4»', [remove(0), remove(1), remove(2)], 'c = 3'],
  ['a = 1 AND(«b = 2»)AND c = 3', remove(), 'a = 1 AND c = 3'],
]);

examples('replaceClause', [
  ['a=1 AND «b=2»  AND c=3', replace('x = 1 OR y = 2'), 'a=1 AND (x = 1 OR y = 2)  AND c=3'],
  ['a=1 AND («b=2»)', replace('x = 1 OR y = 2'), 'a=1 AND (x = 1 OR y = 2)'],
  ['a=1 AND «b=2»', replace('x = 1 AND y = 2'), 'a=1 AND x = 1 AND y = 2'],
  ['a=1 OR «b=2»', replace('x = 1 AND y = 2'), 'a=1 OR x = 1 AND y = 2'],
  ['NOT «a=1»', replace('x = 1 AND y = 2'), 'NOT (x = 1 AND y = 2)'],
  ['!«a=1»', replace('NOT x = 1'), '!NOT x = 1'],
  ['«NOT a=1» ORDER BY k', replace('x = 1 OR y = 2'), 'x = 1 OR y = 2 ORDER BY k'],
  ['a=1 AND«"b"="2"»AND c=3', replace('x=y'), 'a=1 AND x=y AND c=3'],
]);

examples('several ops', [
  ['«a = 1» ORDER BY k', [remove(), and('x = 1')], 'x = 1 ORDER BY k'],
  ['«a = 1» OR b = 2', [remove(), and('x = 1')], 'b = 2 AND x = 1'],
  ['«a = 1»', [and('z = 3'), replace('x = 1 OR y = 2')], '(x = 1 OR y = 2) AND z = 3'],
  ['«a = 1» AND «b = 2»', [remove(0), replace('x = 1 OR y = 2', 1)], 'x = 1 OR y = 2'],
  ['c = 3 AND (««a = 1» OR «b = 2»»)', [remove(1), remove(2), or('x = 1', 0)], 'c = 3 AND (x = 1)'],
]);

examples('new keywords follow the query', [
  ['a = 1 or b = 2', or('X IS EMPTY'), 'a = 1 or b = 2 or X IS EMPTY'],
  ['a in (1)', and('x = 1'), 'a in (1) and x = 1'],
  ['a in (1) AND b = 2', and('x = 1'), 'a in (1) AND b = 2 AND x = 1'],
  ['a = 1 and b = 2 ORDER BY k', and('x = 1'), 'a = 1 and b = 2 and x = 1 ORDER BY k'],
  ['a = 1 order by k', and('x = 1'), 'a = 1 and x = 1 order by k'],
  ['a = 1 And b = 2', or('x = 1'), 'a = 1 And b = 2 Or x = 1'],
  ['a = "and" && b = 2', and('x = 1'), 'a = "and" && b = 2 AND x = 1'],
]);

const emptyOrQuoted = creators.compoundClause(creators.compoundOperator('or'), [
  creators.terminalClause(creators.field('x'), creators.operator('is'), creators.keywordOperand()),
  creators.terminalClause(creators.field('Epic Link'), creators.operator('='), creators.valueOperand('and')),
]);

examples('a node as the fragment', [
  ['a = 1', and(emptyOrQuoted), 'a = 1 AND (x IS EMPTY OR "Epic Link" = "and")'],
  ['a in (1)', and(emptyOrQuoted), 'a in (1) and (x is empty or "Epic Link" = "and")'],
  ['«a = 1»', replace(parse('not  x="😀"').query.where), 'NOT x = "😀"'],
]);

test('edits are small, and in UTF-16 offsets of the input', () => {
  assert.deepEqual(run('a = "😀" OR «b = 2» OR c = 3', [remove(), and('x = 1')]).edits, [
    { from: 0, to: 0, insert: '(' },
    { from: 8, to: 17, insert: '' },
    { from: 26, to: 26, insert: ') AND x = 1' },
  ]);
});

test('no ops, or ops that change nothing, give no edits', () => {
  assert.deepEqual(run(' a=1 ', []), { text: ' a=1 ', edits: [] });
  assert.deepEqual(run('«a=1»', replace('a=1')).edits, []);
});

test('one call can change each of 60,000 clauses', () => {
  const items = Array.from({ length: 60_000 }, (_, index) => index);
  const text = items.map((item) => `é = ${item}`).join(' OR ');
  const ops = parse(text).query.where.clauses.map(({ position: at }, index) =>
    index % 2 ? { op: 'removeClause', at } : { op: 'setOperand', at, operand: `v${index}` },
  );
  const expected = items.filter((item) => item % 2 === 0).map((item) => `é = v${item}`);
  assert.equal(checked(text, ops.reverse()).text, expected.join(' OR '));
});
