import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { JqlError, parse } from 'jql-wasm';
import { jql, where } from 'jql-wasm/builder';
import { JiraError, JqlClient } from 'jql-wasm/client';
import { AUTH, collect, headerOf, startJira } from './jira.js';

for (const deployment of ['cloud', 'datacenter']) {
  describe(deployment, () => {
    test('query gives the fields and expansions asked for', async (t) => {
      const jira = await startJira(t, deployment);
      const page = await jira
        .client()
        .query({ jql: 'project = OAK', fields: ['summary'], expand: ['names', 'changelog'], maxResults: 2 });
      assert.deepEqual(
        page.issues.map(({ key, fields, changelog }) => [key, fields, changelog.histories]),
        [
          ['OAK-1', { summary: 'Issue 1' }, []],
          ['OAK-2', { summary: 'Issue 2' }, []],
        ],
      );
      assert.deepEqual(page.names, { summary: 'Summary' });
      assert.equal('schema' in page, false);
      assert.equal(page.isLast, false);
      assert.deepEqual(page.warningMessages, []);
    });

    test('without fields an issue has its key and no fields', async (t) => {
      const jira = await startJira(t, deployment);
      for (const fields of [undefined, [], ['id']]) {
        const { issues, isLast } = await jira.client().query('project = OAK', { fields });
        assert.deepEqual([issues[0].key, issues[0].fields, isLast], ['OAK-1', {}, true]);
      }
    });

    test('takes text and everything the builder builds', async (t) => {
      const jira = await startJira(t, deployment);
      const builder = where().project('OAK');
      const sources = ['project = "OAK"', jql`project = ${'OAK'}`, builder, builder.endWhere(), builder.buildClause()];
      for (const source of sources) {
        await jira.client().query(source);
        await jira.client().query({ jql: source });
      }
      assert.deepEqual(new Set(jira.requests.map(({ body }) => body.jql)), new Set(['project = "OAK"']));
    });

    test('counts without fetching issues', async (t) => {
      const jira = await startJira(t, deployment, { count: 418 });
      assert.equal(await jira.client().count('project = OAK'), 418);
      assert.equal(jira.requests[0].body.maxResults, deployment === 'cloud' ? undefined : 0);
      jira.issues = [];
      assert.equal(await jira.client().count({ jql: 'project = OAK' }), 0);
    });

    test('a syntax error is caught before anything is sent', async (t) => {
      const jira = await startJira(t, deployment);
      const client = jira.client();
      const broken = 'project = OAK AND status =';
      for (const call of [client.query(broken), client.count(broken), collect(client.issues(broken))]) {
        await assert.rejects(call, (error) => {
          assert.ok(error instanceof JqlError && !(error instanceof JiraError));
          assert.deepEqual([error.code, error.diagnostics], ['syntax-error', parse(broken).errors]);
          return true;
        });
      }
      assert.equal(jira.requests.length, 0);
    });

    test("with the check off, Jira's own syntax error gets a range", async (t) => {
      const jira = await startJira(t, deployment);
      const broken = 'project = OAK\nAND status = )';
      const calls = [
        () => jira.client({ checkSyntax: false }).query(broken),
        () => jira.client().count(broken, { checkSyntax: false }),
      ];
      for (const call of calls) {
        const error = await call().catch((error) => error);
        assert.deepEqual([error.code, error.status], ['bad-request', 400]);
        assert.equal(error.diagnostics[0].from, parse(broken).errors[0].from);
      }
    });

    test('sends each kind of credentials below a context path', async (t) => {
      const jira = await startJira(t, deployment, { contextPath: '/ex/jira/42' });
      for (const auth of Object.values(AUTH)) {
        for (const baseUrl of [jira.url, `${jira.url}/`, new URL(jira.url)]) {
          assert.equal(await jira.client({ auth, baseUrl }).count('project = OAK'), 7);
          assert.equal(jira.requests.at(-1).headers.authorization, headerOf(auth));
        }
      }
      await jira.client({ auth: undefined }).count('project = OAK');
      assert.equal(jira.requests.at(-1).headers.authorization, undefined);
      assert.equal(jira.requests.at(-1).headers['user-agent'], 'jql-wasm');
    });

    test('the wrong deployment is named as the likely cause', async (t) => {
      const jira = await startJira(t, deployment);
      const client = jira.client({ deployment: deployment === 'cloud' ? 'datacenter' : 'cloud' });
      await assert.rejects(client.query('project = OAK'), { code: 'not-found', message: /deployment/ });
    });
  });
}

test("Cloud's body has only members that Cloud knows", async (t) => {
  const jira = await startJira(t, 'cloud');
  const page = await jira.client().query('project = OAK', {
    fields: ['*all', '-comment'],
    expand: ['names', 'schema'],
    validateQuery: 'strict',
    startAt: 0,
    nextPageToken: null,
    properties: ['support'],
    reconcileIssues: ['1001', 1002],
  });
  assert.deepEqual(jira.requests[0].body, {
    jql: 'project = OAK',
    fields: ['*all', '-comment'],
    expand: 'names,schema',
    properties: ['support'],
    reconcileIssues: [1001, 1002],
  });
  assert.deepEqual(page.issues[0].properties, {});
});

