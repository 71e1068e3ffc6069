// What real sites send that a plain reading of the JSON gets wrong. The data is made up.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { diagnose } from 'jql-wasm';
import { AdapterError, filter, jiraConfig, matcher, schemaFromConfig } from 'jql-wasm/adapter';

const custom = (number, name, type, plugin, ...more) => ({
  id: `customfield_${number}`,
  name,
  clauseNames: [`cf[${number}]`, name, ...more],
  schema: { type, custom: `com.example:${plugin}` },
});
const customFields = [
  { id: 'duedate', name: 'Fällig', clauseNames: ['due', 'duedate', 'deadline'], schema: { type: 'date' } },
  { id: 'progress', name: 'Progress', clauseNames: ['progress'], schema: { type: 'progress' } },
  { id: 'thumbnail', name: 'Images', clauseNames: [] },
  custom(1, 'Flagged', 'array', 'multicheckboxes', 'Flagged[Checkboxes]'),
  custom(2, 'Request Type', 'sd-customerrequesttype', 'vp-origin'),
  custom(3, 'Epic Link', 'any', 'gh-epic-link'),
  custom(4, 'Epic Name', 'string', 'gh-epic-label'),
  custom(5, 'Material', 'option-with-child', 'cascadingselect'),
  custom(6, 'Points', 'number', 'float', 'Points[Number]'),
  custom(7, 'Points', 'number', 'float', 'Points[Number]'),
  custom(8, 'Parent Link', 'any', 'jpo-custom-field-parent'),
  custom(9, 'Type', 'option', 'select'),
  custom(10, 'Type', 'option', 'select'),
];
const config = jiraConfig({ customFields });

/** Issues OAK-1, OAK-2 and so on, with these fields. */
const issues = (...list) =>
  list.map((fields, index) => ({
    id: `${index + 1}`,
    key: `OAK-${index + 1}`,
    fields: { project: { key: 'OAK' }, ...fields },
  }));

function check(rows, cases, settings = config) {
  for (const [query, expected] of cases) {
    const found = filter(rows, query, settings).map((row) => rows.indexOf(row) + 1);
    assert.deepEqual(found, expected, query);
  }
}

test('a status category goes by its key', () => {
  const status = (id, key, name) => ({ status: { name: 'Some', statusCategory: { id, key, name } } });
  const rows = issues(status(2, 'new', 'New'), status(4, 'indeterminate', 'En cours'), status(2, 'new', 'To Do'));
  check(rows, [
    ['statusCategory = "To Do"', [1, 3]],
    ['statusCategory = New', [1, 3]],
    ['statusCategory != "To Do"', [2]],
    ['statusCategory = "In Progress" AND statusCategory = "En cours" AND statusCategory = 4', [2]],
  ]);
});

test("a webhook's own comment counts, in place of an older copy", () => {
  const [plain, commented] = issues(
    {},
    {
      comment: {
        comments: [
          { id: '7', body: 'rust' },
          { id: '8', body: 'lid' },
        ],
      },
    },
  );
  const comment = { id: '7', body: 'Descale it' };
  const rows = [
    { webhookEvent: 'comment_created', comment, issue: plain },
    { webhookEvent: 'comment_updated', comment, issue: commented },
    { webhookEvent: 'comment_deleted', comment, issue: commented },
    commented,
  ];
  check(rows, [
    ['comment ~ descale', [1, 2]],
    ['text ~ descale', [1, 2]],
    ['comment ~ rust', [4]],
    ['comment ~ lid', [2, 3, 4]],
  ]);
});

test('a body with no issue matches nothing', () => {
  const rows = [
    { webhookEvent: 'user_created', id: 4, user: {} },
    { webhookEvent: 'worklog_updated', issue: null },
    { eventType: 'avi:jira:created:version' },
    {},
    null,
    'OAK-1',
    ...issues({ assignee: null }),
  ];
  check(
    rows,
    ['assignee IS EMPTY', 'resolution = Unresolved', '', 'ORDER BY key'].map((query) => [query, [7]]),
  );
  assert.throws(() => matcher('', { fields: {}, accepts: true }), /config.accepts/);
});

