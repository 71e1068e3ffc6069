import assert from 'node:assert/strict';
import { test } from 'node:test';
import { startJira } from './jira.js';

const KIM = '5b10ac8d82e05b22cc7d4ef5';
const ASH = '712020:0e5f6a7b-1c2d-4e3f-8a9b-0c1d2e3f4a5b';
const TEAM = '36885b3c-1bf0-4f85-a357-c5b858c31de4';
const picture = (name) => `https://pictures.example/${name}.png`;

const THINGS = {
  'agile/1.0/sprint/42': { id: 42, name: 'Sprint 7' },
  'teams-api/1.0/team/8': { id: 8, title: 'Kettles' },
  'api/project/10000': { name: 'Oak House', avatarUrls: { '16x16': picture('small'), '48x48': picture('oak') } },
  'api/filter/10200': { name: 'Oaks' },
  'api/status/3': { name: 'Doing', iconUrl: picture('generic'), statusCategory: {} },
  'api/priority/3': { name: 'Major', iconUrl: picture('major') },
  'api/issuetype/1': { name: 'Bug', iconUrl: 'javascript:go()' },
  'api/version/10007': { name: '1.10' },
  'api/customFieldOption/10300': { value: 'Steel' },
};

/** A site that also knows the things above. Its bulk answers are cut to 30, as Jira may do. */
async function startSite(t, deployment) {
  const jira = await startJira(t, deployment);
  const user = (name) => ({ displayName: `User ${name}`, avatarUrls: { '48x48': picture('user') } });
  jira.answer = ({ path, query, searchParams, body }) => {
    const route = path.replace(/^.rest./, '').replace(/^api.\d/, 'api');
    if (deployment === 'cloud' && route === 'api/user/bulk') {
      const users = searchParams.getAll('accountId').map((id) => ({ ...user(id), accountId: id }));
      const startAt = Number(query.startAt ?? 0);
      return { body: { values: users.slice(startAt, startAt + 30), isLast: startAt + 30 >= users.length } };
    }
    if (deployment === 'cloud' && route === 'api/project/search') {
      return { body: { values: [{ ...THINGS['api/project/10000'], id: '10000' }], isLast: true } };
    }
    if (body?.jql?.includes(TEAM)) {
      const fields = { status: { id: '3', name: 'Doing' }, customfield_10001: { id: TEAM, name: 'Kettles' } };
      return { body: { issues: [{ fields }] } };
    }
    if (deployment === 'datacenter' && route === 'api/user') return { body: user(JSON.stringify(query)) };
    if (route.includes('autocompletedata')) return undefined;
    return route in THINGS ? { body: THINGS[route] } : { status: 404, body: { errorMessages: ['Not found'] } };
  };
  jira.intercept = jira.answer;
  return jira;
}

const valuesOf = (pairs) => pairs.map(([field, value]) => ({ field, value }));
const described = (rows) =>
  rows.map(([field, value, label, image]) => ({ field, value, label, ...(image && { image }) }));

const OWN = {
  cloud: [
    ['assignee', KIM, `User ${KIM}`, picture('user')],
    ['Approvers', ASH, `User ${ASH}`, picture('user')],
    ['status', KIM, `User ${KIM}`, picture('user')],
    ['Team[Team]', TEAM, 'Kettles'],
  ],
  datacenter: [
    ['assignee', 'kim&co', 'User {"username":"kim&co"}', picture('user')],
    ['Approvers', 'JIRAUSER10100', 'User {"key":"JIRAUSER10100"}', picture('user')],
    ['Team', '8', 'Kettles'],
  ],
};

for (const deployment of ['cloud', 'datacenter']) {
  test(`${deployment}: ids get names and pictures, in the order asked, detached from the client`, async (t) => {
    const { describe } = (await startSite(t, deployment)).client();
    const rows = [
      ['Sprint', '42', 'Sprint 7'],
      ...OWN[deployment],
      ['project', '10000', 'Oak House', picture('oak')],
      ['filter', '10200', 'Oaks'],
      ['status', '3', 'Doing'],
      ['priority', '3', 'Major', picture('major')],
      ['type', '1', 'Bug'],
      ['fixVersion', '10007', '1.10'],
    ];
    assert.deepEqual(await describe({ values: valuesOf([['sprint', '404'], ...rows]) }), described(rows));
    assert.deepEqual(await describe({ values: valuesOf([['sprint', '404']]) }), []);
  });

  test(`${deployment}: what is plainly no id costs no request`, async (t) => {
    const jira = await startSite(t, deployment);
    const values = valuesOf([
      ['assignee', 'Kim Lee'],
      ['assignee', deployment === 'cloud' ? 'kim' : ''],
      ['project', 'OAK'],
      ['status', 'Done'],
      ['sprint', '../../myself'],
      ['fixVersion', '2026'],
      ['votes', '3'],
      ['Story Points', '10000'],
      ['summary', KIM],
      ['labels', 'JIRAUSER10100'],
      ['constructor', '1'],
    ]);
    assert.deepEqual(await jira.client().describe({ values }), []);
    assert.equal(jira.requests.length, 0);
  });
}

test("custom fields go by their types in the site's schema", async (t) => {
  const jira = await startSite(t, 'cloud');
  const client = jira.client();
  await client.schema();
  const rows = [
    ['iteration', '42', 'Sprint 7'],
    ['cf[10020]', '42', 'Sprint 7'],
    ['cf[10050]', '10300', 'Steel'],
    ['Crew', TEAM, 'Kettles'],
  ];
  assert.deepEqual(await client.describe({ values: valuesOf([...rows, ['Boil time', '42']]) }), described(rows));
  assert.equal(jira.requests.length, 4);
  assert.deepEqual(jira.requests.find(({ body }) => body).body, {
    jql: `cf[10001] = "${TEAM}"`,
    fields: ['customfield_10001'],
    maxResults: 1,
  });
});

test('people are asked for in batches, each once', async (t) => {
  const jira = await startSite(t, 'cloud');
  const ids = Array.from({ length: 70 }, (_, index) => `${index}`.padStart(24, 'a'));
  const values = ['assignee', 'reporter'].flatMap((field) => ids.map((value) => ({ field, value })));
  const found = await jira.client().describe({ values });
  assert.deepEqual(
    found.map(({ label }) => label),
    values.map(({ value }) => `User ${value}`),
  );
  assert.equal(jira.requests.length, 3);
});

test('a kind that fails does not lose the others; with nothing found the failure is thrown', async (t) => {
  const jira = await startSite(t, 'cloud');
  jira.intercept = (request) => (request.path.includes('user') ? { status: 403, body: '' } : jira.answer(request));
  const rows = [
    ['assignee', KIM],
    ['sprint', '42', 'Sprint 7'],
  ];
  assert.deepEqual(await jira.client().describe({ values: valuesOf(rows) }), described([rows[1]]));
  await assert.rejects(jira.client().describe({ values: valuesOf([rows[0]]) }), { code: 'forbidden' });
});

test('an abort rejects, and stops the calls that were waiting', async (t) => {
  const jira = await startSite(t, 'cloud');
  const controller = new AbortController();
  jira.intercept = () => controller.abort();
  const values = Array.from({ length: 100 }, (_, index) => ({ field: 'sprint', value: `${index}` }));
  await assert.rejects(jira.client().describe({ values, signal: controller.signal }), { name: 'AbortError' });
  assert.ok(jira.requests.length <= 6);
  await assert.rejects(jira.client().describe({ values: [KIM] }), /values must be/);
});
