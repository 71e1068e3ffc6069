// webpack 5 with no loader, no experiment and no polyfill. Production mode drops what `sideEffects` lets it drop.
import assert from 'node:assert/strict';
import { readdirSync, renameSync } from 'node:fs';
import { test } from 'node:test';
import { promisify } from 'node:util';
import { pageWith, visit } from './support/browser.js';
import { appFiles, entries, jobSource, main, noWasm, peersOf, resultsOf, selfLoading } from './support/entries.js';
import { Project } from './support/project.js';
import { SAMPLE_RESULT, sample } from './support/samples.js';
import { serve } from './support/server.js';
import { tool } from './support/tools.js';

const webpack = promisify(tool('webpack')('webpack'));
const project = Project.install(peersOf(entries), {
  ...appFiles('app', selfLoading),
  'all.js': "import { runAll } from './app/index.js'; runAll().then(console.log);",
  'worker.js': "import { run } from './app/main.js'; postMessage(run());",
  'starter.js': "new Worker(new URL('./worker.js', import.meta.url)).onmessage = ({ data }) => console.log(data);",
  'sample.js': sample("new URL('jql-wasm/jql.wasm'"),
  'no-wasm.js': `${jobSource(noWasm)} console.log(run());`,
  'server.js': "import { runAll } from './app/index.js'; runAll().then((all) => console.log(JSON.stringify(all)));",
});

async function compile(options) {
  // Minifying takes long, and is covered by the other bundlers.
  const defaults = {
    mode: 'production',
    context: project.folder,
    performance: false,
    optimization: { minimize: false },
  };
  const stats = await webpack({ ...defaults, ...options });
  assert.ok(!stats.hasErrors() && !stats.hasWarnings(), stats.toString('errors-warnings'));
}

test('webpack for the browser', async (t) => {
  const pages = {
    all: resultsOf(selfLoading),
    starter: main.expected,
    sample: SAMPLE_RESULT,
    'no-wasm': noWasm.expected,
  };
  const site = new Project();
  const entry = Object.fromEntries(Object.keys(pages).map((name) => [name, `./${name}.js`]));
  await compile({ entry, output: { path: site.folder, publicPath: '/' } });
  const address = await serve(t, site.folder);
  for (const [name, expected] of Object.entries(pages)) {
    site.write({ [`${name}.html`]: pageWith(`./${name}.js`) });
    await t.test(name, async () => assert.deepEqual((await visit(`${address}/${name}.html`)).result, expected));
  }
});

test('a server bundle runs from another folder, with no file beside it', async () => {
  const deployed = new Project();
  await compile({ target: 'node', entry: './server.js', output: { path: deployed.folder, filename: 'server.cjs' } });
  assert.deepEqual(readdirSync(deployed.folder).sort(), ['package.json', 'server.cjs']);
  // A path that the bundler had written into the code would still work if the package stayed where it was.
  renameSync(project.path('node_modules'), project.path('gone'));
  try {
    assert.deepEqual(deployed.node('server.cjs'), resultsOf(selfLoading));
  } finally {
    renameSync(project.path('gone'), project.path('node_modules'));
  }
});
