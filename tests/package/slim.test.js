// What `init` takes and refuses. Each case gets an unstarted package by loading it into a fresh module cache.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { Project } from './support/project.js';
import { serve } from './support/server.js';

const project = Project.install([], { 'index.html': '\n<!doctype html><title>App</title>' });
const require = createRequire(project.path('package.json'));
const file = require.resolve('jql-wasm/jql.wasm');
const bytes = readFileSync(file);
const WASM_PATH = '/node_modules/jql-wasm/dist/jql.wasm';

function freshSlim() {
  for (const path of Object.keys(require.cache)) if (path.startsWith(project.folder)) delete require.cache[path];
  return require('jql-wasm/slim');
}

const AT_ONCE = {
  'a Buffer': () => bytes,
  'an ArrayBuffer': () => new Uint8Array(bytes).buffer,
  'a view of part of a buffer': () => new DataView(new Uint8Array(Buffer.concat([Buffer.of(1), bytes])).buffer, 1),
  'bytes from another realm': () => runInNewContext('new Uint8Array(bytes).buffer', { bytes }),
  'a Module': () => new WebAssembly.Module(bytes),
  'a Module from another realm': () => runInNewContext('new WebAssembly.Module(bytes)', { bytes }),
};

for (const [name, input] of Object.entries(AT_ONCE)) {
  test(`init with ${name} is ready at once`, async () => {
    const { init, format } = freshSlim();
    const started = init(input());
    assert.equal(format('a="🎉"'), 'a = "🎉"');
    await started;
  });
}

const AWAITED = {
  'an address': (url) => url,
  'a URL': (url) => new URL(url),
  'a promise of a Response': (url) => fetch(url),
  'a Response with the wrong media type': () => new Response(bytes, { headers: { 'content-type': 'text/plain' } }),
};

for (const [name, input] of Object.entries(AWAITED)) {
  test(`init with ${name}`, async (t) => {
    const { init, format } = freshSlim();
    await init(input(`${await serve(t, project.folder)}${WASM_PATH}`));
    assert.equal(format('a="🎉"'), 'a = "🎉"');
  });
}

test('a call before init says what to do', () => {
  const { parse, format, JqlError } = freshSlim();
  const { where } = require('jql-wasm/slim/builder');
  for (const call of [() => parse('a = b'), () => format('a = b'), () => String(where().project('OAK'))]) {
    assert.throws(call, JqlError);
    assert.throws(call, { code: 'not-initialized', message: /Call init\(\) from 'jql-wasm\/slim'/ });
  }
});

test('a second init keeps the instance, and the schemas in it', async () => {
  const { init, createSchema, diagnose } = freshSlim();
  await Promise.all([init(new Response(bytes)), init(new Response(bytes))]);
  const schema = createSchema({ fields: [{ name: 'flavour', type: 'string' }] });
  await init(bytes);
  assert.deepEqual(diagnose('flavour = mint', { schema }), []);
});

function ofAnotherVersion() {
  const copy = Buffer.from(bytes);
  copy[copy.lastIndexOf('jql-wasm ') + 'jql-wasm '.length]++;
  return copy;
}

const REFUSED = {
  'a missing file': [async (t) => `${await serve(t, project.folder)}/jql.wasm`, /jql\.wasm gave HTTP 404/],
  'an HTML page': [async (t) => `${await serve(t, project.folder, { fallback: 'index.html' })}/jql.wasm`, /HTML page/],
  'a file: URL': [() => pathToFileURL(file), /Could not fetch file:.* pass its bytes/],
  'no bytes': [() => new Uint8Array(0), /Expected the WebAssembly of jql\.wasm, but got something else/],
  'half of the bytes': [() => bytes.subarray(0, bytes.length / 2), /could not be loaded: /],
  'half of a response': [() => new Response(bytes.subarray(0, bytes.length / 2)), /could not be loaded: /],
  'another module': [() => Buffer.from('\0asm\x01\0\0\0'), /not the jql\.wasm of this version/],
  'the module of another version': [ofAnotherVersion, /not the jql\.wasm of this version/],
};

for (const [name, [input, message]] of Object.entries(REFUSED)) {
  test(`init names the cause when given ${name}, and can be tried again`, async (t) => {
    const { init, format } = freshSlim();
    await assert.rejects(init(await input(t)), { name: 'JqlError', code: 'load-failed', message });
    assert.throws(() => format('a=b'), { code: 'not-initialized' });
    await init(bytes);
    assert.equal(format('a=b'), 'a = b');
  });
}

test('init refuses other types', async () => {
  const { init } = freshSlim();
  for (const input of [undefined, null, 1, {}, [0, 97, 115, 109]]) {
    await assert.rejects(init(input), { name: 'TypeError', message: /^input must be/ });
  }
});

test('the embedded copy is jql.wasm, byte for byte', (t) => {
  freshSlim();
  const compile = t.mock.method(WebAssembly, 'Module');
  require('jql-wasm').parse('');
  assert.ok(bytes.equals(compile.mock.calls[0].arguments[0]));
});