test('request types and parent links are read from inside their values', () => {
  const rows = issues(
    { customfield_2: { _links: {}, requestType: { id: '12', name: 'Get help' } }, customfield_8: { showField: false } },
    { customfield_2: null, customfield_8: { showField: true, data: { id: 90, key: 'OAK-90' } } },
  );
  check(rows, [
    ['"Request Type" = "get help" AND "Request Type" = 12 AND "Request Type" = "Get help (OAK)"', [1]],
    ['"Request Type" IS EMPTY', [2]],
    ['"Parent Link" = OAK-90', [2]],
    ['"Parent Link" IS EMPTY', [1]],
  ]);
});

test('"Epic Link" takes a key, an id or a name', () => {
  const parent = (hierarchyLevel) => ({
    id: '900',
    key: 'OAK-90',
    fields: { summary: 'New kettle', issuetype: { hierarchyLevel } },
  });
  const cloud = issues({ customfield_3: 'OAK-90', parent: parent(1) }, { parent: parent(1) }, { parent: parent(0) });
  check(cloud, [
    ...['oak-90', '900', '"new kettle"'].map((value) => [`"Epic Link" = ${value}`, [1, 2]]),
    ['"Epic Link" IN (OAK-91, 901, Other)', []],
    ['"Epic Link" IS EMPTY', [3]],
  ]);

  const dataCenter = issues({ customfield_3: 'OAK-90' }, { customfield_3: 'OAK-91' }, {});
  check(dataCenter, [['"Epic Link" != OAK-90', [2]]]);
  for (const value of ['900', 'Kettles']) {
    assert.throws(() => filter(dataCenter, `"Epic Link" = ${value}`, config), {
      code: 'invalid-value',
      message: /OAK-1.*`epics`/,
    });
  }
  const epics = [{ id: '900', key: 'OAK-90', fields: { summary: 'New kettle', customfield_4: 'Kettles' } }];
  const cases = [
    ['"Epic Link" = 900 AND "Epic Link" = kettles', [1]],
    ['"Epic Link" != Kettles', [2]],
  ];
  check(dataCenter, cases, jiraConfig({ customFields, epics }));
});

test('"Epic Name" takes both = and ~', () =>
  check(issues({ customfield_4: 'New kettle' }, { customfield_4: 'Lid' }, {}), [
    ['"Epic Name" ~ kettle AND "Epic Name" = "new kettle"', [1]],
    ['"Epic Name" !~ kettle', [2]],
  ]));

test("a site's own priorities are not ranked by guess", () => {
  const named = (...names) => issues(...names.map((name) => ({ priority: name && { id: '1', name } })));
  const rows = named('Minor', 'Blocker', null, 'Major');
  for (const [query, code, from, to] of [
    ['ORDER BY priority', 'unsortable-field', 9, 17],
    ['priority > Low', 'unsupported-operator', 0, 14],
    ['priority >= Major', 'invalid-value', 0, 17],
  ]) {
    assert.throws(() => filter(rows, query, config), { code, message: /`priorities`/, from, to });
  }
  check(rows, [['priority IN (Blocker, Minor)', [1, 2]]]);
  const own = jiraConfig({ priorities: ['Minor', 'Major', 'Blocker'] });
  check(
    rows,
    [
      ['ORDER BY priority', [2, 4, 1, 3]],
      ['priority >= Major', [2, 4]],
    ],
    own,
  );
  check(named('Low', null, 'Highest'), [
    ['ORDER BY priority ASC', [1, 3, 2]],
    ['NOT priority > Low', [1]],
  ]);
});

