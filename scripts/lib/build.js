import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { buildWasm, noWasmGlueFile, optimiseWasm } from './build-wasm.js';
import { announce, runBeside } from './run.js';
import { ensureDependencies } from './setup.js';

/**
 * Builds dist/, as the process's --quick and --js say.
 * @param {{ withNoWasm: boolean }} options Whether to wait for jql-wasm/no-wasm, which is otherwise left out.
 */
export async function build({ withNoWasm }) {
  const [quick, reusesWasm] = ['--quick', '--js'].map((flag) => process.argv.includes(flag));
  ensureDependencies();
  if (!reusesWasm) await buildWasm({ quick });
  // Each keeps one core busy, and neither needs the other.
  await Promise.all([
    withNoWasm && !existsSync(noWasmGlueFile) && compileToJs(),
    !reusesWasm && !quick && optimiseWasm(),
  ]);
  announce('Bundling the package');
  // Imported late, because it needs the dependencies.
  await (await import('./build-package.js')).buildPackage();
}

function compileToJs() {
  announce('Compiling the module to JavaScript, for jql-wasm/no-wasm');
  return runBeside(process.execPath, [join('scripts', 'lib', 'compile-to-js.js')]);
}
