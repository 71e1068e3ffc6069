// Makes the module as small as it will go, with Binaryen.
import binaryen from 'binaryen';
import { BUILD_EXPORT } from './generate.js';

/**
 * The parts of Binaryen that its declarations leave out.
 * @typedef {object} Undeclared
 * @property {Record<string, number>} Features
 */
const { Features } = /** @type {Undeclared} */ (/** @type {unknown} */ (binaryen));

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

/**
 * @param {Uint8Array} bytes
 * @returns {Uint8Array}
 */
export function optimise(bytes) {
  const module = binaryen.readBinary(bytes);
  const features = FEATURES.reduce((all, name) => all | Features[name], 0);
  module.setFeatures(features);
  module.removeExport(BUILD_EXPORT);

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
