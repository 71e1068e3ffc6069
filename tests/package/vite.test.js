// Vite with no configuration file and no plugin.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { build, createLogger, createServer } from 'vite';
import { pageWith, visit } from './support/browser.js';
import {
  appFiles,
  entries,
  jobSource,
  main,
  noWasm,
  peersOf,
  resultsOf,
  selfLoading,
  slim,
} from './support/entries.js';
import { Project } from './support/project.js';
import { SAMPLE_RESULT, sample } from './support/samples.js';
import { serve } from './support/server.js';

const PAGES = {
  all: {
    expected: resultsOf(selfLoading),
    script: `
      import { runAll } from './self-loading/index.js';
      console.log(await runAll());`,
  },
  slim: {
    expected: resultsOf(slim),
    script: `
      import url from 'jql-wasm/jql.wasm?url';
      import { init } from 'jql-wasm/slim';
      import { runAll } from './slim/index.js';
      await init(url);
      console.log(await runAll());`,
  },
  worker: {
    expected: main.expected,
    script: `
      const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
      worker.onmessage = ({ data }) => console.log(data);`,
  },
  'no-wasm': { expected: noWasm.expected, script: `${jobSource(noWasm)} console.log(run());` },
  styles: {
    expected: 'pre-wrap',
    script: `
      import 'jql-wasm/styles.css';
      document.body.className = 'jql';
      console.log(getComputedStyle(document.body).whiteSpace);`,
  },
  sample: { expected: SAMPLE_RESULT, script: sample('jql.wasm?url') },
};

const project = Project.install(peersOf(entries), {
  ...appFiles('self-loading', selfLoading),
  ...appFiles('slim', slim),
  'worker.js': "import { run } from './self-loading/main.js'; postMessage(run());",
});
for (const [name, { script }] of Object.entries(PAGES)) {
  project.write({ [`${name}.html`]: pageWith(`./${name}-page.js`), [`${name}-page.js`]: script });
}

async function checkPages(t, address) {
  for (const [name, { expected }] of Object.entries(PAGES)) {
    await t.test(name, async () => assert.deepEqual((await visit(`${address}/${name}.html`)).result, expected));
  }
}

function settings(warnings) {
  const warn = (message) => warnings.push(message);
  return { root: project.folder, configFile: false, customLogger: { ...createLogger('error'), warn, warnOnce: warn } };
}

test('vite dev', async (t) => {
  const warnings = [];
  const server = await createServer({ ...settings(warnings), server: { host: '127.0.0.1', port: 0 } });
  t.after(() => server.close());
  await server.listen();
  await checkPages(t, `http://127.0.0.1:${server.httpServer.address().port}`);
  assert.deepEqual(warnings, []);
});

test('vite build', async (t) => {
  const warnings = [];
  const input = Object.keys(PAGES).map((name) => project.path(`${name}.html`));
  await build({
    ...settings(warnings),
    logLevel: 'warn',
    build: { rolldownOptions: { input }, chunkSizeWarningLimit: 2000 },
  });
  await checkPages(t, await serve(t, project.path('dist')));
  assert.deepEqual(warnings, []);
  assert.equal(readdirSync(project.path('dist/assets')).filter((name) => name.endsWith('.wasm')).length, 1);
});
