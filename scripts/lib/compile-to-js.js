// From the module that Rust compiled to the engine of jql-wasm/no-wasm and its glue, with Binaryen's wasm2js.
// The build runs this file as a process of its own.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import binaryen from 'binaryen';
import { bind, compiledFile, noWasmGlueFile } from './build-wasm.js';
import { lowerCasts } from './lower-casts.js';
import { applyPatches, patchGlue } from './patch-glue.js';
import { root, runTool } from './run.js';

/** @typedef {import('./patch-glue.js').Patch} Patch */

/** Offsets are signed in the JavaScript, so its memory ends at 2 GB. */
const MAX_PAGES = 32767;

/** @type {Patch[]} */
const ENGINE_PATCHES = [
  {
    why: 'core/engine.ts knows a trap by its name',
    from: "throw new Error('abort');",
    to: "throw Object.assign(new Error('unreachable'), { name: 'RuntimeError' });",
  },
  {
    why: 'the buffer has room to spare, so the pages in use are counted apart',
    from: 'function __wasm_memory_size() {\n  return buffer.byteLength >> 16;',
    to: 'var pagesInUse = buffer.byteLength >> 16;\n function __wasm_memory_size() {\n  return pagesInUse;',
  },
  {
    why: 'copying all memory for each new page would take quadratic time',
    from: 'if ((oldPages < newPages) && (newPages < 65536)) {\n   var newBuffer = new ArrayBuffer(newPages << 16);',
    to: `if (newPages > ${MAX_PAGES}) return -1;
      pagesInUse = newPages;
      if (newPages > buffer.byteLength >> 16) {
        var newBuffer = new ArrayBuffer(Math_min(2 * newPages, ${MAX_PAGES}) << 16);`,
  },
];

/** @type {Patch[]} */
const GLUE_PATCHES = [
  {
    why: 'only its pass for reference types supplies this count of the fixed JavaScript values',
    from: 'import * as import1 from "__wbindgen_externref_xform__"',
    to: 'const FIXED_VALUES = 1028, import1 = { __wbindgen_externref_statics_end: () => FIXED_VALUES };',
  },
  { why: 'that count must be its own', from: 'if (idx < 1028) return;', to: 'if (idx < FIXED_VALUES) return;' },
  {
    why: 'an instance is a call of the compiled JavaScript',
    from: 'new WebAssembly.Instance(module, imports)',
    to: '{ exports: instantiate(imports) }',
  },
  {
    why: 'so is the instance that replaces a trapped one, and it has no start function',
    from: `new WebAssembly.Instance(wasmModule, __wbg_get_imports());
    wasm = wasmInstance.exports;
    wasm.__wbindgen_start();`,
    to: '{ exports: instantiate(__wbg_get_imports()) }; wasm = wasmInstance.exports;',
  },
  {
    why: 'this memory does not empty its old buffer when it grows',
    from: 'cachedUint8ArrayMemory0.byteLength === 0',
    to: 'cachedUint8ArrayMemory0.buffer !== wasm.memory.buffer',
  },
  {
    why: 'nor does it detach it',
    from: 'cachedDataViewMemory0.buffer.detached === true || (cachedDataViewMemory0.buffer.detached === undefined && ',
    to: '(',
  },
];

compileToJs();

function compileToJs() {
  const folder = join(root, 'build', 'no-wasm');
  mkdirSync(folder, { recursive: true });
  const [unbound, bound, text, lowered, engine, glue] = [
    'jql_wasm.wasm',
    'jql_wasm_bg.wasm',
    'without-casts.wat',
    'lowered.wasm',
    'engine.js',
    'jql_wasm.js',
  ].map((name) => join(folder, name));

  writeFileSync(unbound, withPlainCalls(readFileSync(compiledFile)));
  bind(unbound, folder);
  writeFileSync(text, lowerCasts(readFileSync(bound)));
  runTool('wasm-opt', ['--enable-bulk-memory', '--signext-lowering', '-Os', text, '-o', lowered]);
  // In this form the result is one function, `instantiate(imports)`, that returns the exports.
  runTool('wasm2js', ['--enable-bulk-memory', '-O2', '--emscripten', lowered, '-o', engine]);

  /** @type {(path: string) => string} */
  const read = (path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
  const parts = [
    applyPatches(patchGlue(read(glue)), GLUE_PATCHES, "wasm-bindgen's glue"),
    applyPatches(read(engine), ENGINE_PATCHES, "wasm2js's output"),
  ];
  writeFileSync(noWasmGlueFile, parts.join('\n'));
}

/**
 * Rust declares reference types and multiple results, but uses neither. wasm-bindgen would, and wasm2js cannot
 * translate them, so this takes them off the module's list of features.
 * @param {Uint8Array} bytes
 */
function withPlainCalls(bytes) {
  const { ReferenceTypes, Multivalue } = binaryen.Features;
  const module = binaryen.readBinary(bytes);
  module.setFeatures(module.getFeatures() & ~(ReferenceTypes | Multivalue));
  if (!module.validate()) throw new Error('The module uses reference types or multiple results');
  // wasm-bindgen finds the stack pointer by its name.
  binaryen.setDebugInfo(true);
  return module.emitBinary();
}
