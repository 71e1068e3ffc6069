import assert from 'node:assert/strict';
import { test } from 'node:test';
import { JqlError } from 'jql-wasm';
import { EMPTY, fn, jql, Operator, query, where } from 'jql-wasm/builder';

/** The last call in each case is the one that has to throw. */
const BY_CODE = {
  'missing-connective': [
    (b) => b.votes(1).votes(2),
    (b) => b.votes(1).status(),
    (b) => b.votes(1).not(),
    (b) => b.votes(1).sub(),
    (b) => b.votes(1).addClause('x = 1'),
    (b) => b.defaultAnd().votes(1).defaultNone().votes(2),
    (b) => b.defaultAnd().clear().votes(1).votes(2),
    () => where('x = 1').votes(1),
  ],
  'missing-condition': [
    (b) => b.and(),
    (b) => b.votes(1).and().or(),
    (b) => b.not().and(),
    (b) => b.sub().endsub(),
    (b) => b.sub().votes(1).or().endsub(),
    (b) => b.votes(1).and().buildQuery(),
    (b) => b.not().buildClause(),
    (b) => b.votes(1).or().endWhere(),
    (b) => b.addClause(' '),
    (b) => b.addClause(where()),
    () => where('').or(),
  ],
  'unbalanced-sub': [(b) => b.votes(1).endsub(), (b) => b.sub().votes(1).endWhere(), (b) => `${b.sub().votes(1)}`],
  'unfinished-condition': [
    (b) => b.status(...[]).and(),
    (b) => `${b.status().in(...[])}`,
    (b) => b.status() && b.buildQuery(),
    (b) => b.status().eq() && b.status('x'),
    (b) => b.defaultAnd().addCondition('f', ...[]) && b.votes(1),
  ],
  'empty-list': [
    (b) => b.status([]),
    (b) => b.status().notIn(new Set()),
    (b) => b.status().in().strings(),
    (b) => b.addStringCondition('f'),
    (b) => b.addNumberCondition('f', Operator.IN, []),
    (b) => b.status().changed().to(),
  ],
  'empty-range': [(b) => b.createdBetween(null, null), (b) => b.votes().range(), (b) => b.addRangeCondition('f', null)],
  'invalid-operand': [
    (b) => b.status().eq('x', 'y'),
    (b) => b.status().eq(['x']),
    (b) => b.status().was().strings('x', 'y'),
    (b) => b.status().is('x'),
    (b) => b.votes().lt().empty(),
    (b) => b.votes().range(EMPTY, 1),
    (b) => b.status().changed().after(EMPTY),
  ],
  'ambiguous-operator': [(b) => b.addStringCondition('f', '!=', 'x'), (b) => b.addCondition('f', 'IN', 'out')],
  'misplaced-predicate': [
    (b) => b.status('x').by('kim'),
    (b) => b.status().was('x').to('y'),
    (b) => b.status().changed().and().by('kim'),
    (b) => b.sub().status().changed().endsub().by('kim'),
  ],
  'misplaced-order-by': [(b) => b.addClause(jql`x = 1 ORDER BY y`)],
  'syntax-error': [(b) => b.addClause('x = 1) OR (y = 2'), () => query('x =')],
  'too-deep': [
    (b) => {
      for (let count = 0; count < 100_000; count++) b.not();
      return b.votes(1).buildQuery();
    },
  ],
};

for (const [code, cases] of Object.entries(BY_CODE)) {
  test(code, () => {
    for (const misuse of cases) {
      assert.throws(
        () => misuse(where()),
        (error) => error instanceof JqlError && error.code === code,
        `${misuse}`,
      );
    }
  });
}

test('a wrong argument is a TypeError that names it', () => {
  const cases = [
    [(b) => b.status(null), /value for status.*not null/],
    [(b) => b.status(undefined), /not undefined/],
    [(b) => b.status().eq(undefined), /not undefined/],
    [(b) => b.status('x', null), /not null/],
    [(b) => b.status(new Array(2)), /not undefined/],
    [(b) => b.status(['x'], 'y'), /not a list/],
    [(b) => b.status(true), /not a boolean/],
    [(b) => b.status({ operandType: 'keyword', value: 'empty' }), /not an object/],
    [(b) => b.votes(Number.NaN), /finite/],
    [(b) => b.votes(2 ** 53), /bigint/],
    [(b) => b.createdAfter(new Date('soon')), /invalid Date/],
    [(b) => b.createdAfter(), /not undefined/],
    [(b) => b.assigneeInGroup([]), /group/],
    [(b) => b.votes().eq().number('1'), /must be a number/],
    [(b) => b.addStringCondition('f', 1), /must be a string/],
    [(b) => b.addFunctionCondition('f', Operator.IN), /name of a function/],
    [(b) => b.field(''), /name of a field/],
    [(b) => b.field({ name: 'issue.property', key: 'k', path: 'x = 1 OR y' }), /field reference/],
    [(b) => b.customField('1] = 1 OR cf[2'), /custom field/],
    [(b) => b.attachmentsExists(), /hasAttachment/],
    [(b) => b.addClause(null), /clause/],
    [(b) => b.status().changed().during('-1w'), /during/],
    [(b) => b.orderBy('created', 'key'), /direction/],
    [() => fn('now()'), /without parentheses/],
    [() => fn('g', fn('h')), /argument of g/],
    [() => where(undefined), /first argument/],
    [() => where(Promise.resolve('x = 1')), /first argument/],
    [() => where({ timezone: 'UTC' }), /timeZone/],
    [() => where(jql`x = 1`, where().votes(1)), /options/],
  ];
  for (const [misuse, message] of cases)
    assert.throws(() => misuse(where()), { name: 'TypeError', message }, `${misuse}`);
  assert.throws(() => where({ timeZone: 'Mars/Olympus' }), { name: 'RangeError', message: /Mars/ });
});

test('no argument is ignored', () => {
  const cases = [
    (b) => b.votes(1).and(jql`x = 1`),
    (b) => b.not('x = 1'),
    (b) => b.sub((inner) => inner.votes(1)),
    (b) => b.unresolved(false),
    (b) => b.labelsIsEmpty(false),
    (b) => b.summary('x', 'y'),
    (b) => b.assigneeUser('kim', 'tom'),
    (b) => b.field('f', 'x'),
    (b) => b.addClause('x = 1', 'y = 2'),
    (b) => b.status().in().string('x', 'y'),
    (b) => b.status().changed('Done'),
    (b) => b.status().changed().after('-2w', '-1w'),
    () => query().where('x = 1'),
  ];
  for (const misuse of cases)
    assert.throws(() => misuse(where()), { name: 'TypeError', message: /takes/ }, `${misuse}`);
});

test('a call that throws leaves the builder as it was', () => {
  const builder = where().defaultOr().votes(1);
  assert.throws(() => builder.status().in([]));
  assert.throws(() => builder.status().eq().function(''));
  assert.throws(() => builder.endsub());
  assert.equal(`${builder.and().votes(2)}`, 'votes = 1 AND votes = 2');
});
