// From the crate to build/jql.wasm, and to its glue and types in pkg-template/generated/.
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { generateSources } from './generate.js';
import { announce, output, root, run } from './run.js';
import { WASM_TARGET, wasmBindgenFolder, wasmEnvironment } from './setup.js';

export const wasmFile = join(root, 'build', 'jql.wasm');
export const generatedFolder = join(root, 'pkg-template', 'generated');
/** The module as Rust left it, and the JavaScript that compile-to-js.js makes of it. */
export const compiledFile = join(root, 'build', 'compiled.wasm');
export const noWasmGlueFile = join(generatedFolder, 'no-wasm.js');
const boundFile = join(generatedFolder, 'jql_wasm_bg.wasm');

/**
 * Compiles and binds the module, and leaves it unoptimised.
 * @param {{ quick: boolean }} options
 */
export async function buildWasm({ quick }) {
  const profile = quick ? 'quick' : 'release';
  const env = wasmEnvironment();
  const cargo = ['rustc', '--lib', '--crate-type', 'cdylib', '--features', 'wasm', '--locked', '--profile', profile];
  const command = ['cargo', ...cargo, '--target', WASM_TARGET];
  announce(`Compiling the crate to WebAssembly${quick ? '' : ' (--quick skips the optimisers)'}`);
  // Lets several checkouts on a small machine take turns.
  if (process.env.JQL_BUILD_LOCK) command.unshift('flock', process.env.JQL_BUILD_LOCK);
  run(command[0] ?? '', command.slice(1), { env: quick ? env : { ...env, ...releaseFlags(env) } });

  rmSync(generatedFolder, { recursive: true, force: true });
  const compiled = join(env.CARGO_TARGET_DIR, WASM_TARGET, profile, 'jql_wasm.wasm');
  bind(compiled, generatedFolder);
  await generateSources(generatedFolder);

  mkdirSync(join(root, 'build'), { recursive: true });
  copyFileSync(compiled, compiledFile);
  copyFileSync(boundFile, wasmFile);
}

export async function optimiseWasm() {
  announce('Optimising the module');
  const { optimise } = await import('./optimise-wasm.js');
  writeFileSync(wasmFile, optimise(readFileSync(boundFile)));
}

/**
 * Runs wasm-bindgen.
 * @param {string} module
 * @param {string} folder
 */
export function bind(module, folder) {
  // The reset function is how the package replaces an instance that has trapped.
  const flags = ['--target', 'web', '--omit-default-module-path', '--experimental-reset-state-function'];
  run(join(wasmBindgenFolder(), 'wasm-bindgen'), [...flags, '--out-dir', folder, module]);
}

/**
 * @param {NodeJS.ProcessEnv} env
 * @returns {NodeJS.ProcessEnv}
 */
function releaseFlags(env) {
  // Panic locations would otherwise put the builder's folders into the published module.
  const sysroot = output('rustc', ['--print', 'sysroot'], { env }) ?? '';
  const folders = [process.env.CARGO_HOME || join(homedir(), '.cargo'), join(sysroot, 'lib', 'rustlib', 'src', 'rust')];
  const flags = folders.map((folder) => `--remap-path-prefix=${folder}=`);
  return { CARGO_ENCODED_RUSTFLAGS: [env.CARGO_ENCODED_RUSTFLAGS ?? [], flags].flat().join('\x1f') };
}
