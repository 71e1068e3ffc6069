// Whatever is known of a column's type, case and indexes, a database gives the rows that `filter` gives.

import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { citext } from '@electric-sql/pglite/contrib/citext';
import { filter, foldCase } from 'jql-wasm/adapter';
import { applyJql, fieldsFromTable, indexStatements } from 'jql-wasm/kysely';
import { sql } from 'kysely';
import { openPostgres, openSqlite, run } from './engines.js';

const databases = { postgres: await openPostgres({ extensions: { citext } }), sqlite: openSqlite() };
after(() => Promise.all(Object.values(databases).map((db) => db.destroy())));
await run(databases.postgres, [
  "set timezone = 'UTC'",
  'create extension citext',
  "create type mood as enum ('Sad', 'glad', 'Été')",
  "create collation caseless (provider = icu, locale = 'und@colStrength=primary;colAlternate=shifted', deterministic = false)",
  'create domain humour as mood',
  'create domain short as text check (length(value) < 99)',
]);

const WORDS = [
  ...['Open', 'OPEN', 'opened', 'In Progress Since Monday', 'in progress since mondaY', 'In Progress Since Mondax'],
  ...['Été', 'ete', 'Οδός', 'ΟΔΌΣ', 'Крышка чайника', 'крышка ЧАЙНИКА', 'Straße', 'İzmir', 'izmir', 'ǅ', '😀', '𐐀'],
  ...['a"b\\c', '{a,b}', 'NULL', '5', '5.0', ' ', ''],
];
const UPPER = ['OAK-7', 'A_B', 'AB', 'ÉTÉ', 'ΟΔΌΣ', 'STRAßE', 'A VERY LONG NAME', ''];
const LOWER = ['oak-7', 'a_b', 'ab', 'été', 'οδός', 'straße', 'a very long name', ''];
const MOODS = ['Sad', 'glad', 'Été'];
const UUIDS = ['8f14e45f-ceea-167a-5a36-dedd4bea2543', '00000000-0000-0000-0000-00000000000a'];
const DECIMALS = [-1.5, 0, 0.1, 4.7, 5, 10, 100];
const INSTANTS = ['2026-02-02T23:59:59.999Z', '2026-02-03T00:00:00.000Z', '2026-02-03T14:30:00.000Z'];
const DAYS = ['2026-02-02', '2026-02-03', '2026-03-01'];
const lists = (items) => [[], ...items.map((item, at) => [item, items[(at * 7 + 1) % items.length]]), [null]];

const OPERANDS = {
  number: [...DECIMALS, 4.70001, 4.69999, 0.5, 40_000, 3e9, 1e19, 1e300, 1e-300].map((number) => `"${number}"`),
  duration: ['0', '30', '"1h 30m"', '1d', '"-5m"', '99999999w'],
  datetime: ['2026-02-03', '"2026-02-03 14:30"', 'endOfDay(-1)', 'now()'],
  date: ['2026-02-03', '2026-02-04', '-1d'],
};

/**
 * Each is a declared type, the values stored, and the field as a config would have it. `needsType` is for what only
 * `columnType` makes possible, `index` is what follows `create index on t`, and `isIndexed` asks for that of
 * `indexStatements`.
 */
