// Builds the package into dist/. --quick skips the optimisers, and --js reuses the last WebAssembly.
import { buildWasm } from './lib/build-wasm.js';
import { ensureDependencies } from './lib/setup.js';

ensureDependencies();
if (!process.argv.includes('--js')) await buildWasm({ quick: process.argv.includes('--quick') });
// Imported late, because it needs the dependencies.
const { buildPackage } = await import('./lib/build-package.js');
await buildPackage();
