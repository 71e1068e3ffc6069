import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createSchema, implies, schemaFromJira } from 'jql-wasm';
import { jiraConfig, schemaFromConfig } from 'jql-wasm/adapter';
import { random } from '../support/generate.js';
import { allRows, COLUMNS, config, isCovered, randomQuery, schema } from './table.js';

/** Each line is `a => b` for what must be proved, or `a =/> b` for what must not be. */
function check(lines, options) {
  for (const line of lines.trim().split(/\s*\n\s*/)) {
    const [a, arrow, b] = line.split(/ (=\/?>) /);
    assert.equal(implies(a, b, options), arrow === '=>', line);
  }
}

test('claims nothing false on any row, and finds the truths', (t) => {
  const rng = random(15);
  let [truths, found] = [0, 0];
  const pairs = Number(process.env.PAIRS ?? 3000);
  for (let pair = 0; pair < pairs; pair++) {
    const names = rng.some(1, 3, () => rng.pick(Object.keys(COLUMNS)));
    const [a, b] = [randomQuery(rng, names, rng.int(4)), randomQuery(rng, names, rng.int(4))];
    const [isTrue, isClaimed] = [isCovered(a, b, allRows(names)), implies(a, b, { schema })];
    assert.ok(isTrue || !isClaimed, `${a} =/> ${b}`);
    truths += isTrue;
    found += isClaimed;
  }
  t.diagnostic(`found ${found} of ${truths} truths in ${pairs} pairs`);
  assert.ok(truths > pairs / 10 && found >= 0.98 * truths, `${found} of ${truths}`);
});

test('claims nothing false where clocks change, whatever the time and the working day', () => {
  const rng = random(16);
  const change = Date.parse('2026-03-29T01:00Z');
  const halfHours = Array.from({ length: 260 }, (_, index) => change + (index - 130) * 1_800_000);
  const times = ['01:59', '02:00', '02:30', '03:00', '03:15', '04:00', '06:00'].map((time) => `"2026-03-29 ${time}"`);
  const relative = ['-1d', '-24h', '-23h', '-25h', '-27h', '"-1d 1h"', '1d', '24h', '-5h', '0d', '-2d', '0.5d'];
  const { due, votes } = COLUMNS;
  const columns = {
    seen: [{}, votes[1], [...times, ...relative, '2026-03-29', change, 'now()', 'startOfDay()'], [null, ...halfHours]],
    due: [{}, due[1], [...relative, '2026-03-29', 'endOfDay()'], [null, ...halfHours.filter((_, at) => at % 24 === 0)]],
    spent: [{}, votes[1], ['1d', '8h', '1w', '5d', '"1d 1h"', '0.5d'], halfHours.map((_, at) => at * 1800)],
  };
  let claims = 0;
  for (let pair = 0; pair < 3000; pair++) {
    const names = [rng.pick(['seen', 'seen', 'due', 'spent'])];
    const [a, b] = [randomQuery(rng, names, rng.int(2), columns), randomQuery(rng, names, rng.int(2), columns)];
    if (!implies(a, b, { schema })) continue;
    claims++;
    const clock = { now: rng.pick(halfHours.slice(80, 180)), timeZone: 'Europe/Oslo', hoursPerDay: rng.pick([6, 8]) };
    assert.ok(isCovered(a, b, allRows(names, columns), { ...config, ...clock }), `${a} =/> ${b}`);
  }
  assert.ok(claims > 300, String(claims));
});

test('on Jira, two names may be one thing', () => {
  check(`
    project = A AND (type = Bug OR votes > 3) ORDER BY rank => project IN (a, B)
    project = A AND type = Bug OR votes > 3 =/> project = A
    project = A =/> project != B
    project = A AND project = B =/> votes = 1
    project = A AND project != A => votes = 1
    NOT (project != A OR labels = x) => space = "A" AND labels IS NOT EMPTY
    sprint = 5 =/> sprint = "5"
    statusCategory = Done => statusCategory = 3 AND statusCategory != "To Do"
    issue.property[k].v = a =/> issue.property[k].v = A
    cf[1] = a => customfield_1 IN (A, b)
  `);
});

test('knows how Jira says "no value"', () => {
  check(`
    resolution = Unresolved => resolution IS EMPTY
    resolution IS NOT EMPTY => resolution != unresolved
    resolution IN (Unresolved, Done) =/> resolution IS NOT EMPTY
    cf[1] IN cascadeOption(none) =/> cf[1] IS NOT EMPTY
    cf[1] = -1 =/> cf[1] IS NOT EMPTY
    votes > 1 =/> reporter IS NOT EMPTY
    votes > 1 =/> labels = a OR labels != a
    votes > 1 => labels = a OR labels != a OR labels = EMPTY
  `);
});

