// Answers worked out from Jira's documented rules, not from any adapter, and asked of all three engines.

import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { openEngines } from './engines.js';

const engines = await openEngines();
after(engines.close);

const column = (name, values) => values.map((value) => ({ [name]: value }));
const range = (length) => Array.from({ length }, (_, index) => index);

async function check(rows, cases, settings) {
  await engines.load(rows);
  for (const [query, expected] of cases) {
    for (const [name, run] of Object.entries(engines.runners)) {
      assert.deepEqual(await run(query, settings), expected, `${name}: ${query.slice(0, 200)}`);
    }
  }
}

test('negation skips empty fields', () =>
  check(
    [{ status: 'Open', votes: 1 }, { status: 'Done', votes: 5 }, { status: null }, { status: '', votes: 0 }],
    [
      ['', [1, 2, 3, 4]],
      ['status != Open', [2]],
      ['NOT status = Open', [2]],
      ['NOT NOT status = Open', [1]],
      ['status NOT IN (Open, Closed)', [2]],
      ['status IS EMPTY', [3, 4]],
      ['status = NULL', [3, 4]],
      ['status != EMPTY', [1, 2]],
      ['NOT status IS EMPTY', [1, 2]],
      ['status IN (Done, (EMPTY))', [2, 3, 4]],
      ['status NOT IN (EMPTY)', [1, 2]],
      ['NOT status IN (Done, EMPTY)', [1]],
      ['NOT status NOT IN (Done, EMPTY)', [2, 3, 4]],
      ['votes IS EMPTY', [3]],
      ['NOT votes > 1', [1, 4]],
      ['NOT (status = Open AND votes = 1)', [2, 4]],
      ['NOT (status = Open OR votes = 1)', [2]],
      ['votes = 5 OR status = Open AND votes = 0', [2]],
      ['votes > 0.5 AND votes < 99999999999999999999', [1, 2]],
    ],
  ));

test('a multi-valued field equals a value if any of its values does', () =>
  check(column('labels', [[], ['a'], ['A', 'c'], ['c'], null, [null]]), [
    ['labels = a', [2, 3]],
    ['labels != a', [4]],
    ['NOT labels = a', [4]],
    ['NOT labels != a', [2, 3]],
    ['labels NOT IN (a, b)', [4]],
    ['labels IN (a, EMPTY)', [1, 2, 3, 5, 6]],
    ['labels NOT IN (a, EMPTY)', [4]],
    ['labels = a AND labels = c', [3]],
    ['labels != a AND labels != c', []],
    ['labels != a OR labels != c', [2, 4]],
    ['ORDER BY labels', [2, 3, 4, 1, 5, 6]],
    ['ORDER BY labels DESC', [3, 4, 2, 1, 5, 6]],
  ]));

test('names and values ignore case, in any script', () =>
  check(column('status', ['ÉTÉ', 'été', 'ete', 'ΟΔΟΣ', 'Готово', 'STRAẞE', 'Éa', '😀', 'ｚ', null, 'Zoo', '_']), [
    ['STATE = "Été"', [1, 2]],
    ['status IN (οδος, ГОТОВО, straße)', [4, 5, 6]],
    ['status = "e%" OR status = "et_"', []],
    ['status = "a\\u0000" OR status = "\\ud83d"', []],
    ['ORDER BY status', [12, 3, 6, 11, 7, 1, 2, 4, 5, 9, 8, 10]],
    ['ORDER BY status DESC', [8, 9, 5, 4, 1, 2, 7, 11, 6, 3, 12, 10]],
  ]));

test('a field without a type sorts numbers as numbers', async () => {
  const cases = [
    ['ORDER BY votes', [3, 1, 2]],
    ['votes IN (9, 10) ORDER BY votes DESC', [1, 3]],
    ['ORDER BY status', [1, 3, 2]],
  ];
  await check([{ votes: 10, status: '10' }, {}, { votes: 9, status: '9' }], cases, {
    fields: { votes: {}, status: {} },
  });
});

