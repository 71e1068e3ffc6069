// Imported for its effect: starts every entry with the engine compiled to JavaScript, for hosts that block WebAssembly.
import { provideWithoutWasm } from '../core/index.js';
// The build puts here the glue of that engine, which has the same exports (scripts/lib/compile-to-js.js).
import * as glue from '../generated/jql_wasm.js';

provideWithoutWasm(glue);
