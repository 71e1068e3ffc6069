// `combine`, the builder and the lint have one idea of when two sort fields are the same.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { combine, diagnose } from 'jql-wasm';
import { query } from 'jql-wasm/builder';

/** The names in a row are one field, and no two rows are. The builder takes the first of each as it stands. */
const FIELDS = [
  ['created', 'createdDate', '"CREATED"'],
  ['due', 'duedate'],
  ['key', 'issueKey', 'id'],
  ['updated'],
  ['Έργο', '"έργο"', "'ΈΡΓΟ'"],
  ['cf[10]', 'CF [ 10 ]', 'customfield_10', '"cf[10]"'],
  ['cf[11]'],
  ['cf[10][k].x', 'CF[10]["k"].x'],
  ['Team', '"team"'],
  ['issue.property[k].x', 'Issue.Property["k"].x', '"issue.property" [ k ].x'],
  ['issue.property[K].x'],
  ['issue.property[k].X'],
  ['issue.property[k.x].y'],
];

test('all three agree on every pair of names', () => {
  for (const [row, [name]] of FIELDS.entries()) {
    const written = `${query().orderBy(name)}`.replace('ORDER BY ', '');
    for (const [otherRow, others] of FIELDS.entries()) {
      for (const other of others) {
        const [first, pair] = [`ORDER BY ${other}`, `ORDER BY ${other}, ${written}`];
        const verdicts = {
          combine: combine([first, `ORDER BY ${written}`], 'and') === first,
          builder: !`${query(first).orderBy(name)}`.includes(','),
          lint: diagnose(pair).some(({ code }) => code === 'repeated-sort-field'),
        };
        const same = row === otherRow;
        assert.deepEqual(verdicts, { combine: same, builder: same, lint: same }, pair);
      }
    }
  }
});

test('the first sort keeps its spelling and direction', () => {
  const queries = ['ORDER BY created DESC', 'a = 1 ORDER BY createdDate, due', 'ORDER BY dueDate ASC, rank'];
  assert.equal(combine(queries, 'and'), 'a = 1 ORDER BY created DESC, due, rank');
});
