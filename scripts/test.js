// Sets everything up, builds, and runs all tests. Name suites to run only those: npm test -- native node
import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, sep } from 'node:path';
import { build } from './lib/build.js';
import { ensureLowestPeers } from './lib/lowest-peers.js';
import { announce, fail, root, run, runTool } from './lib/run.js';
import {
  ensureChromium,
  ensureFirefox,
  ensureSqlite,
  WASM_TARGET,
  wasmBindgenFolder,
  wasmEnvironment,
} from './lib/setup.js';

/** Node's default leaves one core idle, which is half of a small machine. */
const ON_ALL_CORES = `--test-concurrency=${availableParallelism()}`;

/**
 * @param {(path: string) => boolean} keep
 * @param {string[]} [flags] For Node.
 */
function nodeTests(keep, flags = []) {
  const files = readdirSync(join(root, 'tests'), { recursive: true, encoding: 'utf8' });
  const tests = files.filter((path) => path.endsWith('.test.js') && keep(path)).map((path) => join('tests', path));
  run(process.execPath, [...flags, '--test', ON_ALL_CORES, '--test-reporter=spec', ...tests.sort()], {
    stdio: 'inherit',
  });
}

/** @param {string} project One of those in playwright.config.js. */
function browserTests(project) {
  runTool('playwright', ['test'], { stdio: 'inherit', env: { ...process.env, JQL_TEST_PROJECT: project } });
}

/** @type {(path: string) => boolean} */
const isPackageTest = (path) => path.startsWith(`package${sep}`);

const NOT_FOR_NO_WASM = [
  // They watch the WebAssembly itself, or run without an engine.
  /(syntax.engine|syntax.memory-cap|atlaskit.types|client.no-engine|size)\.test\.js$/,
  // Their time goes to the databases.
  /adapter.(agreement|column-types|kysely|postgres-plans|table|unicode)\.test\.js$/,
];

/** @type {Record<string, () => void>} */
const SUITES = {
  native() {
    run('cargo', ['test', '--locked'], { stdio: 'inherit' });
    run('cargo', ['test', '--locked', '--features', 'wasm', '--tests'], { stdio: 'inherit' });
  },
  wasm() {
    const runner = join(wasmBindgenFolder(), 'wasm-bindgen-test-runner');
    const env = { ...wasmEnvironment(), CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUNNER: runner };
    const args = ['test', '--locked', '--lib', '--features', 'wasm', '--target', WASM_TARGET];
    run('cargo', args, { env, stdio: 'inherit' });
  },
  types: () => runTool('tsc', ['-p', 'tests/types']),
  node() {
    ensureSqlite();
    nodeTests((path) => !isPackageTest(path));
  },
  'no-wasm'() {
    ensureSqlite();
    const isLeftOut = (/** @type {string} */ path) => NOT_FOR_NO_WASM.some((pattern) => pattern.test(path));
    nodeTests((path) => !isPackageTest(path) && !isLeftOut(path), ['--import', 'jql-wasm/no-wasm']);
  },
  browser() {
    ensureChromium();
    browserTests('chromium');
  },
  firefox() {
    ensureFirefox();
    browserTests('firefox');
  },
  'lowest-peers'() {
    ensureChromium();
    ensureLowestPeers();
    browserTests('lowest-peers');
  },
  package() {
    ensureChromium();
    nodeTests(isPackageTest);
  },
};

const chosen = process.argv.slice(2).filter((argument) => !argument.startsWith('--'));
for (const name of chosen) if (!Object.hasOwn(SUITES, name)) fail(`The suites are: ${Object.keys(SUITES).join(', ')}`);
await build({ withNoWasm: true });
for (const [name, suite] of Object.entries(SUITES)) {
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  announce(`Running the suite "${name}"`);
  suite();
}