test('order ranks values', () =>
  check(column('priority', ['high', 'Low', null, 'ÉLEVÉE', 'Medium', 'Other']), [
    ['priority > low', [1, 4, 5]],
    ['priority <= élevée', [2, 4, 5]],
    ['priority > High', []],
    ['NOT priority >= Medium', [2]],
    ['priority = Other', [6]],
    ['ORDER BY priority', [2, 5, 4, 1, 3, 6]],
    ['ORDER BY priority DESC, id DESC', [1, 4, 5, 2, 6, 3]],
  ]));

test('~ finds whole words, phrases and prefixes', () =>
  check(
    column('summary', [
      'Hot tap leaks',
      'the tap is HOT',
      'hot,\n  tap',
      'Kettle hotter, 100% full',
      '1000 snake_case',
      'snakeXcase ÉCLAIR',
      null,
      '检查水壶🔥urgent [ui] sign-in',
    ]),
    [
      ['summary ~ "tap hot"', [1, 2, 3]],
      ['summary ~ hot', [1, 2, 3]],
      ['summary ~ "hot*"', [1, 2, 3, 4]],
      ['summary ~ "\\"hot tap\\""', [1, 3]],
      ['summary ~ \'"tap hot"\'', []],
      ['summary ~ \'"hot ta*"\'', [1, 3]],
      ['summary ~ ettle', []],
      ['summary ~ "*ettle"', [4]],
      ['summary ~ "100%"', [4]],
      ['summary ~ "%"', [4]],
      ['summary ~ "h%t"', []],
      ['summary ~ snake_case', [5]],
      ['summary ~ "h_t"', []],
      ['summary ~ éclair', [6]],
      ['summary ~ clair', []],
      ['summary ~ "水壶 urgent"', [8]],
      ['summary ~ "[ui] sign-in"', [8]],
      ['summary ~ "leaks OR kettle"', [1, 4]],
      ['summary ~ "tap -leaks"', [2, 3]],
      ['summary ~ "NOT leaks"', []],
      ['summary ~ "tap - hot"', [1, 2, 3]],
      ['summary ~ ""', []],
      ['summary ~ "*"', [1, 2, 3, 4, 5, 6, 8]],
      ['summary !~ "hot leaks"', [2, 3, 4, 5, 6, 8]],
      ['NOT summary ~ tap', [4, 5, 6, 8]],
      ['summary ~ EMPTY', [7]],
    ],
  ));

test('a joined field has the rules of a multi-valued one', () =>
  check(column('comments', [['hot tap', 'cold'], ['hot', 'tap'], [], ['cold']]), [
    ['comment ~ "hot tap"', [1, 2]],
    ['comment ~ \'"hot tap"\'', [1]],
    ['comment !~ hot', [4]],
    ['comment IS EMPTY', [3]],
  ]));

test('dates are read in the time zone, whatever form the row has', () =>
  check(
    column('created', [
      '2026-02-02T22:59:59.999Z',
      new Date('2026-02-02T23:00:00Z'),
      Date.parse('2026-02-03T08:15:00Z'),
      '2026-02-03T23:59:59.999+0100',
      '2026-02-04T00:00:00+01:00',
      null,
    ]),
    [
      ['created <= 2026-02-03', [1, 2]],
      ['created = "2026/02/03 09:15"', [3]],
      ['created != "2026/02/03 09:15"', [1, 2, 4, 5]],
      [`created >= ${Date.parse('2026-02-03T08:15:00Z')}`, [3, 4, 5]],
      ['created >= startOfDay() AND created <= endOfDay()', [2, 3, 4]],
      ['created > endOfDay()', [5]],
      ['created > "-105"', [4, 5]],
      ['created >= "-1h 45m" AND created < now()', [3]],
      ['ORDER BY created DESC', [5, 4, 3, 2, 1, 6]],
    ],
    { timeZone: 'Europe/Oslo', now: new Date('2026-02-03T10:00:00Z') },
  ));

