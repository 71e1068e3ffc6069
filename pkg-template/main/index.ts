export type { JastListener, JastNode } from '../common/index.js';
export { JqlError, walk } from '../common/index.js';
export type * from '../common/types.js';
export { diagnose, escapeText, fix, format, parse, print, quote, syntaxTree, tokenize } from '../core/index.js';
