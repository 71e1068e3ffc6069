// The safe fix never changes what a person meant. All examples are model-written.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { complete, diagnose, fix, parse, tokenize } from 'jql-wasm';
import { site } from '../ide/support.js';
import { applyFix } from '../support/edits.js';
import { damagedQuery, junk, random, sample, validQuery } from '../support/generate.js';
import { meaning, slips, trial, wrappings } from '../support/mishaps.js';

const problems = (text, options) => diagnose(text, options).filter(({ severity }) => severity !== 'hint');
const codes = (text, options) => problems(text, options).map(({ code }) => code);

/** For each code: a text, and what its first fix makes of it, if it has one. */
const RECOGNISED = {
  comment: [
    ['type = Bug -- ours', 'type = Bug'],
    ["# Kim's\ntype = Bug", 'type = Bug'],
    ['type = Bug // ours\nAND votes > 1', 'type = Bug\nAND votes > 1'],
    ['type = Bug -- ours AND votes > 1', 'type = Bug AND votes > 1'],
    ['type IN (Bug, /* Task, */ Story)', 'type IN (Bug, Story)'],
    ['summary ~ "a -- b" /* "x */', 'summary ~ "a -- b"'],
    ['-- type = Bug'],
  ],
  'code-markup': [
    ['```sql\ntype = Bug\n```', 'type = Bug'],
    ['```jql type = Bug```', 'type = Bug'],
    ['Try this:\n~~~text\ntype = Bug\n~~~\nGood luck', 'type = Bug'],
    ['```type = Bug```', 'type = Bug'],
    ['```\ntype = Bug\n```\nAND votes > 3', 'type = Bug\n\nAND votes > 3'],
    ['<p>type = Bug</p>', 'type = Bug'],
    ['{code:jql}type = Bug{code}', 'type = Bug'],
  ],
  'leading-label': [
    ['My filter: type = Bug', 'type = Bug'],
    ['1. type = Bug', 'type = Bug'],
  ],
  'quoted-query': [
    [`'type = "A b"'`, 'type = "A b"'],
    ['"type = \\"A b\\""', 'type = "A b"'],
    ['"type = ""A b"""', 'type = "A b"'],
    ['"type = "A b" AND votes > 1"', 'type = "A b" AND votes > 1'],
  ],
  'jira-address': [
    ['https://jira.example.org/issues/?filter=7&jql=type+%3D+Bug&startIndex=50', 'type = Bug'],
    ['jql=component = "R&D" && type = Bug&startAt=5', 'component = "R&D" && type = Bug'],
    ['https://jira.example.org/issues/?filter=12', 'filter = 12'],
    ['https://jira.example.org/browse/WEB-3?focusedId=1', 'key = WEB-3'],
    ['https://jira.example.org/issues/?filter=-1'],
  ],
  'encoded-text': [
    ['type%2520%253D%2520Bug', 'type = Bug'],
    ['due+is+empty', 'due is empty'],
    ['labels%20%3D%20%22c++%22', 'labels = "c++"'],
  ],
  'escaped-text': [
    ['project = \\"WEB\\"', 'project = "WEB"'],
    ['type \\!= Bug', 'type != Bug'],
    ['type \\u003d Bug', 'type = Bug'],
    ['type = Bug\\nAND votes > 1', 'type = Bug\nAND votes > 1'],
  ],
  'sql-syntax': [
    ['type = Bug LIMIT 5 OFFSET 10', 'type = Bug'],
    ['type = Bug GROUP BY assignee', 'type = Bug ORDER BY assignee'],
    ['NOT votes between 3 and 9', 'NOT (votes >= 3 and votes <= 9)'],
    ['votes NOT BETWEEN 3 AND 9', '(votes < 3 OR votes > 9)'],
    ['ORDER BY due DESC NULLS LAST', 'ORDER BY due DESC'],
  ],
  subquery: [
    ['issue IN childrenOf(type IN (A, "B c"), 2)', 'issue IN childrenOf("type IN (A, \\"B c\\")", 2)'],
    ['parent IN (type = Epic OR votes > 1)'],
    ['parent IN (SELECT id FROM epics)'],
  ],
  arithmetic: [
    ['updated > now()-2h', 'updated > -2h'],
    ["updated > now() - INTERVAL '3 days'", 'updated > -3d'],
    ['due < endOfMonth() + 1w', 'due < endOfMonth("1w")'],
    ['resolved > created + 7d'],
  ],
  'missing-operator': [
    ['type:Bug -labels:ui,api summary:"a b"', 'type = Bug AND labels NOT IN (ui, api) AND summary ~ "a b"'],
    ['status: In Progress', 'status = "In Progress"'],
    ['status != Open or Closed', 'status not in (Open, Closed)'],
    ['component = Search and Rescue', 'component = "Search and Rescue"'],
    ['printer is on fire', 'text ~ "printer is on fire"'],
  ],
  'unknown-operator': [
    ['type = not Bug', 'type != Bug'],
    ['votes !> 3', 'votes <= 3'],
    ['labels contains ui', 'labels = ui'],
    ['summary has login', 'summary ~ login'],
    ['status is in (Open, Done)', 'status in (Open, Done)'],
  ],
  'list-expected': [
    ['team IN core', 'team IN (core)'],
    ['team in "Core"', 'team in ("Core")'],
  ],
  'is-needs-empty': [
    ['assignee is not set', 'assignee is empty'],
    ['assignee IS blank', 'assignee IS EMPTY'],
  ],
  'missing-connective': [['type = Bug NOR votes > 1']],
  'unescaped-quote': [
    ["reporter = 'O'Brien'", `reporter = "O'Brien"`],
    ["resolution = 'Won''t Do'", `resolution = "Won't Do"`],
    ['status = ""Open""', 'status = "Open"'],
  ],
  'illegal-escape': [['summary ~ "D:\\old\\temp"', 'summary ~ "D:\\\\old\\\\temp"']],
  'invalid-date': [
    ['due < today', 'due < startOfDay()'],
    ['updated >= "last week"', 'updated >= startOfWeek(-1)'],
    ['updated > "last week"', 'updated > startOfWeek(-1)'],
    ['created <= today', 'created <= endOfDay()'],
    ['due = today', 'due = startOfDay()'],
    ['NOT created = today', 'NOT (created >= startOfDay() AND created <= endOfDay())'],
    ['created > 7 days ago', 'created > -7d'],
    ['timespent > 2 hours', 'timespent > 2h'],
  ],
  'unknown-function': [['sprint IN activeSprint()', 'sprint IN openSprints()']],
  'unusual-space': [['status = "In\u00a0Review"', 'status = "In Review"']],
  'invisible-character': [['"Story\u200b Points" > 1', '"Story Points" > 1']],
  'lost-character': [['status = "In\ufffdReview"', 'status = "In Review"']],
};

