import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build, collect, ours, theirs } from './packages.js';

const done = (c) => c.terminalClause(c.field('status'), c.operator('='), c.valueOperand('Done'));
const both = (c, operator) =>
  c.compoundClause(c.compoundOperator(operator), [
    done(c),
    c.notClause(c.terminalClause(c.field('x'), c.operator('changed'))),
  ]);
const descending = (c) => c.orderByDirection('DESC');
const byRank = (c) => c.orderByField(c.field('rank'), descending(c));
const onOwner = (change) => (clause, c) => clause.field.value === 'owner' && change(clause, c);

/** For each callback of a listener: the method, a query, what the callback does, and the query afterwards. */
const CASES = {
  enterQuery: [
    ['appendClause', '', (q, c) => q.appendClause(done(c), 'and'), 'status = Done'],
    ['appendClause', 'a=1 OR b=2', (q, c) => q.appendClause(done(c), 'and'), '(a = 1 or b = 2) and status = Done'],
    [
      'appendClause',
      'a=1 OR b=2',
      (q, c) => q.appendClause(both(c, 'or'), 'or'),
      'a = 1 or b = 2 or status = Done or not x changed',
    ],
    ['removeClause', 'a=1 order by k', (q) => q.removeClause(q.where), 'ORDER BY k'],
    ['removeClause', 'a=1 and b=2', (q) => q.removeClause(q.where.clauses[0]), 'a = 1 and b = 2'],
    ['replaceClause', 'a=1', (q, c) => q.replaceClause(q.where, done(c)), 'status = Done'],
    ['replaceClause', 'a=1', (q, c) => q.replaceClause(done(c), done(c)), 'a = 1'],
    ['prependOrderField', 'a=1', (q, c) => q.prependOrderField(byRank(c)), 'a = 1 ORDER BY rank DESC'],
    ['prependOrderField', 'order by k', (q, c) => q.prependOrderField(byRank(c)), 'ORDER BY rank DESC, k'],
    ['setOrderDirection', 'order by k, l', (q, c) => q.setOrderDirection(descending(c)), 'ORDER BY k DESC, l'],
    ['setOrderDirection', 'a=1', (q, c) => q.setOrderDirection(descending(c)), 'a = 1'],
    ['replaceOrderBy', 'order by k, l', (q, c) => q.replaceOrderBy(c.orderBy([byRank(c)])), 'ORDER BY rank DESC'],
    ['replaceOrderBy', 'a=1 order by k', (q, c) => q.replaceOrderBy(c.orderBy([])), 'a = 1'],
    ['removeOrderBy', 'a=1 order by k', (q) => q.removeOrderBy(), 'a = 1'],
  ],
  enterTerminalClause: [
    ['remove', 'a=1 and (owner=x or owner=y) and b=2', onOwner((t) => t.remove()), 'a = 1 and b = 2'],
    ['remove', 'a=1 and not owner=x', onOwner((t) => t.remove()), 'a = 1'],
    ['replace', 'a=1 or owner=x', onOwner((t, c) => t.replace(done(c))), 'a = 1 or status = Done'],
    ['setOperator', 'a=1', (t, c) => t.setOperator(c.operator('!=')), 'a != 1'],
    ['setOperand', 'a=1', (t, c) => t.setOperand(c.keywordOperand()), 'a = empty'],
    ['appendOperand', 'a in (1)', (t, c) => t.appendOperand(c.keywordOperand()), 'a in (1, empty)'],
    ['appendOperand', 'a in f()', (t, c) => t.appendOperand(c.keywordOperand()), 'a in (f(), empty)'],
    ['appendOperand', 'a = 1', (t, c) => t.appendOperand(c.keywordOperand()), 'a = (1, empty)'],
    ['appendOperand', 'a =', (t, c) => t.appendOperand(c.keywordOperand()), 'a = empty'],
  ],
  enterCompoundClause: [
    ['appendClause', 'a=1 or b=2', (n, c) => n.appendClause(done(c)), 'a = 1 or b = 2 or status = Done'],
    [
      'appendClause',
      'a=1 or b=2',
      (n, c) => n.appendClause(both(c, 'or')),
      'a = 1 or b = 2 or status = Done or not x changed',
    ],
    ['removeClause', 'a=1 or b=2 or c=3', (n) => n.removeClause(n.clauses[0]), 'b = 2 or c = 3'],
    ['removeClause', 'not (a=1 or b=2)', (n) => n.removeClause(n.clauses[0]), 'not b = 2'],
    ['removeClause', 'a=1 or b=2', (n, c) => n.removeClause(done(c)), 'a = 1 or b = 2'],
    ['replaceClause', 'a=1 or b=2', (n, c) => n.replaceClause(n.clauses[0], done(c)), 'status = Done or b = 2'],
    ['remove', 'not (a=1 or b=2) order by k', (n) => n.remove(), 'ORDER BY k'],
    ['replace', 'not (a=1 or b=2)', (n, c) => n.replace(done(c)), 'not status = Done'],
  ],
  enterNotClause: [
    ['removeClause', 'a=1 and not b=2', (n) => n.removeClause(n.clause), 'a = 1'],
    ['removeClause', 'not b=2', (n, c) => n.removeClause(done(c)), 'not b = 2'],
    ['replaceClause', 'not b=2', (n, c) => n.replaceClause(n.clause, done(c)), 'not status = Done'],
    ['replace', 'not b=2', (n) => n.replace(n.clause), 'b = 2'],
  ],
  enterListOperand: [
    ['appendOperand', 'a in (1)', (l, c) => l.appendOperand(c.valueOperand('In Review')), 'a in (1, "In Review")'],
    ['appendOperand', 'a in (1, 2)', (l) => l.appendOperand(l), 'a in (1, 2, 1, 2)'],
  ],
  enterOrderBy: [
    ['prependOrderField', 'order by k', (o, c) => o.prependOrderField(byRank(c)), 'ORDER BY rank DESC, k'],
    ['setOrderDirection', 'order by k asc, l', (o, c) => o.setOrderDirection(descending(c)), 'ORDER BY k DESC, l'],
    ['replace', 'order by k, l', (o, c) => o.replace(c.orderBy([byRank(c)])), 'ORDER BY rank DESC'],
    ['replace', 'a=1 order by k', (o, c) => o.replace(c.orderBy([])), 'a = 1'],
    [
      'replaceOrderField',
      'order by k, l',
      (o, c) => o.replaceOrderField(o.fields[1], byRank(c)),
      'ORDER BY k, rank DESC',
    ],
    ['remove', 'a=1 order by k', (o) => o.remove(), 'a = 1'],
    ['removeOrderField', 'order by k, l', (o) => o.removeOrderField(o.fields[0]), 'ORDER BY l'],
    ['removeOrderField', 'a=1 order by k', (o) => o.removeOrderField(o.fields[0]), 'a = 1'],
  ],
  enterOrderByField: [
    ['setOrderDirection', 'order by k, l asc', (f, c) => f.setOrderDirection(descending(c)), 'ORDER BY k DESC, l DESC'],
    ['replace', 'order by k', (f, c) => f.replace(byRank(c)), 'ORDER BY rank DESC'],
    ['remove', 'a=1 order by k, l', (f) => f.remove(), 'a = 1'],
  ],
};

