// Values that a table holds, or a driver delivers, in another form than a query has them.

import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { filter } from 'jql-wasm/adapter';
import { applyJql, fieldsFromTable } from 'jql-wasm/kysely';
import { sql } from 'kysely';
import pg from 'pg';
import { openPostgres, openSqlite, run } from './engines.js';

const databases = { postgres: await openPostgres(), sqlite: openSqlite() };
const { postgres, sqlite } = databases;
after(() => Promise.all(Object.values(databases).map((db) => db.destroy())));

const idsOf = (rows) => rows.map((row) => row.id);

/** The database, and `filter` on the rows that its driver gives, both find the expected ids. */
async function check(db, table, fields, cases) {
  const all = db.selectFrom(table).selectAll();
  const rows = await all.orderBy('id').execute();
  for (const [query, expected] of cases) {
    assert.deepEqual(idsOf(await applyJql(all, query, { fields }).orderBy('id').execute()), expected, `SQL: ${query}`);
    assert.deepEqual(idsOf(filter(rows, query, { fields })), expected, `filter: ${query}`);
  }
}

test('postgres: the fields of a table serve filter on its rows', async () => {
  await run(postgres, [
    `create type mood as enum ('Sad', 'So "so", then')`,
    'create table kinds (id integer, code char(6), moods mood[], spent interval, tags jsonb)',
    String.raw`insert into kinds values (1, 'ab', '{Sad}', '1 day -2 hours', '"[1]"'), (2, '', '{NULL}', '-90.5 seconds', '[1]'),
      (3, null, '{"So \"so\", then",Sad}', '1 year 1 month', null), (4, 'abc', '{}', '0', '[]')`,
  ]);
  const fields = await fieldsFromTable(postgres, 'kinds');
  const durations = [
    ['spent = 22h', [1]],
    ['spent = 9360h', [3]],
    ['spent = 0', [4]],
    ['ORDER BY spent', [2, 4, 1, 3]],
  ];
  await check(postgres, 'kinds', fields, [
    ['code = AB', [1]],
    ['code IS EMPTY', [2, 3]],
    ['moods = sad', [1, 3]],
    [`moods = 'so "so", then'`, [3]],
    ['moods IS EMPTY', [2, 4]],
    ['tags = 1', [2]],
    ...durations,
  ]);

  const fromPg = pg.types.getTypeParser(pg.types.builtins.INTERVAL);
  const { rows } = await sql`select id, cast(spent as text) as spent from kinds order by id`.execute(postgres);
  const parsed = rows.map(({ id, spent }) => ({ id, spent: fromPg(spent) }));
  for (const spent of [fields.spent, { ...fields.spent, unit: 'minutes' }]) {
    for (const [query, ids] of durations) assert.deepEqual(idsOf(filter(parsed, query, { fields: { spent } })), ids);
  }
});

test('sqlite: the fields of a table serve filter on its rows', async () => {
  await run(sqlite, [
    'create table kinds (id integer, done boolean, tags json)',
    `insert into kinds values (1, 1, '["a","b"]'), (2, 0, '[]'), (3, 'true', '"A"'), (4, null, 'null')`,
  ]);
  await check(sqlite, 'kinds', await fieldsFromTable(sqlite, 'kinds'), [
    ['done = "true"', [1, 3]],
    ['done != "true"', [2]],
    ['tags = a', [1, 3]],
    ['tags IS EMPTY', [2, 4]],
  ]);
});

const blankCases = (low, high) => [
  [`v > ${low}`, [2]],
  [`v < ${high}`, [1]],
  [`v != ${low}`, [2]],
  ['v IS EMPTY', [3, 4]],
  ['v IS NOT EMPTY ORDER BY v DESC', [2, 1]],
];

test("sqlite: '' among numbers is empty, and an index still serves", async () => {
  await run(sqlite, [
    'create table imported (id integer, v integer)',
    'create index imported_v on imported (v)',
    "insert into imported values (1, 3), (2, 9), (3, ''), (4, null)",
  ]);
  for (const fields of [await fieldsFromTable(sqlite, 'imported'), { v: { type: 'number' } }]) {
    await check(sqlite, 'imported', fields, blankCases(3, 9));
    for (const query of ['v > 3', 'v IS EMPTY', 'ORDER BY v DESC']) {
      const select = applyJql(sqlite.selectFrom('imported').selectAll(), query, { fields });
      assert.match(JSON.stringify(await select.explain(undefined, sql`query plan`)), /INDEX imported_v/, query);
    }
  }
});

for (const [name, db] of Object.entries(databases)) {
  test(`${name}: '' among dates in text is empty`, async () => {
    await run(db, [
      'create table days (id integer, v text)',
      "insert into days values (1, '2026-02-03'), (2, '2026-03-01'), (3, ''), (4, null)",
    ]);
    const { v } = await fieldsFromTable(db, 'days');
    const days = [
      { ...v, type: 'date' },
      { ...v, type: 'date', storage: 'iso' },
      { type: 'date', storage: 'iso' },
    ];
    for (const field of days) await check(db, 'days', { v: field }, blankCases('2026-02-03', '2026-03-01'));
    await check(db, 'days', { v: { ...v, type: 'datetime' } }, blankCases('2026-02-10', '2026-02-20').toSpliced(2, 1));
  });
}

test('fields that were not awaited are named as the mistake', async () => {
  const fields = fieldsFromTable(sqlite, 'sqlite_master');
  assert.throws(() => applyJql(sqlite.selectFrom('sqlite_master'), 'name = a', { fields }), /is a promise: await it/);
  await fields;
});

test("the select's own parameters count towards the limit, and its literals do not", () => {
  const config = { fields: { id: { type: 'number' } } };
  const apply = (list) => applyJql(sqlite.selectFrom('t').selectAll().where('id', 'in', list), 'id = 1', config);
  const numbers = (length) => Array.from({ length }, (_, index) => index);
  assert.equal(apply(numbers(31_999)).compile().parameters.length, 32_000);
  assert.throws(() => apply(numbers(32_000)), { code: 'too-complex' });
  assert.equal(apply(numbers(32_000).map((number) => sql.lit(number))).compile().parameters.length, 1);
});
