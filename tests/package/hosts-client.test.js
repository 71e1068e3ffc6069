// The lines of docs/client.md for Forge and Connect, with Atlassian's own packages over a mocked transport.
import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/lib/run.js';
import { codeBlocks } from '../support/docs.js';
import { command } from './support/command.js';
import { Project } from './support/project.js';
import { tool } from './support/tools.js';

const [customUi, backend, connect] = codeBlocks(join(root, 'docs', 'client.md'))
  .filter(({ flags }) => flags.includes('host'))
  .map(({ code }) => code);

const project = Project.install([], { 'custom-ui.ts': customUi, 'backend.ts': backend, 'connect.ts': connect });
const installed = dirname(dirname(dirname(tool('forge').resolve('@types/atlassian-connect-js/package.json'))));
for (const scope of ['@forge', '@types']) {
  symlinkSync(join(installed, scope), project.path('node_modules', scope), 'junction');
}

const QUERY = 'project = OAK';
const PAGE = JSON.stringify({ issues: [{ id: '1', key: 'OAK-1' }], isLast: true });
const REFUSAL = JSON.stringify({ errorMessages: ['No such field.'] });

const load = async (name) => (await import(pathToFileURL(project.path(`${name}.js`)))).client;

/** Searches, and asks for suggestions with text that has to be encoded. `calls` holds `[method, path, body]`. */
async function assertWorks(client, calls) {
  assert.equal((await client.query(QUERY, { signal: new AbortController().signal })).issues[0].key, 'OAK-1');
  await client.suggest({ field: 'status', prefix: '../a&b#' });
  assert.deepEqual(calls, [
    ['POST', '/rest/api/3/search/jql', JSON.stringify({ jql: QUERY, fields: ['key'] })],
    ['GET', '/rest/api/3/jql/autocompletedata/suggestions?fieldName=status&fieldValue=..%2Fa%26b%23', undefined],
  ]);
}

test('the lines type-check with no cast', () => {
  assert.doesNotMatch(customUi + backend + connect, /\bas\b|@ts-/);
  const compilerOptions = {
    target: 'es2022',
    module: 'nodenext',
    strict: true,
    skipLibCheck: true,
    types: ['atlassian-connect-js'],
  };
  project.write({ 'tsconfig.json': JSON.stringify({ compilerOptions, include: ['*.ts'] }) });
  command(process.execPath, [join(root, 'node_modules', 'typescript', 'bin', 'tsc')], { cwd: project.folder });
});

test('Forge Custom UI', async (t) => {
  const calls = [];
  let answer = { status: 200, body: PAGE };
  const callBridge = async (_, { restPath, fetchRequestInit: init }) => {
    calls.push([init.method, restPath, init.body ?? undefined]);
    // What crosses to the host's frame has to be cloneable.
    structuredClone(init);
    return { headers: {}, ...answer };
  };
  // The bridge expects a page, against which an empty address can be resolved.
  const PageRequest = class extends Request {
    constructor(address, init) {
      super(new URL(address, 'https://app.example/'), init);
    }
  };
  Object.assign(globalThis, { __bridge: { callBridge }, Request: PageRequest, window: globalThis, self: globalThis });
  const logged = t.mock.method(console, 'error');

  const client = await load('custom-ui');
  await assertWorks(client, calls);
  answer = { status: 400, body: REFUSAL };
  await assert.rejects(client.query(QUERY), { code: 'bad-request', messages: ['No such field.'] });
  assert.equal(logged.mock.callCount(), 0);
});

test('a Forge function', async () => {
  const calls = [];
  let answer = () => new Response(PAGE);
  globalThis.__forge_fetch__ = async (_, path, init) => {
    calls.push([init.method, path, init.body]);
    return answer();
  };
  const metrics = { counter: () => ({ incr() {} }), timing: () => ({ measure: () => ({ stop() {} }) }) };
  globalThis.__forge_runtime__ = { metrics };

  const client = await load('backend');
  await assertWorks(client, calls);
  answer = () => new Response('', { status: 401, headers: { 'forge-proxy-error': 'NEEDS_AUTHENTICATION_ERR' } });
  await assert.rejects(client.query(QUERY), tool('forge')('@forge/api').NeedsAuthenticationError);
  assert.equal(calls.length, 3);
});

test('Connect', async () => {
  const calls = [];
  let answer = async () => ({ body: PAGE, xhr: { status: 200, getResponseHeader: () => null } });
  globalThis.AP = {
    request(path, { type, data, contentType }) {
      assert.equal(contentType, 'application/json');
      calls.push([type, path, data]);
      return answer();
    },
  };

  const client = await load('connect');
  await assertWorks(client, calls);
  answer = () => Promise.reject({ err: REFUSAL, xhr: { status: 400 } });
  await assert.rejects(client.query(QUERY), { code: 'bad-request', messages: ['No such field.'] });
});