for (const [code, rows] of Object.entries(RECOGNISED)) {
  test(`${code} says what the text is, and offers the repair`, () => {
    for (const [text, meant] of rows) {
      assert.deepEqual(codes(text), [code], text);
      const [first] = problems(text)[0].fixes;
      assert.equal(first && applyFix(text, first), meant, text);
      assert.ok([text, meant].includes(fix(text).text), text);
    }
  });
}

test('plain mistakes are fixed without asking', () => {
  for (const [text, meant] of [
    ['status == In Progress', 'status = "In Progress"'],
    ['status = Ready for Release AND Risk Level <> Low', 'status = "Ready for Release" AND "Risk Level" != Low'],
    ['status IN (Open, Waiting for Support,)', 'status IN (Open, "Waiting for Support")'],
    ['project = INT AND reporter = kim@example.org;', 'project = "INT" AND reporter = "kim@example.org"'],
    ['created > 2030/01/02 09:30 ANDD summary ~ login page', 'created > "2030/01/02 09:30" AND summary ~ "login page"'],
    ['```jql\nsprint IN openSprints AND type = “Bug”\n```', 'sprint IN openSprints() AND type = "Bug"'],
    ['type IN (Bug, Task ORDER BY key DSC', 'type IN (Bug, Task) ORDER BY key DESC'],
  ]) {
    assert.equal(fix(text).text, meant);
  }
});