const text = (type, index) => ({ type, values: WORDS, field: {}, index });
const number = (type, values = DECIMALS) => ({ type, values, field: { type: 'number' } });
const json = (type, values, field) => ({ type, values, field, store: JSON.stringify });
const item = (value) => (value === null ? 'null' : JSON.stringify(String(value)));
const array = (type, items, field) => ({
  type,
  values: lists(items),
  store: (list) => `{${list.map(item)}}`,
  field: { many: true, ...field },
});
const inside = (column) => ({
  type: 'jsonb',
  values: [...DECIMALS, '7', 'many'],
  store: (points) => JSON.stringify({ points }),
  field: { type: 'number' },
  column,
});
const cased = [
  { type: 'text', values: UPPER, field: { storedCase: 'upper' } },
  { type: 'text', values: LOWER, field: { storedCase: 'lower' } },
];
const COLUMNS = {
  postgres: [
    ...[undefined, '(v)', '(lower(v))', '(lower(v collate "C"))'].map((index) => text('text', index)),
    ...['varchar(40)', 'short', 'citext', 'text collate "C"', 'text collate "unicode"'].map((type) =>
      text(type, '(v)'),
    ),
    text('text collate "unicode"', '(lower(v))'),
    text('text collate caseless', '(v)'),
    ...cased,
    { type: 'char(8)', values: ['Open', 'ab', ''], field: {} },
    { type: 'mood', values: MOODS, field: { order: MOODS } },
    { type: 'mood', values: MOODS, field: { order: ['GLAD', 'other', 'sad'] } },
    { type: 'humour', values: MOODS, field: { order: MOODS } },
    { type: 'uuid', values: UUIDS, field: { type: 'string' } },
    { type: 'boolean', values: [true, false], field: { type: 'string' } },
    ...['smallint', 'integer', 'bigint'].map((type) => number(type, [-1, 0, 5, 10])),
    ...['real', 'double precision', 'numeric(10, 2)'].map((type) => number(type)),
    { ...number('real'), operands: ['4.6999999', '4.7000001'], needsType: true },
    { type: 'numeric(10, 2)', values: DECIMALS, field: {}, isPlainOnly: true },
    { ...number('text', ['5', '10', '4.7', 'many', '']), needsType: true },
    { ...json('jsonb', [...DECIMALS, '7', 'many'], { type: 'number' }), needsType: true },
    inside(sql`v->'points'`),
    inside(sql`v->>'points'`),
    inside(sql`v #>> '{points}'`),
    inside(sql`v['points']`),
    inside(sql`jsonb_extract_path_text(v, 'points')`),
    inside(sql`coalesce(v->>'points', v->>'other', null)`),
    { type: 'interval', values: [0, 1800, 5400, 28_800], field: { type: 'duration' } },
    { type: 'integer', values: [0, 1800, 5400, 28_800], field: { type: 'duration' } },
    ...['timestamp', 'timestamptz', 'text'].map((type) => ({ type, values: INSTANTS, field: { type: 'datetime' } })),
    ...['date', 'text'].map((type) => ({ type, values: DAYS, field: { type: 'date' } })),
    ...['text[]', 'varchar[]', 'citext[]', 'short[]'].map((type) => array(type, WORDS)),
    ...['text[]', 'varchar[]'].map((type) => ({ ...array(type, WORDS), isIndexed: true })),
    { ...json('jsonb', [...lists([...WORDS, 5, true]), 'Open'], { many: true }), isIndexed: true },
    array('text[]', LOWER, { storedCase: 'lower' }),
    array('mood[]', MOODS, { order: MOODS }),
    array('humour[]', MOODS, { order: MOODS }),
    array('uuid[]', UUIDS, { type: 'string' }),
    array('integer[]', [-1, 5, 10], { type: 'number' }),
    ...['real[]', 'numeric[]'].map((type) => array(type, DECIMALS, { type: 'number' })),
    array('date[]', DAYS, { type: 'date' }),
    array('timestamptz[]', INSTANTS, { type: 'datetime' }),
    ...['json', 'jsonb'].map((type) => json(type, lists([...WORDS, 5, true]), { many: true })),
  ],
  sqlite: [
    ...[undefined, '(v)', '(lower(v))', '(v collate nocase)'].map((index) => text('text', index)),
    text('text collate nocase', '(v)'),
    ...cased,
    { type: 'boolean', values: [true, false], store: Number, field: { type: 'string' }, needsType: true },
    number('integer', [-1, 0, 5, 10]),
    number('real'),
    { type: 'numeric', values: DECIMALS, field: {}, isPlainOnly: true },
    { type: 'real', values: DECIMALS, field: {}, isPlainOnly: true },
    { ...number('text', ['5', '10', '4.7', 'many', '']), needsType: true },
    { type: 'datetime', values: [...INSTANTS, '2026-02-03T01:00:00+0100', 0, ''], field: { type: 'datetime' } },
    { type: 'date', values: [...DAYS, Date.parse('2026-02-03T12:00Z')], field: { type: 'date' } },
    json('json', lists(WORDS), { many: true }),
  ],
};

