import assert from 'node:assert/strict';
import { test } from 'node:test';
import { diagnose } from 'jql-wasm';
import { filter, jiraConfig, matcher, schemaFromConfig } from 'jql-wasm/adapter';

const paragraph = (...runs) => ({ type: 'paragraph', content: runs.map((text) => ({ type: 'text', text })) });
const project = { id: '100', key: 'OAK', name: 'Oak House' };

const cloud = {
  id: '20417',
  key: 'OAK-10',
  fields: {
    project,
    summary: 'Kettle leaks',
    description: { type: 'doc', version: 1, content: [paragraph('Steam es', 'capes'), paragraph('badly')] },
    status: { id: '3', name: 'Doing', statusCategory: { id: 4, key: 'indeterminate', name: 'In Progress' } },
    priority: { id: '2', name: 'High' },
    issuetype: { id: '1', name: 'Bug', subtask: false },
    assignee: { accountId: '5b10:ac', displayName: 'Kim Lee' },
    resolution: null,
    labels: ['tea', 'hot'],
    fixVersions: [{ id: '7', name: '1.10', released: false }],
    updated: '2026-02-03T00:15:30.000+0100',
    duedate: '2026-02-05',
    timeoriginalestimate: 28_800,
    votes: { votes: 3 },
    comment: { comments: [{ body: { type: 'doc', content: [paragraph('Descale it')] } }] },
    issuelinks: [
      { type: { name: 'Blocks', inward: 'is blocked by', outward: 'blocks' }, outwardIssue: { key: 'OAK-9' } },
    ],
    customfield_1: 90,
    customfield_2: [{ id: 5, name: 'Sprint 5', state: 'active' }],
    customfield_3: { value: 'Metal', child: { value: 'Steel' } },
  },
};
const dataCenter = {
  id: '731',
  key: 'OAK-9',
  fields: {
    project,
    summary: 'Lid',
    description: 'The *lid* rattles',
    status: { id: '6', name: 'Closed', statusCategory: { id: 3, key: 'done', name: 'Done' } },
    priority: { id: '4', name: 'Low' },
    issuetype: { id: '5', name: 'Sub-task', subtask: true },
    assignee: { name: 'ash', emailAddress: 'ash@example.com', displayName: 'Ash Roy' },
    resolution: { id: '1', name: 'Fixed' },
    labels: [],
    fixVersions: [{ id: '6', name: '1.9', released: true }],
    updated: '2026-02-03T09:00:00.000-0800',
    customfield_2: ['com.atlassian.greenhopper.service.sprint.Sprint@1f[id=4,state=CLOSED,name=Tea, 4,goal=]'],
    customfield_4: 'brushed finish',
  },
};
const bare = { id: '1' };

const config = jiraConfig({
  currentUser: '5b10:ac',
  customFields: [
    { id: 'summary', name: 'Summary', schema: { type: 'string' } },
    { id: 'customfield_1', name: 'Boil time', schema: { type: 'number' } },
    { id: 'customfield_2', name: 'Sprint', schema: { type: 'array', custom: 'com.pyxis.greenhopper.jira:gh-sprint' } },
    { id: 'customfield_3', name: 'Status', schema: { type: 'option-with-child' } },
    { id: 'customfield_4', name: 'Finish', schema: { type: 'string' } },
  ],
});

test('reads issues of Cloud and Data Center', () => {
  for (const [expected, ...queries] of [
    [
      [cloud],
      'status = doing AND status = 3 AND statusCategory = "In Progress"',
      'assignee = currentUser() AND assignee = "kim lee"',
      'priority > Medium AND type IN standardIssueTypes()',
      'project = OAK AND resolution = Unresolved',
      'description ~ "escapes badly" AND text ~ "kettle descale"',
      'updated < 2026-02-03 AND due = 2026-02-05 AND originalEstimate = 1d AND votes > 2',
      'labels != cold',
      'key > OAK-9',
      'id >= 1000',
      'issueLink = OAK-9 AND issueLinkType = blocks',
      '"Boil time" > 60 AND cf[1] = 90 AND cf[3] = Steel',
      'sprint IN openSprints() AND fixVersion IN unreleasedVersions(OAK)',
    ],
    [
      [dataCenter],
      'assignee = ash AND assignee = "ash@example.com"',
      'assignee != currentUser()',
      'resolution != Unresolved',
      'resolution NOT IN (Unresolved, Duplicate)',
      'statusCategory = Complete AND workType IN subTaskIssueTypes()',
      'sprint = "Tea, 4" AND sprint IN closedSprints() AND fixVersion IN releasedVersions()',
      'text ~ "lid brushed"',
      'space = "Oak House" AND labels IS EMPTY',
      'key <= oak-9',
    ],
    [[bare], 'assignee IS EMPTY AND description IS EMPTY AND updated IS EMPTY'],
    [[dataCenter, cloud, bare], 'ORDER BY key', 'ORDER BY assignee', 'ORDER BY updated', 'ORDER BY fixVersion'],
    [[cloud, dataCenter, bare], 'ORDER BY priority', 'ORDER BY key DESC'],
  ]) {
    for (const query of queries) assert.deepEqual(filter([bare, cloud, dataCenter], query, config), expected, query);
  }
});

test("reads a webhook's body", () => {
  const matches = matcher('key = OAK-10 AND summary ~ kettle', config);
  assert.equal(matches({ webhookEvent: 'jira:issue_updated', issue: cloud }), true);
  assert.equal(matches({ webhookEvent: 'jira:issue_updated', issue: dataCenter }), false);
  assert.equal(matches({ webhookEvent: 'user_created' }), false);
});

test('refuses what an issue alone cannot answer', () => {
  assert.throws(() => matcher('labels WAS tea', config), { code: 'unsupported-operator' });
  assert.throws(() => matcher('assignee = currentUser()', jiraConfig()), { code: 'unknown-function' });
});

test('own fields replace ready ones, and the schema fits', () => {
  const own = jiraConfig({ fields: { STATUS: { column: 'key' } } });
  assert.deepEqual(filter([cloud, dataCenter], 'status = OAK-9', own), [dataCenter]);
  const query = 'type = Bug AND "Boil time" > 1 AND sprint IN openSprints() ORDER BY priority';
  assert.deepEqual(diagnose(query, { schema: schemaFromConfig(config) }), []);
});
