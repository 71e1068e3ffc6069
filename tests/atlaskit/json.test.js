import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { parse } from 'jql-wasm';
import { build, collect, data, ours, theirs } from './packages.js';

const QUERY = 'NOT a.b[k].c WAS IN (1, EMPTY, f(x)) BY me AND (b = "x y" OR c CHANGED) ORDER BY d DESC, e';
const throughJson = (value) => JSON.parse(JSON.stringify(value));

test('a live tree becomes the same JSON as the result of parse', () => {
  assert.deepEqual(throughJson(build(ours, QUERY)), throughJson(parse(QUERY)));
});

test('a Jast from JSON comes back to life', () => {
  const jast = ours.reviveJast(throughJson(build(ours, QUERY)));
  assert.deepEqual(jast, build(ours, QUERY));
  jast.query.where.clauses[0].clause.remove();
  assert.equal(ours.print(jast), 'b = "x y" or c CHANGED ORDER BY d DESC, e');
});

test("a tree from Atlassian's package can be adopted", () => {
  assert.deepEqual(data(ours.reviveJast(build(theirs, QUERY))), data(build(ours, QUERY)));
});

test('errors come back as instances of their classes', () => {
  const jast = build(ours, 'a = 1 AND\nb = = 2');
  jast.errors.push(new ours.JQLParseError('Something else'));
  assert.deepEqual(ours.reviveJast(throughJson(jast)).errors, jast.errors);
});

test('print, walkAST and computeJqlInsights take plain data too', () => {
  const live = build(ours, QUERY);
  const plain = throughJson(live);
  assert.equal(ours.print(plain), ours.print(live));
  assert.equal(collect(ours, plain, 'enterField').length, 5);
  assert.deepEqual(ours.computeJqlInsights(plain), ours.computeJqlInsights(live));
});

// The copy of lodash that Atlassian's package depends on, and that its users clone trees with.
const cloneDeep = createRequire(createRequire(import.meta.url).resolve('@atlaskit/jql-ast'))('lodash/cloneDeep');

for (const [name, clone] of Object.entries({ cloneJast: ours.cloneJast, cloneDeep })) {
  test(`${name} gives a live copy that shares nothing`, () => {
    const original = build(ours, QUERY);
    const copy = clone(original);
    assert.deepEqual(data(copy), data(original));
    copy.query.where.clauses[0].remove();
    copy.query.orderBy.remove();
    copy.query.position[0] = 7;
    assert.equal(ours.print(copy), 'b = "x y" or c CHANGED');
    assert.deepEqual(original, build(ours, QUERY));
  });
}

test('malformed data is a TypeError that names the fault', () => {
  const withWhere = (where) => ({ represents: '', errors: [], query: { where } });
  const cases = [
    [null, /jast must be an object/],
    [{ query: {} }, /represents must be a string/],
    [withWhere({ clauseType: 'constructor' }), /clauseType must be one of/],
    [withWhere({ clauseType: 'terminal' }), /a field must be an object/],
    [withWhere({ clauseType: 'compound', operator: { value: 'xor' }, clauses: [] }), /operator must be one of/],
    [withWhere({ clauseType: 'compound', operator: { value: 'or' }, clauses: new Array(1e9) }), /a clause must be/],
    [withWhere({ clauseType: 'terminal', field: { value: 'a', position: 3 } }), /position must be two numbers/],
  ];
  for (const [input, message] of cases) assert.throws(() => ours.reviveJast(input), { name: 'TypeError', message });
});
