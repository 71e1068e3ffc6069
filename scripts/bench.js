// Benchmarks the packed release build. Usage: npm run bench -- [queries.jsonl] [speed browser keys load size scale matcher no-wasm sql]
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { startPostgres } from './lib/postgres.js';
import { fail, output, root, run, THROUGH_SHIM } from './lib/run.js';
import { ensureChromium } from './lib/setup.js';

const BENCHMARKS = ['speed', 'browser', 'keys', 'load', 'size', 'scale', 'matcher', 'no-wasm', 'sql'];
const given = process.argv.slice(2).filter((argument) => !argument.startsWith('--'));
const chosen = given.filter((argument) => BENCHMARKS.includes(argument));
const queries = given.filter((argument) => !BENCHMARKS.includes(argument));

await import('./build.js');

// The benchmarks run from a project that has the tarball installed, and finds the peers in the checkout above it.
const project = join(root, 'build', 'bench');
const installed = join(project, 'node_modules', 'jql-wasm');
rmSync(project, { recursive: true, force: true });
mkdirSync(installed, { recursive: true });
writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
const packed =
  output('npm', ['pack', '--ignore-scripts', '--pack-destination', project], THROUGH_SHIM) ?? fail('npm pack failed');
run('tar', ['-xzf', join(project, packed.split('\n').at(-1) ?? ''), '-C', installed, '--strip-components=1']);
// A copied tsconfig.json would extend one that is not there.
const isNoConfig = (/** @type {string} */ path) => !path.endsWith('tsconfig.json');
for (const folder of ['benches', 'tests/support'])
  cpSync(join(root, folder), join(project, folder), { recursive: true, filter: isNoConfig });

const paths = queries.map((path) => resolve(process.env.INIT_CWD ?? '.', path));
for (const name of chosen.length > 0 ? chosen : BENCHMARKS) {
  if (['browser', 'keys', 'no-wasm'].includes(name)) ensureChromium();
  if (name === 'sql') process.env.JQL_POSTGRES_URL ||= await startPostgres();
  run(process.execPath, [join('benches', `${name}.js`), ...paths], { cwd: project, stdio: 'inherit' });
}
