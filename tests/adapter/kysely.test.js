import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { applyJql } from 'jql-wasm/kysely';
import { CamelCasePlugin, Kysely, MysqlDialect, sql } from 'kysely';
import { openPostgres, openSqlite } from './engines.js';

const databases = { postgres: await openPostgres(), sqlite: openSqlite() };
after(() => Promise.all(Object.values(databases).map((db) => db.destroy())));

const SETUP = `
  create table tasks (id integer primary key, tenant integer, title text, parent_id integer, made_ms bigint, made_iso text, value text);
  create table tags (id integer, name text);
  create table task_tags (task_id integer, tag_id integer);
  create index tasks_made on tasks (made_ms);
  insert into tasks values
    (1, 1, 'Kettle', null, 0, '1970-01-01T00:00:00.000Z', '["a"]'),
    (2, 1, 'Tap', 1, 86400000, '1970-01-02T00:00:00.000Z', '["b"]'),
    (3, 2, 'Kettle', 2, null, null, null);
  insert into tags values (1, 'ui'), (2, 'api');
  insert into task_tags values (1, 1), (1, 2), (2, 2)`;

const through = { from: 'task_tags.task_id', to: 'task_tags.tag_id' };
const fields = {
  id: { type: 'number' },
  title: {},
  size2: { type: 'number', column: sql`length(title) + 1` },
  parent: { column: 'title', join: { from: 'tasks.parent_id', to: 'tasks.id' } },
  tag: { column: 'name', join: { from: 'tasks.id', to: 'tags.id', through } },
  ms: { type: 'datetime', column: 'tasks.made_ms', storage: 'epoch' },
  iso: { type: 'datetime', column: 'made_iso', storage: 'iso' },
  either: { resolve: (_, value) => sql`id = ${Number(value)} or id = 3` },
};

for (const [name, db] of Object.entries(databases)) {
  for (const statement of SETUP.split(';')) await sql.raw(statement).execute(db);
  const tasks = db.selectFrom('tasks').select('id');
  const ids = async (query, select = tasks, config = { fields }) =>
    (await applyJql(select, query, config).orderBy('id').execute()).map((row) => row.id);

  test(`${name}: a condition on the select cannot be escaped`, async () => {
    const tenant = tasks.where('tenant', '=', 1);
    assert.deepEqual(await ids('title = Tap OR id > 0', tenant), [1, 2]);
    assert.deepEqual(await ids('NOT (title = Tap AND id < 0)', tenant), [1, 2]);
    assert.deepEqual(await ids('either = 1', tenant), [1]);
    assert.deepEqual(await ids('either = 1 AND id = 3'), [3]);
    assert.deepEqual(await ids('title = Tap', tasks.where(sql`tenant = 2 or tenant = 1`)), [2]);
    assert.throws(() => applyJql(tasks.union(tasks), 'id = 1', { fields }), /union/);
  });

  test(`${name}: values are only ever parameters`, async () => {
    const value = `zzz'); drop table tasks; -- $1 ? \\\\`;
    const query = `title = "${value}" OR title ~ "${value}" OR tag IN ("${value}") OR id = 424242 OR ms = 424242`;
    assert.doesNotMatch(applyJql(tasks, query, { fields }).compile().sql, /zzz|drop|424242/i);
    assert.deepEqual(await ids(query), []);
    assert.throws(() => applyJql(tasks, 'tenant = 2', { fields }), { code: 'unknown-field' });
  });

  test(`${name}: joins give each row once`, async () => {
    assert.deepEqual(await ids('tag IN (UI, api)'), [1, 2]);
    assert.deepEqual(await ids('tag != ui'), [2]);
    assert.deepEqual(await ids('parent = kettle'), [2]);
    assert.deepEqual(await ids('parent IS EMPTY'), [1]);
    assert.deepEqual(await ids('ORDER BY parent DESC'), [3, 2, 1]);
  });

  test(`${name}: expressions, stored dates and lists`, async () => {
    assert.deepEqual(await ids('size2 = 4'), [2]);
    assert.deepEqual(await ids('ms > 1970-01-01 AND iso = 1970-01-02'), [2]);
    const column = name === 'postgres' ? sql`cast(value as json)` : 'value';
    assert.deepEqual(await ids('v = B', tasks, { fields: { v: { column, many: true } } }), [2]);
  });

  test(`${name}: a subquery needs its dialect named`, async () => {
    const within = (config) =>
      tasks.where('id', 'in', (eb) => applyJql(eb.selectFrom('tasks').select('id'), 'title = tap', config));
    assert.deepEqual(await within({ fields, dialect: name }).execute(), [{ id: 2 }]);
    assert.throws(() => within({ fields }), /config.dialect/);
  });

  test(`${name}: plugins apply to the config's names`, async () => {
    const select = db.withPlugin(new CamelCasePlugin()).selectFrom('tasks').select('id');
    const tag = { column: 'tagId', type: 'number', join: { from: 'tasks.id', to: 'taskTags.taskId' } };
    assert.deepEqual(await ids('tag = 1', select, { fields: { tag } }), [1]);
    const inSchema = applyJql(db.withSchema('other').selectFrom('tasks').select('id'), 'tag = ui', { fields });
    assert.match(inSchema.compile().sql, /"other"."tags".*"other"."task_tags"/);
  });

  test(`${name}: the largest queries run, and larger ones are refused`, async () => {
    const chain = (length, clause) => Array.from({ length }, (_, index) => clause(index)).join(' OR ');
    const lists = (length) => chain(length, () => `id > 2 AND id IN (${Array.from({ length: 99 }, (_, id) => id)})`);
    const nested = (depth) =>
      depth ? `(${nested(depth - 1)})${` ${depth % 2 ? 'OR' : 'AND'} id > 2`.repeat(7)}` : 'id = 3';
    assert.deepEqual(await ids(chain(10_000, (index) => `id > ${index + 2}`)), [3]);
    assert.deepEqual(await ids(chain(300, (index) => `tag ~ "\\"a b${index}\\""`)), []);
    const excluded = (length) => `NOT (${chain(length, (index) => `tag ~ t${index}`)})`;
    assert.deepEqual(await ids(excluded(250)), [1, 2]);
    assert.deepEqual(await ids(lists(320)), [3]);
    assert.deepEqual(await ids(nested(57)), [3]);
    for (const query of [chain(60_000, (index) => `id > ${index}`), lists(321), excluded(251), nested(199)]) {
      assert.throws(() => applyJql(tasks, query, { fields }), { code: 'too-complex', from: 0, to: query.length });
    }
  });
}

