// The same rows in memory, PostgreSQL and SQLite, behind one way to query them.

import { PGlite } from '@electric-sql/pglite';
import Database from 'better-sqlite3';
import { filter } from 'jql-wasm/adapter';
import { applyJql } from 'jql-wasm/kysely';
import { Kysely, PostgresDialect, SqliteDialect, sql } from 'kysely';

export const PRIORITIES = ['Low', 'Medium', 'Élevée', 'High'];

const shared = {
  id: { type: 'number' },
  status: { type: 'string', aliases: ['state'] },
  priority: { order: PRIORITIES },
  summary: { type: 'text' },
  votes: { type: 'number' },
  created: { type: 'datetime' },
  due: { type: 'date' },
  estimate: { type: 'duration' },
  labels: { type: 'string', many: true },
  scores: { type: 'number', many: true },
};
const memoryFields = { ...shared, comment: { type: 'text', column: 'comments', many: true } };
export const sqlFields = {
  ...shared,
  comment: { type: 'text', column: 'body', join: { from: 'issues.id', to: 'comments.issue_id' } },
};

export async function openPostgres(options) {
  const pglite = await PGlite.create(options);
  const client = { query: (text, parameters) => pglite.query(text, parameters), release() {} };
  const pool = { connect: async () => client, end: () => pglite.close() };
  return new Kysely({ dialect: new PostgresDialect({ pool }) });
}

export function openSqlite() {
  return new Kysely({ dialect: new SqliteDialect({ database: new Database(':memory:') }) });
}

export async function run(db, statements) {
  for (const statement of statements) await sql.raw(statement).execute(db);
}

const TABLES = {
  postgres: `id integer primary key, status text, priority varchar(20), summary text, votes integer,
    created timestamptz, due date, estimate bigint, labels text[], scores jsonb`,
  sqlite:
    'id integer primary key, status text, priority text, summary text, votes integer, created, due, estimate, labels, scores',
};

function stored(row, name) {
  const { comments, ...columns } = row;
  const json = (list) => list && JSON.stringify(list);
  if (name === 'sqlite') {
    const time = (value) => (value instanceof Date ? value.toISOString() : value);
    return {
      ...columns,
      created: time(row.created),
      due: time(row.due),
      labels: json(row.labels),
      scores: json(row.scores),
    };
  }
  const time = (value) => (value === null || value === undefined ? null : new Date(value).toISOString());
  return {
    ...columns,
    created: time(row.created),
    due: time(row.due)?.slice(0, 10),
    labels: row.labels && sql.val(row.labels),
    scores: row.scores && sql`cast(cast(${json(row.scores)} as text) as jsonb)`,
  };
}

export async function openEngines() {
  const databases = { postgres: await openPostgres(), sqlite: openSqlite() };
  for (const [name, db] of Object.entries(databases)) {
    await sql.raw(`create table issues (${TABLES[name]})`).execute(db);
    await sql`create table comments (issue_id integer, body text)`.execute(db);
  }
  let rows = [];
  const inDatabase = (db) => async (query, settings) => {
    const select = applyJql(db.selectFrom('issues').select('id'), query, { fields: sqlFields, ...settings });
    return (await select.orderBy('id').execute()).map((row) => row.id);
  };
  return {
    databases,
    /** For each engine, a function from a query and settings to the ids found. */
    runners: {
      memory: async (query, settings) =>
        filter(rows, query, { fields: memoryFields, ...settings }).map((row) => row.id),
      postgres: inDatabase(databases.postgres),
      sqlite: inDatabase(databases.sqlite),
    },
    /** Replaces the rows. Their ids count from 1. */
    async load(newRows) {
      rows = newRows.map((row, index) => ({ ...row, id: index + 1 }));
      for (const [name, db] of Object.entries(databases)) {
        await db.deleteFrom('issues').execute();
        await db.deleteFrom('comments').execute();
        for (const row of rows) {
          await db.insertInto('issues').values(stored(row, name)).execute();
          for (const body of row.comments ?? []) {
            await db.insertInto('comments').values({ issue_id: row.id, body }).execute();
          }
        }
      }
    },
    close: () => Promise.all(Object.values(databases).map((db) => db.destroy())),
  };
}
