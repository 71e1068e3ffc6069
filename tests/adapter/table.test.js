import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { after, test } from 'node:test';
import { applyJql, fieldsFromTable, indexStatements } from 'jql-wasm/kysely';
import { CamelCasePlugin, sql } from 'kysely';
import { openPostgres, openSqlite, run } from './engines.js';

const databases = { postgres: await openPostgres(), sqlite: openSqlite() };
const { postgres, sqlite } = databases;
after(() => Promise.all(Object.values(databases).map((db) => db.destroy())));

test('postgres: types, nullability, enums, arrays and comments are read', async () => {
  await run(postgres, [
    "create type rank as enum ('Low', 'High')",
    `create table kinds (id bigint primary key, name varchar(9) unique, rank rank not null, tags text[], at timestamp,
      spent interval, photo bytea, gone text)`,
    'alter table kinds drop gone',
    "comment on column kinds.spent is 'Time logged'",
  ]);
  const table = 'kinds';
  const ranks = ['Low', 'High'];
  assert.deepEqual(await fieldsFromTable(postgres, table), {
    id: { type: 'number', required: true, columnType: 'bigint', table },
    name: { columnType: 'text', index: 'binary', table },
    rank: { type: 'string', order: ranks, required: true, columnType: { enum: ranks }, table },
    tags: { many: true, columnType: 'text', table },
    at: { type: 'datetime', columnType: 'timestamp', table },
    spent: { type: 'duration', description: 'Time logged', columnType: 'interval', table },
  });
});

test('sqlite: declared types and nullability are read', async () => {
  await run(sqlite, [
    'create table kinds (id integer primary key, name text not null unique, tags json, at datetime, loose, photo blob)',
  ]);
  const table = 'kinds';
  assert.deepEqual(await fieldsFromTable(sqlite, table), {
    id: { type: 'number', required: true, columnType: 'bigint', table },
    name: { required: true, columnType: 'text', index: 'binary', table },
    tags: { many: true, columnType: 'json', table },
    at: { type: 'datetime', table },
    loose: { table },
  });
});

for (const [name, db] of Object.entries(databases)) {
  await run(db, [
    'create table work_items (id integer primary key, owner_id integer, short_title text, "a.b" text, secret text)',
    'create table owners (id integer primary key, level integer not null)',
    'create view titles as select id, short_title from work_items',
    "insert into work_items values (1, 2, 'Kettle', 'x', 's'), (2, null, 'Tap', 'y', 's'), (3, 1, 'Lid', 'y', 's')",
    'insert into owners values (1, 5), (2, 3)',
    name === 'postgres' ? 'create schema other' : "attach ':memory:' as other",
    'create table other.work_items (id integer, elsewhere text)',
  ]);
  const ids = async (select, query, fields) =>
    (await applyJql(select, query, { fields }).execute()).map(({ id }) => id);
  const items = db.selectFrom('work_items').select('id');

  test(`${name}: only the chosen columns can be queried`, async () => {
    const fields = await fieldsFromTable(db, 'work_items', { columns: ['short_title', 'a.b'] });
    assert.deepEqual(Object.keys(fields), ['short_title', 'a.b']);
    assert.deepEqual(await ids(items, 'short_title != tap AND "a.b" = Y', fields), [3]);
    assert.throws(() => applyJql(items, 'secret = s', { fields }), { code: 'unknown-field' });
  });

  test(`${name}: views, schemas and camel case`, async () => {
    const names = async (from, table) => Object.keys(await fieldsFromTable(from, table));
    assert.deepEqual(await names(db, 'titles'), ['id', 'short_title']);
    assert.deepEqual(await names(db, 'other.work_items'), ['id', 'elsewhere']);
    assert.deepEqual(await names(db.withSchema('other'), 'work_items'), ['id', 'elsewhere']);
    const camel = db.withPlugin(new CamelCasePlugin());
    const fields = await fieldsFromTable(camel, 'workItems');
    const select = camel.selectFrom('workItems').select('id');
    assert.deepEqual(await ids(select, 'shortTitle = lid OR owner_id = 2 ORDER BY id', fields), [1, 3]);
  });

  test(`${name}: columns keep to their table in a join, and an outer join can empty a required one`, async () => {
    const { level } = await fieldsFromTable(db, 'owners');
    const fields = { ...(await fieldsFromTable(db, 'work_items')), level };
    const select = db.selectFrom('work_items as w').leftJoin('owners', 'owners.id', 'owner_id').select('w.id');
    assert.deepEqual(await ids(select, 'id > 0 ORDER BY level DESC', fields), [3, 1, 2]);
    assert.deepEqual(await ids(select, 'level IS EMPTY', fields), [2]);
  });

  test(`${name}: a wrong table, column or setting is named`, async () => {
    for (const [read, message] of [
      [() => fieldsFromTable(db, 'missing'), /no table or view named "missing"/],
      [() => fieldsFromTable(db, "it's"), /no table or view/],
      [() => fieldsFromTable(db, 'owners as o'), /without an alias/],
      [() => fieldsFromTable(db, 'owners', { columns: ['rank'] }), /no column named "rank"/],
      [() => fieldsFromTable(db, 'owners', ['id']), /^options.columns /],
      [() => fieldsFromTable({}, 'owners'), /^db /],
    ]) {
      await assert.rejects(read, { name: 'TypeError', message });
    }
    for (const [key, value] of Object.entries({ required: 1, storedCase: 'title', columnType: 'int', index: true })) {
      assert.throws(
        () => applyJql(items, 'id = 1', { fields: { id: { [key]: value } } }),
        new RegExp(`\\.${key} must`),
      );
    }
  });

  test(`${name}: an exact case is that of the listed values, or else of the query`, async () => {
    const title = { column: 'short_title', storedCase: 'exact', values: ['Kettle'] };
    assert.deepEqual(await ids(items, 'title IN (KETTLE, Tap, lid) ORDER BY title', { title }), [1, 2]);
  });

  test(`${name}: long values and long lists keep the SQL in proportion`, async () => {
    const list = Array.from({ length: 3000 }, (_, at) => `longtitle${at}`);
    for (const index of [undefined, 'binary', 'dictionary', 'lower']) {
      const fields = { title: { column: 'short_title', columnType: 'text', index } };
      for (const others of [list, list.slice(0, 31).map((title) => `very${title}`), [`kettles${'1'.repeat(99_999)}`]]) {
        const query = `title IN (tap, ${others})`;
        const { parameters } = applyJql(items, query, { fields }).compile();
        assert.ok(String(parameters).length < 4 * query.length + 100_000);
        assert.deepEqual(await ids(items, query, fields), [2]);
      }
    }
  });
}

