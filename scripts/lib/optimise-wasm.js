// Makes the module as small as it will go, with Binaryen.
import binaryen from 'binaryen';

/**
 * The parts of Binaryen that its declarations leave out.
 * @typedef {object} Undeclared
 * @property {Record<string, number>} Features
 * @property {{ getName(function_: number): string, setBody(function_: number, body: number): void }} Function
 */
const { Features, Function: Functions } = /** @type {Undeclared} */ (/** @type {unknown} */ (binaryen));

/** What Rust's wasm32 target uses by default. */
const FEATURES = [
  'BulkMemory',
  'BulkMemoryOpt',
  'CallIndirectOverlong',
  'Multivalue',
  'MutableGlobals',
  'NontrappingFPToInt',
  'ReferenceTypes',
  'SignExt',
];

/** The standard library's ways into a panic, none of which returns. */
const PANICS = /^(core|std|alloc)\b.*::(panicking::|panic_|\w+_fail(ed)?\b|handle_(alloc_)?error|capacity_overflow)/;

/**
 * @param {Uint8Array} bytes A module that still has the names of its functions.
 * @returns {Uint8Array}
 */
export function optimise(bytes) {
  const module = binaryen.readBinary(withoutPanicPaths(bytes));
  const features = FEATURES.reduce((all, name) => all | Features[name], 0);
  module.setFeatures(features);
  trapOnPanic(module);

  binaryen.setOptimizeLevel(2);
  binaryen.setShrinkLevel(2);
  // Profiles need the names of the functions.
  binaryen.setDebugInfo(Boolean(process.env.JQL_KEEP_NAMES));
  binaryen.setZeroFilledMemory(true);
  // Merging a function into its only caller saves a few bytes, but the larger result compresses worse.
  binaryen.setOneCallerInlineMaxSize(0);
  module.optimize();
  for (const passes of [['gufa-optimizing'], ['flatten', 'rereloop']]) {
    module.runPasses(passes);
    module.optimize();
  }
  module.optimize();
  module.runPasses(['strip-producers', 'strip-target-features']);
  if (!module.validate()) throw new Error('Binaryen made an invalid module');
  return module.emitBinary();
}

/**
 * Blanks the source paths that only panic messages would have shown.
 * @param {Uint8Array} bytes
 */
function withoutPanicPaths(bytes) {
  const text = Buffer.from(bytes).toString('latin1');
  const blanked = text.replace(/src\/[\w./-]+\.rs(?=\0)/g, (path) => '\0'.repeat(path.length));
  return Buffer.from(blanked, 'latin1');
}

/**
 * A panic ends in a trap either way, and a release build has no hook to show its message. Trapping at once lets the
 * optimiser drop the code that builds the messages. Every check stays.
 * @param {binaryen.Module} module
 */
function trapOnPanic(module) {
  for (let index = 0; index < module.getNumFunctions(); index++) {
    const candidate = module.getFunctionByIndex(index);
    if (PANICS.test(Functions.getName(candidate))) Functions.setBody(candidate, module.unreachable());
  }
}
