import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { build, collect, data, ours, theirs } from './packages.js';

const names = Object.keys(theirs);

test('everything is exported, and only two functions more', () => {
  assert.deepEqual(Object.keys(ours).sort(), [...names, 'cloneJast', 'reviveJast'].sort());
  assert.deepEqual(Object.keys(ours.creators).sort(), Object.keys(theirs.creators).sort());
});

test('every constant has the same value', () => {
  for (const name of names.filter((name) => /^[A-Z_]+$/.test(name))) assert.deepEqual(ours[name], theirs[name], name);
});

test('every type guard gives the same answers', () => {
  const words = [...theirs.OPERATORS, ...theirs.PREDICATE_OPERATORS, 'IN', 'constructor', ''];
  for (const name of names.filter((name) => /^is.*Operator$/.test(name))) {
    for (const word of words) assert.equal(ours[name](word), theirs[name](word), `${name}(${word})`);
  }
  const operands = (api) =>
    collect(api, build(api, 'a in (1, empty, f(x)) order by b'), 'enterEveryNode').map(api.isOperandNode);
  assert.deepEqual(operands(ours), operands(theirs));
});

test('every node has the members that it has in Atlaskit', () => {
  const text = 'not a[k].p was in (1, empty, f(x)) by me or b = 2 order by c desc';
  const [mine, peers] = [ours, theirs].map((api) => collect(api, build(api, text), 'enterEveryNode'));
  assert.equal(mine.length, peers.length);
  for (const [index, node] of peers.entries()) {
    for (const key of Object.keys(node)) assert.equal(typeof mine[index][key], typeof node[key], key);
  }
});

test('the creators make the same nodes, which print the same', () => {
  const create = ({ creators: c }) => {
    const property = c.property(c.argument('my key'), [c.byText.argument('.depth')]);
    const call = c.functionOperand(c.functionString('membersOf'), [c.argument('a team')]);
    const list = c.listOperand([c.valueOperand('12'), c.byText.valueOperand("'x \\' y'"), c.keywordOperand(), call]);
    const history = c.terminalClause(c.field('issue.property', [property]), c.operator('was in'), list, [
      c.predicate(c.predicateOperator('by'), c.functionOperand(c.functionString('currentUser'))),
    ]);
    const where = c.compoundClause(c.compoundOperator('or'), [c.notClause(history), c.terminalClause(c.field('a b'))]);
    const sort = c.orderBy([c.orderByField(c.field('cf[1]'), c.orderByDirection('ASC')), c.orderByField(c.field('a'))]);
    return [c.jast(c.query(where, sort)), c.jast(), c.notClauseOperator(), c.orderByOperator(), c.property()];
  };
  assert.deepEqual(data(create(ours)), data(create(theirs)));
  for (const index of [0, 1]) assert.equal(ours.print(create(ours)[index]), theirs.print(create(theirs)[index]));
});

const readsBack = (api, text, value) => {
  const { query, errors } = build(api, `field1 = ${text}`);
  return errors.length === 0 && query.where.operand.operandType === 'value' && query.where.operand.value === value;
};

test("sanitiseJqlString always reads back, and is Atlaskit's text wherever that does", () => {
  const piece = fc.constantFrom(...'aZ19.-_:"\'\\ \t\n\r[]@é\u00a0\u0000😀', 'and', 'the', 'all', 'EMPTY', 'cf');
  const property = fc.property(fc.string({ unit: piece, maxLength: 4 }), (value) => {
    const [mine, peers] = [ours.sanitiseJqlString(value), theirs.sanitiseJqlString(value)];
    assert.ok(readsBack(ours, mine, value));
    assert.equal(ours.normaliseJqlString(mine), value);
    if (readsBack(ours, peers, value)) assert.equal(mine, peers);
  });
  fc.assert(property, { seed: 3, numRuns: 2000 });
});

test('the creators quote what Atlaskit would leave broken', () => {
  const texts = ['and', 'empty', 'a\\', '', 'a\tb'].map((value) => ours.creators.valueOperand(value).text);
  assert.deepEqual(texts, ['"and"', '"empty"', '"a\\\\"', '""', '"a\\tb"']);
});

test('normaliseJqlString removes quotes as Atlaskit does, and decodes escapes', () => {
  for (const text of ['a', 'a b', '', '""', '"a b"', "'a b'", '"a\\"b"', "'a\\'b'", '"a\\\\b"', 'a"b', '"a']) {
    assert.equal(ours.normaliseJqlString(text), theirs.normaliseJqlString(text), text);
  }
  assert.equal(ours.normaliseJqlString('"x\\ny\\u00e9"'), 'x\nyé');
});

test('a syntax error says where it is', () => {
  const place = (api) => {
    const [error] = build(api, 'a = 1 AND\n  b = INT').errors;
    assert.ok(error instanceof api.JQLSyntaxError && error instanceof api.JQLParseError && error instanceof Error);
    assert.equal(error.description, error.message);
    return [error.name, error.start, error.stop, error.line, error.charPositionInLine];
  };
  assert.deepEqual(place(ours), ['JQLSyntaxError', 16, 19, 2, 6]);
  assert.deepEqual(place(theirs), place(ours));
});

test('the error classes have the same properties', () => {
  const cause = new Error('cause');
  const create = (api) => [{ ...new api.JQLParseError('m', cause) }, { ...new api.JQLSyntaxError('m', 1, 2, 3, 4) }];
  assert.deepEqual(create(ours), create(theirs));
});

test('the ANTLR hooks are accepted, chain, and change nothing', () => {
  const untouchable = new Proxy({}, { get: () => assert.fail('a hook was used') });
  const builder = new ours.JastBuilder();
  assert.equal(builder.setErrorHandler(untouchable).setErrorListeners([untouchable]), builder);
  for (const text of ['a = 1', 'a = AND b']) assert.deepEqual(builder.build(text), build(ours, text));
});

test('the id of a team is read as in Atlaskit', () => {
  const text = 'a in (membersOf("id: abc "), membersOf("ID:  d"), membersOf(" id:e"), membersOf("id :f", "id:"))';
  const insights = (api) => api.computeJqlInsights(build(api, text));
  assert.deepEqual(insights(ours).membersOfTeamIds, ['abc', 'd', '']);
  assert.deepEqual(insights(ours), insights(theirs));
});

test('a wrong argument type is a TypeError', () => {
  assert.throws(() => new ours.JastBuilder().build(), TypeError);
  assert.throws(() => ours.creators.valueOperand(12), TypeError);
  assert.throws(() => ours.creators.notClause('a = 1'), { name: 'TypeError', message: /Expected a node/ });
  assert.throws(() => ours.walkAST(null, ours.creators.jast()), { name: 'TypeError', message: /listener/ });
});
