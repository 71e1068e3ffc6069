import assert from 'node:assert/strict';
import { test } from 'node:test';
import { diagnose, fix, parse } from 'jql-wasm';
import { app, findings, mended, site } from './support.js';

function check(cases, schema) {
  for (const [text, ...expected] of cases) assert.deepEqual(findings(text, { schema }), expected, text);
}

const quiet = (texts, schema) =>
  check(
    texts.map((text) => [text]),
    schema,
  );

test('without a schema, unknown names and all that some Jira takes are fine', () => {
  quiet([
    '',
    'a = b',
    'asignee = kim AND cf[10] ~ x AND issueFunction IN linkedIssuesOf("a = b") ORDER BY whatever',
    'constructor = __proto__ AND toString IN valueOf()',
    'space = WEB AND workType IN standardWorkTypes() AND workItemKey IN linkedWorkItems(WEB-1, a, b)',
    'fixVersion ~ "4.*" AND affectedVersion ~ "4.* (x" AND key IS EMPTY AND creator WAS kim AND worklogAuthor IS EMPTY',
    'hierarchyLevel > 1 AND textfields ~ x AND issue.property[a].b > 3',
    'description = EMPTY AND summary !~ EMPTY AND comment ~ currentUser()',
    'ASSIGNEE IN (CURRENTUSER(), membersOf(a), kim) AND fixVersion IN releasedVersions(A, B)',
    'created > "2024/02/29 23:59" AND created > "-4w 2d" AND created > 1700000000000 AND due < startOfMonth("+14d")',
    'timeSpent > "1d 4h" AND timeSpent > 90 AND votes > 1.5',
    'status CHANGED FROM EMPTY TO (A, B) BY membersOf(x) DURING (-1w, now()) AFTER startOfDay(-1)',
    String.raw`text ~ "\"hot tap\"~5 kett* -cold (a OR b) \\[x c++"`,
    'status = pending AND labels IN (now, currentUser) AND summary ~ openSprints AND Phase = running',
  ]);
});

test('without a schema, what the catalogue rules out is a warning', () => {
  check([
    ['summary = login', 'warning unsupported-operator: ='],
    ['status > Open', 'warning unsupported-operator: >'],
    ['text !~ x', 'warning unsupported-operator: !~'],
    ['comment IS EMPTY', 'warning unsupported-operator: IS'],
    ['statusCategory IN (Done, EMPTY)', 'warning unsupported-operator: IN'],
    ['sprint WAS NOT IN (1)', 'warning unsupported-history: WAS NOT IN'],
    ['cf[10] CHANGED', 'warning unsupported-history: CHANGED'],
    ['Team WAS x', 'hint unsupported-history: WAS'],
    ['status IN openSprints()', 'warning unsupported-function: openSprints()'],
    ['status CHANGED BY now()', 'warning unsupported-function: now()'],
    ['status CHANGED AFTER currentUser()', 'warning unsupported-function: currentUser()'],
    ['assignee = membersOf(a)', 'warning list-function: membersOf(a)'],
    ['fixVersion IN latestReleasedVersion(A)', 'warning single-value-function: latestReleasedVersion(A)'],
    ['assignee IN membersOf()', 'warning argument-count: membersOf()'],
    ['created > now(1)', 'warning argument-count: now(1)'],
    ['key IN updatedBy(a, b, c, d)', 'warning argument-count: updatedBy(a, b, c, d)'],
    ['ORDER BY comment', 'warning unsortable-field: comment'],
    ['ORDER BY created, key, "CREATEDDATE" DESC', 'warning repeated-sort-field: "CREATEDDATE"'],
    ['ORDER BY cf[1], x, cf [ 1 ]', 'warning repeated-sort-field: cf [ 1 ]'],
    ['created > 2023-02-29', 'warning invalid-date: 2023-02-29'],
    ['created > "2024-01-01 24:00"', 'warning invalid-date: "2024-01-01 24:00"'],
    ['created IN (yesterday, -1y)', 'warning invalid-date: yesterday', 'warning invalid-date: -1y'],
    ['"Start date" > 2024-13-01', 'warning invalid-date: 2024-13-01'],
    ['status WAS Done BEFORE "03/02/2024"', 'warning invalid-date: "03/02/2024"'],
    ['updated > "2024-02-03T09:30:00Z"', 'warning iso-date: "2024-02-03T09:30:00Z"'],
    ['due = "2024-02-03 09:30"', 'warning time-on-date-field: "2024-02-03 09:30"'],
    ['created > startOfDay(-1x)', 'warning invalid-increment: -1x'],
    ['timeSpent > "2 hours"', 'warning invalid-duration: "2 hours"'],
    ['SLA > remaining(soon)', 'warning invalid-duration: soon'],
    ['votes > many', 'warning invalid-number: many'],
    ['status CHANGED DURING (-1d)', 'warning during-range: (-1d)'],
    ['summary ~ "[beta"', 'warning invalid-search-text: "[beta"'],
    [`Notes ~ 'a "b'`, `warning invalid-search-text: 'a "b'`],
    ['text ~ "a AND"', 'warning invalid-search-text: "a AND"'],
    ['text ~ ""', 'warning invalid-search-text: ""'],
    ['summary ~ "😀" AND votes ~ 1', 'warning unsupported-operator: ~'],
  ]);
});

