import assert from 'node:assert/strict';
import { test } from 'node:test';
import { JqlError, parse, transform } from 'jql-wasm';
import { run } from './support.js';

const append = (clause, at) => ({ op: 'appendClause', clause, operator: 'and', at });
const remove = (at) => ({ op: 'removeClause', at });
const replace = (at) => ({ op: 'replaceClause', at, clause: 'x = 1' });
const setOperator = (operator) => ({ op: 'setOperator', at: 0, operator });
const setOperand = (operand, at = 0) => ({ op: 'setOperand', at, operand });
const appendOperand = (operand, at = 0) => ({ op: 'appendOperand', at, operand });
const prepend = (field) => ({ op: 'prependOrderField', field });
const descending = { op: 'setOrderDirection', direction: 'DESC' };

const REFUSED = {
  'syntax-error': [
    ['a = ', []],
    ['a = 1 b', append('x = 1')],
  ],
  'stale-position': [
    ['«a =» 1', remove(0)],
    ['«(a = 1)»', remove(0)],
    ['a = 1', remove([0, 99])],
    ['a = 1', remove([5, 0])],
    ['a = 1 AND b = 2', append('x = 1', null)],
    ['a = 😀', remove([0, 5])],
    ['a = "😀"', remove([0, 6])],
    ['', remove([0, 0])],
    ['«a = 1» AND b = 2', append('x = 1', 0)],
    ['«a = 1 AND b = 2»', setOperator('=')],
    ['ORDER BY «k»', remove(0)],
    ['«a = 1»', { op: 'removeOrderField', at: 0 }],
    ['«a = 1»', { ...descending, at: 0 }],
    ['a IN («1», 2)', appendOperand('3')],
  ],
  'overlapping-ops': [
    ['«a = 1»', [remove(0), remove(0)]],
    ['«a = 1»', [replace(0), remove(0)]],
    ['«a = 1»', [setOperand('2'), remove(0)]],
    ['«a = 1 AND NOT «b = 2»»', [remove(1), replace(0)]],
    ['«a = 1 AND b = 2»', [remove(0), append('x = 1', 0)]],
    ['«a = 1»', [setOperator('<'), setOperator('>')]],
    ['«a = «1»»', [setOperand('2', 0), setOperand('3', 1)]],
    ['«a IN («1»)»', [setOperand('(2)', 0), setOperand('3', 1)]],
    ['«a IN (1)»', [setOperand('(2)'), appendOperand('3')]],
    ['ORDER BY «k»', [descending, { op: 'removeOrderField', at: 0 }]],
    ['ORDER BY «k»', [descending, { ...descending, at: 0 }]],
    ['ORDER BY k', [prepend('l'), { op: 'removeOrderBy' }]],
    ['ORDER BY k', [{ op: 'replaceOrderBy', orderBy: 'l' }, { op: 'removeOrderBy' }]],
  ],
  'invalid-fragment': [
    ...['a = 1) OR (b = 2', '', 'x =', 'x = 1 ORDER BY k', 'ORDER BY k', 'x = "1'].map((text) => [
      'a = 1',
      append(text),
    ]),
    ...['1 OR b = 2', '1) OR b IN (2', '(1) OR b IN (2)', '1 ORDER BY k', '1, 2', 'In Review', '', '()', '= 1'].map(
      (text) => ['«a IN (1)»', appendOperand(text)],
    ),
    ...['k, l', '', 'k = 1', 'ORDER BY k'].map((text) => ['a = 1', prepend(text)]),
    ...['a = 1 ORDER BY k', 'ORDER BY', 'k,'].map((orderBy) => ['a = 1', { op: 'replaceOrderBy', orderBy }]),
    ...['==', '= 1 OR b =', ''].map((text) => ['«a = 1»', setOperator(text)]),
    ['«a WAS 1»', setOperand('2 BY me')],
    ['a = 1', append(parse('x =').query.where)],
  ],
  'impossible-result': [
    ['«a IN (1, 2)»', setOperator('=')],
    ['«a = 1»', setOperator('in')],
    ['«a = 1»', setOperator('changed')],
    ['«a WAS 1 BY me»', setOperator('=')],
    ['«a IS EMPTY»', setOperand('1')],
    ['«a = 1»', setOperand('(1, 2)')],
    ['«a CHANGED»', setOperand('1')],
    ['«a CHANGED»', appendOperand('1')],
    ['«a > 1»', appendOperand('2')],
    ['«a ~ x»', appendOperand('y')],
    [`${'('.repeat(150)}«a = 1»${')'.repeat(150)}`, { ...replace(0), clause: `${'NOT '.repeat(150)}x = 1` }],
  ],
};

for (const [code, cases] of Object.entries(REFUSED)) {
  test(code, () => {
    for (const [marked, ops] of cases) {
      const label = `${marked} ${JSON.stringify(ops)}`;
      assert.throws(() => run(marked, ops), JqlError, label);
      assert.throws(() => run(marked, ops), { code }, label);
    }
  });
}

function thrown(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  assert.fail('nothing was thrown');
}

test('the message names the ops at fault', () => {
  assert.match(thrown(() => run('a = 1', [append('x = 1'), remove([1, 2])])).message, /ops\[1]/);
  assert.match(thrown(() => run('a = 1', [append('x = 1'), append('y')])).message, /ops\[1]/);
  assert.match(thrown(() => run('«a = 1»', [remove(0), append('x = 1'), remove(0)])).message, /ops\[0] and ops\[2]/);
});

test('indices of any size are spelled out', () => {
  for (const index of [0, 9, 10, 101, 1000]) {
    const ops = [...Array(index).fill(append('x = 1')), append('y')];
    assert.match(thrown(() => transform('a = 1', ops)).message, new RegExp(`ops\\[${index}]`));
  }
});

test('one long fragment in many ops is refused before it fills the memory', () => {
  const ops = Array(60_000).fill(append(`x = "${'y'.repeat(1_000_000)}"`));
  assert.throws(() => transform('a = 1', ops), { name: 'JqlError', code: 'too-long' });
});

test("a broken input carries the input's diagnostics, and a broken fragment its own", () => {
  const broken = 'a = "😀" AND b = @';
  assert.deepEqual(thrown(() => transform(broken, [])).diagnostics, parse(broken).errors);
  assert.deepEqual(thrown(() => transform('é = 1', [append(broken)])).diagnostics, parse(broken).errors);
  const operand = '("😀", INT)';
  const [{ from, to }] = thrown(() => run('«a IN (1)»', setOperand(operand))).diagnostics;
  assert.equal(operand.slice(from, to), 'INT');
});

test('a wrong argument type is a TypeError that names it', () => {
  const cases = [
    [1, [], /text/],
    ['a = 1', undefined, /ops/],
    ['a = 1', [null], /ops\[0]/],
    ['a = 1', [{ op: 'constructor' }], /ops\[0]: op/],
    ['a = 1', [{ op: 'removeClause' }], /ops\[0]: at/],
    ['a = 1', [remove([0.5, 5])], /ops\[0]: at/],
    ['a = 1', [append('x = 1'), append(7)], /ops\[1]: clause/],
    ['a = 1', [{ ...append('x = 1'), operator: 'xor' }], /ops\[0]: operator/],
    ['a = 1', [{ ...descending, direction: 'UP' }], /ops\[0]: direction/],
  ];
  for (const [text, ops, message] of cases) assert.throws(() => transform(text, ops), { name: 'TypeError', message });
});
