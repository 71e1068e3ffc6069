import { JqlError } from '../common/index.js';

// The parser allows 200 levels, and each pair of parentheses can hold an OR with an AND inside it.
const MAX_NODE_DEPTH = 500;

/** Refuses a tree that no query could produce, before it overflows the stack. A cycle ends here too. */
export function checkDepth(depth: number): void {
  if (depth > MAX_NODE_DEPTH) throw new JqlError('too-deep', 'The tree is nested too deeply, or contains itself.');
}
