// The client in a real browser, where `fetch`, redirects and CORS differ from Node's.

import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { fileURLToPath } from 'node:url';
import { expect, test } from '@playwright/test';
import { build } from 'esbuild';
import { AUTH, headerOf, keysUpTo, startJira } from '../client/jira.js';

const cleanups = [];
let jira;

/** An app's own server, with the proxy that docs/client.md asks for at /jira. */
async function startApp() {
  const app = createServer((incoming, response) => {
    if (!incoming.url.startsWith('/jira/'))
      return response.setHeader('Content-Type', 'text/html').end('<title>App</title>');
    const headers = { ...incoming.headers, 'user-agent': 'proxy', authorization: headerOf(AUTH.apiToken) };
    const forwarded = request(new URL(incoming.url, jira.url), { method: incoming.method, headers }, (reply) =>
      reply.pipe(response.writeHead(reply.statusCode, reply.headers)),
    );
    incoming.pipe(forwarded);
  });
  await once(app.listen(0, '127.0.0.1'), 'listening');
  cleanups.push(() => app.close().closeAllConnections());
  return `http://127.0.0.1:${app.address().port}/`;
}

test.beforeEach(async ({ page }) => {
  jira = await startJira({ after: (stop) => cleanups.push(stop) }, 'cloud', { contextPath: '/jira', pageCap: 3 });
  const resolveDir = fileURLToPath(new URL('.', import.meta.url));
  const stdin = { contents: "import { JqlClient } from 'jql-wasm/client'; window.JqlClient = JqlClient;", resolveDir };
  const { outputFiles } = await build({ stdin, bundle: true, write: false });
  await page.goto(await startApp());
  await page.addScriptTag({ content: outputFiles[0].text });
});

test.afterEach(() => Promise.all(cleanups.splice(0).map((cleanup) => cleanup())));

const failureAt = (page, baseUrl) =>
  page.evaluate(
    (baseUrl) =>
      new JqlClient({ baseUrl, retries: 0 }).count('project = OAK').catch(({ code, message }) => `${code}: ${message}`),
    baseUrl,
  );

test("walks all pages through a proxy, with the browser's own fetch passed in", async ({ page }) => {
  const keys = await page.evaluate(async () => {
    const keys = [];
    for await (const { key } of new JqlClient({ baseUrl: '/jira', fetch }).issues('project = OAK')) keys.push(key);
    return keys;
  });
  expect(keys).toEqual(keysUpTo(7));
});

test('a redirect that the browser hides is still an error', async ({ page }) => {
  jira.replyWith({ status: 302, headers: { Location: '/login' }, body: '' });
  expect(await failureAt(page, '/jira')).toMatch(/^redirect: /);
});

test('a site on another origin fails with a word about CORS', async ({ page }) => {
  expect(await failureAt(page, jira.url)).toMatch(/^network: .*CORS/);
});
