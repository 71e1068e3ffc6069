import assert from 'node:assert/strict';
import { test } from 'node:test';
import { complete, diagnose } from 'jql-wasm';
import { startJira } from './jira.js';

for (const deployment of ['cloud', 'datacenter']) {
  test(`${deployment}: the schema and suggestions serve completion, detached from the client`, async (t) => {
    const { schema: loadSchema, suggest } = (await startJira(t, deployment)).client();
    const schema = await loadSchema();
    assert.deepEqual(diagnose('"Boil time" > 3', { schema }), []);
    assert.equal(diagnose('colour = red', { schema }).length, 1);

    const { wants } = complete('status = Rev', 12, { schema });
    assert.deepEqual(await suggest(wants), [
      { value: 'Review', label: 'Review' },
      { value: 'In Review', label: 'In Review' },
    ]);
  });
}

test("Cloud's schema can be narrowed to projects", async (t) => {
  const jira = await startJira(t, 'cloud');
  await jira.client().schema({ projectIds: ['10001'], includeCollapsedFields: true });
  assert.deepEqual(jira.requests[0].body, { projectIds: [10001], includeCollapsedFields: true });
  await assert.rejects(jira.client({ deployment: 'datacenter' }).schema({ projectIds: [1] }), /only on Cloud/);
});

test('suggest sends only the mixes of parameters that Cloud accepts', async (t) => {
  const jira = await startJira(t, 'cloud');
  const { suggest } = jira.client();
  await suggest({ field: 'R&D #1', prefix: 'a+b&c=%' });
  await suggest({ field: 'status', prefix: '' });
  await suggest({ field: 'status', prefix: 'k', predicate: 'by' });
  assert.deepEqual(
    jira.requests.map(({ query }) => query),
    [
      { fieldName: 'R&D #1', fieldValue: 'a+b&c=%' },
      { fieldName: 'status' },
      { fieldName: 'status', predicateName: 'by', predicateValue: 'k' },
    ],
  );
  await assert.rejects(suggest({ prefix: 'x' }), { name: 'TypeError', message: /field/ });
  await assert.rejects(suggest({ field: 'status', predicate: 'on' }), { name: 'TypeError', message: /predicate/ });
});

test("a custom field's values are asked for by its id", async (t) => {
  const jira = await startJira(t, 'cloud');
  const client = jira.client();
  const schema = await client.schema();
  const cases = { Crew: 'cf[10001]', crew: 'cf[10001]', 'cf[10050]': 'cf[10050]', Status: 'status' };
  for (const [written, asked] of Object.entries(cases)) {
    const text = `${written} = `;
    await client.suggest(complete(text, text.length, { schema }).wants);
    assert.equal(jira.requests.at(-1).query.fieldName, asked, written);
  }
});