test('text with several readings is left as it is', () => {
  for (const text of [
    'priority IN (Highest, High Medium)',
    'labels IN (ui, api backend)',
    'labels IN (ui,, api)',
    'labels = ui api',
    'status = Open Closed',
    'project = WEB assignee',
    'summary ~ fish and chips',
    'summary LIKE "%login%"',
    'assignee IS blank',
    'ORDER BY Service Desk',
    'type = Bug PR status = merged',
    'Bug status = Open',
    'NOT (type = Bug AND votes > 1',
    'status = "Open AND type = Bug',
    'fixVersion = v1–2',
    'labels = ＡＢＣ',
    '**NOT** ```\ntype = Bug\n```',
    'const jql = "project = WEB";',
    '{"jql": "project = WEB", "maxResults": 50}',
    'Kindly use Team = Red',
    'project = WEB;--mine',
    'type = Bug/Story',
    'priority = High+',
    'project = WEB#note',
    'sprint is active',
    'status = In\u200bProgress',
    'a = 1 ORDER BY {{sort}} AND b = 2',
    'status CHANGED TO "In Progress AFTER -1w',
    'ORDER BY created DESC,',
    'labels = a\u00a0b',
    'labels = CORP\\nick',
  ]) {
    assert.equal(fix(text).text, text);
  }
});

test('a fix that looks like a change of spelling is a guess where the value says more', () => {
  for (const text of [
    'type = Bug OR type = Task ORDER BY created AND project = WEB',
    'type = Bug ORDER BY created AND project = WEB OR project = APP',
    'cf["Sprint 12"] = 1',
    'cf[Q3] = 1',
    'cf[-5] = 1',
    'assignee is (unassigned)',
    'assignee is not (kim, none)',
    ...['nobody', 'anyone', 'anybody', 'someone', 'noone'].map((word) => `assignee is ${word}`),
    'summary ~~ "%foo%"',
    'summary ~~ "f_o"',
    'summary =~ "^a.*"',
    ...['a|b$', 'colou?r', 'a+b', 'ab{2}', 'a.c', '/foo/i', '(a)'].map((pattern) => `summary =~ "${pattern}"`),
    ...['like', '~~', 'not like', '=~'].map((operator) => `summary ${operator} ("%foo%")`),
    'summary like ("a" OR "%b%")',
    'summary like lower("%a%")',
    'summary like ["%a%",]',
    'summary like ["a", "%b"]',
    'assignee is (kim, (nobody))',
    'assignee is ((nobody))',
    'assignee is (currentUser(), unassigned)',
    'assignee is not (membersOf(a), kim, nobody)',
    ...['everyone', 'everybody', '"no one"'].map((word) => `assignee is ${word}`),
  ]) {
    assert.equal(fix(text).text, text);
  }
  for (const [text, meant] of [
    ['(type = Bug OR type = Task) ORDER BY key AND due > 1d', '(type = Bug OR type = Task) AND due > 1d ORDER BY key'],
    ['cf["10041"] = 1', 'cf[10041] = 1'],
    ['cf[customfield_10041] = 1', 'cf[10041] = 1'],
    ['assignee is (kim, EMPTY)', 'assignee in (kim, EMPTY)'],
    ['assignee is (membersOf(all), kim)', 'assignee in (membersOf(all), kim)'],
    ['summary =~ "foo_bar"', 'summary ~ "foo_bar"'],
  ]) {
    assert.equal(fix(text).text, meant);
  }
});

