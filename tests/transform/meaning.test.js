import assert from 'node:assert/strict';
import { test } from 'node:test';
import { combine, parse, references, transform } from 'jql-wasm';
import { build, ours, theirs } from '../atlaskit/packages.js';
import { printsFaithfully, randomOperation } from '../atlaskit/random-ops.js';
import { damagedQuery, random, sample, validQuery } from '../support/generate.js';
import { checked } from './support.js';

const QUERIES = sample(validQuery, 1500, 5).filter(printsFaithfully);
const WIDER = { '=': 'in', is: 'in', '!=': 'not in', 'is not': 'not in', was: 'was in', 'was not': 'was not in' };

/** A query's tree without its spelling, and with `a AND (b AND c)` read as `a AND b AND c`. */
function meaning(text) {
  const { query, errors } = parse(text);
  assert.deepEqual(errors, [], text);
  const flatten = (clause, operator) =>
    clause.clauses && clause.operator.value === operator
      ? clause.clauses.flatMap((c) => flatten(c, operator))
      : [clause];
  return JSON.stringify(query, function (key, value) {
    if (key === 'clauses') return flatten(this, this.operator.value);
    return ['position', 'positions', 'text'].includes(key) ? undefined : value;
  });
}

/** Mutates live nodes, and then widens the operator as `transform` does. */
function mutate(api, operation, node) {
  if (operation.name === 'appendOperand' && node.field && !node.operand) node.setOperand(api.creators.listOperand([]));
  operation.mutate(api, node);
  const clause = node.values ? node.parent : node;
  const wider = operation.name === 'appendOperand' && WIDER[clause.operator?.value];
  if (wider) clause.setOperator(api.creators.operator(wider));
}

/** `transform` must give the meaning of `expected`, or refuse if that is not valid JQL. Returns the new text. */
function assertAgrees(text, ops, expected) {
  const label = JSON.stringify({ text, ops });
  if (parse(expected).errors.length > 0) {
    assert.throws(() => transform(text, ops), { code: 'impossible-result' }, label);
    return text;
  }
  const result = checked(text, ops).text;
  assert.equal(meaning(result), meaning(expected), label);
  return result;
}

test('each step of a random sequence means what it does on live nodes, here and in Atlaskit', () => {
  const rng = random(6);
  const applied = new Set();
  for (let text of QUERIES.slice(0, 200)) {
    for (const operation of rng.some(1, 5, () => randomOperation(rng))) {
      const target = operation.node(ours, build(ours, text));
      if (!target) continue;
      const [mine, peers] = [ours, theirs].map((api) => {
        const jast = build(api, text);
        mutate(api, operation, operation.node(api, jast));
        return api.print(jast);
      });
      assert.equal(mine, peers);
      const next = assertAgrees(text, [operation.op(target)], peers);
      if (next !== text) applied.add(operation.name);
      text = next;
    }
  }
  assert.equal(applied.size, 12);
});

// Live nodes see each other's changes, so the order matters to them: what adds must come before what takes away.
const STAGES = ['setOperator', 'setOrderDirection', 'append', 'prepend', ''];
const stage = ({ name }) => STAGES.findIndex((prefix) => name.startsWith(prefix));

test('several ops in one call mean what they do one after another', () => {
  const rng = random(7);
  let compared = 0;
  for (const text of QUERIES) {
    const jast = build(ours, text);
    const planned = rng
      .some(2, 6, () => randomOperation(rng))
      .map((operation) => ({ operation, node: operation.node(ours, jast) }))
      .filter(({ node }) => node);
    const ops = planned.map(({ operation, node }) => operation.op(node));
    try {
      transform(text, ops);
    } catch (error) {
      if (error.code === 'overlapping-ops') continue;
    }
    // Appending to the query takes its top compound apart, so that goes last of all.
    const order = ({ operation }) =>
      operation.kind === 'query' && operation.name === 'appendClause' ? 9 : stage(operation);
    for (const { operation, node } of planned.sort((a, b) => order(a) - order(b))) mutate(ours, operation, node);
    assertAgrees(text, ops, ours.print(jast));
    compared++;
  }
  assert.ok(compared > QUERIES.length / 2, `only ${compared} calls had no overlap`);
});

