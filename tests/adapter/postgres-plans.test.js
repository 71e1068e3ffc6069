// The plans that PostgreSQL chooses, with all its options open.

import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { pg_trgm } from '@electric-sql/pglite/contrib/pg_trgm';
import { applyJql, fieldsFromTable, indexStatements, whereJql } from 'jql-wasm/kysely';
import { CamelCasePlugin, sql } from 'kysely';
import { issueTable, PLAIN_FIELDS, QUERIES } from '../support/issue-table.js';
import { openPostgres, run } from './engines.js';

const db = await openPostgres({ extensions: { pg_trgm } });
after(() => db.destroy());
await run(db, ['create extension pg_trgm', "set timezone = 'UTC'", ...issueTable(30_000)]);
// PGlite sorts by bytes, where most servers sort as English does.
await run(db, ['alter table issues alter assignee type varchar(80) collate "unicode"', 'analyze issues']);
const fields = await fieldsFromTable(db, 'issues');
const issues = db.selectFrom('issues').select(['issues.id', 'summary']);

/** The indexes that a plan uses, and `sort` if it sorts. */
async function planOf(query, config = fields, select = issues) {
  const plan = JSON.stringify(await applyJql(select, query, { fields: config }).explain('json'));
  const names = Array.from(plan.matchAll(/"Index Name":"(.+?)"/g), ([, name]) => name);
  return [...new Set(names), ...(/"Node Type":"[\w ]*Sort"/.test(plan) ? ['sort'] : [])];
}

/** Runs `check` with the indexes that the query is said to need, and drops them again. */
async function withIndexes(query, config, check) {
  const statements = indexStatements(db, 'issues', query, { fields: config });
  await run(db, ['begin', ...statements, ...statements, 'analyze issues']);
  try {
    await check();
  } finally {
    await run(db, ['rollback']);
  }
}

for (const { jql, byHand, index, limit, needsTypes } of QUERIES) {
  test(`${jql} uses the table's own index`, async () => {
    const ids = async (select) => (await select.execute()).map((row) => row.id).sort();
    const expected = await ids(issues.modifyEnd(sql`${byHand} limit ${limit ?? null}`));
    assert.ok(expected.length > 0);
    const select = limit ? issues.limit(limit) : issues;
    for (const config of needsTypes ? [fields] : [fields, PLAIN_FIELDS]) {
      assert.deepEqual(await planOf(jql, config, select), [`issues_${index}`]);
    }
    for (const config of [fields, PLAIN_FIELDS]) {
      assert.deepEqual(await ids(applyJql(select, jql, { fields: config })), expected);
    }
  });
}

test('a sort reads an ordinary index where no empty value can be in its way', async () => {
  const page = issues.limit(50);
  for (const [query, config, index] of [
    ['ORDER BY updated DESC', fields, 'updated'],
    ['ORDER BY state DESC', fields, 'state'],
    ['ORDER BY token DESC', fields, 'token'],
    ['ORDER BY due ASC', fields, 'due'],
    ['due IS NOT EMPTY ORDER BY due DESC', fields, 'due'],
    ['due > 2026-01-01 ORDER BY due DESC', PLAIN_FIELDS, 'due'],
    ['ORDER BY created ASC', PLAIN_FIELDS, 'created'],
    ['ORDER BY created DESC', { created: { type: 'datetime', required: true } }, 'created'],
    ['ORDER BY updated DESC', { updated: { type: 'datetime', required: true } }, 'updated'],
    ['ORDER BY key DESC', { key: { sort: { column: 'id', type: 'number', required: true } } }, 'pkey'],
  ]) {
    assert.deepEqual(await planOf(query, config, page), [`issues_${index}`], query);
  }
  assert.ok((await planOf('due > 2026-01-01 OR id > 0 ORDER BY due DESC', fields, page)).includes('sort'));
});

test('storedCase lets an ordinary index find values of any length', async () => {
  const long = 'averyverylongvalue';
  const config = {
    key: { storedCase: 'upper' },
    assignee: { storedCase: 'exact' },
    tags: { ...fields.tags, storedCase: 'lower' },
    labels: { ...fields.labels, storedCase: 'lower' },
  };
  for (const name of Object.keys(config))
    assert.deepEqual(await planOf(`${name} = ${long}`, config), [`issues_${name}`]);
});

test('an index in binary order finds long values too, though one on the lowered text is advised', async () => {
  for (const query of ['key = PLATFORM-1', 'key = "Крышка чайника-1"']) {
    assert.deepEqual(await planOf(query), ['issues_key'], query);
    assert.match(String(indexStatements(db, 'issues', query, { fields })), /lower\("key" collate "C"\)/);
  }
});

test('a dictionary index finds names in any alphabet', async () => {
  for (const name of ['José García', 'Александр Петров', 'Γιώργος Παπάς', 'Jürgen Straße', '山田 Taro San']) {
    assert.deepEqual(await planOf(`assignee = "${name}"`), ['issues_assignee'], name);
  }
});

test('the many spellings of a word do not turn the planner away from GIN', async () => {
  for (const name of ['tags', 'labels']) {
    for (const select of [issues, issues.limit(50)]) {
      assert.deepEqual(await planOf(`${name} = regression`, fields, select), [`issues_${name}`]);
    }
  }
});

