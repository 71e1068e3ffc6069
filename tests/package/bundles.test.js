// What ends up in an app's bundle.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { entries, jobSource, main, manifest, slim } from './support/entries.js';
import { Project } from './support/project.js';

const project = Project.install();

/** Bundles for a browser, which fails on any Node built-in, and for ES2020, which fails on top-level await. */
async function bundle(contents) {
  const { metafile, outputFiles } = await build({
    stdin: { contents, resolveDir: project.folder },
    external: Object.keys(manifest.peerDependencies),
    ...{ bundle: true, minify: true, format: 'esm', target: 'es2020', write: false, metafile: true },
  });
  const { inputs } = Object.values(metafile.outputs)[0];
  const used = Object.keys(inputs).filter((path) => path.includes('/dist/') && inputs[path].bytesInOutput > 0);
  return { code: outputFiles[0].text, files: used.map((path) => path.split('/dist/esm/')[1]).sort() };
}

for (const entry of slim) {
  test(`${entry.specifier} comes without the embedded copy`, async () => {
    const { files } = await bundle(jobSource(entry));
    assert.ok(files.includes('core/index.js'));
    assert.ok(!files.includes('core/embedded.js'));
    assert.ok(!files.includes('no-wasm/index.js'));
  });
}

test('jql-wasm/render comes without any WebAssembly', async () => {
  const { code, files } = await bundle("export * from 'jql-wasm/render';");
  assert.deepEqual(files, ['common/index.js', 'render/index.js']);
  assert.doesNotMatch(code, /WebAssembly/);
});

test('jql-wasm/locales comes without the engine, and a bundle holds only the language that it imports', async () => {
  const locales = await import('jql-wasm/locales');
  for (const name of Object.keys(locales)) {
    const { code, files } = await bundle(`export { ${name} } from 'jql-wasm/locales';`);
    assert.deepEqual(files, ['locales/index.js']);
    // Each language has each key once.
    for (const key of ['missing-value.list', 'editor.search']) assert.equal(code.split(`"${key}"`).length, 2, name);
    const bundled = await import(`data:text/javascript,${encodeURIComponent(code)}`);
    assert.deepEqual(bundled[name], locales[name]);
  }
});

test('an app that imports only jql-wasm carries no other entry', async () => {
  const { files } = await bundle("export * from 'jql-wasm';");
  assert.deepEqual(files, ['common/index.js', 'core/embedded.js', 'core/index.js']);
});

for (const entry of entries.filter(({ job, slim }) => !slim && !['builder', 'client'].includes(job))) {
  test(`${entry.specifier} carries neither the builder nor the client`, async () => {
    const { files } = await bundle(`export * from '${entry.specifier}';`);
    assert.deepEqual(
      files.filter((file) => /^(builder|client)\//.test(file)),
      [],
    );
  });
}

test('embedding the module costs under 5% more than serving it, once gzipped', async () => {
  const slimMain = slim.find(({ job }) => job === 'main');
  const size = async (entry) => gzipSync((await bundle(jobSource(entry))).code).length;
  const served =
    (await size(slimMain)) + gzipSync(readFileSync(project.path('node_modules/jql-wasm/dist/jql.wasm'))).length;
  const embedded = await size(main);
  assert.ok(embedded < served * 1.05, `${embedded} bytes against ${served}`);
});