test('fixes lead to what was meant, and only certain ones are safe', () => {
  for (const [text, meant, safe] of [
    ['assignee = currentUser', 'assignee = currentUser()', true],
    ['reporter IN (kim, currentuser)', 'reporter IN (kim, currentuser())', true],
    ['assignee != currentUser', 'assignee != currentUser()', true],
    ['Reviewer = currentUser', 'Reviewer = currentUser()', true],
    ['status CHANGED BY currentUser', 'status CHANGED BY currentUser()', true],
    ['status WAS Done DURING (-1w, now)', 'status WAS Done DURING (-1w, now())', true],
    ['"Start date" < now', '"Start date" < now()', true],
    ['Approvals = pending', 'Approvals = pending()', true],
    ['sprint IN openSprints', 'sprint IN openSprints()', true],
    ['a = b AND sprint NOT IN openSprints ORDER BY key', 'a = b AND sprint NOT IN openSprints() ORDER BY key', true],
    ['sprint = openSprints', 'sprint IN openSprints()', true],
    ['assignee IN currentUser', 'assignee IN (currentUser())', true],
    ['assignee IN membersOf', 'assignee IN membersOf("")', false],
    ['assignee = "currentUser()"', 'assignee = currentUser()', false],
    ['assignee!=membersOf(a)', 'assignee NOT IN membersOf(a)', true],
    ['assignee WAS membersOf(a)', 'assignee WAS IN membersOf(a)', true],
    ['assignee IN currentUser()', 'assignee IN (currentUser())', true],
    ['summary = login', 'summary ~ login', false],
    ['created > 2024-02-03T09:30:00', 'created > "2024-02-03 09:30"', true],
    ['created > -6M', 'created > startOfDay("-6M")', false],
    ['summary ~ "[beta]"', String.raw`summary ~ "\\[beta\\]"`, false],
    ['ORDER BY key DESC, rank, key ASC', 'ORDER BY key DESC, rank', false],
  ]) {
    assert.equal(mended(text), meant);
    assert.equal(fix(text).text, safe ? meant : text);
    assert.equal(fix(text, { unsafe: true }).text, meant);
  }
});

test('a fix that gives up a part of a value is offered, but never applied', () => {
  for (const [text, offered] of [
    ['created > "2024-02-03T09:30:00+02:00"', 'created > "2024-02-03 09:30"'],
    ['due > 2024-02-03T09:30', 'due > "2024-02-03"'],
  ]) {
    assert.equal(mended(text), offered);
    assert.equal(fix(text, { unsafe: true }).text, text);
  }
});

test('a function without parentheses after IN stays a syntax error, in pasted text too', () => {
  check([
    ['sprint IN openSprints', 'error function-without-parentheses: openSprints'],
    ['sprint\u00a0IN openSprints', 'error unusual-space: \u00a0', 'error function-without-parentheses: openSprints'],
    ['sprint IN "openSprints"', 'error list-expected: "openSprints"'],
    ['status IN pending', 'error list-expected: pending'],
  ]);
  assert.equal(diagnose('sprint IN openSprints OR '.repeat(150))[99].code, 'function-without-parentheses');
  assert.equal(diagnose('sprint IN openSprints', { disable: ['function-without-parentheses'] }).length, 1);
});

