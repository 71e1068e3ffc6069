// Generated queries on generated rows give the same rows in the same order from every engine.

import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import fc from 'fast-check';
import { openEngines, PRIORITIES } from './engines.js';

const QUERIES = 3000;
const SEED = Number(process.env.SEED ?? 6);
const NOW = Date.parse('2026-03-29T10:00:00Z');
const HOUR = 3_600_000;

const engines = await openEngines();
after(engines.close);

const pick = (values) => fc.constantFrom(...values);
const joined = (item, separator, maxLength) =>
  fc.array(item, { minLength: 1, maxLength }).map((items) => items.join(separator));
const spaced = (...parts) => fc.tuple(...parts).map((items) => items.join(' '));
const anyCase = (words) =>
  fc.tuple(pick(words), pick(['toString', 'toUpperCase', 'toLowerCase'])).map(([word, change]) => word[change]());

const name = anyCase([
  'Open',
  'In Progress',
  'été',
  'Ete',
  'Οδός',
  'Готово',
  'Straße',
  'İzmir',
  'ırmak',
  'ǅ',
  '完了',
  '😀',
  'ｚ',
  "o'k",
  '5%',
  'a_b',
  'a\\b',
  '10',
  '9',
  ' ',
  '',
]);
const word = anyCase(['hot', 'hotter', 'tap', 'éclair', 'λόγος', 'чай', '100%', '100', 'a_b', '水', '🔥', "don't"]);
const sentence = joined(
  fc.tuple(word, pick([' ', ' ', ', ', '\n', ' — ', '-', '', '] *['])).map((pair) => pair.join('')),
  '',
  6,
);
const instant = fc.integer({ min: -100, max: 100 }).map((hours) => NOW + hours * HOUR);
const inAnyForm = (time, asText) =>
  fc.tuple(time, pick([(ms) => ms, (ms) => new Date(ms), asText])).map(([ms, form]) => form(ms));
const orEmpty = (value) => fc.option(value, { freq: 5 });
const several = (value) => orEmpty(fc.array(orEmpty(value), { maxLength: 3 }));
const small = fc.integer({ min: -2, max: 12 });

const row = fc.record({
  status: orEmpty(name),
  priority: orEmpty(anyCase([...PRIORITIES, 'Other'])),
  summary: orEmpty(sentence),
  votes: orEmpty(small),
  created: orEmpty(inAnyForm(instant, (ms) => new Date(ms + 5.5 * HOUR).toISOString().replace('Z', '+0530'))),
  due: orEmpty(inAnyForm(instant, (ms) => new Date(ms).toISOString().slice(0, 10))),
  estimate: orEmpty(pick([0, 1800, 3600, 28_800, 43_200, 144_000])),
  labels: several(name),
  scores: several(small.map((score) => score / 2)),
  comments: several(sentence),
});

const quoted = (text) => text.map((value) => JSON.stringify(value));
const searchPart = fc.oneof(
  { arbitrary: word, weight: 3 },
  word.map((text) => `${Array.from(text).slice(0, 2).join('')}*`),
  spaced(word, word).map((text) => `"${text}"`),
  spaced(word, pick(['OR', 'NOT']), word),
);
const search = quoted(joined(searchPart, ' ', 2));
const day = pick([
  '2026-03-28',
  '"2026/03/29"',
  '2026-03-30',
  '-1d',
  '2d',
  'now()',
  'startOfDay(-1)',
  'endOfDay()',
  'startOfWeek("+1d")',
  'endOfMonth()',
]);
const time = fc.oneof(day, instant.map(String), pick(['"2026-03-29 02:30"', '"-1d 5h"', '"180"']));

const equality = (field, value) => {
  const item = fc.oneof({ arbitrary: value, weight: 6 }, fc.constant('EMPTY'));
  return fc.oneof(
    spaced(pick([`${field} =`, `${field} !=`]), item),
    spaced(
      pick([`${field} IN`, `${field} NOT IN`]),
      joined(item, ', ', 4).map((items) => `(${items})`),
    ),
  );
};
const ordering = (field, value) =>
  fc.oneof(equality(field, value), spaced(pick([field]), pick(['<', '<=', '>', '>=']), value));
const FIELDS = ['status', 'priority', 'summary', 'votes', 'created', 'due', 'estimate', 'labels', 'scores', 'comment'];

const terminal = fc.oneof(
  equality('status', quoted(name)),
  equality('labels', quoted(name)),
  ordering('priority', anyCase(PRIORITIES)),
  ordering('votes', small),
  ordering(
    'scores',
    small.map((score) => score / 2),
  ),
  ordering('created', time),
  ordering('due', day),
  ordering('estimate', pick(['30', '1h', '1d', '"1d 4h"', '1w'])),
  spaced(pick(['summary ~', 'summary !~']), search),
  spaced(pick(['comment ~', 'comment !~']), search),
  spaced(pick(FIELDS), pick(['IS EMPTY', 'IS NOT EMPTY'])),
);
const { clause } = fc.letrec((tie) => ({
  clause: fc.oneof(
    { maxDepth: 3 },
    { arbitrary: terminal, weight: 2 },
    tie('clause').map((inner) => `NOT (${inner})`),
    spaced(tie('clause'), pick(['AND', 'OR']), tie('clause')),
  ),
}));
const orderBy = joined(spaced(pick(FIELDS), pick(['', 'ASC', 'DESC'])), ', ', 3).map((keys) => `ORDER BY ${keys}`);
const query = spaced(clause, fc.oneof(fc.constant(''), orderBy));

test(`${QUERIES} queries agree between memory, PostgreSQL and SQLite`, async () => {
  const rows = fc.sample(row, { seed: SEED, numRuns: 50, unbiased: true });
  await engines.load(rows);
  const timeZone = pick(['UTC', 'Europe/Oslo', 'America/St_Johns', 'Pacific/Auckland']);
  let selective = 0;
  for (const [text, zone] of fc.sample(fc.tuple(query, timeZone), { seed: SEED, numRuns: QUERIES, unbiased: true })) {
    const settings = { now: NOW, timeZone: zone };
    const expected = await engines.runners.memory(text, settings);
    for (const engine of ['postgres', 'sqlite']) {
      assert.deepEqual(await engines.runners[engine](text, settings), expected, `${engine} in ${zone}: ${text}`);
    }
    if (expected.length > 0 && expected.length < rows.length) selective++;
  }
  assert.ok(selective > QUERIES * 0.7, `only ${selective} queries told rows apart`);
});
