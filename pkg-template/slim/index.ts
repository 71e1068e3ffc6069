export { type InitInput, init } from '../core/index.js';
export * from '../main/index.js';
