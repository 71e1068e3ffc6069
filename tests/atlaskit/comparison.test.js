import assert from 'node:assert/strict';
import { test } from 'node:test';
import { random, sample, validQuery } from '../support/generate.js';
import { build, ours, theirs } from './packages.js';
import { printsFaithfully, randomOperation } from './random-ops.js';

const QUERIES = sample(validQuery, 400, 3).filter(printsFaithfully);

/** Asserts that `use` gives the same result with both packages. */
const same = (text, use) => assert.deepEqual(use(ours, build(ours, text)), use(theirs, build(theirs, text)), text);

test('random sequences of operations print the same text as in Atlaskit', () => {
  const rng = random(4);
  for (const text of QUERIES) {
    const operations = rng.some(1, 6, () => randomOperation(rng));
    const options = {
      printWidth: rng.pick([undefined, null, rng.int(160), rng.int(900) / 7 - 5]),
      operatorCase: rng.pick([undefined, 'upper', 'lower', 'preserve']),
    };
    same(text, (api, jast) =>
      operations.map((operation) => {
        const node = operation.node(api, jast);
        if (node) operation.mutate(api, node);
        return api.print(jast, options);
      }),
    );
  }
});

test('print breaks lines in the same places at every width', () => {
  for (const text of QUERIES.slice(0, 60)) {
    same(text, (api, jast) => Array.from({ length: 130 }, (_, printWidth) => api.print(jast, { printWidth })));
  }
});

test('unfinished trees print the same', () => {
  const unfinished = ({ creators: c }) => {
    const [and, field] = [c.compoundOperator('and'), c.field('x')];
    const inner = [
      c.compoundClause(and, []),
      c.compoundClause(and, [c.terminalClause(field)]),
      c.terminalClause(field, undefined, c.listOperand([])),
      c.terminalClause(c.field('p', [c.property(), c.property(undefined, [c.argument('y')])])),
      c.terminalClause(field, c.operator('changed'), undefined, [c.predicate(c.predicateOperator('by'))]),
    ];
    const clauses = inner.flatMap((clause) => [clause, c.notClause(clause), c.compoundClause(and, [clause, clause])]);
    return clauses.flatMap((clause) => [c.jast(c.query(clause)), c.jast(c.query(clause, c.orderBy([])))]);
  };
  const [mine, peers] = [ours, theirs].map((api) => unfinished(api).map((jast) => api.print(jast)));
  assert.deepEqual(mine, peers);
});

test('listeners and visitors are called in the same order', () => {
  for (const text of QUERIES.slice(0, 100)) {
    same(text, (api, jast) => {
      const calls = [];
      const recorder = (then) => new Proxy({}, { get: (_, name) => (node) => calls.push(name) && then(node) });
      const visitor = recorder((node) => node.getChildren().map((child) => child.accept(visitor)));
      api.walkAST(
        recorder(() => {}),
        jast,
      );
      jast.query.accept(visitor);
      return calls;
    });
  }
});

const FIELDS = [
  ...theirs.PRIVACY_SAFE_FIELDS,
  ...['due', 'Team[Team]', 'a[b][team]', '[team]', 'x[team] ', 'a[b1]', 'x[]', 'x[a]b]', 'x[[]', 'a\nb[x]', 'cf[12]'],
];
const ANALYSED = [
  ...QUERIES.filter((text) => !text.includes('\\')),
  ...FIELDS.map((name) => `"${name}" in (a, (EMPTY, f(b))) or "${name.toUpperCase()}" changed order by "${name}"`),
  'assignee in (membersOf("ID:a"), MEMBERSOF(b, "id:c"), membersOf()) AND status changed by membersOf("id:a")',
  'a = 1\r\nOR b = 2\rOR c = 3\n',
  'summary ~',
  '',
];

test('JqlAnonymizerVisitor gives the same text', () => {
  for (const text of ANALYSED) same(text, (api, jast) => jast.query.accept(new api.JqlAnonymizerVisitor()));
});

test('computeJqlInsights gives the same figures', () => {
  for (const text of ANALYSED) same(text, (api, jast) => api.computeJqlInsights(jast));
});