function queriesFor({ values, field, operands: given = OPERANDS[field.type] }) {
  const stored = values.flat().filter((value) => value !== null);
  const spellings = stored.flatMap((value) => [`${value}`, `${value}`.toUpperCase(), `${value}`.toLowerCase()]);
  const operands = given ?? [...new Set([...spellings, 'other', 'ab '])].map((v) => JSON.stringify(v));
  const operators = given ? ['=', '!=', '<', '<=', '>', '>='] : ['=', '!='];
  return [
    ...operators.flatMap((operator) => operands.map((operand) => `v ${operator} ${operand}`)),
    ...[operands, operands.slice(0, 3)].flatMap((list) => [`v IN (${list})`, `v NOT IN (${list})`]),
    ...(field.type || field.order ? [] : ['v ~ open', 'v !~ "ЧАЙ*"']),
    ...(field.order ? ['v > glad', 'v <= glad'] : []),
    ...['v IS EMPTY', 'v IS NOT EMPTY ORDER BY v DESC', 'ORDER BY v ASC', 'ORDER BY v DESC'],
  ];
}

for (const [name, db] of Object.entries(databases)) {
  for (const column of COLUMNS[name]) {
    const { type, values, field, index, store = (value) => value } = column;
    const expression = column.column?.compile(db).sql;
    test(
      [`${name}:`, type, index, column.isIndexed && 'indexed', expression, JSON.stringify(field)]
        .filter(Boolean)
        .join(' '),
      async () => {
        for (const required of [false, true]) {
          const rows = (required ? values : [...values, null]).map((v, id) => ({ id, v }));
          const table = `create table t (id integer, v ${type} ${required ? 'not null' : ''})`;
          await run(db, ['drop table if exists t', table, ...(index ? [`create index i on t ${index}`] : [])]);
          for (const { id, v } of rows)
            await sql`insert into t values (${id}, ${v === null ? v : store(v)})`.execute(db);

          if (column.isIndexed) {
            await run(db, indexStatements(db, 't', 'v = opened', { fields: await fieldsFromTable(db, 't') }));
          }
          const plain = { ...field, ...(column.column && { column: column.column }) };
          const read = { ...(await fieldsFromTable(db, 't')).v, ...field };
          const configs = [
            ...(column.needsType || column.isIndexed || required ? [] : [plain]),
            ...(column.column || column.isPlainOnly ? [] : [read]),
          ];
          const now = '2026-02-03T14:30:00Z';
          // NOT NULL changes only how a sort is written.
          for (const query of queriesFor(column).filter((text) => !required || text.includes('ORDER'))) {
            const expected = filter(rows, query, { fields: { v: field }, now }).map((row) => row.id);
            for (const v of configs) {
              const select = applyJql(db.selectFrom('t').select('id'), query, { fields: { v }, now }).orderBy('id');
              const found = await select.execute().catch((error) => assert.fail(`${query}: ${error.message}`));
              const ids = found.map((row) => row.id);
              assert.deepEqual(ids, expected, `${query} with ${JSON.stringify(v)}: ${ids}, not ${expected}`);
            }
          }
        }
      },
    );
  }
}

test('postgres: a range of a dictionary index holds every spelling of every letter', async () => {
  const db = databases.postgres;
  const letters = Array.from({ length: 0x2200 - 0x41 }, (_, at) => String.fromCharCode(at + 0x41));
  const cased = letters.filter((letter) => letter.toUpperCase() !== letter.toLowerCase());
  const words = cased.flatMap((letter) => ['tea', 'TEA'].flatMap((rest) => [letter + rest, rest + letter]));
  await run(db, ['create table words (v text collate "unicode")', 'create index on words (v)']);
  await sql`insert into words select unnest(cast(${words} as text[]))`.execute(db);
  const fields = await fieldsFromTable(db, 'words');
  assert.equal(fields.v.index, 'dictionary');
  const folded = [...new Set(words.map(foldCase))];
  const found = new Set();
  for (let at = 0; at < folded.length; at += 100) {
    const select = applyJql(db.selectFrom('words').select('v'), `v IN ("${folded.slice(at, at + 100).join('", "')}")`, {
      fields,
    });
    assert.match(select.compile().sql, / between /);
    for (const { v } of await select.execute()) found.add(v);
  }
  assert.deepEqual(found, new Set(words));
});
