import { existsSync } from 'node:fs';
import { buildWasm, noWasmGlueFile } from './build-wasm.js';
import { announce } from './run.js';
import { ensureDependencies } from './setup.js';

/**
 * Builds dist/, as the process's --quick and --js say.
 * @param {{ withNoWasm: boolean }} options Whether to wait for jql-wasm/no-wasm, which is otherwise left out.
 */
export async function build({ withNoWasm }) {
  ensureDependencies();
  if (!process.argv.includes('--js')) await buildWasm({ quick: process.argv.includes('--quick') });
  // These are imported late, because they need the dependencies.
  if (withNoWasm && !existsSync(noWasmGlueFile)) {
    announce('Compiling the module to JavaScript, for jql-wasm/no-wasm');
    (await import('./compile-to-js.js')).compileToJs();
  }
  announce('Bundling the package');
  await (await import('./build-package.js')).buildPackage();
}
