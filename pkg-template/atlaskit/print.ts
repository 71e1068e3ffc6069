import { printLikeAtlaskit } from '../core/index.js';
import type { Jast } from './types.js';

/** How {@link print} lays a query out. */
export interface PrintOptions {
  /** The line length past which compound clauses break into lines: 100 unless given, and `null` for never. */
  printWidth?: number | null;
  /** The case of operators. `preserve`, the default, keeps that of terminal clauses and predicates. */
  operatorCase?: 'lower' | 'upper' | 'preserve';
}

/** Prints a tree as JQL, in Atlaskit's layout. The nodes may be live or plain data. */
export function print(jast: Jast, options?: PrintOptions): string {
  const width = options?.printWidth;
  if (typeof width !== 'number') return printLikeAtlaskit(jast, options);
  // Atlaskit takes any number, such as the width of an element divided by that of a character.
  const printWidth = Number.isNaN(width) ? null : Math.max(0, Math.floor(width));
  return printLikeAtlaskit(jast, { ...options, printWidth });
}
