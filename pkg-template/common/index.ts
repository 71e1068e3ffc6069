// What needs no WebAssembly.
export * from './case.js';
export { applyEdits } from './edits.js';
export { isLimit, JqlError, refusalOf } from './error.js';
export * from './objects.js';
export { CODE_FONT, colour, TEXT_FONT, tint } from './palette.js';
export * from './scalars.js';
export * from './shape.js';
export type * from './types.js';
export { type JastListener, walk } from './walk.js';
