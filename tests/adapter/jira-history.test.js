// WAS and CHANGED, on made-up issues in the shapes that Jira sends.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { diagnose } from 'jql-wasm';
import { AdapterError, filter, jiraConfig, matcher, schemaFromConfig } from 'jql-wasm/adapter';

const kim = { accountId: '5b10:kim', displayName: 'Kim Lee', emailAddress: 'kim@example.com' };
const ash = { accountId: '5b10:ash', displayName: 'Ash Roy' };
const config = jiraConfig({ currentUser: kim.accountId, now: '2026-03-20T12:00:00Z' });

const day = (number, time = '10:00') => `2026-03-${String(number).padStart(2, '0')}T${time}:00.000+0000`;
const item = (field, [from = null, fromString = null], [to = null, toText = null], more) => ({
  field,
  fieldtype: 'jira',
  from,
  fromString,
  to,
  toString: toText,
  ...more,
});
const entry = (created, author, ...items) => ({ created, author, items });
const whole = (...histories) => ({ startAt: 0, maxResults: histories.length, total: histories.length, histories });
const [OPEN, DOING, DONE] = [
  ['1', 'Open'],
  ['3', 'In Progress'],
  ['6', 'Done'],
];
const [V1, V2] = [
  ['101', '1.0'],
  ['102', '2.0'],
];
const [KIM, ASH] = [kim, ash].map(({ accountId, displayName }) => [accountId, displayName]);

const histories = [
  entry(day(3), ash, item('status', OPEN, DOING, { fieldId: 'status' }), item('assignee', [], ASH)),
  entry(day(4), ash, item('Status', [], ['9', 'Shiny'], { fieldtype: 'custom' }), item('Fix Version', [], V2)),
  entry(day(6), kim, item('assignee', ASH, KIM), item('priority', ['4', 'Low'], ['2', 'High'])),
  entry(day(8), kim, item('Fix Version', V1, [], { fieldId: 'fixVersions' })),
  entry(day(10, '23:30'), kim, item('status', DOING, DONE), item('resolution', [], ['10', 'Fixed'])),
];
const fields = {
  created: day(1),
  creator: ash,
  reporter: ash,
  assignee: kim,
  status: { id: '6', name: 'Finished' },
  priority: { id: '2', name: 'High' },
  resolution: { id: '10', name: 'Fixed' },
  fixVersions: [{ id: '102', name: '2.0' }],
};
const issue = { id: '1', key: 'OAK-1', fields, changelog: whole(...histories) };

function check(row, holding, failing, settings = config) {
  for (const query of holding) assert.equal(matcher(query, settings)(row), true, query);
  for (const query of failing) assert.equal(matcher(query, settings)(row), false, query);
}

test('WAS, in any order of the entries', () => {
  for (const order of [histories, histories.toReversed(), [2, 4, 0, 3, 1].map((index) => histories[index])]) {
    check(
      { ...issue, changelog: whole(...order) },
      [
        'status WAS open AND status WAS 3 AND status WAS Done AND status WAS Finished',
        'status WAS IN (Blocked, Open) AND status WAS NOT Blocked AND status WAS NOT IN (Blocked, Shiny)',
        'status WAS Open BEFORE 2026-03-02 AND status WAS Open AFTER 2026-03-03',
        'status WAS "In Progress" DURING (2026-03-05, 2026-03-06) AND status WAS Done ON 2026-03-15',
        'status WAS Open ON 2026-03-03 AND status WAS "In Progress" ON 2026-03-03',
        'status WAS NOT Open AFTER 2026-03-04 AND status WAS Done AFTER -1d',
        'status WAS Done BY currentUser() AND status WAS Open BY "Ash Roy"',
        'assignee WAS EMPTY AND assignee WAS "5b10:ash" AND assignee WAS "kim@example.com"',
        'resolution WAS Unresolved BEFORE 2026-03-10 AND priority WAS Low AND reporter WAS "Ash Roy"',
        'fixVersion WAS 1.0 ON 2026-03-02 AND fixVersion WAS 1.0 ON 2026-03-07 AND fixVersion WAS 102 ON 2026-03-07',
        'priority > Medium AND resolution != Unresolved AND assignee != "Ash Roy"',
      ],
      [
        'status WAS Shiny',
        'status WAS EMPTY',
        'status WAS NOT Open',
        'NOT status WAS Open',
        'status WAS NOT IN (Blocked, Done)',
        'status WAS Open BEFORE 2026-03-01',
        'status WAS Open AFTER "2026-03-03 10:00"',
        'status WAS Done BEFORE 2026-03-10',
        'status WAS Done BY "Ash Roy"',
        'status WAS "In Progress" AFTER 2026-03-08 BEFORE 2026-03-05',
        'assignee WAS EMPTY AFTER 2026-03-04',
        'resolution WAS EMPTY ON 2026-03-11',
        'fixVersion WAS EMPTY',
        'fixVersion WAS 1.0 AFTER 2026-03-09',
        'fixVersion WAS 2.0 BEFORE 2026-03-04',
      ],
    );
  }
});

