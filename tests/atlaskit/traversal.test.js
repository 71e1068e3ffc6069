import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build, ours, theirs } from './packages.js';

const QUERY = 'a = 1 AND b != 2 AND (c = 3 OR d ~ x) ORDER BY e';

test('a listener counts fields', () => {
  class Tally {
    fields = 0;
    enterField = () => this.fields++;
  }
  const tally = new Tally();
  ours.walkAST(tally, build(ours, QUERY));
  assert.equal(tally.fields, 5);
});

class EqualityCounter {
  visitQuery = (query) => query.where.accept(this);
  visitCompoundClause = ({ clauses }) => clauses.reduce((sum, clause) => sum + clause.accept(this), 0);
  visitTerminalClause = ({ field, operator }) => (operator.value === '=' ? field.accept(this) : 0);
  visitField = () => 1;
  visitNode = () => 0;
}

test('a visitor counts the fields that are compared with =', () => {
  for (const api of [ours, theirs]) assert.equal(build(api, QUERY).query.accept(new EqualityCounter()), 2);
});

test('visitNode receives the nodes that have no method, unless there is a visitChildren', () => {
  const { query } = build(ours, 'a = 1 AND NOT b = 2');
  assert.equal(query.accept(new EqualityCounter()), 1);
  assert.equal(query.accept({ visitChildren: () => 'children', visitNode: () => 'node' }), 'children');
  assert.throws(() => query.accept({}), { name: 'TypeError', message: /visitQuery or visitChildren/ });
});

test('AbstractJastVisitor folds results, and can stop early', () => {
  for (const api of [ours, theirs]) {
    class FirstThreeFields extends api.AbstractJastVisitor {
      visitField(field) {
        return [field.value];
      }
      defaultResult() {
        return [];
      }
      aggregateResult(fields, more) {
        return [...fields, ...more];
      }
      shouldVisitNextChild(_node, fields) {
        return fields.length < 3;
      }
    }
    assert.deepEqual(new FirstThreeFields().visit(build(api, QUERY).query), ['a', 'b', 'c', 'd']);
  }
});

test('walking a Jast without a query calls nothing', () => {
  ours.walkAST({ enterEveryNode: () => assert.fail('there is no node') }, ours.creators.jast());
});

test('a tree that contains itself is refused', () => {
  const jast = build(ours, 'NOT a = 1');
  jast.query.where.clause = jast.query.where;
  for (const use of [ours.print, ours.cloneJast, ours.computeJqlInsights, (tree) => ours.walkAST({}, tree)]) {
    assert.throws(() => use(jast), { name: 'JqlError', code: 'too-deep' });
  }
});

test('the deepest query that parses can be walked, cloned and printed', () => {
  const jast = build(ours, `${'a = 1 or b = 2 and ('.repeat(199)}c = 3 or d = 4${')'.repeat(199)}`);
  assert.deepEqual(jast.errors, []);
  assert.equal(ours.computeJqlInsights(ours.cloneJast(jast)).jqlClauseCount.leaf, 400);
  assert.match(ours.print(jast, { printWidth: null }), /c = 3 or d = 4/);
});