test('a list gets an index that ignores case, for values of any length', async () => {
  for (const name of ['tags', 'labels']) {
    const query = `${name} = Customer-Reported`;
    await withIndexes(query, fields, async () => {
      const config = await fieldsFromTable(db, 'issues');
      assert.match(String(await planOf(query, config)), new RegExp(`^issues_${name}_jql_\\w+$`));
      assert.deepEqual(indexStatements(db, 'issues', query, { fields: config }), []);
    });
  }
});

test('indexStatements gives nothing where an ordinary index serves', () => {
  const query = `key = OAK-1 AND assignee = "Firstname Lastname" AND state = Open AND tags = a AND price > 1 ORDER BY created DESC, due`;
  assert.deepEqual(indexStatements(db, 'issues', query, { fields }), []);
});

test('indexStatements gives the index that a query then uses', async () => {
  const page = issues.limit(50);
  const config = {
    ...fields,
    rank: { ...fields.state, column: 'state', order: ['Done', "Won't do", 'Open'] },
    team: { ...fields.assignee, column: 'issues.assignee', order: ["O'Neil", 'Éa'] },
    label: { column: sql`labels->>0` },
    points: { type: 'number', column: sql`labels->${sql.lit(1)}` },
  };
  for (const query of [
    'ORDER BY due DESC',
    'ORDER BY created DESC, due DESC',
    'ORDER BY key',
    'ORDER BY assignee DESC, id',
    'ORDER BY rank DESC',
    'ORDER BY team',
    'ORDER BY points DESC',
    'label = averyverylongvalue',
    'key ~ "descaling"',
  ]) {
    await withIndexes(query, config, async () => {
      const select = query.startsWith('ORDER') ? page : issues;
      assert.match(String(await planOf(query, config, select)), /^issues_\w+_jql_\w+$/, query);
    });
  }
});

test('fieldsFromTable finds an index that ignores case, for any alphabet', async () => {
  const queries = ['summary = "Lid rattles in room 5"', 'summary = "Крышка чайника дребезжит"'];
  await withIndexes(queries[0], fields, async () => {
    const config = await fieldsFromTable(db, 'issues');
    for (const query of queries) {
      assert.match(String(await planOf(query, config)), /^issues_summary_jql_\w+$/, query);
      assert.deepEqual(indexStatements(db, 'issues', query, { fields: config }), []);
    }
  });
  await run(db, ['begin', 'create index lowered on issues (lower(summary))']);
  const plan = await planOf(queries[0], await fieldsFromTable(db, 'issues'));
  await run(db, ['rollback']);
  assert.deepEqual(plan, ['lowered']);
});

test('indexStatements follows joins, schemas and plugins', () => {
  const tag = { column: 'tagName', columnType: 'text', join: { from: 'issues.id', to: 'issueTags.issueId' } };
  const other = db.withSchema('other').withPlugin(new CamelCasePlugin());
  const [statement] = indexStatements(other, 'issues', 'tag = tea', { fields: { tag } });
  assert.match(statement, / on "other"."issue_tags" \(lower\("tag_name" collate "C"\)\)$/);
});

test('indexStatements names the setting without which PostgreSQL would refuse the index', () => {
  const dated = { summary: { ...fields.summary, type: 'date' } };
  for (const [query, config, message] of [
    ['state = Open', PLAIN_FIELDS, /"state"\].columnType .* fieldsFromTable/],
    ['tags = urgent', PLAIN_FIELDS, /"tags"\].columnType/],
    ['ORDER BY updated DESC', PLAIN_FIELDS, /"updated"\].columnType/],
    ['ORDER BY summary', dated, /"summary"\].storage/],
    ['ORDER BY label', { label: { column: sql`labels->>0` } }, /"label"\].type/],
  ]) {
    assert.throws(() => indexStatements(db, 'issues', query, { fields: config }), { name: 'TypeError', message });
  }
});

test('indexStatements needs no columnType for a number, which a sort column cannot have', () => {
  const config = { fields: { key: { sort: { column: 'id', type: 'number' } } } };
  assert.deepEqual(indexStatements(db, 'issues', 'ORDER BY key', config), []);
  assert.match(indexStatements(db, 'issues', 'ORDER BY key DESC', config)[0], / \(\("id"\) desc nulls last\)$/);
});

test('indexStatements passes over a sort column of text or dates, and gives the rest', () => {
  const config = {
    fields: {
      ...fields,
      name: { sort: { column: 'summary' } },
      age: { sort: { column: 'created', type: 'datetime' } },
    },
  };
  const search = indexStatements(db, 'issues', 'summary ~ kettle', config);
  assert.equal(search.length, 2);
  for (const sort of ['name', 'age DESC']) {
    assert.deepEqual(indexStatements(db, 'issues', `summary ~ kettle ORDER BY ${sort}`, config), search);
  }
});

test('whereJql leaves out the sort, for a count or distinct()', async () => {
  const query = 'state = blocked ORDER BY created DESC';
  const from = db.selectFrom('issues');
  const count = from.select(sql`cast(count(*) as integer)`.as('count'));
  assert.deepEqual(await whereJql(count, query, { fields }).execute(), [{ count: 6 }]);
  assert.deepEqual(await whereJql(from.select('state').distinct(), query, { fields }).execute(), [
    { state: 'Blocked' },
  ]);
  assert.throws(() => whereJql(count, 'ORDER BY nothing', { fields }), { code: 'unknown-field' });
});