test('CHANGED, whose predicates must hold for one change', () => {
  check(
    issue,
    [
      'status CHANGED AND NOT reporter CHANGED',
      'status CHANGED FROM Open TO "In Progress" BY "5b10:ash" ON 2026-03-03',
      'status CHANGED FROM (Blocked, 3) TO Finished BY (nobody, currentUser()) AFTER -2w BEFORE startOfWeek()',
      'status CHANGED DURING ("2026-03-03 10:00", 2026-03-04)',
      'assignee CHANGED FROM EMPTY AND assignee CHANGED TO currentUser()',
      'resolution CHANGED FROM Unresolved TO Fixed',
      'fixVersion CHANGED TO 2.0 AND fixVersion CHANGED FROM 1.0',
    ],
    [
      'status CHANGED FROM Open TO Done',
      'status CHANGED TO Open',
      'status CHANGED TO Done BY "Ash Roy"',
      'status CHANGED ON 2026-03-04',
      'status CHANGED BEFORE "2026-03-03 10:00"',
      'status CHANGED AFTER 2026-03-11',
      'assignee CHANGED TO EMPTY',
      'fixVersion CHANGED FROM EMPTY',
      'fixVersion CHANGED TO EMPTY',
    ],
  );
  const inOslo = jiraConfig({ timeZone: 'Europe/Oslo' });
  check(issue, ['status CHANGED ON 2026-03-11'], ['status CHANGED ON 2026-03-10'], inOslo);
});

test('an issue that never changed has had its values since it was made', () =>
  check(
    { key: 'OAK-2', fields: { ...fields, assignee: null, fixVersions: [] }, changelog: whole() },
    ['status WAS Finished ON 2026-03-01 AND assignee WAS EMPTY AND fixVersion WAS EMPTY'],
    ['status CHANGED', 'status WAS Finished BEFORE 2026-03-01'],
  ));

test("Data Center's changelog has a person's key, and a query their user name", () => {
  const [lee, roy] = ['lee', 'roy'].map((name, index) => ({ name, key: `JIRAUSER${index}`, displayName: 'Sam' }));
  const changelog = whole(entry(day(3), lee, item('assignee', ['JIRAUSER0', 'Sam'], ['JIRAUSER1', 'Sam'])));
  check(
    { key: 'OAK-3', fields: { created: day(1), assignee: roy }, changelog },
    ['assignee WAS lee AND assignee CHANGED FROM lee TO roy BY lee'],
    ['assignee WAS lee AFTER 2026-03-04', 'assignee CHANGED BY roy'],
  );
});

test('entries of one instant go by their ids', () => {
  const first = { id: '9', ...entry(day(3), kim, item('status', OPEN, DOING)) };
  const second = { id: '10', ...entry(day(3), kim, item('status', DOING, DONE)) };
  check(
    { ...issue, changelog: whole(second, first) },
    ['status WAS Open ON 2026-03-02 AND status WAS "In Progress" ON 2026-03-03'],
    ['status WAS "In Progress" ON 2026-03-02', 'status WAS "In Progress" ON 2026-03-04'],
  );
});

const update = {
  timestamp: Date.parse('2026-03-20T11:00:00Z'),
  webhookEvent: 'jira:issue_updated',
  user: kim,
  issue: { id: '1', key: 'OAK-1', fields },
  changelog: {
    id: '77',
    items: [item('status', DOING, DONE), item('Fix Version', V1, []), item('Fix Version', [], V2)],
  },
};

test("CHANGED on a webhook's body is about that event", () => {
  const { webhookEvent, user, changelog, ...rest } = update;
  const inForge = { ...rest, changelog, eventType: 'avi:jira:updated:issue', atlassianId: kim.accountId };
  for (const body of [update, inForge]) {
    check(
      body,
      ['status CHANGED FROM "In Progress" TO Done BY currentUser() AFTER -2h', 'fixVersion CHANGED FROM 1.0 TO 2.0'],
      ['assignee CHANGED', 'status CHANGED BY "Ash Roy"', 'status CHANGED AFTER -30m', 'fixVersion CHANGED TO EMPTY'],
    );
  }
  check({ ...update, webhookEvent: 'jira:issue_created' }, [], ['status CHANGED']);
  check({ ...rest, webhookEvent, comment: { body: 'Hello' } }, [], ['status CHANGED']);
  check({ webhookEvent: 'sprint_started' }, [], ['NOT status CHANGED', 'status WAS NOT Open']);
  check({ ...update, issue }, ['status WAS Open AND assignee CHANGED'], []);
});

