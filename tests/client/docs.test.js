// Runs the examples of docs/client.md, with the sites that they name served from loopback.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { transformSync } from 'esbuild';
import { codeBlocks } from '../support/docs.js';
import { AUTH, startJira } from './jira.js';

// Those for a host are run by tests/package/hosts-client.test.js.
const examples = codeBlocks(new URL('../../docs/client.md', import.meta.url)).filter(
  ({ flags }) => flags.includes('external') && !flags.includes('host'),
);

/** A module that asserts each `expression; // => value`. It has no file, so its imports are resolved here. */
function toModule(code) {
  const asserting = code
    .replace(/^(.+); \/\/ => (.+)$/gm, 'assert.deepEqual($1, $2);')
    .replace(/ from '(.+)'/g, (_, name) => ` from '${import.meta.resolve(name)}'`);
  const script = transformSync(`import assert from 'node:assert/strict';\n${asserting}`, { loader: 'ts' }).code;
  return `data:text/javascript,${encodeURIComponent(script)}`;
}

test('the page has examples', () => assert.ok(examples.length >= 4));

for (const [index, { code }] of examples.entries()) {
  test(`example ${index + 1}`, async (t) => {
    const cloud = await startJira(t, 'cloud');
    const dataCenter = await startJira(t, 'datacenter', { contextPath: '/jira' });
    const sites = { 'https://example.atlassian.net': cloud, 'https://jira.example.com': dataCenter };
    const { fetch } = globalThis;
    t.mock.method(globalThis, 'fetch', (address, init) => {
      const { origin, pathname, search } = new URL(address);
      return fetch(new URL(pathname + search, sites[origin].url), init);
    });
    t.mock.method(console, 'log', () => {});
    Object.assign(process.env, { JIRA_TOKEN: AUTH.apiToken.token, JIRA_PAT: AUTH.bearer.bearer });

    await import(toModule(code));
    assert.ok(cloud.requests.length + dataCenter.requests.length > 0);
  });
}
