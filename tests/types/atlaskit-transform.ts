import { combine, type Op, parse, type Reference, references, transform } from 'jql-wasm';
import { cloneJast, creators, type Jast, reviveJast } from 'jql-wasm/atlaskit';

export const live: Jast = cloneJast(reviveJast(parse('a = 1')));

const where = parse('a = 1').query?.where;
const byRank = creators.orderByField(creators.field('rank'));
const ops: Op[] = [
  { op: 'appendClause', clause: creators.terminalClause(creators.field('a')), operator: 'and' },
  { op: 'setOperator', at: [0, 5], operator: 'not in' },
  { op: 'setOperator', at: [0, 5], operator: 'NOT IN' },
  { op: 'setOperand', at: [0, 5], operand: creators.listOperand([creators.valueOperand('x')]) },
  { op: 'prependOrderField', field: byRank },
  { op: 'replaceOrderBy', orderBy: creators.orderBy([byRank]) },
];
if (where) ops.push({ op: 'replaceClause', at: where.position, clause: where });

export const text: string = combine([transform('a = 1', ops).text], 'or');
export const found: Reference[] = references(text);

// @ts-expect-error: the op needs a position
transform(text, [{ op: 'removeClause' }]);
// @ts-expect-error: an operand is not a clause
transform(text, [{ op: 'appendClause', clause: creators.keywordOperand(), operator: 'and' }]);
// @ts-expect-error: not a connective
combine([text], 'xor');
