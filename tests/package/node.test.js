import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { transformSync } from 'esbuild';
import { entries, jobSource } from './support/entries.js';
import { Project } from './support/project.js';

const projects = new Map();

function projectWith(peers) {
  if (!projects.has(`${peers}`)) projects.set(`${peers}`, Project.install(peers));
  return projects.get(`${peers}`);
}

const START_SLIM = `
  import { readFileSync } from 'node:fs';
  import { init } from 'jql-wasm/slim';
  init(readFileSync('node_modules/jql-wasm/dist/jql.wasm'));`;

test('the tarball installs nothing but itself', () => {
  const installed = readdirSync(projectWith([]).path('node_modules')).filter((name) => !name.startsWith('.'));
  assert.deepEqual(installed, ['jql-wasm']);
});

// Each job has a process to itself, so that no entry can lean on another having loaded the module.
for (const entry of entries) {
  const source = `${jobSource(entry)}${entry.slim ? START_SLIM : ''}
    Promise.resolve(run()).then((result) => console.log(JSON.stringify(result)));`;

  test(`import '${entry.specifier}'`, () => {
    assert.deepEqual(projectWith(entry.peers).node('job.mjs', source), entry.expected);
  });

  test(`require('${entry.specifier}')`, () => {
    const { code } = transformSync(source, { format: 'cjs' });
    assert.deepEqual(projectWith(entry.peers).node('job.cjs', code), entry.expected);
  });
}

test('import and require give the same names', () => {
  for (const peers of new Set(entries.map((entry) => `${entry.peers}`))) {
    const group = entries.filter((entry) => `${entry.peers}` === peers);
    const [imported, required] = projectWith(group[0].peers).node(
      'names.mjs',
      `import { createRequire } from 'node:module';
      const specifiers = ${JSON.stringify(group.map(({ specifier }) => specifier))};
      const names = (load) => Promise.all(specifiers.map(async (name) => [name, Object.keys(await load(name)).sort()]));
      console.log(JSON.stringify([await names((name) => import(name)), await names(createRequire(import.meta.url))]));`,
    );
    assert.deepEqual(required, imported);
  }
});

test('nothing is compiled on import, and once for all entries', () => {
  const counts = projectWith([]).node(
    'compiles.mjs',
    `let count = 0;
    WebAssembly.Module = new Proxy(WebAssembly.Module, { construct: (Module, args) => (count++, new Module(...args)) });
    const [{ parse }, { where }] = [await import('jql-wasm'), await import('jql-wasm/builder')];
    const afterImport = count;
    parse(String(where().project('OAK')));
    console.log(JSON.stringify([afterImport, count]));`,
  );
  assert.deepEqual(counts, [0, 1]);
});

test('jql-wasm/render runs where there is no WebAssembly, and jql-wasm says that there is none', () => {
  const render = entries.find(({ job }) => job === 'render');
  projectWith([]).write({ 'render.js': jobSource(render) });
  const [html, code, message] = projectWith([]).node(
    'no-wasm.mjs',
    `delete globalThis.WebAssembly;
    const html = (await import('./render.js')).run();
    const error = await import('jql-wasm').then(({ parse }) => parse('')).catch((thrown) => thrown);
    console.log(JSON.stringify([html, error.code, error.message]));`,
  );
  assert.deepEqual([html, code], [render.expected, 'load-failed']);
  assert.match(message, /WebAssembly is not defined.*jql-wasm\/no-wasm/);
});