test('a clause with a syntax error keeps the lints of its sound parts, as its neighbours do', () => {
  check([
    ['summary == x', 'error unknown-operator: ==', 'warning unsupported-operator: =='],
    ['created >= –7d', 'warning typographic-sign: –'],
  ]);
  const codes = diagnose('summary = x AND status = AND votes ~ 1').map(({ code }) => code);
  assert.deepEqual(codes, [parse('status =').errors[0].code, 'unsupported-operator', 'unsupported-operator']);
});

test('hints on mixed AND and OR', () => {
  check([['a = 1 OR b = 2 AND c = 3', 'hint mixed-and-or: b = 2 AND c = 3']]);
  quiet(['a = 1 OR (b = 2 AND c = 3)', '(a = 1 OR b = 2) AND c = 3']);
  assert.equal(mended('a = 1 AND b = 2 OR c = 3 AND d = 4'), '(a = 1 AND b = 2) OR (c = 3 AND d = 4)');
});

test('hints on exclusions only where a field can be empty and the writer has not thought of it', () => {
  check([
    ['assignee != kim', 'hint skips-empty: !='],
    ['Team NOT IN (a, b) AND labels IS EMPTY', 'hint skips-empty: NOT IN'],
    ['labels != a OR labels = b', 'hint skips-empty: !='],
    ['(labels != a AND x = 1) OR (labels IS EMPTY AND x = 2)', 'hint skips-empty: !='],
  ]);
  quiet([
    'status != Done AND project NOT IN (A) AND type != Bug AND priority != Low',
    'labels != a OR labels IS EMPTY',
    '(labels = EMPTY) OR (labels != a AND labels != b)',
    'labels NOT IN (a, EMPTY) AND assignee != EMPTY',
    'labels = a AND labels != b',
    'resolution != Unresolved',
    'NOT labels != a',
    'issueFunction NOT IN hasSubtasks()',
  ]);
  assert.equal(mended('x = 1 AND "My Team" != a'), 'x = 1 AND ("My Team" != a OR "My Team" IS EMPTY)');
});

test('fix leaves hints alone', () => {
  const text = 'labels != a OR b = 2 AND c = 3';
  assert.deepEqual(fix(text, { unsafe: true }), { text, edits: [] });
});

test("a site's schema makes errors of what it rules out", () => {
  check(
    [
      ['stauts = Open', 'error unknown-field: stauts'],
      ['cf[999] = 1 ORDER BY nothing', 'error unknown-field: cf[999]', 'error unknown-field: nothing'],
      ['priority = High', 'error unknown-field: priority'],
      ['assignee = curentUser()', 'error unknown-function: curentUser'],
      ['"boil TIME" ~ 3', 'error unsupported-operator: ~'],
      ['component ~ x', 'error unsupported-operator: ~'],
      ['labels CHANGED', 'error unsupported-history: CHANGED'],
      ['status IN openSprints()', 'error unsupported-function: openSprints()'],
      ['assignee IN currentUser()', 'error single-value-function: currentUser()'],
      ['Kettle = hotKettles()', 'error list-function: hotKettles()'],
      ['ORDER BY "Finish[Short text]"', 'error unsortable-field: "Finish[Short text]"'],
      ['created > 2024-02-30', 'error invalid-date: 2024-02-30'],
      ['timespent > 1y', 'error invalid-duration: 1y'],
    ],
    site,
  );
});

test("what is unconfirmed is no error with a site's schema either", () => {
  check(
    [
      ['ORDER BY created, createdDate', 'warning repeated-sort-field: createdDate'],
      ['ORDER BY "Boil time", cf[10041]', 'warning repeated-sort-field: cf[10041]'],
      ['assignee IN membersOf(a, b)', 'warning argument-count: membersOf(a, b)'],
      ['assignee IN teamOf()', 'warning argument-count: teamOf()'],
      ['status CHANGED DURING (-3d, -2d, -1d)', 'warning during-range: (-3d, -2d, -1d)'],
      ['due = "2024-02-03 09:30"', 'warning time-on-date-field: "2024-02-03 09:30"'],
      ['created > -1M', 'warning invalid-date: -1M'],
      ['project = IT', 'warning site-reserved-word: IT'],
      ['development[commits].all > 0', 'warning unknown-field: development[commits].all'],
    ],
    site,
  );
  quiet(
    [
      'space = WEB AND workType IN subtaskWorkTypes() AND type = Bug AND dueDate < now()',
      'cf[10052] ~ x AND Finish ~ y AND "Finish[Short text]" ~ x AND "Boil time[Number]" > 1 AND Sprint[Sprint] = 1',
      '"R&D - cf[x]" ~ x AND "R&D - cf[x]" = x AND customfield_10041 > 1',
      '"[CHART] Time in Status" > now() AND Kettle IN hotKettles()',
      'issue.property[a.b].c ~ x AND project.property[a].b = 1 ORDER BY issue.property[a].b, component, cf[10001]',
      'assignee IN membersOf(a) AND assignee = CURRENTUSER() AND assignee IN teamOf(a, b) AND assignee = teamOf(a)',
      'assignee = deputies() AND project = "IT"',
      'assignee IN deputies()',
    ],
    site,
  );
});

