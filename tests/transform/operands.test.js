import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from 'jql-wasm';
import { creators } from 'jql-wasm/atlaskit';
import { examples, run } from './support.js';

const setOperator = (operator, at = 0) => ({ op: 'setOperator', at, operator });
const setOperand = (operand, at = 0) => ({ op: 'setOperand', at, operand });
const append = (operand, at = 0) => ({ op: 'appendOperand', at, operand });

examples('setOperator', [
  ['«a=1»', setOperator('!='), 'a!=1'],
  ['«a=1»', setOperator('was not'), 'a WAS NOT 1'],
  ['«"a"="1"»', setOperator('was'), '"a" WAS "1"'],
  ['«a  in  (1)» AND b IN (2)', setOperator('NOT IN'), 'a  not in  (1) AND b IN (2)'],
  ['«a NOT\n IN (1)»', setOperator(creators.operator('was in')), 'a WAS IN (1)'],
  ['a «=» EMPTY', setOperator('is'), 'a IS EMPTY'],
  ['«a IN (1, 2)»', [setOperator('='), setOperand('3')], 'a = 3'],
  ['«a=1»', [setOperand('(1, 2)'), setOperator('in')], 'a IN (1, 2)'],
  ['«a CHANGED BY me»', [setOperator('was'), setOperand('x')], 'a WAS x BY me'],
]);

examples('setOperand', [
  ['«a  =  1»', setOperand(' "In Review" '), 'a  =  "In Review"'],
  ['«a WAS 1 BY me»', setOperand('f(x)'), 'a WAS f(x) BY me'],
  ['«a in(1)»and b=2', setOperand('f()'), 'a in f()and b=2'],
  ['«a="1"»and b=2', setOperand('x'), 'a=x and b=2'],
  ['«a = 1» and b = 2', setOperand(creators.keywordOperand()), 'a = empty and b = 2'],
  ['«a = 1»', setOperand({ type: 'operand', operandType: 'value', value: 'x) OR (y' }), 'a = "x) OR (y"'],
  ['«a = 1»', setOperand({ ...creators.valueOperand('x'), text: '1 OR b = 2' }), 'a = x'],
  ['a = «1»', setOperand('2'), 'a = 2'],
  ['a IN (1,(«2»),  «3»)', [setOperand('x', 0), setOperand('y', 1)], 'a IN (1,(x),  y)'],
  ['a CHANGED FROM «1» TO 2', setOperand('EMPTY'), 'a CHANGED FROM EMPTY TO 2'],
]);

examples('appendOperand', [
  ['«a = 1»', append('2'), 'a IN (1, 2)'],
  ['«a!=1» and b = 2', append('2'), 'a not in (1, 2) and b = 2'],
  ['«a IS EMPTY»', append('2'), 'a IN (EMPTY, 2)'],
  ['«a IS NOT NULL»', append('2'), 'a NOT IN (NULL, 2)'],
  ['«a was not 1 by me»', append('2'), 'a was not in (1, 2) by me'],
  ['«a CHANGED»', [append('(1, 2)'), setOperator('was')], 'a WAS IN (1, 2)'],
  ['«a WAS 1»', append('2'), 'a WAS IN (1, 2)'],
  ['«a IN f()»', append('2'), 'a IN (f(), 2)'],
  ['«a IN ( 1,2 )»', append('( 3,(4) )'), 'a IN ( 1,2, 3,(4) )'],
  ['«a = 1»', [append('2'), append(parse('x in (3,4)').query.where.operand)], 'a IN (1, 2, 3, 4)'],
  ['«a = 1»', [append('2'), setOperator('!=')], 'a NOT IN (1, 2)'],
  ['a = «1»', append('2'), 'a IN (1, 2)'],
  ['a IN «(1, «(2)»)»', [append('x', 0), append('y', 1)], 'a IN (1, (2, y), x)'],
  ['«a IN (1, «2»)»', [append('3', 0), setOperand('x', 1)], 'a IN (1, x, 3)'],
  ['a CHANGED BY «(me)» TO «1»', [append('you', 0), append('2', 1)], 'a CHANGED BY (me, you) TO (1, 2)'],
]);

test('widening leaves the first value untouched', () => {
  assert.deepEqual(run('«a = "x y"»', append('z')).edits, [
    { from: 2, to: 3, insert: 'IN' },
    { from: 4, to: 4, insert: '(' },
    { from: 9, to: 9, insert: ', z)' },
  ]);
});

test('setting the operator that is there changes nothing', () => {
  assert.deepEqual(run('«a Not  IN (1)»', setOperator('not in')).edits, []);
});
