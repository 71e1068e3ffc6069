import { checkJast, type Jast, JqlError, type PrintOptions } from '../common/index.js';
import { call } from './engine.js';

/**
 * Lays out a query afresh. The result has the same tree, and formatting it again changes nothing.
 * @throws {JqlError} If the text has syntax errors.
 */
export function format(text: string, options?: PrintOptions): string {
  return call((wasm) => wasm.format(text, options));
}

/**
 * Turns a Jast into text. A node's `text` is used if it means the node's `value`; otherwise the value is quoted anew.
 * @throws {JqlError} If the Jast has errors, or its tree is not valid JQL.
 */
export function print(jast: Pick<Jast, 'query'> & Partial<Jast>, options?: PrintOptions): string {
  checkJast(jast as Jast);
  const [first] = Array.isArray(jast.errors) ? jast.errors : [];
  if (first) {
    const code = first.code === 'too-long' || first.code === 'too-deep' ? first.code : 'syntax-error';
    throw new JqlError(code, `The query is not valid JQL: ${first.message}`, jast.errors);
  }
  return call((wasm) => wasm.print(jast, options));
}

/** Prints as `@atlaskit/jql-ast` does: whatever the tree holds, and each node's `text` as it is. */
export function printLikeAtlaskit(jast: { query?: unknown }, options?: PrintOptions): string {
  if (jast?.query) checkJast(jast as Jast);
  return call((wasm) => wasm.printLikeAtlaskit(jast, options));
}
