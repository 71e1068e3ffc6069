// Times `applyJql` on a PostgreSQL server beside hand-written SQL that gives the same rows.

import assert from 'node:assert/strict';
import { applyJql, fieldsFromTable } from 'jql-wasm/kysely';
import { Kysely, PostgresDialect, sql } from 'kysely';
import pg from 'pg';
import { issueTable, PLAIN_FIELDS, QUERIES } from '../tests/support/issue-table.js';

const ROWS = 1_000_000;
const WARM_UP = 1000;
const ROUNDS = 301;
const TARGET = 2;

const connectionString = process.env.JQL_POSTGRES_URL ?? assert.fail('Run this through npm run bench');
const schema = `jql_bench_${process.pid}`;
const options = `-c search_path=${schema},public -c timezone=UTC`;
/** @type {Kysely<{ issues: Record<string, unknown> }>} */
const db = new Kysely({ dialect: new PostgresDialect({ pool: new pg.Pool({ connectionString, options, max: 1 }) }) });

/** @typedef {() => Promise<Record<string, unknown>[]>} Run */
/** @typedef {import('jql-wasm/kysely').KyselyConfig['fields']} Fields */

/**
 * The median time of each. They take turns, so that a busy machine slows all alike.
 * @param {Run[]} runs
 */
async function medians(runs) {
  const times = runs.map(() => /** @type {number[]} */ ([]));
  for (let round = -WARM_UP; round < ROUNDS; round++) {
    for (const [at, run] of runs.entries()) {
      const start = performance.now();
      await run();
      if (round >= 0) times[at]?.push(performance.now() - start);
    }
  }
  return times.map((all) => all.sort((a, b) => a - b)[ROUNDS >> 1] ?? Number.NaN);
}

/**
 * @param {string} title
 * @param {Fields} fields
 * @param {typeof QUERIES} queries
 */
async function compare(title, fields, queries) {
  console.log(`\n${title}`);
  for (const { jql, byHand, limit } of queries) {
    const select = () => db.selectFrom('issues').select(['id', 'key', 'summary']);
    const end = limit ? sql`${byHand} limit ${limit}` : byHand;
    /** @type {Run} */
    const ours = () => applyJql(limit ? select().limit(limit) : select(), jql, { fields }).execute();
    /** @type {Run} */
    const theirs = () => select().modifyEnd(end).execute();
    const ids = async (/** @type {Run} */ run) => {
      const found = (await run()).map((row) => Number(row.id));
      return limit ? found : found.sort((a, b) => a - b);
    };
    const expected = await ids(theirs);
    assert.ok(expected.length > 0, jql);
    assert.deepEqual(await ids(ours), expected, jql);

    const [time = 0, handTime = 0] = await medians([ours, theirs]);
    const isMissed = time / handTime > TARGET;
    const times = `${time.toFixed(2)} ms against ${handTime.toFixed(2)} ms`;
    const rows = `${expected.length} rows`.padStart(8);
    console.log(`  ${(time / handTime).toFixed(2)}x  ${times}  ${rows}  ${jql}${isMissed ? '  MISSED' : ''}`);
    if (isMissed) process.exitCode = 1;
  }
}

await db.schema.createSchema(schema).execute();
try {
  for (const statement of ['create extension if not exists pg_trgm', ...issueTable(ROWS)]) {
    await sql.raw(statement).execute(db);
  }
  const { rows } = await sql`select current_setting('server_version') as version`.execute(db);
  const { version } = /** @type {{ version: string }} */ (rows[0]);
  console.log(
    `PostgreSQL ${version}, ${ROWS.toLocaleString('en')} rows, median of ${ROUNDS} (target: within ${TARGET}x)`,
  );
  await compare('With fieldsFromTable', await fieldsFromTable(db, 'issues'), QUERIES);
  const plain = QUERIES.filter(({ needsTypes }) => !needsTypes);
  await compare('With a config that names no column types', /** @type {Fields} */ (PLAIN_FIELDS), plain);
} finally {
  await db.schema.dropSchema(schema).cascade().execute();
  await db.destroy();
}
