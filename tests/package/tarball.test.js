import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, sep } from 'node:path';
import { test } from 'node:test';
import { root } from '../../scripts/lib/run.js';
import { command } from './support/command.js';
import { entries, manifest } from './support/entries.js';
import { Project, tarball } from './support/project.js';

const project = Project.install();
const read = (file) => readFileSync(project.path('node_modules', 'jql-wasm', file), 'latin1');
const check = (name, args) => command(join(root, 'node_modules', '.bin', name), args, { cwd: project.folder }).stdout;

test('publint has no error, warning or suggestion', () => {
  assert.match(check('publint', ['run', tarball().path, '--strict']), /All good!/);
});

test('arethetypeswrong finds no problem', () => {
  const subpaths = entries.map(({ specifier }) => specifier.replace('jql-wasm', '.'));
  assert.match(
    check('attw', [tarball().path, '--no-definitely-typed', '--entrypoints', ...subpaths]),
    /No problems found/,
  );
});

test('it holds the build, the licences and the README, and nothing else', () => {
  const others = tarball().files.filter((file) => !file.startsWith('dist/'));
  assert.deepEqual(others.sort(), ['LICENSE-APACHE', 'LICENSE-MIT', 'README.md', 'package.json']);
});

test('it holds no path of the machine that built it', () => {
  const folders = [root, homedir()].filter((folder) => folder !== sep).map((folder) => folder + sep);
  for (const file of tarball().files) {
    const content = read(file);
    for (const folder of folders) assert.ok(!content.includes(folder), `${file} holds ${folder}`);
  }
  // Panic locations. Those of a prebuilt standard library begin with /rustc/, which is no real folder.
  const sysroots = read('dist/jql.wasm').match(/[\w./-]*\/rustlib\/[\w./-]*/g) ?? [];
  assert.deepEqual(sysroots, []);
});

test('installing it runs no script and needs no other package', () => {
  const { scripts, dependencies, optionalDependencies } = JSON.parse(read('package.json'));
  assert.deepEqual([dependencies, optionalDependencies], [undefined, undefined]);
  assert.deepEqual(
    Object.keys(scripts).filter((name) => name.endsWith('install')),
    [],
  );
  for (const peer of Object.keys(manifest.peerDependencies))
    assert.ok(manifest.peerDependenciesMeta[peer].optional, peer);
});
