// What needs no WebAssembly.
export { applyEdits } from './edits.js';
export { JqlError } from './error.js';
export type * from './types.js';
export { checkJast, type JastListener, type JastNode, walk } from './walk.js';
