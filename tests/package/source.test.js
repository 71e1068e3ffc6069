// The two ways in which the package is built from its source on somebody else's machine. Both compile Rust, so they
// share a file and run in turn.
import assert from 'node:assert/strict';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { transformSync } from 'esbuild';
import { root } from '../../scripts/lib/run.js';
import { cargo, command } from './support/command.js';
import { jobSource, main, manifest } from './support/entries.js';
import { emptyFolder, Project } from './support/project.js';

const timeout = 1_800_000;

test('cargo package builds the crate from the files that it would publish', () => {
  const { stderr } = cargo(['package', '--locked', '--allow-dirty'], { cwd: root, timeout });
  assert.match(stderr, /Verifying jql-wasm/);
});

// npm installs every dev dependency before it builds a package from git, and fails if one of their scripts fails.
test('no dev dependency needs an install script', () => {
  const { packages } = JSON.parse(readFileSync(join(root, 'package-lock.json'), 'utf8'));
  const scripted = Object.keys(packages).filter((path) => packages[path].hasInstallScript && !packages[path].optional);
  // esbuild's only checks its prebuilt binary, and works as well when it is not run.
  assert.deepEqual(scripted, ['node_modules/esbuild']);
  assert.equal(manifest.allowScripts.esbuild, false);
});

/** A repository of the files as they are now, committed or not. */
function snapshot() {
  const cwd = emptyFolder();
  const { stdout } = command('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: root });
  for (const file of stdout.split('\0').filter((name) => name && existsSync(join(root, name)))) {
    cpSync(join(root, file), join(cwd, file));
  }
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'].flatMap((one) => [
    '-c',
    one,
  ]);
  for (const args of [['init'], ['add', '.'], [...settings, 'commit', '--no-verify', '-m', 'Snapshot']]) {
    command('git', args, { cwd });
  }
  return cwd;
}

test('npm install git+file://... builds the package, for import and for require', () => {
  const project = new Project();
  // Shared with the checkout, so that only the crate itself is compiled again.
  const env = { CARGO_TARGET_DIR: process.env.CARGO_TARGET_DIR || join(root, 'target') };
  const args = ['install', '--prefer-offline', '--no-audit', '--no-fund', `git+${pathToFileURL(snapshot())}`];
  command('npm', args, { cwd: project.folder, env, timeout });

  const source = `${jobSource(main)} console.log(JSON.stringify(run()));`;
  assert.deepEqual(project.node('job.mjs', source), main.expected);
  assert.deepEqual(project.node('job.cjs', transformSync(source, { format: 'cjs' }).code), main.expected);
});
