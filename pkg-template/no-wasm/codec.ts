// What the build hands to this engine's glue, as it hands core/codec.ts to the other.
export { admitString, TextDecoder, TextEncoder } from '../core/index.js';
