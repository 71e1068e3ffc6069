// What package.json and the scripts around `npm pack` do to the manifest.
import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { entryFields } from '../../scripts/lib/entries.js';
import { root } from '../../scripts/lib/run.js';
import { command } from './support/command.js';
import { manifest } from './support/entries.js';
import { Project } from './support/project.js';

test('package.json has the entries of scripts/lib/entries.js', () => {
  assert.deepEqual(manifest, { ...manifest, ...entryFields() }, 'Run `node scripts/entries.js`.');
});

/** A copy of the scripts whose build only adds a character to the file `builds`. */
function stubbedCheckout() {
  const checkout = new Project();
  for (const path of ['package.json', 'scripts']) cpSync(join(root, path), checkout.path(path), { recursive: true });
  // The real build takes minutes, and source.test.js runs it.
  checkout.write({ 'scripts/build.js': "import { appendFileSync } from 'node:fs'; appendFileSync('builds', '1');" });
  return checkout;
}

test('npm pack builds once, and leaves a tarball that needs no approval and a checkout that is unchanged', () => {
  const checkout = stubbedCheckout();
  command('npm', ['pack'], { cwd: checkout.folder });
  assert.equal(readFileSync(checkout.path('builds'), 'utf8'), '1');
  assert.equal(readFileSync(checkout.path('package.json'), 'utf8'), readFileSync(join(root, 'package.json'), 'utf8'));

  const app = new Project();
  const tarball = checkout.path(`jql-wasm-${manifest.version}.tgz`);
  // As a variable, since versions of npm without the setting would refuse the flag.
  const env = { npm_config_strict_allow_scripts: 'true' };
  const { stderr } = command('npm', ['install', '--no-audit', '--no-fund', tarball], { cwd: app.folder, env });
  assert.doesNotMatch(stderr, /prepare/);
  assert.ok(!('prepare' in JSON.parse(readFileSync(app.path('node_modules/jql-wasm/package.json'), 'utf8')).scripts));
});

test('prepare builds unless a whole build is there', () => {
  const checkout = stubbedCheckout();
  const buildsWith = (files) => {
    checkout.write({ builds: '', ...files });
    command('npm', ['run', 'prepare'], { cwd: checkout.folder });
    return readFileSync(checkout.path('builds'), 'utf8').length;
  };
  assert.equal(buildsWith({}), 1);
  assert.equal(buildsWith({ 'dist/jql-editor.d.ts': '' }), 1);
  cpSync(join(root, 'dist'), checkout.path('dist'), { recursive: true });
  assert.equal(buildsWith({}), 0);
});