test('no parenthesis that an op adds around a clause could be left out', () => {
  const rng = random(8);
  const clauses = ['x = 1', 'x = 1 AND y = 2', 'x = 1 OR y = 2', 'NOT x = 1'];
  let wrapped = 0;
  for (const text of QUERIES.slice(0, 500)) {
    const [clause, operator] = [rng.pick(clauses), rng.pick(['and', 'or'])];
    const nodes = [];
    ours.walkAST({ enterEveryNode: (node) => node.type === 'clause' && nodes.push(node) }, build(ours, text));
    if (nodes.length === 0) continue;
    const op = rng.pick([
      { op: 'appendClause', clause, operator },
      { op: 'replaceClause', clause, at: rng.pick(nodes).position },
    ]);
    const result = checked(text, [op]);
    const bare = result.text.replace(`(${clause})`, ` ${clause} `);
    if (result.edits.some(({ insert }) => insert.includes(`(${clause})`))) {
      assert.notEqual(meaning(bare), meaning(result.text), result.text);
      wrapped++;
    }
    if (result.edits[0].insert === '(') assert.deepEqual([operator, nodes[0].operator.value], ['and', 'or']);
  }
  assert.ok(wrapped > 30);
});

test('combine means its conditions, each in parentheses, joined', () => {
  const rng = random(9);
  for (let count = 0; count < 300; count++) {
    const [queries, operator] = [rng.some(1, 4, () => rng.pick(QUERIES)), rng.pick(['and', 'or'])];
    const condition = (text) => transform(text, [{ op: 'removeOrderBy' }]).text;
    const conditions = queries.map(condition).filter((text) => text.trim());
    const joined = combine(queries, operator);
    assert.equal(meaning(condition(joined)), meaning(conditions.map((text) => `(${text})`).join(` ${operator} `)));
    assert.equal(
      Boolean(parse(joined).query.orderBy),
      queries.some((text) => parse(text).query.orderBy),
    );
  }
});

test('a damaged fragment is refused, or stays in its place', () => {
  for (const clause of sample(damagedQuery, 1500, 10)) {
    const ops = [{ op: 'appendClause', clause, operator: 'and' }];
    const { query, errors } = parse(clause);
    if (errors.length > 0 || !query.where || query.orderBy) {
      assert.throws(() => transform('project = OAK', ops), { code: 'invalid-fragment' }, clause);
    } else {
      assert.equal(meaning(checked('project = OAK', ops).text), meaning(`project = OAK AND (${clause})`));
    }
  }
});

test('references are the names of the Jast, in order, for valid and damaged queries', () => {
  for (const text of [...QUERIES.slice(0, 300), ...sample(damagedQuery, 1000, 11)]) {
    const found = references(text);
    assert.ok(
      found.every(({ from, to }, index) => (found[index - 1]?.to ?? 0) <= from && from < to && to <= text.length),
      text,
    );
    const jast = build(ours, text);
    if (jast.errors.length > 0) continue;
    const expected = [];
    // The Jast's value for `cf[1][k].p` takes in the properties, unlike that of any other field.
    const name = ({ text, value }) => /^cf\s*\[.*?]/is.exec(text)?.[0] ?? value;
    const note = (kind) => (node) => expected.push([kind, name(node), ...node.position]);
    ours.walkAST(
      { enterField: note('field'), enterValueOperand: note('value'), enterFunction: note('function') },
      jast,
    );
    assert.deepEqual(
      found.map(({ kind, name, from, to }) => [kind, name, from, to]),
      expected,
    );
  }
});