for (const deployment of ['cloud', 'datacenter']) {
  test(`${deployment}: arguments of functions`, async (t) => {
    const jira = await startJira(t, deployment);
    const { suggestArgument } = jira.client();
    const kettle = { key: 'OAK-1', summaryText: 'Kettle' };
    const edit = { name: 'Edit Issues', type: 'PROJECT' };
    const bodies = {
      'groups/picker': { groups: [{ name: 'tea makers', html: '<b>tea</b> makers' }] },
      'issue/picker': { sections: [{ issues: [kettle] }, { msg: 'None' }, { issues: [kettle, { key: 'OAK-2' }] }] },
      issueLinkType: {
        issueLinkTypes: [
          { inward: 'is blocked by', outward: 'blocks' },
          { inward: 'relates to', outward: 'relates to' },
        ],
      },
      role: [{ name: 'Developers' }, { name: 'Administrators' }, { name: 'Προσωπικό' }],
      [deployment === 'cloud' ? 'permissions' : 'mypermissions']: {
        permissions: { EDIT: edit, ADMIN: { name: 'Edit all', type: 'GLOBAL' } },
      },
    };
    jira.intercept = ({ path, query }) => {
      const body = query.fieldName
        ? { results: [{ value: query.fieldName }] }
        : bodies[path.replace(/^.rest.api.\d./, '')];
      return body && { body };
    };
    const cases = [
      ['membersOf', 0, 'tea', ['tea makers']],
      ['UNRELEASEDVERSIONS', 1, '', ['project']],
      ['updatedBy', 0, 'k', ['assignee']],
      ['linkedIssues', 0, 'OAK', ['OAK-1', 'OAK-2']],
      ['linkedWorkItems', 1, '', ['blocks', 'is blocked by', 'relates to']],
      ['linkedIssues', 2, 'BLOCK', ['blocks', 'is blocked by']],
      ['projectsWhereUserHasRole', 0, 'dev', ['Developers']],
      ['projectsWhereUserHasRole', 0, 'ΠΡΟΣ', ['Προσωπικό']],
      ['projectsWhereUserHasPermission', 0, 'edit', ['Edit Issues']],
      ['updatedBy', 1, '', []],
      ['startOfDay', 0, '', []],
    ];
    for (const [name, index, prefix, expected] of cases) {
      const found = await suggestArgument({ function: name, index, prefix });
      assert.deepEqual(
        found.map(({ value }) => value),
        expected,
        name,
      );
    }
    assert.equal(jira.requests.length, cases.length - 2);
    assert.equal(jira.requests[0].query.query, 'tea');
    assert.equal((await suggestArgument({ function: 'linkedIssues', index: 0 }))[0].detail, 'Kettle');

    jira.replyWith({ status: 403, body: '' }, { status: 500, body: '' });
    assert.deepEqual(await suggestArgument({ function: 'projectsWhereUserHasRole', index: 0 }), []);
    await assert.rejects(suggestArgument({ function: 'membersOf', index: 0 }), { code: 'server-error' });
    await assert.rejects(suggestArgument({ index: 0 }), /function must be/);
  });
}

test("a field is found in the site's schema by the engine's rule of case", async (t) => {
  const jira = await startJira(t, 'cloud');
  const client = jira.client();
  jira.replyWith({ body: { visibleFieldNames: [{ value: '"Οδός"', displayName: 'Οδός', cfid: 'cf[10070]' }] } });
  await client.schema();
  jira.replyWith({ body: { results: [] } });
  await client.suggest({ field: 'οδόσ', prefix: '' });
  assert.equal(jira.requests.at(-1).query.fieldName, 'cf[10070]');
});

test('values come unquoted and labels as plain text', async (t) => {
  const jira = await startJira(t, 'cloud');
  const cases = [
    ['Bare with spaces', undefined, 'Bare with spaces', 'Bare with spaces'],
    ['"say \\"hi\\""', 'say &quot;<b>hi</b>&#34;', 'say "hi"', 'say "hi"'],
    ['"a" or "b"', '&lt;b&gt; &amp;lt; &#x1F600;', '"a" or "b"', '<b> &lt; 😀'],
    ["'tis", '&constructor; &#9999999; 1 < 2', "'tis", '&constructor; &#9999999; 1 < 2'],
    ['back\\nslash', '<img src=x onerror="x()">Kim', 'back\\nslash', 'Kim'],
  ];
  jira.replyWith({ body: { results: [null, {}, ...cases.map(([value, displayName]) => ({ value, displayName }))] } });
  assert.deepEqual(
    await jira.client().suggest({ field: 'labels', prefix: '' }),
    cases.map(([, , value, label]) => ({ value, label })),
  );
});

test('data of the wrong shape is a bad response', async (t) => {
  const jira = await startJira(t, 'cloud');
  jira.intercept = () => ({ body: { visibleFieldNames: 7, results: 7 } });
  await assert.rejects(jira.client().schema(), { code: 'bad-response' });
  await assert.rejects(jira.client().suggest({ field: 'status' }), { code: 'bad-response' });
});
