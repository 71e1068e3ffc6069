import assert from 'node:assert/strict';
import { test } from 'node:test';
import { diagnose, fix, format, parse, print, syntaxTree, tokenize, walk } from 'jql-wasm';

const codes = (diagnostics) => diagnostics.map(({ code }) => code);

const NESTINGS = {
  parentheses: (depth) => `${'('.repeat(depth)}a = 1${')'.repeat(depth)}`,
  NOTs: (depth) => `${'NOT '.repeat(depth)}a = 1`,
  lists: (depth) => `a IN ${'('.repeat(depth)}1${')'.repeat(depth)}`,
  'ORs and ANDs': (depth) => `${'a = 1 OR b = 2 AND ('.repeat(depth)}c = 3 OR d = 4 AND e = 5${')'.repeat(depth)}`,
  'all kinds': (depth) => `${'!('.repeat(50)}a IN ${'('.repeat(depth - 100)}1${')'.repeat(depth - 50)}`,
};

for (const [name, nest] of Object.entries(NESTINGS)) {
  test(`${name} nest 200 deep and no deeper`, () => {
    const jast = parse(nest(200));
    assert.deepEqual(jast.errors, []);
    assert.deepEqual(parse(print(jast)).errors, []);
    for (const text of [nest(201), nest(100_000)]) {
      assert.deepEqual(codes(parse(text).errors), ['too-deep']);
      assert.deepEqual(codes(diagnose(text)), ['too-deep']);
      assert.equal(syntaxTree(text).to, text.length);
      assert.throws(() => format(text), { code: 'too-deep' });
    }
  });
}

test('calls within calls are bounded too', () => {
  assert.deepEqual(codes(parse(`a = ${'f('.repeat(100_000)}`).errors), ['too-deep']);
});

test('4,000,000 code units parse, and one more does not', () => {
  const ofLength = (length) => `a = "${'é'.repeat(length - 8)}😀"`;
  assert.deepEqual(parse(ofLength(4_000_000)).errors, []);
  const text = ofLength(4_000_001);
  assert.deepEqual(
    parse(text).errors.map(({ code, from, to }) => [code, from, to]),
    [['too-long', 0, text.length]],
  );
  assert.deepEqual(codes(diagnose(text)), ['too-long']);
  assert.deepEqual(tokenize(text), [{ kind: 'error', from: 0, to: text.length }]);
  assert.ok(fix(text).text === text);
  assert.throws(() => format(text), { code: 'too-long' });
});

test('the messages give the limits that hold', () => {
  const limitIn = (text) => Number(/\d[\d,]*/.exec(parse(text).errors[0].message)[0].replaceAll(',', ''));
  assert.equal(limitIn(' '.repeat(4_000_001)), 4_000_000);
  assert.equal(limitIn('('.repeat(201)), 200);
});

test('at most 100 diagnostics are reported', () => {
  const text = 'a == 1 OR '.repeat(1000);
  assert.deepEqual([parse(text).errors.length, diagnose(text).length], [100, 100]);
});

test('60,000 clauses and items go through every call', () => {
  const text = `${Array(60_000).fill('é = 1').join(' OR ')} OR b IN (${Array(60_000).fill(1).join(', ')})`;
  const jast = parse(text);
  assert.equal(jast.query.where.clauses.at(-1).operand.values.length, 60_000);
  assert.ok(print(jast, { printWidth: null }) === text);
});

test('cyclic, deep and self-repeating trees are refused', () => {
  const not = (clause) => ({ type: 'clause', clauseType: 'not', operator: { value: 'not' }, clause });
  const both = (clause) => ({
    type: 'clause',
    clauseType: 'compound',
    operator: { value: 'or' },
    clauses: [clause, clause],
  });
  const nest = (wrap, depth) => Array(depth).fill().reduce(wrap, parse('a = 1').query.where);
  const jastOf = (where) => ({ query: { type: 'query', where }, errors: [], represents: '' });
  const cyclic = not();
  cyclic.clause = cyclic;
  for (const [where, code] of [
    [cyclic, 'too-deep'],
    [nest(not, 100_000), 'too-deep'],
    [nest(both, 60), 'too-long'],
  ]) {
    assert.throws(() => print(jastOf(where)), { code });
    assert.throws(() => walk(jastOf(where), {}), { code });
  }
  assert.throws(() => print(jastOf(nest(not, 201))), { code: 'too-deep' });
});
