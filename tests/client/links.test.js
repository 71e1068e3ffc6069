import assert from 'node:assert/strict';
import { test } from 'node:test';
import { where } from 'jql-wasm/builder';
import { JqlClient } from 'jql-wasm/client';
import { startJira } from './jira.js';

for (const deployment of ['cloud', 'datacenter']) {
  test(`${deployment}: a saved filter's JQL`, async (t) => {
    const jira = await startJira(t, deployment);
    const client = jira.client();
    for (const id of [10200, '10200']) assert.equal(await client.filter(id), 'project = OAK ORDER BY created');
    await assert.rejects(client.filter(9), { code: 'not-found', message: /no filter 9/ });
    for (const id of ['../myself', '', -1, 1.5, undefined]) await assert.rejects(client.filter(id), TypeError);
    assert.equal(jira.requests.length, 3);
  });
}

test('a link holds the whole query, with nothing that ends an address', () => {
  const client = new JqlClient({ baseUrl: 'https://jira.example.com/jira/' });
  assert.equal(
    client.link(where().project('OAK')),
    'https://jira.example.com/jira/issues/?jql=project%20%3D%20%22OAK%22',
  );
  const text = `summary ~ 'C++ & #1 100% é😀'\nAND a IN (b`;
  assert.equal(new URL(client.link(text)).searchParams.get('jql'), text);
  assert.doesNotMatch(client.link(text), /[\s()'"+]/);
  assert.throws(() => client.link(), /jql must be/);
});

test('a link goes to the site, not to a gateway or a host', () => {
  const siteUrl = 'https://example.atlassian.net';
  const gateway = { baseUrl: 'https://api.atlassian.com/ex/jira/42' };
  const host = { request: assert.fail };
  assert.throws(() => new JqlClient(gateway).link('a=1'), /siteUrl/);
  assert.equal(new JqlClient(host).link('a=1'), '/issues/?jql=a%3D1');
  for (const options of [gateway, host]) {
    assert.equal(new JqlClient({ ...options, siteUrl }).link('a=1'), `${siteUrl}/issues/?jql=a%3D1`);
  }
  assert.throws(() => new JqlClient({ ...host, siteUrl: 'javascript:go()' }), /siteUrl/);
});
