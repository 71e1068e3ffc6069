import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createSchema } from 'jql-wasm';
import { app, completeAt, site } from './support.js';

const firstFive = (marked, schema) =>
  completeAt(marked, schema)
    .labels.slice(0, 5)
    .map((label) => label.toLowerCase());

function leads(cases, schema) {
  for (const [marked, ...labels] of cases) {
    assert.deepEqual(firstFive(marked, schema).slice(0, labels.length), labels, marked);
  }
}

test('the usual fields lead, whatever order a site lists them in', () => {
  for (const schema of [undefined, site]) {
    leads([['$', 'project', 'status', 'assignee', 'issuetype', 'sprint']], schema);
    leads([['project = A AND $', 'status', 'issuetype', 'assignee']], schema);
  }
  leads([
    ['t$', 'type', 'text'],
    ['k$', 'key'],
  ]);
  leads([['$', 'title', 'pages', 'published']], app);
});

test('a field that the query has makes way, under any of its names', () => {
  assert.ok(!firstFive('type = Bug AND project = A AND $').includes('issuetype'));
  assert.ok(!firstFive('$ AND (status = Done)').includes('status'));
  assert.ok(firstFive('status = Done AND s$').includes('status'));
  leads([['title ~ x AND $', 'pages']], app);
});

test('OR and half a range ask for the same field again', () => {
  leads([
    ['labels = a OR $', 'labels'],
    ['project = A AND (component = a OR NOT $', 'component'],
    ['(project = A AND labels = a) OR ($', 'labels', 'project'],
    ['(labels = a OR labels = b) AND $', 'project'],
    ['resolved >= -30d AND $', 'resolved'],
    ['resolved >= -30d AND resolved < -1d AND $', 'project'],
  ]);
});

test('a sort starts with what people sort by', () => {
  leads([
    ['ORDER BY $', 'created', 'updated', 'priority', 'rank', 'key'],
    ['due < now() ORDER BY $', 'due', 'created'],
  ]);
  leads([['ORDER BY $', 'created', 'due']], site);
  leads([['ORDER BY $', 'published', 'pages']], app);
  assert.ok(!completeAt('ORDER BY createdDate, $').labels.includes('created'));
});

test('operators and functions suit the field and the bound', () => {
  leads([
    ['created $', '>=', '<='],
    ['priority $', '=', '!=', 'in'],
    ['created >= $', '-1w', 'startofday()', 'startofweek()'],
    ['due <= $', '-1w', 'now()', 'endofday()'],
    ['Owner = $', 'currentuser()'],
  ]);
});

test('a property is offered only the functions of the types that it can have', () => {
  const { labels } = completeAt('issue.property[a].b = $');
  assert.ok(labels.includes('currentUser()') && labels.includes('now()'));
  for (const label of ['approved()', 'breached()', 'latestReleasedVersion()'])
    assert.ok(!labels.includes(label), label);
  assert.ok(completeAt('"Time to close" = $').labels.includes('breached()'));
});

test('a usual field leads from the far end of a long list', () => {
  const fields = [...Array.from({ length: 5000 }, (_, index) => `stage ${index}`), 'status'];
  const schema = createSchema({ kind: 'jira', fields });
  leads([['s$', 'status', 'stage 0']], schema);
  assert.equal(completeAt('$', schema).labels.filter((label) => label === 'status').length, 1);
});
