import { creators } from 'jql-wasm/atlaskit';
import { examples } from './support.js';

const prepend = (field) => ({ op: 'prependOrderField', field });
const direct = (direction, at) => ({ op: 'setOrderDirection', direction, at });
const replaceField = (field, at = 0) => ({ op: 'replaceOrderField', at, field });
const removeField = (at = 0) => ({ op: 'removeOrderField', at });
const replace = (orderBy) => ({ op: 'replaceOrderBy', orderBy });
const remove = { op: 'removeOrderBy' };
const append = { op: 'appendClause', clause: 'x = 1', operator: 'and' };
const byRank = creators.orderByField(creators.field('My Rank'), creators.orderByDirection('DESC'));

examples('prependOrderField', [
  ['', prepend('k'), 'ORDER BY k'],
  ['(a = 1 or b = 2)\n', prepend('k DESC'), '(a = 1 or b = 2) order by k DESC\n'],
  ['order  by\n  k', prepend(byRank), 'order  by\n  "My Rank" desc, k'],
  ['ORDER BY"k"', prepend('l'), 'ORDER BY l, "k"'],
  ['a = 1', [prepend('k'), prepend('l')], 'a = 1 ORDER BY l, k'],
]);

examples('setOrderDirection', [
  ['a = 1', direct('DESC'), 'a = 1'],
  ['order by k, l', direct('DESC'), 'order by k desc, l'],
  ['ORDER BY k  asc, l', direct('DESC'), 'ORDER BY k  desc, l'],
  ['order by k DESC, «l»', direct('ASC', 0), 'order by k DESC, l ASC'],
  ['«ORDER BY k, l»', direct('ASC', 0), 'ORDER BY k ASC, l'],
  ['ORDER BY k DeSc', direct('DESC'), 'ORDER BY k DeSc'],
  ['a = 1 and b = 2 ORDER BY k', direct(creators.orderByDirection('ASC')), 'a = 1 and b = 2 ORDER BY k ASC'],
]);

examples('replaceOrderField and removeOrderField', [
  ['ORDER BY k,«l DESC»,m', replaceField('cf[1]'), 'ORDER BY k,cf[1],m'],
  ['ORDER BY «k», l', removeField(), 'ORDER BY l'],
  ['ORDER BY k, «l ASC», m', removeField(), 'ORDER BY k, m'],
  ['a = 1\nORDER BY «k», «l»', [removeField(0), removeField(1)], 'a = 1'],
  ['a = 1 order by «k»', [removeField(), prepend('l')], 'a = 1 order by l'],
  ['ORDER BY «k», «l»', [removeField(0), replaceField('m', 1), prepend('n')], 'ORDER BY n, m'],
]);

examples('replaceOrderBy and removeOrderBy', [
  ['a = 1\nORDER BY k, l', replace('ORDER BY m DESC'), 'a = 1\nORDER BY m DESC'],
  ['a = 1 order  by k', replace('m, n'), 'a = 1 order  by m, n'],
  ['a in (1)', replace('m'), 'a in (1) order by m'],
  ['a in (1)', replace(creators.orderBy([byRank])), 'a in (1) order by "My Rank" desc'],
  ['a = 1 ORDER BY k', replace(creators.orderBy([])), 'a = 1'],
  ['a = 1 ORDER BY k', replace(''), 'a = 1'],
  ['(a = 1)\n  ORDER BY k', remove, '(a = 1)'],
  ['a = x\\  ORDER BY k', remove, 'a = x\\ '],
  ['ORDER BY k', remove, ''],
  ['a = 1', remove, 'a = 1'],
]);

examples('the condition and the sort together', [
  ['', [prepend('k'), append], 'x = 1 ORDER BY k'],
  ['a = 1 OR b = 2', [prepend('k'), append], '(a = 1 OR b = 2) AND x = 1 ORDER BY k'],
  ['ORDER BY k', [remove, append], 'x = 1'],
  ['«a = 1» ORDER BY k', [remove, { op: 'removeClause', at: 0 }], ''],
  ['«a = 1»', [replace('k'), { op: 'removeClause', at: 0 }], 'ORDER BY k'],
]);
