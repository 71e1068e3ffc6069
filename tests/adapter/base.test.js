import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { complete, diagnose, JqlError } from 'jql-wasm';
import { AdapterError, filter, matcher, schemaFromConfig, translate } from 'jql-wasm/adapter';

const printer = {
  start: (where) => where ?? 'all',
  and: (parts) => `and(${parts.join(', ')})`,
  or: (parts) => `or(${parts.join(', ')})`,
  not: (part) => `not(${part})`,
  comparison: ({ column }, { operator, value, values, term }) =>
    [column, operator, value ?? values ?? term?.words].filter((part) => part !== undefined).join(' '),
  order: (text, { column }, direction) => `${text}; ${column} ${direction}`,
};

const config = {
  fields: {
    status: { type: 'string', column: 'state' },
    summary: { type: 'text' },
    votes: { type: 'number', direction: 'desc' },
    priority: { order: ['Low', 'High'] },
    due: { type: 'date' },
    spent: { type: 'duration', unit: 'minutes' },
    'cf[10]': { aliases: ['Boil time'], column: 'boil' },
    'issue.property[a.b].c': { column: 'property' },
    owner: { resolve: (operator, value) => (operator === '=' ? `owner:${value}` : undefined) },
  },
  functions: { currentUser: (context) => context.user, team: (_, ...names) => new Set(names) },
  context: { user: 'kim' },
};

test('hooks receive resolved columns and typed values', () => {
  for (const [query, expected] of [
    ['ORDER BY votes, STATUS, votes ASC', 'all; votes desc; state asc'],
    ['NOT (votes > 1 AND status = currentuser())', 'or(votes <= 1, and(state present, not(state in kim)))'],
    ['status = a OR spent > 1d OR status IN team(b, "c d")', 'or(state in a,b,c d, spent > 480)'],
    ['summary ~ "a \\"b c\\""', 'and(summary ~ a, summary ~ b,c)'],
    ['CF[ 10 ] = 1 AND "boil TIME" = 2', 'and(boil in 1, boil in 2)'],
    ['issue.property["a.b"].c = 1', 'property in 1'],
    ['owner IN (a, b)', 'or(owner:a, owner:b)'],
  ]) {
    assert.equal(translate(query, config, printer), expected);
  }
});

test('each kind of mistake has its own code and span', () => {
  for (const [query, code, culprit] of [
    ['summary ~ "😀" AND colour = red', 'unknown-field', 'colour'],
    ['constructor = 1', 'unknown-field', 'constructor'],
    ['ORDER BY __proto__', 'unknown-field', '__proto__'],
    ['status = toString()', 'unknown-function', 'toString'],
    ['status WAS NOT Open', 'unsupported-operator', 'WAS NOT'],
    ['NOT status CHANGED', 'unsupported-operator', 'CHANGED'],
    ['status > Open', 'unsupported-operator', '>'],
    ['summary = x', 'unsupported-operator', '='],
    ['votes ~ 1', 'unsupported-operator', '~'],
    ['owner != kim', 'unsupported-operator', '!='],
    ['owner WAS kim', 'unsupported-operator', 'WAS'],
    ['votes IN (1, many)', 'invalid-value', 'many'],
    ['votes = ""', 'invalid-value', '""'],
    ['votes = 0x10', 'invalid-value', '0x10'],
    ['votes = now()', 'invalid-value', 'now()'],
    ['spent > 1y', 'invalid-value', '1y'],
    ['due = "2026-02-03 10:00"', 'invalid-value', '"2026-02-03 10:00"'],
    ['priority > Urgent', 'invalid-value', 'Urgent'],
    ['status = team(a)', 'invalid-value', 'team(a)'],
    ['status IN currentUser()', 'invalid-value', 'currentUser()'],
    ["summary ~ '\"hot'", 'invalid-value', "'\"hot'"],
    ['ORDER BY owner', 'unsortable-field', 'owner'],
    [`summary ~ ${'a'.repeat(1001)}`, 'too-complex', 'a'.repeat(1001)],
  ]) {
    assert.throws(
      () => translate(query, config, printer),
      (error) => {
        assert.ok(error instanceof AdapterError && error instanceof JqlError, query);
        const [{ from, to }] = error.diagnostics;
        assert.deepEqual([error.code, query.slice(from, to), error.from, error.to], [code, culprit, from, to]);
        return true;
      },
    );
  }
});

test('a query with syntax errors calls nothing', () => {
  const functions = { currentUser: () => assert.fail('called') };
  assert.throws(
    () => translate('status = currentUser() AND votes >', { ...config, functions }, printer),
    (error) => error instanceof JqlError && error.diagnostics.length === 1,
  );
});

test('a resolver receives the operator, the value, the predicates and the context', () => {
  const calls = [];
  const resolve = (...args) => `call ${calls.push(args)}`;
  const run = (query) =>
    translate(query, { ...config, timeZone: 'Europe/Oslo', fields: { status: { resolve } } }, printer);
  run('status WAS IN (a, EMPTY) BY currentUser() DURING (2026-01-01, 2026-01-02)');
  assert.equal(run('NOT status CHANGED FROM EMPTY TO (b) ON "2026-01-01 12:00"'), 'not(call 2)');
  run('NOT status = a');
  run('status = EMPTY');
  const [start, end] = [new Date('2025-12-31T23:00Z'), new Date('2026-01-01T23:00Z')];
  const during = [
    { operator: 'by', value: 'kim' },
    { operator: 'during', value: [start, end] },
  ];
  const changed = [
    { operator: 'from', value: null },
    { operator: 'to', value: ['b'] },
    { operator: 'on', value: [start, new Date(end - 1)] },
  ];
  assert.deepEqual(calls, [
    ['was in', ['a', null], during, config.context],
    ['changed', undefined, changed, config.context],
    ['!=', 'a', [], config.context],
    ['is', null, [], config.context],
  ]);
  assert.throws(() => run('status WAS a DURING (2026-01-01)'), { code: 'invalid-value' });
});

