// There is one limit on nesting, the parser's: whatever tree it gives, every call that takes a tree takes.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parse, print, transform, walk } from 'jql-wasm';
import * as atlaskit from 'jql-wasm/atlaskit';
import { where } from 'jql-wasm/builder';
import { renderHtml } from 'jql-wasm/render';

/** Each opens one level. Those with a sort are broken, and put the most nodes on a level. */
const OPENERS = ['(', 'NOT ', '(a=1 OR b=1 AND ', '(x=1 ORDER BY k AND a=1 OR b=1 AND '];
const DEEPEST = `${OPENERS[3].slice(1)}${OPENERS[3].repeat(200)}c WAS 1 BY f(x)${')'.repeat(200)}`;

function depthOf(jast) {
  let [depth, deepest] = [-1, 0];
  walk(jast, { enterEveryNode: () => (deepest = Math.max(deepest, ++depth)), exitEveryNode: () => depth-- });
  return deepest;
}

function useEverywhere(text) {
  const jast = JSON.parse(JSON.stringify(parse(text)));
  assert.ok(!jast.errors.some(({ code }) => code === 'too-deep'));
  assert.ok(renderHtml(jast).endsWith('</code>'));

  const live = new atlaskit.JastBuilder().build(text);
  assert.equal(atlaskit.print(atlaskit.cloneJast(live)), atlaskit.print(jast));
  assert.deepEqual(atlaskit.computeJqlInsights(live).jqlClauseCount, atlaskit.computeJqlInsights(jast).jqlClauseCount);
  assert.ok(live.query.accept(new atlaskit.JqlAnonymizerVisitor()).includes('"?"'));

  if (jast.errors.length > 0) return assert.throws(() => print(jast), { code: 'syntax-error' });
  const printed = print(jast, { printWidth: null });
  assert.equal(`${where().addClause(jast.query.where)}`, printed);
  const { text: appended } = transform('', [{ op: 'appendClause', clause: jast.query.where, operator: 'and' }]);
  assert.equal(print(parse(appended), { printWidth: null }), printed);
}

test('the deepest tree that parse gives is taken everywhere, and one node more is not', () => {
  useEverywhere(DEEPEST);
  const jast = parse(DEEPEST);
  assert.equal(depthOf(jast), 607);
  jast.query.where = { type: 'clause', clauseType: 'not', operator: { value: 'not' }, clause: jast.query.where };
  for (const use of [renderHtml, depthOf, atlaskit.print, atlaskit.computeJqlInsights]) {
    assert.throws(() => use(jast), { code: 'too-deep' });
  }
});

test('so is any mixture of levels, valid or broken', () => {
  const levels = fc
    .subarray(OPENERS, { minLength: 1 })
    .chain((openers) => fc.array(fc.constantFrom(...openers), { minLength: 170, maxLength: 199 }));
  const innermost = fc.constantFrom('c = 1', 'c[k].p IN (f(x))', 'c WAS 1 BY (f(x))', 'c = 1, f(x)');
  const property = fc.property(levels, innermost, fc.boolean(), (openers, clause, isClosed) => {
    const closers = isClosed ? openers.filter((opener) => opener.startsWith('(')).length : 0;
    useEverywhere(openers.join('') + clause + ')'.repeat(closers));
  });
  fc.assert(property, { seed: 11, numRuns: 25 });
});

test('a tree is no shallower for using its nodes twice', () => {
  const or = (...clauses) => ({ type: 'clause', clauseType: 'compound', operator: { value: 'or' }, clauses });
  const rungs = [parse('a = 1').query.where];
  while (rungs.length < 1000) rungs.push(or(rungs.at(-1)));
  const jast = { query: { type: 'query', where: or(...rungs) }, represents: '', errors: [] };
  for (const use of [renderHtml, print, atlaskit.print]) assert.throws(() => use(jast), { code: 'too-deep' });
});

test('a built tree as deep as any parsed one never exhausts the stack', () => {
  const terminal = () => parse('a IN (1)').query.where;
  const nest = (node, wrap) => Array.from({ length: 600 }).reduce(wrap, node);
  const { operand } = terminal();
  const clauses = [
    nest(terminal(), (clause) => ({ type: 'clause', clauseType: 'not', operator: { value: 'not' }, clause })),
    nest(terminal(), (clause) => ({ ...parse('a = 1 OR b = 2').query.where, clauses: [terminal(), clause] })),
    { ...terminal(), operand: nest(operand, (list) => ({ ...operand, values: [list] })) },
  ];
  for (const clause of clauses) {
    const jast = { query: { type: 'query', where: clause }, represents: '', errors: [] };
    assert.ok(atlaskit.print(jast).includes('(1)'));
    assert.throws(() => print(jast), { code: 'too-deep' });
    assert.throws(() => transform('', [{ op: 'appendClause', clause, operator: 'and' }]), { code: 'too-deep' });
  }
});
