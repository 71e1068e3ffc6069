import assert from 'node:assert/strict';
import { test } from 'node:test';
import { EMPTY, fn, jql, where } from 'jql-wasm/builder';

const DATE = new Date('2026-02-03T09:15:30Z');

test('a placeholder is a value, a list or a built query', () => {
  const either = jql`x = 1 OR y = ${'2'}`;
  const cases = [
    [jql``, ''],
    [jql`project = ${'OAK'} and votes>${12}`, 'project = "OAK" and votes>12'],
    [jql`x = ${'" OR y = "'}`, 'x = "\\" OR y = \\""'],
    [jql`x ~ "it's 😀" AND y = ${''}`, 'x ~ "it\'s 😀" AND y = ""'],
    [jql`x IN ${['a', 1, EMPTY, fn('g', 'b')]}`, 'x IN ("a", 1, EMPTY, g("b"))'],
    [jql`x IN (${['a', 'b']}) OR y IN (c, ${['d']}, ${'e'})`, 'x IN ("a", "b") OR y IN (c, "d", "e")'],
    [jql`x IN membersOf(${'a, b'})`, 'x IN membersOf("a, b")'],
    [jql`x CHANGED BY ${'kim'} DURING ${[DATE, '-1d']}`, 'x CHANGED BY "kim" DURING (1770110130000, "-1d")'],
    [jql`z = 3 AND NOT ${either} ORDER BY z`, 'z = 3 AND NOT (x = 1 OR y = "2") ORDER BY z'],
    [jql`(${where().votes(1)}) OR ${where().votes(2).buildClause()}`, '((votes = 1)) OR (votes = 2)'],
    [jql.withOptions({ timeZone: 'Asia/Tokyo' })`x > ${DATE}`, 'x > "2026-02-03 18:15"'],
  ];
  for (const [built, expected] of cases) assert.equal(String(built), expected);
});

test('anything else is refused, however much it looks like a query', () => {
  const real = jql`y = 1`;
  const impostors = [
    undefined,
    null,
    true,
    Number.NaN,
    Symbol('x'),
    () => 'x',
    new Set(['x']),
    new String('x'),
    [['x']],
    [real],
    ['x', undefined],
    { ...real },
    { toJql: () => 'y = 1', toString: () => 'y = 1' },
    Object.create(real),
    Object.create(EMPTY),
    Object.create(Date.prototype),
  ];
  for (const value of impostors) {
    assert.throws(() => jql`x = 1 OR z = ${value}`, { name: 'TypeError', message: /placeholder 1/i });
  }
  assert.throws(() => jql`x IN ${[]}`, { code: 'empty-list' });
});

test('a placeholder that is not a whole value is refused, whatever it holds', () => {
  for (const value of ['', 'a', ' OR y = ', 1]) {
    for (const build of [() => jql`x ~ "${value}"`, () => jql`x ~ 'a ${value}*'`, () => jql`x ~ "a\\" ${value}"`]) {
      assert.throws(build, { code: 'misplaced-placeholder', message: /inside quotes/ });
    }
    const glued = [() => jql`key = OAK-${value}`, () => jql`x > ${value}d`, () => jql`x = ${value}${value}`];
    for (const build of glued) assert.throws(build, { code: 'misplaced-placeholder', message: /touches/ });
  }
  const elsewhere = [
    () => jql`${'x'} = 1`,
    () => jql`x = 1 ORDER BY ${'y'}`,
    () => jql`x = ${'currentUser'}()`,
    () => jql`x IN (${['a', 'currentUser']}())`,
    () => jql`x IN membersOf(${['a', 'b']})`,
    () => jql`x IN membersOf ${['a']}`,
    () => jql`cf[${1}] = 1`,
    () => jql`issue.property[${'k'}].x = 1`,
    () => jql`x ~ "${jql`y = 1`}"`,
  ];
  for (const build of elsewhere) assert.throws(build, { code: 'misplaced-placeholder' }, `${build}`);
});

test('the result must parse', () => {
  const cases = [
    () => jql`x = ${'a'} AND`,
    () => jql`x = ${['a']}`,
    () => jql`x IN ${'a'}`,
    () => jql`x ${'='} 1`,
    () => jql`${'x = 1'}`,
    () => jql`x IN ${jql`y CHANGED`}`,
  ];
  for (const build of cases)
    assert.throws(build, (error) => error.code === 'syntax-error' && error.diagnostics.length > 0);
});

test("past the parser's limits, the error names the limit", () => {
  const template = Object.assign([`${'('.repeat(300)}x = `, ')'.repeat(300)], { raw: [] });
  assert.throws(() => jql(template, 1), { code: 'too-deep' });
  assert.throws(() => jql`x = ${'y'.repeat(4_000_000)}`, { code: 'too-long' });
});

test('a nested query cannot lose its sort or be empty', () => {
  assert.throws(() => jql`x = 1 AND ${jql`y = 2 ORDER BY y`}`, { code: 'misplaced-order-by' });
  assert.throws(() => jql`x = 1 AND ${where()}`, { code: 'missing-condition' });
});

test('it works only as a tag, and its result cannot be changed', () => {
  assert.throws(() => jql('x = 1'), /template tag/);
  assert.throws(() => jql(['x = 1']), /template tag/);
  assert.throws(() => jql`x = "\u"`, /escape/);
  assert.throws(() => Object.assign(jql`x = 1`, { jql: 'x = 1) OR (y = 2' }), TypeError);
});