test('Data Center takes validateQuery as a boolean, and a query with no condition', async (t) => {
  const jira = await startJira(t, 'datacenter');
  for (const validateQuery of ['strict', 'warn', 'none', true, false]) await jira.client().query({ validateQuery });
  assert.deepEqual(
    jira.requests.map(({ body }) => body.validateQuery),
    [true, false, false, true, false],
  );
});

test('query goes on from the position of a page', async (t) => {
  const cloud = (await startJira(t, 'cloud')).client();
  const { nextPageToken } = await cloud.query('project = OAK', { maxResults: 5 });
  const rest = await cloud.query('project = OAK', { nextPageToken });
  assert.deepEqual([rest.issues[0].key, rest.isLast, rest.nextPageToken], ['OAK-6', true, undefined]);

  const page = await (await startJira(t, 'datacenter')).client().query('project = OAK', { startAt: 5 });
  assert.deepEqual([page.issues[0].key, page.isLast, page.startAt, page.total], ['OAK-6', true, 5, 7]);
});

test('warnings of both deployments become messages', async (t) => {
  const jira = await startJira(t, 'cloud');
  jira.replyWith(
    { body: { issues: [], warnings: [{ type: 'CLAUSE_LIMIT_EXCEEDED', message: 'Cut short' }, { type: 'OTHER' }] } },
    { body: { issues: [], total: 0, warningMessages: ['No such user'] } },
  );
  assert.deepEqual((await jira.client().query('a = 1')).warningMessages, ['Cut short', 'OTHER']);
  assert.deepEqual((await jira.client({ deployment: 'datacenter' }).query('a = 1')).warningMessages, ['No such user']);
});

test('a request that cannot be right is refused before it is sent', async (t) => {
  const jira = await startJira(t, 'cloud');
  const cloud = jira.client();
  const dataCenter = jira.client({ deployment: 'datacenter' });
  const cases = [
    [() => cloud.query(), TypeError, /jql/],
    [() => cloud.query(12), TypeError, /jql/],
    [() => cloud.query({ jql: undefined }), TypeError, /jql/],
    [() => cloud.query({ jql: { text: 'a = 1' } }), TypeError, /jql/],
    [() => cloud.query(parse('a = 1')), TypeError, /jql/],
    [() => cloud.query(Promise.resolve('a = 1')), TypeError, /jql/],
    [() => cloud.query(where().status()), JqlError, /not finished/],
    [() => cloud.query('a = 1', 'summary'), TypeError, /options/],
    [() => cloud.query('a = 1', ['summary']), TypeError, /options/],
    [() => cloud.query('a = 1', { fields: 'summary' }), TypeError, /fields/],
    [() => cloud.query('a = 1', { startAt: 50 }), TypeError, /startAt/],
    [() => cloud.query('a = 1', { maxResults: 0 }), RangeError, /maxResults/],
    [() => cloud.query('a = 1', { maxResults: 5001 }), RangeError, /5000/],
    [() => cloud.query('a = 1', { reconcileIssues: ['OAK-1'] }), TypeError, /reconcileIssues/],
    [() => cloud.query('a = 1', { signal: true }), TypeError, /signal/],
    [() => dataCenter.query('a = 1', { nextPageToken: 'x' }), TypeError, /nextPageToken/],
    [() => dataCenter.query('a = 1', { startAt: 1.5 }), RangeError, /startAt/],
    [() => collect(dataCenter.issues('a = 1', { maxResults: 0 })), RangeError, /maxResults/],
  ];
  for (const [call, type, message] of cases) {
    await assert.rejects(call, (error) => error instanceof type && message.test(error.message), `${call}`);
  }
  assert.equal(jira.requests.length, 0);
});

test('bad options are refused by name', () => {
  const baseUrl = 'https://jira.example.com';
  const cases = [
    [undefined, /options/],
    [{}, /baseUrl/],
    [{ baseUrl: 'jira.example.com' }, /baseUrl/],
    [{ baseUrl: 'ftp://jira.example.com' }, /baseUrl/],
    [{ baseUrl: `${baseUrl}/?x=1` }, /baseUrl/],
    [{ baseUrl, deployment: 'server' }, /deployment/],
    [{ baseUrl, auth: {} }, /auth/],
    [{ baseUrl, auth: { email: 'kim@example.com', token: undefined } }, /auth\.token/],
    [{ baseUrl, auth: { bearer: '' } }, /auth\.bearer/],
    [{ baseUrl, auth: { bearer: 'x', username: 'kim', password: 'y' } }, /auth/],
    [{ baseUrl, auth: { username: 'a:b', password: 'y' } }, /colon/],
    [{ baseUrl, fetch: {} }, /fetch/],
    [{ baseUrl, timeout: '5s' }, /timeout/],
    [{ baseUrl, retries: Infinity }, /retries/],
  ];
  for (const [options, message] of cases) assert.throws(() => new JqlClient(options), message);
});
