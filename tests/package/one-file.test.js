// jql-wasm/jql-editor.js, copied out of the installed package to a site that has nothing else.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { visit } from './support/browser.js';
import { Project } from './support/project.js';
import { sample } from './support/samples.js';
import { serve } from './support/server.js';

const code = readFileSync(
  createRequire(Project.install().path('package.json')).resolve('jql-wasm/jql-editor.js'),
  'utf8',
);

test('the page of the docs checks its query against its schema, with one request', async (t) => {
  const report = "console.log(document.querySelector('jql-editor').diagnostics.map(({ code }) => code));";
  const site = new Project({
    'jql-editor.js': code,
    'index.html': `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
      ${sample('jql-editor.js')}<script type="module">${report}</script>`,
  });
  assert.deepEqual(await visit(`${await serve(t, site.folder)}/index.html`), {
    result: ['unknown-field'],
    requests: ['/index.html', '/jql-editor.js'],
  });
});

test('it begins with the notices of the npm packages and the crates in it', () => {
  const [notices] = /^\/\*!.*?\*\//s.exec(code);
  for (const name of ['jql-wasm', '@codemirror/view', 'style-mod', 'rowan', 'hashbrown', 'wasm-bindgen']) {
    assert.match(notices, new RegExp(`^${name} \\d`, 'm'));
  }
  assert.match(notices, /Copyright .* Marijn Haverbeke/);
  assert.match(notices, /The Rust Project Contributors/);
  assert.match(notices, /Permission is hereby granted/);
});
