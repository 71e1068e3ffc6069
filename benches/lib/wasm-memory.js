// Load this before jql-wasm's first call: it watches for the instance that the package keeps to itself.

/** @type {WebAssembly.Memory} */
let memory;
let initialBytes = 0;

WebAssembly.Instance = class extends WebAssembly.Instance {
  /** @param {ConstructorParameters<typeof WebAssembly.Instance>} args */
  constructor(...args) {
    super(...args);
    memory = /** @type {WebAssembly.Memory} */ (this.exports.memory);
    initialBytes = memory.buffer.byteLength;
  }
};

/** How many bytes the module's memory has grown by. */
export function wasmMemory() {
  return memory.buffer.byteLength - initialBytes;
}