test('sqlite: queries use ordinary indexes, and those of indexStatements', async () => {
  await run(sqlite, [
    'create table notes (id integer primary key, key text unique, title text, made datetime, seen datetime not null)',
    'create index notes_made on notes (made)',
    'create index notes_seen on notes (seen)',
  ]);
  const plan = async (query) => {
    const read = await fieldsFromTable(sqlite, 'notes');
    const fields = { ...read, seen: { ...read.seen, storage: 'iso' } };
    const select = applyJql(sqlite.selectFrom('notes').selectAll(), query, { fields });
    return (await select.explain(undefined, sql`query plan`)).map((step) => step.detail).join('; ');
  };
  assert.match(await plan('key = OAK-7'), /^SEARCH .* INDEX sqlite_autoindex/);
  assert.match(await plan('made = 2026-02-03'), /SEARCH .* INDEX notes_made/);
  for (const direction of ['ASC', 'DESC']) assert.match(await plan(`ORDER BY seen ${direction}`), /INDEX notes_seen$/);
  for (const query of ['title = "Hot tap drips"', 'ORDER BY made DESC']) {
    await run(sqlite, indexStatements(sqlite, 'notes', query, { fields: await fieldsFromTable(sqlite, 'notes') }));
    assert.match(await plan(query), /INDEX notes_\w+_jql_\w+( \(.*\))?$/, query);
  }
});

test("a DATE from pg is its own day in every zone, and so is a Date at UTC's midnight", () => {
  const program = `
    import { filter } from 'jql-wasm/adapter';
    import pg from 'pg';
    const fromPg = pg.types.getTypeParser(pg.types.builtins.DATE);
    const days = ['2026-02-03', '2026-03-29', '2026-09-06'];
    const rows = days.flatMap((day) => [{ due: fromPg(day) }, { due: new Date(day) }]);
    console.log(days.map((day) => filter(rows, 'due = ' + day, { fields: { due: { type: 'date' } } }).length).join());`;
  // Beirut and Santiago skip the midnight of one of these days.
  for (const TZ of ['Europe/Oslo', 'Pacific/Kiritimati', 'Asia/Beirut', 'America/Santiago']) {
    const options = { env: { ...process.env, TZ }, encoding: 'utf8' };
    assert.equal(execFileSync(process.execPath, ['--input-type=module', '-e', program], options), '2,2,2\n', TZ);
  }
});
