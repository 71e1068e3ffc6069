import type { Diagnostic, Jast, SyntaxNode, TemplateToken, Token } from '../common/index.js';
import { callOn } from './engine.js';
import { readQuery, readSyntaxTree, readTokens } from './flat.js';
import type { LocaleOptions } from './locale.js';
import { isTemplate, type PlaceholderOptions, type WithoutPlaceholders } from './placeholders.js';
import { localeId } from './resident.js';

/** The options of `parse`. */
export interface ParseOptions extends LocaleOptions, PlaceholderOptions {}

/** Parses any text. A broken query gives `errors`, and a tree with all the clauses that could be made out. */
export function parse(text: string, options?: ParseOptions): Jast;
/** Parses any text. This form fits `queries.map(parse)`, whose index is ignored. */
export function parse(text: string): Jast;
export function parse(text: string, options?: ParseOptions): Jast {
  const locale = localeId(options?.locale);
  const errors: Diagnostic[] = [];
  const asTemplate = isTemplate(options);
  const start = callOn(text, (wasm, content, length) => wasm.parse(content, length, asTemplate, locale, errors));
  return { query: readQuery(start, text), represents: text, errors };
}

/** Splits any text into tokens that cover all of it, in order. Their kinds follow the grammar. */
export function tokenize(text: string, options?: WithoutPlaceholders): Token[];
/** Splits a template into tokens, of which each placeholder is one. */
export function tokenize(text: string, options?: PlaceholderOptions): TemplateToken[];
/** Splits any text into tokens. This form fits `queries.map(tokenize)`, whose index is ignored. */
export function tokenize(text: string): Token[];
export function tokenize(text: string, options?: PlaceholderOptions): TemplateToken[] {
  const asTemplate = isTemplate(options);
  return readTokens(callOn(text, (wasm, content, length) => wasm.tokenize(content, length, asTemplate)));
}

/** The lossless tree of any text: parentheses, whitespace and stray text are all in it. */
export function syntaxTree(text: string, options?: PlaceholderOptions): SyntaxNode;
/** The lossless tree of any text. This form fits `queries.map(syntaxTree)`, whose index is ignored. */
export function syntaxTree(text: string): SyntaxNode;
export function syntaxTree(text: string, options?: PlaceholderOptions): SyntaxNode {
  const asTemplate = isTemplate(options);
  return readSyntaxTree(callOn(text, (wasm, content, length) => wasm.syntaxTree(content, length, asTemplate)));
}
