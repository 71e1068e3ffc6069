// The changes that wasm-bindgen's glue needs and has no setting for.

/** @type {{ why: string, from: string, to: string }[]} */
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
    from: 'debugString(arg1)',
    to: 'typeof arg1',
  },
];

/**
 * @param {string} glue
 * @throws {Error} If a patch does not match in exactly one place.
 */
export function patchGlue(glue) {
  return PATCHES.reduce((text, { why, from, to }) => {
    const parts = text.split(from);
    if (parts.length === 2) return parts.join(to);
    throw new Error(
      `wasm-bindgen's glue has "${from}" ${parts.length - 1} times, not once. It is patched since ${why}.`,
    );
  }, glue);
}
