import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The checkout's root folder. */
export const root = join(dirname(fileURLToPath(import.meta.url)), '..', '..');

/** @typedef {import('node:child_process').SpawnSyncOptions} Options */

/** On Windows, npm and the commands that it installs are batch files, which only a shell can start. */
export const THROUGH_SHIM = { shell: process.platform === 'win32' };

/**
 * Runs a command, and ends this process if it fails. Its output goes to stderr, because npm runs the build inside
 * `npm pack --json`, whose stdout must stay JSON.
 * @param {string} command
 * @param {string[]} args
 * @param {Options} [options]
 */
export function run(command, args, options = {}) {
  const result = spawnSync(command, args, { cwd: root, stdio: ['inherit', 2, 2], ...options });
  if (result.status !== 0)
    fail(`${[command, ...args].join(' ')} failed${result.error ? `: ${result.error.message}` : ''}`);
}

/**
 * Like `run`, but lets this process work on meanwhile.
 * @param {string} command
 * @param {string[]} args
 */
export async function runBeside(command, args) {
  const [status] = await once(spawn(command, args, { cwd: root, stdio: ['ignore', 2, 2] }), 'exit');
  if (status !== 0) fail(`${[command, ...args].join(' ')} failed`);
}

/**
 * What a command prints, or undefined if it is missing, fails or times out.
 * @param {string} command
 * @param {string[]} args
 * @param {Options} [options]
 * @returns {string | undefined}
 */
export function output(command, args, options = {}) {
  const result = spawnSync(command, args, { cwd: root, stdio: ['ignore', 'pipe', 'ignore'], ...options });
  return result.status === 0 ? String(result.stdout).trim() : undefined;
}

/**
 * Runs a command that a dev dependency provides.
 * @param {string} name
 * @param {string[]} args
 * @param {Options} [options]
 */
export function runTool(name, args, options = {}) {
  run(join(root, 'node_modules', '.bin', name), args, { ...THROUGH_SHIM, ...options });
}

/**
 * Installs npm packages without running their scripts, among which `prepare` would start a second build.
 * @param {string[]} args The command, such as `ci`, and its arguments.
 * @param {Options} [options]
 */
export function npmInstall(args, options = {}) {
  run('npm', [...args, '--ignore-scripts', '--no-audit', '--no-fund'], { ...THROUGH_SHIM, ...options });
}

/**
 * Says what the script is about to do.
 * @param {string} step
 */
export function announce(step) {
  console.error(`\n▸ ${step}`);
}

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(`\n${message}`);
  process.exit(1);
}
