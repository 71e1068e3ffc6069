import { spawnSync } from 'node:child_process';

// Under `npm test` these would tie a nested npm to the checkout, and a nested Node to the test runner.
const INHERITED = /^(npm_(package_|lifecycle_|config_local_prefix$)|NODE_TEST_CONTEXT$|NODE_PATH$|INIT_CWD$)/;
const environment = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)));

/** Runs a command and returns what it printed. A failure throws with all of its output. */
export function command(name, args, { cwd, env, timeout = 600_000 }) {
  const options = { cwd, env: { ...environment, ...env }, encoding: 'utf8', timeout, maxBuffer: 2 ** 26 };
  const { status, error, stdout, stderr } = spawnSync(name, args, options);
  if (status !== 0) throw new Error(`${name} ${args.join(' ')} failed: ${error ?? status}\n${stdout}\n${stderr}`);
  return { stdout, stderr };
}

/** Like `command`, but takes turns with the Rust builds of other checkouts, as the build does. */
export function cargo(args, options) {
  const lock = process.env.JQL_BUILD_LOCK;
  return lock ? command('flock', [lock, 'cargo', ...args], options) : command('cargo', args, options);
}

export function npmInstall(cwd, packages) {
  command('npm', ['install', '--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund', ...packages], { cwd });
}