test('every name in clauseNames is known, and a shared one searches all its fields', () => {
  const rows = issues(
    { customfield_1: [{ value: 'Impediment' }], customfield_6: 3, duedate: '2026-02-03', issuetype: { name: 'Bug' } },
    { customfield_7: 5, progress: { progress: 60, total: 120, percent: 50 }, customfield_9: { value: 'Bug' } },
  );
  check(rows, [
    ['"Flagged[Checkboxes]" = Impediment AND Flagged[Checkboxes] = Impediment AND deadline = 2026-02-03', [1]],
    ['"Points[Number]" > 1 ORDER BY Points DESC', [2, 1]],
    ['cf[6] > 1', [1]],
    ['progress = 50', [2]],
    ['type = Bug', [1]],
  ]);
  const schema = schemaFromConfig(config);
  for (const name of customFields.flatMap(({ clauseNames }) => clauseNames)) {
    const query = `${name.startsWith('cf[') ? name : `"${name}"`} IS EMPTY`;
    assert.doesNotThrow(() => matcher(query, config), query);
    assert.deepEqual(diagnose(query, { schema }), [], query);
  }
});

test('linkedIssues() reads a link from the end that it names', () => {
  const other = { id: '900', key: 'OAK-90' };
  const blocks = { name: 'Blocks', inward: 'is blocked by', outward: 'blocks' };
  const relates = { name: 'Relates', inward: 'relates to', outward: 'relates to' };
  const rows = issues(
    { issuelinks: [{ type: blocks, inwardIssue: other }] },
    { issuelinks: [{ type: blocks, outwardIssue: other }] },
    {
      issuelinks: [
        { type: relates, outwardIssue: other },
        { type: blocks, inwardIssue: { key: 'OAK-91' } },
      ],
    },
    { issuelinks: [] },
  );
  check(rows, [
    ['issue IN linkedIssues(oak-90)', [1, 2, 3]],
    ['key IN linkedIssues(OAK-90, blocks)', [1]],
    ['key IN linkedWorkItems(900, "is blocked by", "relates to")', [2, 3]],
    ['key IN linkedIssues(OAK-90, Relates)', [3]],
    ['key NOT IN linkedIssues(OAK-91)', [1, 2, 4]],
  ]);
  for (const query of ['key IN linkedIssues()', 'key IN linkedIssues("a = b")', 'parent IN linkedIssues(OAK-90)']) {
    assert.throws(() => matcher(query, config), { code: 'invalid-value', to: query.length }, query);
  }
});

test('cascadeOption() tells the levels apart', () => {
  const option = (id, value, child) => ({ customfield_5: { id, value, child } });
  const rows = issues(
    option('1', 'Metal', { id: '2', value: 'Steel' }),
    option('1', 'Metal'),
    option('3', 'Steel', { id: '4', value: 'None' }),
    { customfield_5: null },
  );
  check(rows, [
    ['Material IN cascadeOption(metal)', [1, 2]],
    ['Material IN cascadeOption(Steel)', [3]],
    ['Material IN cascadeOption(Metal, Steel) AND Material IN cascadeOption(1, 2)', [1]],
    ['Material IN cascadeOption(Metal, none)', [2]],
    ['Material IN cascadeOption(Steel, "\\"None\\"")', [3]],
    ['Material IN cascadeOption(none)', [4]],
    ['Material NOT IN cascadeOption(Metal, Steel)', [2, 3]],
  ]);
  assert.throws(() => matcher('Material IN cascadeOption()', config), { code: 'invalid-value' });
});