test('did you mean', () => {
  for (const [text, meant] of [
    ['stauts = Open', 'status = Open'],
    ['asignee = kim', 'assignee = kim'],
    ['boiltime > 1', '"Boil time" > 1'],
    ['ORDER BY craeted DESC', 'ORDER BY created DESC'],
    ['envirnomnet ~ x', 'environment ~ x'],
    ['assignee IN memberOf(a)', 'assignee IN membersOf(a)'],
  ]) {
    assert.equal(mended(text, { schema: site }), meant);
    assert.equal(fix(text, { schema: site }).text, text);
  }
  assert.equal(
    fix('stauts = a OR stauts = b OR asignee = stauts()', { schema: site, unsafe: true }).text,
    'status = a OR status = b OR assignee = stauts()',
  );
  assert.match(diagnose('stauts = Open', { schema: site })[0].message, /"stauts".*Did you mean status\?/);
  for (const text of ['zebra = 1', 'cf[10042] = 1']) assert.deepEqual(diagnose(text, { schema: site })[0].fixes, []);
});

test("an app's schema knows nothing of Jira but its clock functions", () => {
  quiet(
    ['WRITER IN (me(), team(a)) AND published > startOfYear(-1) AND state != Draft', 'GRÖßE > 1 ORDER BY relevance'],
    app,
  );
  check(
    [
      ['status = Open', 'error unknown-field: status'],
      ['author = currentUser()', 'error unknown-function: currentUser'],
      ['author IN team()', 'error argument-count: team()'],
      ['pages = me()', 'error unsupported-function: me()'],
      ['state WAS Draft', 'error unsupported-history: WAS'],
      ['relevance > 1', 'error unsupported-operator: >'],
      ['ORDER BY title', 'error unsortable-field: title'],
      ['author = me', 'warning function-without-parentheses: me'],
    ],
    app,
  );
  assert.equal(fix('author = me AND published < now', { schema: app }).text, 'author = me AND published < now()');
});

test('rules can be switched off, and syntax errors cannot', () => {
  assert.deepEqual(findings('summary = x AND labels != a', { disable: ['unsupported-operator'] }), [
    'hint skips-empty: !=',
  ]);
  assert.deepEqual(
    findings('foo = 1 AND project = “A”', { schema: site, disable: ['unknown-field', 'curly-quotes'] }),
    [],
  );
  assert.deepEqual(fix('assignee = currentUser', { disable: ['function-without-parentheses'] }).edits, []);
  const { errors } = parse('status =');
  assert.deepEqual(diagnose('status =', { disable: [errors[0].code] }), errors);
  assert.throws(() => diagnose('', { disable: 'skips-empty' }), { name: 'TypeError', message: /disable/ });
  assert.throws(() => diagnose('', { disable: [1] }), { name: 'TypeError', message: /disable/ });
});

test('neither hints nor disabled rules use up the 100 places', () => {
  const text = `${'labels != a AND summary = x AND '.repeat(150)}created > never`;
  const found = diagnose(text, { disable: ['unsupported-operator'] });
  assert.equal(found.length, 100);
  assert.equal(found.at(-1).code, 'invalid-date');
  assert.equal(diagnose(text).filter(({ code }) => code === 'unsupported-operator').length, 100);
});

test('60,000 mistakes are capped by diagnose and all mended by fix', () => {
  const many = (make) => Array.from({ length: 60_000 }, (_, index) => make(index));
  assert.equal(diagnose(many((index) => `field${index} = 1`).join(' OR '), { schema: site }).length, 100);
  assert.equal(diagnose(`ORDER BY ${many((index) => `f${index % 30_000}`).join()}`).length, 100);
  const text = many(() => 'sprint IN openSprints').join(' OR ');
  assert.ok(fix(text).text === text.replaceAll('Sprints', 'Sprints()'));
});
