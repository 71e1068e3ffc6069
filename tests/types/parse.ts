import { format, type Jast, parse, print, tokenize, walk } from 'jql-wasm';

const jast: Jast = parse('a = 1');
const where = jast.query.where;
if (where?.clauseType === 'terminal' && where.operand?.operandType === 'list') where.operand.values satisfies unknown[];
print(jast, { printWidth: null, operatorCase: 'lower' }) satisfies string;
walk(jast, { enterField: (field) => field.value satisfies string });
// @ts-expect-error A compound clause has no field.
if (where?.clauseType === 'compound') where.field;
// @ts-expect-error There is no such case.
format('a = 1', { operatorCase: 'title' });
// @ts-expect-error There is no such kind of token.
tokenize('a')[0]?.kind === 'comment';
