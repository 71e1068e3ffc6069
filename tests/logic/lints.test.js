import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createSchema, diagnose, fix } from 'jql-wasm';
import { matcher } from 'jql-wasm/adapter';
import { applyFix } from '../support/edits.js';
import { random } from '../support/generate.js';
import { allRows, COLUMNS, config, isCovered, randomQuery, schema } from './table.js';

const CODES = ['never-matches', 'redundant-clause', 'future-date', 'partial-day', 'unknown-value', 'field-as-value'];
const found = (query, options) => diagnose(query, options).filter(({ code }) => CODES.includes(code));

/** Each line has the reported text in «», if any, and after ` => ` the result of the fix, if any. */
function check(code, lines, options) {
  for (const line of lines.trim().split(/\s*\n\s*/)) {
    const [marked, fixed] = line.split(' => ');
    const query = marked.replace(/[«»]/g, '');
    const expected = marked === query ? [] : [[code, marked.indexOf('«'), marked.indexOf('»') - 1, fixed]];
    const seen = found(query, options).map(({ code, from, to, fixes }) => [
      code,
      from,
      to,
      fixes[0] && applyFix(query, fixes[0]),
    ]);
    assert.deepEqual(seen, expected, line);
    assert.equal(fix(query, options).text, query, 'a guess is never applied unasked');
    assert.deepEqual(found(query, { ...options, disable: [code] }), []);
  }
}

test('never-matches', () => {
  check(
    'never-matches',
    `status = Open AND «status = Done» => status IN (Open, Done)
     (type = A AND x = 1) AND «(issuetype IN (B, C))» AND type = D => (type IN (A, B, C, D) AND x = 1)
     created > -1d AND «created < -7d» => created > -7d AND created < -1d
     x = 1 OR labels = a AND «labels != a»
     assignee IS EMPTY AND «assignee = currentUser()»
     (status = A OR status = B) AND status != A AND «status != B»
     NOT (status != A OR «status != B»)
     resolution = Unresolved AND «resolution = Done» => resolution IN (Unresolved, Done)
     labels = a AND labels = b
     Team = a AND Team = b
     project = WEB AND project = Website
     status = Open AND status = 1
     assignee = kim AND assignee = currentUser()
     status = "{{a}}" AND status = "{{b}}"
     status WAS A AND status WAS B
     worklogDate > -1d AND worklogDate < -7d`,
  );
  check('never-matches', '«rank < Low» AND votes > 1 AND votes < 3 AND rank = Mid', { schema });
  const fields = { one: { many: false }, unsaid: {} };
  check('never-matches', 'one = a AND «one = 1» => one IN (a, 1)\nunsaid = a AND unsaid = b', {
    schema: createSchema({ fields }),
  });
});

test('redundant-clause', () => {
  check(
    'redundant-clause',
    `a = 1 AND b = 2 AND «a = 1» => a = 1 AND b = 2
     «votes > 1» AND votes > 5 => votes > 5
     votes > 1 OR «votes > 5» ORDER BY rank => votes > 1 ORDER BY rank
     a = 1 AND «(a = 1 OR b = 2)» => a = 1
     a=1 OR«(a=1)»OR b=2 => a=1 OR b=2
     resolution = Unresolved AND «resolution IS EMPTY» => resolution = Unresolved
     labels = a AND labels != b
     assignee != a OR assignee IS EMPTY
     created > -7d AND created < -1d`,
  );
});

test('future-date', () => {
  check(
    'future-date',
    `updated > «7d» => updated > -7d
     resolutiondate <= «"1w 2d"» => resolutiondate <= "-1w 2d"
     status CHANGED AFTER «2w» => status CHANGED AFTER -2w
     status CHANGED DURING (-1d, 1d)
     created < "+1d"
     updated > 0d
     updated > 1770000000000
     due < 7d
     Launch > 7d`,
  );
});

test('partial-day', () => {
  check(
    'partial-day',
    `created <= «2026-01-31» => created < "2026-02-01"
     NOT a = 1 AND updated<=«"2026/12/31"» => NOT a = 1 AND updated< "2027-01-01"
     created = «2024-02-28» => (created >= 2024-02-28 AND created < "2024-02-29")
     created <= "2026-01-31 23:59"
     created < 2026-01-31
     due <= 2026-01-31
     Launch <= 2026-01-31`,
  );
});

test('unknown-value', () => {
  check(
    'unknown-value',
    `statusCategory = «Closed» => statusCategory = Done
     statusCategory IN (Done, «"In Progres"») => statusCategory IN (Done, "In Progress")
     statusCategory != «Blocked»
     statusCategory IN (new, 4, "to do", Complete, 完了)
     status = Anything`,
  );
  const fields = { state: { values: ['Draft', 'In review'], closed: true }, tag: { values: ['a'] } };
  check('unknown-value', 'state = «darft» => state = Draft\nstate IN (DRAFT, EMPTY) AND tag = b', {
    schema: createSchema({ fields }),
  });
});

test('field-as-value', () => {
  check(
    'field-as-value',
    `updated > «created»
     timeSpent > «"originalEstimate"»
     assignee != «reporter»
     Launch < «due»
     assignee = "reporter"
     labels = status
     type = Sprint
     project = project`,
  );
  assert.deepEqual(
    diagnose('updated > created').map(({ code }) => code),
    ['field-as-value'],
  );
});

test('no report is false on any row, and removing a redundant clause changes nothing', () => {
  const rng = random(17);
  const counts = { 'never-matches': 0, 'redundant-clause': 0 };
  for (let round = 0; round < 1500; round++) {
    const names = rng.some(1, 2, () => rng.pick(Object.keys(COLUMNS)));
    const [rows, isFlat] = [allRows(names), round % 2 === 0];
    // In a flat AND, a contradiction anywhere empties the whole query.
    const parts = isFlat ? rng.some(2, 4, () => randomQuery(rng, names, 0)) : [randomQuery(rng, names, 3)];
    const query = parts.join(' AND ');
    const reports = found(query, { schema, disable: ['partial-day'] });
    for (const { code, fixes } of reports) {
      counts[code]++;
      const fixed = fixes.map((one) => applyFix(query, one));
      for (const text of fixed)
        assert.ok(!diagnose(text, { schema }).some(({ severity }) => severity === 'error'), text);
      if (code === 'redundant-clause')
        assert.ok(isCovered(query, fixed[0], rows) && isCovered(fixed[0], query, rows), query);
    }
    const isEmpty = (text) => !rows.some(matcher(text, config));
    if (isFlat && !parts.some(isEmpty)) {
      assert.equal(
        reports.some(({ code }) => code === 'never-matches'),
        isEmpty(query),
        query,
      );
    }
  }
  assert.ok(
    Object.values(counts).every((count) => count > 300),
    JSON.stringify(counts),
  );
});

test('reasoning stops at its budget, and other lints go on', () => {
  const long = Array.from({ length: 20_000 }, (_, n) => `labels = a${n}`).join(' AND ');
  assert.deepEqual(
    found(`${long} AND labels != a1 AND updated > 7d`).map(({ code }) => code),
    ['future-date'],
  );
});

test('a guard against empty fields is not called redundant', () => {
  assert.deepEqual(diagnose('assignee IS NOT EMPTY AND assignee != currentUser()'), []);
  assert.deepEqual(diagnose('due < "2030-01-02" AND due IS NOT EMPTY'), []);
});