test('a date field compares calendar days', () =>
  check(
    column('due', ['2026-02-02', new Date('2026-02-03'), Date.parse('2026-02-04'), null]),
    [
      ['due = now()', [1]],
      ['due = 2026-02-03', [2]],
      ['due <= endOfDay("+1")', [1, 2]],
      ['due > 1d', [3]],
      ['due NOT IN (2026-02-02, 2026-02-04)', [2]],
    ],
    { timeZone: 'America/Los_Angeles', now: '2026-02-03T05:00:00Z' },
  ));

test('durations count working time', async () => {
  const rows = column('estimate', [1800, 43_200, 144_000, null]);
  await check(rows, [
    ['estimate = 30', [1]],
    ['estimate = 0.5h', [1]],
    ['estimate = "1d 4h"', [2]],
    ['estimate >= 1w', [3]],
  ]);
  await check(rows, [['estimate = 2d OR estimate > 1w', [2, 3]]], { hoursPerDay: 6, daysPerWeek: 4 });
});

test('a function without a result equals nothing, not EMPTY', () =>
  check(
    column('status', ['Open', null]),
    [
      ['status = nothing()', []],
      ['status IN none()', []],
      ['status NOT IN none()', [1]],
      ['status IN (nothing(), none(), open)', [1]],
    ],
    { functions: { nothing: () => null, none: () => [] } },
  ));

test('long lists, long chains and deep groups run', () => {
  const many = range(60_000);
  const nested = range(190).reduce(
    (inner, depth) => `votes ${depth % 2 ? '> 0 AND' : '< 0 OR'} (${inner})`,
    'votes = 7',
  );
  const cyrillic = range(200).map((index) => String.fromCharCode(0x400 + index));
  return check(
    [
      { votes: 7, status: 'S59999', created: 59_999, due: '2026-01-01', summary: 'a '.repeat(450) },
      { votes: 60_000, status: 'Я' },
      {},
    ],
    [
      [`votes IN (${many})`, [1]],
      [`created IN (${many})`, [1]],
      [`due IN (${many.slice(0, 200).map((days) => `${days}d`)})`, [1]],
      [`status NOT IN (${many.map((index) => `s${index}`)})`, [2]],
      [`status IN (${cyrillic})`, [2]],
      [many.map((index) => `status = s${index}`).join(' OR '), [1]],
      [many.map((index) => `votes != ${index}`).join(' AND '), [2]],
      [
        range(2000)
          .map((index) => `votes > ${index} AND votes < ${index + 2}`)
          .join(' OR '),
        [1],
      ],
      [`summary ~ '"${'a '.repeat(450)}"'`, [1]],
      [nested, [1]],
      [`${'NOT '.repeat(191)}votes = 7`, [2]],
    ],
    { now: '2025-12-25' },
  );
});

test('a sort column has the type of its field, and without one sorts numbers as numbers', async () => {
  const rows = [
    { votes: 10, status: 'b' },
    { votes: 9, status: 'C' },
    { votes: null, status: 'a' },
  ];
  const fields = {
    rank: { column: 'status', sort: { column: 'votes' } },
    level: { column: 'status', order: ['a', 'b', 'C'], sort: { column: 'votes', type: undefined } },
    name: { column: 'votes', sort: { column: 'status' } },
    word: { column: 'votes', type: 'number', sort: { column: 'status', type: 'string' } },
  };
  const cases = [
    ['ORDER BY rank', [2, 1, 3]],
    ['ORDER BY level DESC', [1, 2, 3]],
    ['ORDER BY name', [3, 1, 2]],
    ['ORDER BY word DESC', [2, 1, 3]],
  ];
  await check(rows, cases, { fields });
  const misspelt = { rank: { sort: { column: 'votes', type: 'int' } } };
  await assert.rejects(engines.runners.memory('', { fields: misspelt }), /"rank"\]\.sort\.type must be one of/);
});