test('overriding ~ also overrides !~, and leaves the rest to the column', () => {
  const resolve = (operator, text) => (operator === '~' ? (row) => row.title?.includes(text) : undefined);
  const fields = { summary: { type: 'text', column: 'title', resolve } };
  const rows = [{ title: 'kettle' }, { title: 'tap' }, {}];
  assert.deepEqual(filter(rows, 'summary ~ ettl', { fields }), [rows[0]]);
  assert.deepEqual(filter(rows, 'summary !~ ettl', { fields }), [rows[1]]);
  assert.deepEqual(filter(rows, 'summary IS EMPTY', { fields }), [rows[2]]);
  assert.throws(() => filter(rows, 'summary = tap', { fields }), { code: 'unsupported-operator' });
});

test('columns are names, paths or functions, and the input is left alone', () => {
  const rows = Object.freeze([
    { n: '10', by: [{ name: 'Kim' }], tags: new Set(['a']), done: true },
    { n: 9n, 'by.name': 'Ash', done: false },
  ]);
  const fields = {
    n: { type: 'number' },
    by: { column: 'by.name' },
    twice: { type: 'number', column: (row) => Number(row.n) * 2 },
    tags: { many: true },
    done: {},
    constructor: {},
  };
  const found = (query) => filter(rows, query, { fields }).map((row) => rows.indexOf(row));
  assert.deepEqual(found('ORDER BY n'), [1, 0]);
  assert.deepEqual(found('"by" = kim AND tags = A AND done = "true"'), [0]);
  assert.deepEqual(found('"by" = ash AND twice = 18 AND constructor IS EMPTY'), [1]);
  assert.deepEqual(filter(new Set(rows), { toString: () => 'n > 9' }, { fields }), [rows[0]]);
});

test('a Set of another realm is a list', () => {
  const matches = matcher('tags = a', { fields: { tags: { many: true } } });
  assert.equal(matches({ tags: runInNewContext('new Set(["a"])') }), true);
});

test('a matcher calls functions once, and reads any number of properties', () => {
  const names = Array.from({ length: 40 }, (_, index) => `f${index}`);
  let calls = 0;
  const fields = Object.fromEntries(names.map((name) => [name, {}]));
  const query = names.map((name) => `${name} = same(${name})`).join(' AND ');
  const matches = matcher(query, { fields, functions: { same: (_, name) => ++calls && name } });
  const row = Object.fromEntries(names.map((name) => [name, name]));
  assert.equal(matches(row), true);
  for (const name of names) assert.equal(matches({ ...row, [name]: 'other' }), false);
  assert.equal(calls, names.length);
});

test('wrong arguments are named', () => {
  const fields = { a: {} };
  for (const [run, message] of [
    [() => filter(null, '', { fields }), /^rows /],
    [() => matcher(undefined, { fields }), /^query /],
    [() => matcher({}, { fields }), /^query /],
    [() => matcher(['a = 1'], { fields }), /^query /],
    [() => matcher(''), /^config /],
    [() => matcher('', { fields: [] }), /^config.fields /],
    [() => matcher('', { fields: { a: { type: 'int' } } }), /\["a"\].type /],
    [() => matcher('', { fields, functions: { f: 1 } }), /functions\["f"\]/],
    [() => matcher('', { fields, now: 'today' }), /^config.now /],
    [() => matcher('a = f()', { fields, functions: { f: async () => 1 } }), /promise/],
    [() => matcher('a = 1', { fields: { a: { resolve: () => true } } }), /resolver/],
    [() => translate('', { fields }, { ...printer, not: undefined }), /^adapter.not /],
  ]) {
    assert.throws(run, { name: 'TypeError', message });
  }
  assert.throws(() => matcher('', { fields, timeZone: 'Mars/Olympus' }), /config.timeZone/);
});

test('the config yields a schema', () => {
  const schema = JSON.parse(JSON.stringify(schemaFromConfig(config)));
  const errors = (query) => diagnose(query, { schema }).filter(({ severity }) => severity === 'error');
  assert.deepEqual(
    errors('priority > Low AND status IN team(a) AND due < endOfWeek() AND cf[10] = 1 AND owner WAS a'),
    [],
  );
  for (const query of ['colour = red', 'status > a', 'status WAS a', 'status = nobody()', 'ORDER BY owner']) {
    assert.equal(errors(query).length, 1, query);
  }
  assert.equal(complete('priority = Hi', 13, { schema }).items[0].label, 'High');
});

test("a field's name beats an alias, and the first of two spellings wins, in whatever order they are asked for", () => {
  const fields = { a: { aliases: ['b', 'c'] }, A: {}, B: { aliases: ['c', 'd'] } };
  const rows = [{ a: 'a', A: 'never', B: 'other' }];
  const clauses = ['d = other', 'c = a', 'b = other', 'A = a'];
  for (const order of [clauses, clauses.toReversed()]) {
    assert.equal(filter(rows, order.join(' AND '), { fields }).length, 1);
  }
});
