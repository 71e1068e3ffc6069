import type { Diagnostic, Jast, SyntaxNode, Token } from '../common/index.js';
import { call } from './engine.js';
import { prepare, readQuery, readTokens } from './flat.js';

/** Parses any text. A broken query gives `errors`, and a tree with all the clauses that could be made out. */
export function parse(text: string): Jast {
  prepare();
  const errors: Diagnostic[] = [];
  const start = call((wasm) => wasm.parse(text, errors));
  return { query: readQuery(start, text), represents: text, errors };
}

/** Splits any text into tokens that cover all of it, in order. Their kinds follow the grammar. */
export function tokenize(text: string): Token[] {
  return readTokens(call((wasm) => wasm.tokenize(text)));
}

/** The lossless tree of any text: parentheses, whitespace and stray text are all in it. */
export function syntaxTree(text: string): SyntaxNode {
  return call((wasm) => wasm.syntaxTree(text));
}