for (const [callback, cases] of Object.entries(CASES)) {
  for (const [method, before, change, after] of cases) {
    test(`${method} in ${callback} turns \`${before}\` into \`${after}\` on both packages`, () => {
      for (const api of [ours, theirs]) {
        const jast = build(api, before);
        api.walkAST({ [callback]: (node) => change(node, api.creators) }, jast);
        assert.equal(api.print(jast), after);
        for (const node of collect(api, jast, 'enterEveryNode')) {
          for (const child of node.getChildren()) assert.equal(child.parent, node);
        }
      }
    });
  }
}

test('replaceOrderByField is another name for replaceOrderField', () => {
  const jast = build(ours, 'order by k, l');
  const { orderBy } = jast.query;
  orderBy.replaceOrderByField(orderBy.fields[0], byRank(ours.creators));
  assert.equal(ours.print(jast), 'ORDER BY rank DESC, l');
});

test('a loop over the clauses can remove each of them', () => {
  const jast = build(ours, 'a=1 and b=2 and c=3');
  for (const clause of jast.query.where.clauses) clause.remove();
  assert.equal(jast.query.where, undefined);
});

test('a spread copy of a node keeps its methods', () => {
  for (const api of [ours, theirs]) {
    const jast = build(api, 'a=1 and b=2');
    const [first] = jast.query.where.clauses;
    const copy = { ...first, operand: api.creators.keywordOperand() };
    first.replace(copy);
    assert.equal(api.print(jast), 'a = empty and b = 2');
    copy.remove();
    assert.equal(api.print(jast), 'b = 2');
  }
});

test('60,000 clauses and list items are built, merged, walked and printed', () => {
  const items = Array.from({ length: 60_000 }, (_, index) => index);
  const text = `${items.map((item) => `a = ${item}`).join(' or ')} or b in (${items.join(', ')})`;
  const jast = build(ours, text);
  jast.query.appendClause(done(ours.creators), 'or');
  assert.equal(collect(ours, jast, 'enterValueOperand').length, 120_001);
  assert.equal(ours.print(jast, { printWidth: null }), `${text} or status = Done`);
});