test('whatever stands in any place of a body, a query answers or is refused', () => {
  const history = { id: '1', created: '2026-01-02T00:00:00Z', author: {}, items: [{ field: 'status', to: '1' }] };
  const [issue] = issues({
    created: '2026-01-01T00:00:00Z',
    status: { name: 'Open', statusCategory: { key: 'new' } },
    priority: { name: 'Low' },
    workratio: 5,
    fixVersions: [{ name: '1.0' }],
    issuelinks: [{ type: { name: 'Blocks' }, inwardIssue: { key: 'OAK-2' } }],
    customfield_2: { requestType: { name: 'Get help' } },
    customfield_3: 'OAK-90',
    customfield_5: { value: 'Metal', child: { value: 'Steel' } },
  });
  const event = { webhookEvent: 'jira:issue_updated', issue_event_type_name: 'issue_generic', timestamp: 1 };
  const bodies = [
    { ...issue, changelog: { total: 1, histories: [history] } },
    { ...event, issue, comment: { body: 'Hello' }, changelog: { items: history.items } },
  ];
  const queries = [
    ...['status WAS Open BY kim', 'status CHANGED AFTER -1d', 'comment ~ hello', 'workRatio > 1', 'key > 1'],
    ...['key > OAK-1', 'key IN linkedIssues(OAK-2)', '"Epic Link" = Kettles', '"Request Type" = x'],
    ...['Material IN cascadeOption(Metal)', 'fixVersion IN releasedVersions()'],
    'ORDER BY priority, key, statusCategory, fixVersion',
  ];
  /** Copies of `value`, each with `odd` in one place. */
  const spoil = (value, odd) => [
    odd,
    ...Object.entries(typeof value === 'object' ? value : {}).flatMap(([key, part]) =>
      spoil(part, odd).map((spoilt) => Object.assign(structuredClone(value), { [key]: spoilt })),
    ),
  ];
  const rows = bodies.flatMap((body) => [null, 7, [[]], { toString: 'x' }].flatMap((odd) => spoil(body, odd)));
  for (const query of queries) {
    for (const row of rows) {
      try {
        filter([row, row], query, config);
      } catch (error) {
        assert.ok(error instanceof AdapterError, `${query} on ${JSON.stringify(row)}: ${error}`);
      }
    }
  }
});

test('comments and worklogs that Jira cut short answer only what they prove', () => {
  const comment = { total: 30, comments: [{ id: '1', body: 'Kettle leaks' }] };
  const worklog = { total: 21, worklogs: [{ author: { name: 'kim' }, comment: 'Soldered', started: '2026-02-03' }] };
  const [issue] = issues({ summary: 'Hot tap', comment, worklog });
  check(
    [issue],
    [
      ['comment ~ kettle AND text ~ tap AND worklogComment ~ soldered', [1]],
      ['worklogAuthor = kim AND worklogDate < 2026-03-01', [1]],
      ['comment !~ kettle OR worklogAuthor != kim OR worklogAuthor IS EMPTY', []],
    ],
  );
  for (const [message, ...clauses] of [
    [/all comments of OAK-1, but it has 1 of 30: .* fields.comment.comments$/, 'comment ~ lid', 'comment !~ lid'],
    [/all comments/, 'text ~ lid', 'comment ~ "kettle -lid"'],
    [/all worklogs of OAK-1, but it has 1 of 21/, 'worklogAuthor = ash', 'worklogAuthor != ash'],
    [/all worklogs/, 'worklogDate > 2026-03-01', 'worklogComment ~ glued'],
  ]) {
    for (const clause of clauses) {
      const expected = { code: 'unsupported-operator', message, from: 18, to: 18 + clause.length };
      assert.throws(() => matcher(`project = OAK AND ${clause}`, config)(issue), expected, clause);
    }
  }

  const withTotal = (total) => issues({ comment: { ...comment, total } })[0];
  const bodies = [
    withTotal(1),
    { webhookEvent: 'comment_created', issue: withTotal(2), comment: { id: '2', body: 'Fixed' } },
    { webhookEvent: 'comment_deleted', issue: withTotal(1), comment: { id: '1' } },
  ];
  check(bodies, [['comment ~ lid', []]]);
});

test("Jira's own objects in place of names are refused as options", () => {
  assert.throws(() => jiraConfig({ priorities: [{ name: 'Low' }] }), /options.priorities must be their names/);
  assert.throws(() => jiraConfig({ currentUser: { accountId: '1' } }), /options.currentUser must be an account id/);
});
