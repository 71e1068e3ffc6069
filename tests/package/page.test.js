// Pages with no bundler, which take the files of the package as they are.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pageWith, visit } from './support/browser.js';
import { appFiles, jobSource, main, manifest, resultsOf, selfLoading, withoutPeers } from './support/entries.js';
import { Project } from './support/project.js';
import { SAMPLE_RESULT, sample } from './support/samples.js';
import { serve } from './support/server.js';

const addressOf = (specifier) => {
  const target = manifest.exports[specifier.replace('jql-wasm', '.')];
  return `/node_modules/jql-wasm${(target.import?.default ?? target).slice(1)}`;
};

// Workers have no import maps, and a strict policy forbids inline ones.
const byAddress = (source) => source.replace(/'(jql-wasm.*?)'/g, (_, specifier) => `'${addressOf(specifier)}'`);

const chosen = withoutPeers(selfLoading);
const SCRIPTS = {
  ...appFiles('app', chosen),
  'all.js': "import { runAll } from './app/index.js'; console.log(await runAll());",
  'render.js': "import { run } from './app/render.js'; console.log(run());",
  'thread.js': `${jobSource(main)} postMessage(run());`,
  'worker.js': "new Worker('./thread.js', { type: 'module' }).onmessage = ({ data }) => console.log(data);",
  'embedded.js': `
    import { format } from 'jql-wasm';
    try { console.log(format('a=b')); } catch ({ name, code, message }) { console.log({ name, code, message }); }`,
  'slim.js': `
    import { format, init } from 'jql-wasm/slim';
    const started = init(new URLSearchParams(location.search).get('wasm') ?? 'jql-wasm/jql.wasm');
    console.log(await started.then(() => format('a=b'), ({ name, code, message }) => ({ name, code, message })));`,
};

const project = Project.install([], { 'sample.html': `<link rel="icon" href="data:,">${sample('importmap')}` });
for (const [name, source] of Object.entries(SCRIPTS)) {
  project.write({ [name]: byAddress(source), [name.replace(/js$/, 'html')]: pageWith(`/${name}`) });
}

async function open(t, page, options) {
  return visit(`${await serve(t, project.folder, options)}/${page}`, options);
}

test('a plain page runs the entries and fetches no .wasm', async (t) => {
  const { result, requests } = await open(t, 'all.html');
  assert.deepEqual(result, resultsOf(chosen));
  assert.ok(!requests.some((path) => path.endsWith('.wasm')));
});

test('the import map of the docs', async (t) => {
  assert.equal((await open(t, 'sample.html')).result, SAMPLE_RESULT);
});

test('a Web Worker', async (t) => {
  assert.deepEqual((await open(t, 'worker.html')).result, main.expected);
});

for (const page of ['embedded.html', 'slim.html']) {
  test(`${page} runs under a policy with wasm-unsafe-eval`, async (t) => {
    const policy = "default-src 'self' data:; script-src 'self' 'wasm-unsafe-eval'";
    assert.equal((await open(t, page, { policy })).result, 'a = b');
  });

  test(`${page} names the cause under a policy without it`, async (t) => {
    const { result } = await open(t, page, { policy: "script-src 'self'", allowedErrors: /Content Security Policy/ });
    assert.deepEqual([result.name, result.code], ['JqlError', 'wasm-blocked']);
    assert.match(result.message, /add 'wasm-unsafe-eval' to script-src in the Content Security Policy/);
    assert.match(result.message, /import 'jql-wasm\/no-wasm'/);
  });
}

test('jql-wasm/render needs no wasm-unsafe-eval, and fetches nothing of the engine', async (t) => {
  const { result, requests } = await open(t, 'render.html', { policy: "script-src 'self'" });
  assert.equal(result, resultsOf(chosen).render);
  const folders = requests.filter((path) => path.includes('/dist/')).map((path) => path.split('/').at(-2));
  assert.deepEqual(folders.sort(), ['common', 'render']);
});

test('HTML served in place of the .wasm is named as the cause', async (t) => {
  const { result } = await open(t, 'slim.html?wasm=/assets/jql.wasm', { fallback: 'slim.html' });
  assert.deepEqual([result.name, result.code], ['JqlError', 'load-failed']);
  assert.match(result.message, /got an HTML page/);
});
