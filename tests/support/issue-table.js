// A PostgreSQL table with ordinary indexes, and queries beside the SQL that a person would write for them.
// The benchmark times them on a server, and the tests check their plans.

import { sql } from 'kysely';

/**
 * The statements that make the table `issues`. They need the extension pg_trgm.
 * @param {number} rows
 */
export const issueTable = (rows) => [
  `create type state as enum ('Open', 'In Progress', 'Blocked', 'Done')`,
  `create table issues (
    id integer not null, key text not null, token uuid not null, state state not null, assignee varchar(80),
    summary text not null, tags text[] not null, labels jsonb, score real, price numeric(10, 2), spent interval,
    created timestamptz not null, updated timestamp not null, due date)`,
  `insert into issues select
    n, 'P' || n % 20 || '-' || n, cast(md5(cast(n as text)) as uuid),
    cast(case when n % 5000 = 0 then 'Blocked' when n % 3 = 0 then 'Open' else 'Done' end as state),
    case when n % 10 > 0 then 'Firstname.Lastname' || n % 9973 || '@example.com' end,
    (array['Kettle leaks', 'Hot tap drips', 'Lid rattles'])[n % 3 + 1] || ' in room ' || n % 997
      || case when n % 5000 = 7 then ' after descaling' else '' end,
    array['t' || n % 5003, 'area' || n % 11], jsonb_build_array('l' || n % 5003),
    n % 5003 / 10.0, n % 5003, n % 5003 * interval '1 minute',
    timestamptz '2026-01-01 00:00Z' - (${rows} - n) * interval '1 minute',
    timestamp '2026-01-01' - cast(n as bigint) * 7919 % ${rows} * interval '1 minute',
    case when n % 4 > 0 then date '2026-01-01' + n % 5003 end
  from generate_series(1, ${rows}) as n`,
  'alter table issues add primary key (id)',
  'create unique index issues_key on issues (key)',
  ...['token', 'state', 'assignee', 'score', 'price', 'spent', 'created', 'updated', 'due'].map(
    (column) => `create index issues_${column} on issues (${column})`,
  ),
  'create index issues_tags on issues using gin (tags)',
  'create index issues_labels on issues using gin (labels)',
  'create index issues_summary on issues using gin (summary gin_trgm_ops)',
  'vacuum analyze issues',
];

/** A config that says nothing of the columns' own types. */
export const PLAIN_FIELDS = {
  key: {},
  token: {},
  state: {},
  assignee: {},
  summary: { type: 'text' },
  tags: { many: true },
  labels: { many: true },
  score: { type: 'number' },
  price: { type: 'number' },
  spent: { type: 'duration' },
  created: { type: 'datetime' },
  updated: { type: 'datetime' },
  due: { type: 'date' },
};

const TOKEN = '8f14e45f-ceea-167a-5a36-dedd4bea2543';
const EMAIL = 'Firstname.Lastname77@example.com';

/**
 * `index` serves the query with `fieldsFromTable`, and with {@link PLAIN_FIELDS} too unless it `needsTypes`.
 * @type {{ jql: string, byHand: import('kysely').RawBuilder<unknown>, index: string, limit?: number, needsTypes?: boolean }[]}
 */
export const QUERIES = [
  { jql: 'ORDER BY created DESC', byHand: sql`order by created desc`, index: 'created', limit: 50, needsTypes: true },
  { jql: 'key = P7-5007', byHand: sql`where key = ${'P7-5007'}`, index: 'key' },
  { jql: 'key IN (P7-7, P8-8)', byHand: sql`where key in (${'P7-7'}, ${'P8-8'})`, index: 'key' },
  { jql: 'state = Blocked', byHand: sql`where state = ${'Blocked'}`, index: 'state', needsTypes: true },
  { jql: `token = "${TOKEN}"`, byHand: sql`where token = ${TOKEN}`, index: 'token', needsTypes: true },
  { jql: `assignee = "${EMAIL}"`, byHand: sql`where assignee = ${EMAIL}`, index: 'assignee', needsTypes: true },
  { jql: 'tags = t77', byHand: sql`where tags @> ${['t77']}`, index: 'tags', needsTypes: true },
  { jql: 'labels = l77', byHand: sql`where labels @> ${'["l77"]'}`, index: 'labels', needsTypes: true },
  { jql: 'updated >= "2025-12-31 22:00"', byHand: sql`where updated >= ${'2025-12-31 22:00'}`, index: 'updated' },
  { jql: 'summary ~ descaling', byHand: sql`where summary ilike ${'%descaling%'}`, index: 'summary' },
  { jql: 'score = 4.7', byHand: sql`where score = ${4.7}`, index: 'score' },
  { jql: 'price = 5', byHand: sql`where price = ${5}`, index: 'price' },
  { jql: 'spent = 2h', byHand: sql`where spent = ${'2 hours'}`, index: 'spent' },
  { jql: 'due = 2026-02-03', byHand: sql`where due = ${'2026-02-03'}`, index: 'due' },
];
