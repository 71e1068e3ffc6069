// Times `matcher` on 100,000 rows beside a hand-written predicate that gives the same answers.

import assert from 'node:assert/strict';
import { matcher } from 'jql-wasm/adapter';

const ROWS = 100_000;
const ROUNDS = 40;
const TARGET = 3;
const DAY = 86_400_000;
const now = Date.parse('2026-02-03T12:00:00Z');

/**
 * @typedef {object} Row
 * @property {string} project
 * @property {string} status
 * @property {string} priority
 * @property {string | null} assignee
 * @property {string[]} labels
 * @property {string} summary
 * @property {number} votes
 * @property {string} created
 */

let seed = 1;
/** @param {number} below */
function random(below) {
  seed = (seed * 48_271) % 2_147_483_647;
  return seed % below;
}
/** @type {<T>(values: T[]) => T} */
const pick = (values) => /** @type {never} */ (values[random(values.length)]);

const words = [
  'Kettle',
  'leaks',
  'when',
  'the',
  'hot',
  'tap',
  'runs',
  'lid',
  'rattles',
  'filter',
  'needs',
  'descaling',
];
const made = Array.from({ length: ROWS }, () => ({
  project: pick(['OAK', 'ELM', 'BIRCH']),
  status: pick(['Open', 'In Progress', 'In Review', 'Done']),
  priority: pick(['Low', 'Medium', 'High']),
  assignee: pick(['kim', 'Ash', 'Noor', null]),
  labels: Array.from({ length: random(4) }, () => pick(['ui', 'api', 'docs', 'Backend'])),
  summary: Array.from({ length: 6 }, () => pick(words)).join(' '),
  votes: random(20),
  created: new Date(now - random(90 * 24) * (DAY / 24)).toISOString(),
}));
/** @type {Row[]} */
const rows = JSON.parse(JSON.stringify(made));

/** @type {import('jql-wasm/adapter').MemoryConfig<Row>} */
const config = {
  now,
  fields: {
    project: {},
    status: {},
    priority: { order: ['Low', 'Medium', 'High'] },
    assignee: {},
    labels: { many: true },
    summary: { type: 'text' },
    votes: { type: 'number' },
    created: { type: 'datetime' },
  },
};

/**
 * The hand-written predicates know how the rows spell their values, so they skip the work of ignoring case.
 * @type {[string, (row: Row) => boolean][]}
 */
const cases = [
  ['status = Open AND votes > 10', (row) => row.status === 'Open' && row.votes > 10],
  [
    'project = OAK AND status IN (Open, "In Progress") AND priority > Low AND assignee != kim',
    (row) =>
      row.project === 'OAK' &&
      (row.status === 'Open' || row.status === 'In Progress') &&
      row.priority !== 'Low' &&
      row.assignee !== null &&
      row.assignee !== 'kim',
  ],
  ['labels = ui OR assignee IS EMPTY', (row) => row.labels.includes('ui') || row.assignee === null],
  ['created >= -30d', (row) => Date.parse(row.created) >= now - 30 * DAY],
  ['summary ~ "kettle leak*"', (row) => /\bkettle\b/i.test(row.summary) && /\bleak/i.test(row.summary)],
];

/** @param {(row: Row) => boolean} predicate */
function time(predicate) {
  const start = performance.now();
  rows.filter(predicate);
  return performance.now() - start;
}

// All are compiled and run first, as in an app, so that none is timed on code that has only seen one query.
const runs = cases.map(([query, byHand]) => ({ query, byHand, compiled: matcher(query, config) }));
for (const { query, byHand, compiled } of runs) assert.deepEqual(rows.filter(compiled), rows.filter(byHand), query);

console.log(`matcher on ${ROWS.toLocaleString('en')} rows, best of ${ROUNDS} (target: within ${TARGET}x)`);
for (const { query, byHand, compiled } of runs) {
  let [ours, theirs] = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];
  for (let round = 0; round < ROUNDS; round++) {
    ours = Math.min(ours, time(compiled));
    theirs = Math.min(theirs, time(byHand));
  }
  console.log(`  ${(ours / theirs).toFixed(2)}x  ${ours.toFixed(1)} ms against ${theirs.toFixed(1)} ms  ${query}`);
  if (ours / theirs > TARGET) process.exitCode = 1;
}
