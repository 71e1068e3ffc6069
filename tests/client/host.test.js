import assert from 'node:assert/strict';
import { test } from 'node:test';
import { JiraError, JqlClient } from 'jql-wasm/client';
import { AUTH, collect, headerOf, keysUpTo, startJira } from './jira.js';

const QUERY = 'project = OAK';

/** A host in front of the server. Like Forge, it answers with only a part of `Response`. */
const hostOf = (jira) => async (path, init) => {
  assert.deepEqual(Object.keys(init), init.method === 'GET' ? ['method', 'headers'] : ['method', 'headers', 'body']);
  assert.ok(!('Authorization' in init.headers || 'User-Agent' in init.headers));
  const headers = { ...init.headers, Authorization: headerOf(AUTH.bearer) };
  const response = await fetch(jira.url + path, { ...init, headers });
  return {
    status: response.status,
    headers: { get: (name) => response.headers.get(name) },
    text: () => response.text(),
  };
};

for (const deployment of ['cloud', 'datacenter']) {
  test(`${deployment}: calls go through the host, and Jira's failures are retried and typed`, async (t) => {
    const jira = await startJira(t, deployment, { pageCap: 3 });
    const client = new JqlClient({ request: hostOf(jira), deployment, retryDelay: 1 });
    jira.replyWith({ status: 429, body: '' });
    assert.deepEqual(
      (await collect(client.issues(QUERY))).map(({ key }) => key),
      keysUpTo(7),
    );
    assert.equal((await client.suggest({ field: 'status', prefix: 'Do' }))[0].value, 'Done');
    jira.replyWith({ status: 401, body: '' }, { status: 404, body: '' });
    await assert.rejects(client.count(QUERY), { code: 'unauthorized', message: /scopes/ });
    await assert.rejects(client.count(QUERY), { code: 'not-found', message: /check request/ });
  });
}

test('what the host throws comes out unchanged, and is not retried', async () => {
  const thrown = [
    new TypeError('fetch failed'),
    'text',
    undefined,
    { xhr: { status: 0 } },
    new JiraError('network', 'x'),
  ];
  for (const error of thrown) {
    let calls = 0;
    const request = () => {
      calls++;
      throw error;
    };
    const caught = await new JqlClient({ request, retryDelay: 0 }).query(QUERY).then(assert.fail, (reason) => reason);
    assert.equal(caught, error);
    assert.equal(calls, 1);
  }
});

test("Connect's rejections are Jira's answers", async () => {
  const limited = {
    err: '',
    xhr: { status: 429, getResponseHeader: (name) => (name === 'Retry-After' ? '99' : null) },
  };
  const client = new JqlClient({ request: () => Promise.reject(limited) });
  await assert.rejects(client.query(QUERY), { code: 'rate-limited', retryAfter: 99_000 });
});

test('a host that never answers can be aborted, and times out', async () => {
  const client = new JqlClient({ request: () => new Promise(() => {}) });
  const controller = new AbortController();
  const call = client.query(QUERY, { signal: controller.signal });
  controller.abort();
  await assert.rejects(call, { name: 'AbortError' });
  await assert.rejects(client.query(QUERY, { timeout: 1 }), { code: 'timeout' });
});

test('misuse is refused by name', async () => {
  const request = async () => ({ issues: [] });
  assert.throws(() => new JqlClient({ request: 'requestJira' }), /request must be a function/);
  for (const extra of [{ baseUrl: 'https://jira.example.com' }, { auth: AUTH.bearer }, { fetch }]) {
    assert.throws(() => new JqlClient({ request, ...extra }), /cannot go with request/);
  }
  await assert.rejects(new JqlClient({ request }).query(QUERY), { name: 'TypeError', message: /must give a response/ });
});
