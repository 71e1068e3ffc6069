import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createSchema, hover, schemaFromJira } from 'jql-wasm';
import { completeAt, findings } from './support.js';

test("the catalogue has Cloud's standard fields and functions", () => {
  for (const text of [
    'fixVersion = earliestUnreleasedVersion() OR affectedVersion = latestReleasedVersion(WEB)',
    'issueIsBlockedBy = WEB-1 AND workItemRelatesTo IN (WEB-2)',
    'request-last-activity-time > startOfDay() AND deploymentState ~ failed AND hierarchyLevel > 0',
    'issue IN portfolioChildIssuesOf(WEB-1) AND type IN subWorkTypes()',
  ]) {
    assert.deepEqual(findings(text), [], text);
  }
  assert.deepEqual(findings('buildState = failed'), ['warning unsupported-operator: =']);
  assert.equal(completeAt('fixVersion = earl$').accept(), 'fixVersion = earliestUnreleasedVersion()');
  assert.equal(completeAt('project.p$').accept(), 'project.property');
});

test('a site says how many arguments are needed, and the catalogue names them', () => {
  for (const [listed, signature, complaint] of [
    ['membersOf()', 'membersOf(group?)'],
    ['membersOf("")', 'membersOf(group)', 'argument-count'],
    ['membersOf', 'membersOf(group)', 'argument-count'],
    ['earliestUnreleasedVersion("")', 'earliestUnreleasedVersion(project...)', 'argument-count'],
    ['updatedBy("", "")', 'updatedBy(user, from, to?)', 'argument-count'],
    ['now("")', 'now(value...)', 'argument-count'],
    ['fromAnApp()', 'fromAnApp()'],
    ['fromAnApp("", "")', 'fromAnApp(value, value...)', 'argument-count'],
  ]) {
    const schema = JSON.parse(JSON.stringify(schemaFromJira({ visibleFunctionNames: [listed] })));
    const call = `${listed.replace(/\(.*/, '')}()`;
    assert.equal(hover(`x IN (${call})`, 6, { schema }).title, signature);
    assert.deepEqual(
      findings(`x IN (${call})`, { schema }),
      complaint ? [`warning ${complaint}: ${call}`] : [],
      listed,
    );
  }
});

test("parameters that are written into a site's schema stay as they are", () => {
  const schema = createSchema({
    kind: 'jira',
    fields: [],
    functions: { membersOf: { parameters: ['team', 'site?'] } },
  });
  assert.equal(hover('x IN membersOf(a, b)', 6, { schema }).title, 'membersOf(team, site?)');
});
