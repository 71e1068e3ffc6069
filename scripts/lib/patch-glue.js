// The changes that wasm-bindgen's glue needs and has no setting for.

/** @typedef {{ why: string, from: string, to: string }} Patch */

/** @type {Patch[]} */
const PATCHES = [
  {
    why: "its own loader is unused, but would stay in every app's bundle",
    from: ', __wbg_init as default',
    to: '',
  },
  {
    why: 'it mistakes a compiled module from another realm for bytes',
    from: '!(module instanceof WebAssembly.Module)',
    to: 'false',
  },
  {
    why: 'every string must pass core/codec.ts, or its lone surrogates are lost',
    from: 'function passStringToWasm0(arg, malloc, realloc) {',
    to: 'function passStringToWasm0(arg, malloc, realloc) { arg = admitString(arg);',
  },
  {
    why: 'serde has it describe a value of the wrong type, which never ends for a cyclic array',
    from: 'const ret = debugString(',
    to: 'const ret = typeof (',
  },
];

/** @param {string} glue */
export const patchGlue = (glue) => applyPatches(glue, PATCHES, "wasm-bindgen's glue");

/**
 * @param {string} code
 * @param {Patch[]} patches
 * @param {string} what The code's name, for the error.
 * @throws {Error} If a patch does not match in exactly one place.
 */
export function applyPatches(code, patches, what) {
  return patches.reduce((text, { why, from, to }) => {
    const parts = text.split(from);
    if (parts.length === 2) return parts.join(to);
    throw new Error(`${what} has "${from}" ${parts.length - 1} times, not once. It is patched since ${why}.`);
  }, code);
}