test('the first guess is the likely reading, and its title says what it writes', () => {
  for (const [text, meant, title] of [
    ['assignee is nobody', 'assignee is empty', 'Change to is empty'],
    ['assignee is anyone', 'assignee is not empty', 'Change to is not empty'],
    ['team isnull', 'team is empty', 'Change to IS EMPTY'],
    ['votes not between 1 and 5', '(votes < 1 or votes > 5)', 'Change to votes < 1 or votes > 5'],
  ]) {
    const [first] = problems(text)[0].fixes;
    assert.deepEqual([applyFix(text, first), first.title], [meant, title]);
  }
});

test('no guess drops a clause or a part of a value', () => {
  for (const [text, kept] of [
    ['created >= now() - 7d', '7d'],
    ['timeSpent > originalEstimate * 2', '* 2'],
    ['{code}project = WEB{code} AND {code}votes > 3{code}', 'votes > 3'],
    ['summary ~ rate limit 10', 'limit 10'],
    ['summary ~ git --force', '--force'],
    ['sprint = Sprint # 12', '12'],
    ['cf[{{id}}] between 1 and 3', 'between'],
    ['created > "{{now.format("yyyy-MM-dd")}}"', '"{{now.format("yyyy-MM-dd")}}"'],
    ['status = "Open" urgent', 'urgent'],
    ['due < "2030-01-02 09:30"', '09:30'],
    ['created > 2030-01-02T09:30:15Z', ':15Z'],
    ['parent IN (type = Epic AND votes > 1)', 'votes > 1'],
  ]) {
    assert.ok(fix(text, { unsafe: true }).text.includes(kept), text);
  }
});

const PLACEHOLDERS = [
  '{{x}}',
  '{{now.plusDays(3).format("y-M-d")}}',
  `\${x}`,
  '$x',
  '%{x}',
  '{x}',
  '%s',
  '$1',
  '%KEY%',
  '<x>',
  '<my key>',
];

test('a placeholder is one diagnostic with no fix, wherever it stands', () => {
  const places = [
    'a = #',
    'a=# AND b = 1',
    'a IN (#)',
    'a IN #',
    'a = run-#',
    '# = 1',
    'a = 1 AND #',
    'a = 1 #',
    'due > #',
    'ORDER BY #',
  ];
  for (const placeholder of PLACEHOLDERS) {
    for (const place of places) {
      const text = place.replace('#', () => placeholder);
      const found = diagnose(text).map(({ code, fixes, from, to }) => [code, fixes, text.slice(from, to)]);
      assert.deepEqual(found, [['unfilled-placeholder', [], placeholder]], text);
      assert.equal(fix(text, { unsafe: true }).text, text);
    }
  }
});

test('inside quotes a placeholder causes no warning', () => {
  for (const placeholder of PLACEHOLDERS) {
    for (const place of ["due > '#'", "summary ~ '#'", "timespent > '#'", "due > startOfDay('#')", "'#' = 1"]) {
      const text = place.replace('#', () => placeholder);
      assert.deepEqual(codes(text, { schema: site }), [], text);
    }
  }
});

test('both ends of a day in words are offered', () => {
  const offered = (text) => problems(text)[0].fixes.map((one) => applyFix(text, one));
  assert.deepEqual(offered('created > today'), ['created > startOfDay()', 'created > endOfDay()']);
  assert.deepEqual(offered('created <= today'), ['created <= endOfDay()', 'created <= startOfDay()']);
});

test('a moment in words is not taken for a span, nor a number for a period', () => {
  const offered = (text) => problems(text)[0].fixes.map((one) => applyFix(text, one));
  assert.deepEqual(offered('created <= "start of today"'), ['created <= startOfDay()']);
  assert.deepEqual(offered('created = "beginning of month"'), ['created = startOfMonth()']);
  assert.deepEqual(offered('created > "NOW - 7d"'), ['created > -7d']);
  for (const value of ['now-7', '"now - 7"', 'now7d']) assert.deepEqual(offered(`created > ${value}`), [], value);
});

test('guesses find the query in a program or a request', () => {
  for (const text of [
    'const jql = "type = Bug";',
    '{"jql": "type = Bug", "maxResults": 50}',
    '{"query":"type = Bug"}',
  ]) {
    assert.equal(fix(text, { unsafe: true }).text, 'type = Bug', text);
  }
});

