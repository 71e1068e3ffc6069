// Builds the package into dist/. --quick skips the optimisers, and --js reuses the last WebAssembly. Neither compiles
// the engine of jql-wasm/no-wasm, unless --all is given too.
import { build } from './lib/build.js';

const given = (/** @type {string} */ flag) => process.argv.includes(flag);
await build({ withNoWasm: given('--all') || !(given('--quick') || given('--js')) });