test('what the changelog does not tell is refused, at its clause', () => {
  const withLog = (changelog) => ({ ...issue, changelog });
  const without = (name, changelog) => ({ ...issue, fields: { ...fields, [name]: undefined }, changelog });
  const both = ['status WAS Finished', 'status WAS NOT IN (Open)', 'status CHANGED'];
  for (const [row, message, clauses = both] of [
    [withLog(undefined), /OAK-1.*expand=changelog/],
    [withLog({ startAt: 0, maxResults: 0, total: 0, histories: null }), /expand=changelog/],
    [withLog({ ...issue.changelog, total: 41 }), /5 of 41/],
    [withLog({ histories }), /total/],
    [withLog(whole({ items: [] })), /created/],
    [{ webhookEvent: 'comment_created', issue: update.issue }, /webhook/],
    [{ ...update, changelog: undefined }, /webhook/],
    [update, /webhook/, ['status WAS Done']],
    [{ ...update, timestamp: undefined }, /timestamp/, ['status CHANGED AFTER -1d']],
    [without('status', whole()), /`status`/, ['status WAS Open']],
    [without('created', issue.changelog), /`created`/, ['status WAS Open BEFORE 2026-03-02']],
  ]) {
    for (const clause of clauses) {
      const matches = matcher(`key = OAK-1 AND ${clause}`, config);
      const expected = { code: 'unsupported-operator', message, from: 16, to: 16 + clause.length };
      assert.throws(() => matches(row), AdapterError, clause);
      assert.throws(() => matches(row), expected, clause);
    }
  }
  check(without('created', issue.changelog), ['status WAS Open AND status WAS Open BEFORE 2026-03-05'], []);
  assert.throws(() => matcher('fixVersion WAS IN releasedVersions()', config), { code: 'invalid-value' });
  assert.throws(() => matcher('status WAS Done FROM Open', config), /FROM/);
});

test('the schema allows history on the fields that have it', () => {
  const schema = schemaFromConfig(config);
  assert.deepEqual(diagnose('status WAS Open AND fixVersion CHANGED AND priority > Low', { schema }), []);
  assert.equal(diagnose('labels WAS tea', { schema }).length, 1);
});

test('WAS agrees with a record of each day', () => {
  const names = ['a', 'b', 'c'];
  const days = fc.array(fc.subarray(names), { minLength: 1, maxLength: 8 });
  const version = (name) => [`${name.charCodeAt(0)}`, name];
  const property = fc.property(days, fc.nat(7), fc.nat(7), (states, start, length) => {
    // Each day's state is set at its midnight, and looked for from noon to noon.
    const entries = states.slice(1).map((now, index) => {
      const before = states[index];
      const removed = before
        .filter((name) => !now.includes(name))
        .map((name) => item('Fix Version', version(name), []));
      const added = now.filter((name) => !before.includes(name)).map((name) => item('Fix Version', [], version(name)));
      return entry(day(index + 2, '00:00'), kim, ...added, ...removed);
    });
    const fixVersions = states.at(-1).map((name) => ({ id: version(name)[0], name }));
    const row = { fields: { created: day(1, '00:00'), fixVersions }, changelog: whole(...entries.toReversed()) };
    const seen = Array.from({ length: length + 1 }, (_, index) => states[start + index] ?? states.at(-1));
    const noon = (index) => `"${day(index + 1).slice(0, 10)} 12:00"`;
    for (const name of [...names, 'EMPTY']) {
      const operand = name === 'EMPTY' ? name : `"${name}"`;
      const query = `fixVersion WAS ${operand} DURING (${noon(start)}, ${noon(start + length)})`;
      const expected = seen.some((state) => (name === 'EMPTY' ? state.length === 0 : state.includes(name)));
      assert.equal(filter([row], query, config).length === 1, expected, query);
    }
  });
  fc.assert(property, { seed: 14, numRuns: 200 });
});

test('an entry that overlapping pages repeat counts once', () => {
  const numbered = histories.map((history, index) => ({ ...history, id: `${index}` }));
  const withEntries = (list, total = numbered.length) => ({ ...issue, changelog: { total, histories: list } });
  check(withEntries([...numbered.slice(3), ...numbered]), ['priority WAS Low'], ['status WAS Open AFTER 2026-03-04']);
  const matches = matcher('priority WAS Low', config);
  assert.throws(() => matches(withEntries(numbered.with(2, numbered[1]))), /it has 4 of 5 entries/);
  assert.throws(() => matches(withEntries(numbered, 4)), /it has 5 entries and a `total` of 4/);
});