test('guesses do not pile up on text that they cannot mend', () => {
  for (const text of ['labels = [a=b', ...sample(junk, 1000, 3), ...sample(damagedQuery, 1000, 4)]) {
    assert.ok(fix(text, { unsafe: true }).text.length < 4 * text.length + 60, text);
  }
});

test('a misspelt connective does not stop completion', () => {
  assert.equal(complete('status = Open ANDD assi', 23).items[0].insert, 'assignee');
});

test('what the parser sets aside is in the tokens and the tree', () => {
  const text = 'a = 1 /* b */ AND c = 2';
  const errors = tokenize(text).filter(({ kind }) => kind === 'error');
  assert.deepEqual(errors, [{ kind: 'error', from: 6, to: 13 }]);
  assert.equal(parse(text).query.where.clauses.length, 2);
});

test('a clause with a syntax error keeps its lints', () => {
  assert.deepEqual(codes('stauts == Open', { schema: site }), ['unknown-operator', 'unknown-field']);
  assert.deepEqual(codes('stauts = In Progress', { schema: site }), ['missing-quotes', 'unknown-field']);
  assert.deepEqual(codes('created == 2030-02-30'), ['unknown-operator', 'invalid-date']);
});

test('fixing goes on for as long as one fix uncovers another', () => {
  const text = `a = &${'amp;'.repeat(40)}quot;b&${'amp;'.repeat(40)}quot;`;
  let rounds = 0;
  const safeFix = (step) => problems(step).find(({ fixes }) => fixes[0]?.safe)?.fixes[0];
  for (let step = text; safeFix(step); rounds++) step = applyFix(step, safeFix(step));
  assert.ok(rounds > 12, `${rounds} rounds`);
  assert.equal(fix(text).text, 'a = "b"');
});

function everydayQuery(rng) {
  const { pick, some, chance } = rng;
  const name = () =>
    pick(['Open', 'Done', 'High', 'ui', 'WEB', '"In Progress"', '"Blue Team"', '"Ready for QA"', '12']);
  const clause = () =>
    pick([
      () => `${pick(['project', 'status', 'labels', '"Risk Level"', 'cf[10041]'])} ${pick(['=', '!='])} ${name()}`,
      () => `${pick(['status', 'component', 'priority'])} ${pick(['IN', 'not in'])} (${some(1, 4, name).join(', ')})`,
      () => `${pick(['created', 'updated'])} ${pick(['>=', '<'])} ${pick(['-7d', '"2030/01/02"', 'startOfWeek(-1)'])}`,
      () => `summary ~ ${pick(['login', '"out of memory"', '"log*"'])}`,
      () => `assignee ${pick(['= currentUser()', 'IS EMPTY', 'IS NOT EMPTY', 'IN membersOf("site ops")'])}`,
      () => `status CHANGED TO ${name()} AFTER -1w`,
    ])();
  const term = () => (chance(0.2) ? `${pick(['', 'NOT '])}(${clause()} OR ${clause()})` : clause());
  const sort = pick(['', ' ORDER BY created DESC', ' order by "Risk Level" ASC, key']);
  return some(1, 4, term).join(pick([' AND ', ' and ', '\nAND '])) + sort;
}

const needsNoFix = (query) => query.trim() && meaning(query) && fix(query).text === query;
const queries = [...sample(everydayQuery, 200), ...sample(validQuery, 60).filter(needsNoFix)];
const some = (failures) => JSON.stringify(failures.slice(0, 20), null, 1);

test('wrapped queries keep their meaning, and the offered fixes get them back', () => {
  const { cases, misread, unreached } = trial(queries, wrappings, random(1));
  assert.ok(misread.length <= 0.002 * cases, some(misread));
  assert.ok(unreached.length <= 0.1 * cases, some(unreached));
});

test('damaged queries keep their meaning or stay invalid', () => {
  const { cases, misread } = trial(queries, slips, random(2));
  assert.ok(misread.length <= 0.002 * cases, some(misread));
});
