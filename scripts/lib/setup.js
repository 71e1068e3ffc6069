// Installs what is missing, and does nothing when all is there. Uses no dependency, since it installs them.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { announce, fail, npmInstall, output, root, run, runTool, THROUGH_SHIM } from './run.js';

export const WASM_TARGET = 'wasm32-unknown-unknown';
const SQLITE = 'better-sqlite3@12.11.1';
const DEBIAN_RUST = ['rustc-web', 'cargo-web', 'rust-web-src'];

/** Tools are cached outside the checkout, by version, so that every clone shares them. */
export const toolCache = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'jql-wasm');

/** Installs the npm dependencies when they are absent or the lock file has changed since this last ran. */
export function ensureDependencies() {
  const stamp = join(root, 'node_modules', '.lock-hash');
  const hash = createHash('sha256')
    .update(readFileSync(join(root, 'package-lock.json')))
    .digest('hex');
  const stamped = existsSync(stamp) ? readFileSync(stamp, 'utf8') : undefined;
  if (stamped === hash) return;
  if (stamped !== undefined || !existsSync(join(root, 'node_modules', '.package-lock.json'))) {
    announce('Installing the npm dependencies (about a minute)');
    npmInstall(['ci', '--include=dev']);
  }
  // Also after somebody's own `npm install`, or no later change of the lock file would be noticed.
  writeFileSync(stamp, hash);
}

/**
 * Installs better-sqlite3 and builds its native addon, which only the tests need. It is not a dev dependency, because
 * npm would then build it for everybody who installs the package from git, and fail where it cannot.
 */
export function ensureSqlite() {
  if (output(process.execPath, ['-e', 'new (require("better-sqlite3"))(":memory:")']) !== undefined) return;
  announce('Installing and compiling SQLite');
  npmInstall(['install', '--no-save', '--include=dev', SQLITE]);
  // `npm rebuild` would want it in `allowScripts`, which covers only the dependencies that package.json lists.
  const cwd = join(root, 'node_modules', 'better-sqlite3');
  run('npm', ['run', 'install'], { ...THROUGH_SHIM, cwd, env: { ...process.env, JOBS: 'max' } });
}

/** Makes sure that the browser tests find a Chromium. */
export function ensureChromium() {
  if (process.env.CHROMIUM_PATH || output('chromium', ['--version'])) return;
  if (canInstallPackages()) installPackages(['chromium']);
  else runTool('playwright', ['install', 'chromium']);
}

/** The folder of PostgreSQL's server programs. */
export function postgresFolder() {
  const debian = '/usr/lib/postgresql';
  const find = () => {
    const versions = existsSync(debian) ? readdirSync(debian).sort((a, b) => Number(b) - Number(a)) : [];
    const folders = [...versions.map((version) => join(debian, version, 'bin')), output('pg_config', ['--bindir'])];
    return folders.find((folder) => folder && existsSync(join(folder, 'initdb')));
  };
  if (!find()) installPackages(['postgresql']);
  return find() ?? fail('PostgreSQL was not found. Set JQL_POSTGRES_URL to a server that the benchmark may use.');
}

/** Makes sure that the browser tests find a Firefox. */
export function ensureFirefox() {
  if (process.env.FIREFOX_PATH || output('firefox-esr', ['--version'])) return;
  if (canInstallPackages()) installPackages(['firefox-esr']);
  else runTool('playwright', ['install', 'firefox']);
}

/**
 * The environment in which `cargo` can build for WebAssembly.
 * @returns {NodeJS.ProcessEnv & { CARGO_TARGET_DIR: string }}
 */
export function wasmEnvironment() {
  const sysroot =
    output('rustc', ['--print', 'sysroot']) ?? fail('Rust is not installed. Get it from https://rustup.rs');
  // Kept apart from native builds, which may use another compiler and would rebuild each other's work.
  const base = { ...process.env, CARGO_TARGET_DIR: join(process.env.CARGO_TARGET_DIR || join(root, 'target'), 'wasm') };
  if (existsSync(join(sysroot, 'lib', 'rustlib', WASM_TARGET))) return base;
  if (!hasDebianRust()) {
    announce(`Adding Rust's ${WASM_TARGET} target`);
    if (output('rustup', ['target', 'add', WASM_TARGET], { timeout: 120_000 }) !== undefined) return base;
    installPackages(DEBIAN_RUST);
  }
  // Where rustup cannot download the target, Debian's compiler builds the standard library from its source.
  const host = /host: (\S+)/.exec(output('rustc', ['-vV']) ?? '')?.[1] ?? '';
  return {
    ...base,
    PATH: `/usr/bin${delimiter}${process.env.PATH}`,
    RUSTC_BOOTSTRAP: '1',
    CARGO_UNSTABLE_BUILD_STD: 'std,panic_abort',
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: join(sysroot, 'lib', 'rustlib', host, 'bin', 'rust-lld'),
  };
}

/**
 * The folder that holds `wasm-bindgen` and its test runner, in the version that Cargo.lock names.
 * @returns {string}
 */
export function wasmBindgenFolder() {
  const version = /name = "wasm-bindgen"\r?\nversion = "(.+?)"/.exec(
    readFileSync(join(root, 'Cargo.lock'), 'utf8'),
  )?.[1];
  const folder = join(toolCache, `wasm-bindgen-${version}`);
  if (!output(join(folder, 'bin', 'wasm-bindgen'), ['--version'])) {
    announce('Compiling wasm-bindgen, once for all checkouts (a few minutes)');
    run('cargo', ['install', 'wasm-bindgen-cli', '--version', `${version}`, '--debug', '--force', '--root', folder]);
  }
  return join(folder, 'bin');
}

function hasDebianRust() {
  const statuses = output('dpkg-query', ['-W', '-f', `\${db:Status-Status}\n`, ...DEBIAN_RUST]);
  return statuses?.split('\n').every((status) => status === 'installed') ?? false;
}

function canInstallPackages() {
  return process.getuid?.() === 0 && output('apt-get', ['--version']) !== undefined;
}

/** @param {string[]} packages */
function installPackages(packages) {
  const install = ['install', '-y', '--no-install-recommends', '--no-remove', ...packages];
  if (!canInstallPackages())
    fail(`Run this as root, then try again:\n  apt-get update && apt-get ${install.join(' ')}`);
  announce(`Installing ${packages.join(', ')}`);
  run('apt-get', ['update']);
  run('apt-get', install, { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
}
