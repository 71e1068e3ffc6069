import type { Diagnostic, Jast, SyntaxNode, Token } from '../common/index.js';
import { callOn } from './engine.js';
import { readQuery, readSyntaxTree, readTokens } from './flat.js';
import type { LocaleOptions } from './locale.js';
import { localeId } from './resident.js';

/** The options of `parse`. */
export interface ParseOptions extends LocaleOptions {}

/** Parses any text. A broken query gives `errors`, and a tree with all the clauses that could be made out. */
export function parse(text: string, options?: ParseOptions): Jast;
/** Parses any text. This form fits `queries.map(parse)`, whose index is ignored. */
export function parse(text: string): Jast;
export function parse(text: string, options?: ParseOptions): Jast {
  const locale = localeId(options?.locale);
  const errors: Diagnostic[] = [];
  const start = callOn(text, (wasm, content, length) => wasm.parse(content, length, locale, errors));
  return { query: readQuery(start, text), represents: text, errors };
}

/** Splits any text into tokens that cover all of it, in order. Their kinds follow the grammar. */
export function tokenize(text: string): Token[] {
  return readTokens(callOn(text, (wasm, content, length) => wasm.tokenize(content, length)));
}

/** The lossless tree of any text: parentheses, whitespace and stray text are all in it. */
export function syntaxTree(text: string): SyntaxNode {
  return readSyntaxTree(callOn(text, (wasm, content, length) => wasm.syntaxTree(content, length)));
}