test('compares numbers, dates and unknown orders', () => {
  check(`
    votes > 5 => votes >= 4.5
    created > -1d => created >= -1w
    created > -2h => created > -1d
    created > -1d =/> created > -24h
    created > -1d =/> created > 2020-01-01
    due > 2026-02-28 => due >= 2026-03-01
    created > 2026-02-28 =/> created >= 2026-03-01
    timeSpent > 1d =/> timeSpent > 7h
    priority > High => priority >= High
    priority > High =/> priority > Low
    fixVersion IS NOT EMPTY =/> fixVersion > 1.0 OR fixVersion <= 1.0
    cf[1] > 5 =/> cf[1] > 3
    worklogDate > -1d AND worklogDate < -7d =/> votes = 1
  `);
});

test('functions, search and history are equal only to themselves', () => {
  check(`
    assignee = currentUser() => assignee IN (CURRENTUSER(), kim)
    assignee IN membersOf(a) => assignee IN membersOf("a") AND assignee IS NOT EMPTY
    assignee IN membersOf(a) =/> assignee IN membersOf(b)
    assignee IN membersOf("a,b") =/> assignee IN membersOf(a, b)
    assignee = "currentUser()" =/> assignee = currentUser()
    created > startOfDay() =/> created > startOfYear()
    NOT created < startOfDay() => created >= startOfDay()
    summary ~ "a b" =/> summary ~ a
    NOT summary ~ a => summary !~ "a"
    status WAS a BY kim => status was "a" by kim
    status WAS a BY kim =/> status WAS a BY ash
    status = a =/> status WAS a
    votes = 1 => status CHANGED OR NOT status CHANGED
  `);
});

test('an empty query matches everything', () => {
  assert.deepEqual([implies('a = 1', ''), implies('', 'ORDER BY a'), implies('', 'a = 1')], [true, true, false]);
});

test('concludes only what a schema says', () => {
  const fields = { one: { many: false }, several: { many: true }, unsaid: {}, filled: { required: true } };
  check(
    `one = a => one != b
     several = a =/> several != b
     unsaid = a =/> unsaid != b
     one = a => filled IS NOT EMPTY
     one = "" =/> one IS NOT EMPTY
     one = Geöffnet => one != Erledigt
     one = "e\u0301" =/> one != "\u00e9"`,
    { schema: createSchema({ fields }) },
  );
  check(
    `resolution = Unresolved =/> resolution IS NOT EMPTY
     project = A =/> project != B
     status = a => status IN (a, b)`,
    { schema: schemaFromConfig(jiraConfig()) },
  );
});

test("a site's custom date may hold a day or a time", () => {
  const field = (value, more) => ({ value, types: ['java.util.Date'], searchable: 'true', ...more });
  check(
    `Launch > -1d => cf[7] > -2d
     Launch >= -2h =/> Launch > -3h
     Launch > -1d AND Launch < -7d =/> created > -1d
     created >= -2h => created > -3h
     created > -1d AND created < -7d => Launch > -1d`,
    { schema: schemaFromJira({ visibleFieldNames: [field('created'), field('Launch', { cfid: 'cf[7]' })] }) },
  );
});

test('proves large queries, and gives up on hard ones', () => {
  const repeat = (count, make, joiner) => Array.from({ length: count }, (_, index) => make(index)).join(joiner);
  const groups = repeat(100, (n) => `(a${n} = 1 OR b${n} != 2 AND c${n} ~ x)`, ' AND ');
  assert.ok(implies(groups, groups));
  assert.ok(implies(`${groups} AND (project = A OR project = B)`, 'project IN (A, B)'));
  const keys = (count) => `key IN (${repeat(count, (n) => `A-${n}`, ', ')})`;
  assert.ok(implies(keys(20_000), keys(20_001)));
  // More pigeons than holes, which no search of this kind refutes quickly.
  const pigeons = (holes) =>
    repeat(holes + 1, (bird) => `(${repeat(holes, (hole) => `h${hole} = p${bird}`, ' OR ')})`, ' AND ');
  const holes = {
    schema: createSchema({
      fields: repeat(12, (n) => `h${n}`, ' ')
        .split(' ')
        .map((name) => ({ name, many: false })),
    }),
  };
  assert.deepEqual([implies(pigeons(4), 'x = 1', holes), implies(pigeons(12), 'x = 1', holes)], [true, false]);
  const open = repeat(20_000, (n) => `(a${n} = 1 OR b${n} = 1)`, ' AND ');
  assert.equal(implies(open, 'x = 1'), false);
  assert.equal(
    implies(
      repeat(600, (n) => `(a${n} CHANGED OR b${n} CHANGED)`, ' AND '),
      'x = 1',
    ),
    false,
  );
});

test('refuses broken queries and wrong arguments', () => {
  assert.throws(
    () => implies('a = 1', 'é = 1 AND b ='),
    ({ name, code, diagnostics }) => name === 'JqlError' && code === 'syntax-error' && diagnostics[0].to === 13,
  );
  assert.throws(() => implies('a =', ''), { code: 'syntax-error' });
  assert.throws(() => implies('a = 1'), { name: 'TypeError', message: 'b must be a string' });
});
