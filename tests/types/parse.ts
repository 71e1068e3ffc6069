import { combine, format, type Jast, type Locale, parse, print, tokenize, transform, walk } from 'jql-wasm';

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

const locale: Locale = { 'missing-value': 'Nach {text} fehlt ein Wert' };
['a = 1'].map(parse) satisfies Jast[];
Promise.resolve('a = 1').then(parse) satisfies Promise<Jast>;
parse('a =', { locale }) satisfies Jast;
format('a = 1', { locale, printWidth: 20 });
print(jast, { locale });
transform('a = 1', [], { locale });
combine(['a = 1'], 'and', { locale });
// @ts-expect-error A locale is its sentences, not the name of a language.
parse('a =', { locale: 'de' });