test('sqlite: a stored date is found by its index', async () => {
  const select = applyJql(databases.sqlite.selectFrom('tasks').selectAll(), 'ms > -1d', { fields });
  assert.match(JSON.stringify(await select.explain(undefined, sql`query plan`)), /INDEX tasks_made/);
});

test('text is found by the documented index', async () => {
  const { postgres, sqlite } = databases;
  const select = (db) => applyJql(db.selectFrom('tasks').selectAll(), 'title IN (Tap, Lid)', { fields });
  await sql`create index tasks_title on tasks (lower(cast(title as text) collate "C"))`.execute(postgres);
  await sql`set enable_seqscan = off`.execute(postgres);
  assert.match(JSON.stringify(await select(postgres).explain()), /tasks_title/);
  await sql`create index tasks_title on tasks (lower(title))`.execute(sqlite);
  assert.match(JSON.stringify(await select(sqlite).explain(undefined, sql`query plan`)), /tasks_title/);
});

test('postgres: enums are text, and microseconds belong to their day', async () => {
  const db = databases.postgres;
  await sql`create type mood as enum ('Glad')`.execute(db);
  const row = sql`(select cast('Glad' as mood) as mood, timestamptz '2026-01-01 23:59:59.9995Z' as at)`.as('t');
  const config = { fields: { mood: {}, at: { type: 'datetime' } }, now: '2026-01-01' };
  const query = 'mood = glad AND at <= endOfDay() AND at = endOfDay()';
  assert.equal((await applyJql(db.selectFrom(row).selectAll(), query, config).execute()).length, 1);
});

test('other databases and wrong arguments are refused', () => {
  const mysql = new Kysely({ dialect: new MysqlDialect({ pool: {} }) });
  const tasks = databases.sqlite.selectFrom('tasks').selectAll();
  const join = { from: 'id', to: 'tags.id' };
  for (const [run, message] of [
    [() => applyJql(mysql.selectFrom('tasks').selectAll(), '', { fields }), /PostgreSQL or SQLite/],
    [() => applyJql(databases.sqlite, '', { fields }), /^select /],
    [() => applyJql(tasks, '', { fields, dialect: 'oracle' }), /^config.dialect /],
    [() => applyJql(tasks, 'tag = a', { fields: { tag: { join } } }), /join.from /],
    [() => applyJql(tasks, 'tag = a', { fields: { tag: { resolve: () => 'id = 1' } } }), /resolver/],
  ]) {
    assert.throws(run, { name: 'TypeError', message });
  }
});
