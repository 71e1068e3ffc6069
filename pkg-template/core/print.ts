import { type Child, expectJast, type Jast, type PrintOptions, ROOT, refusalOf } from '../common/index.js';
import { MAX_LENGTH } from '../generated/constants.js';
import { expectObject } from './arguments.js';
import { call, callOn } from './engine.js';
import { isTemplate } from './placeholders.js';
import { plainTree } from './plain-tree.js';
import { localeId } from './resident.js';
import type { ParseOptions } from './syntax.js';

/** The kind of node that an op has under each key. */
const FRAGMENTS = { clause: 'Clause', operand: 'Operand', field: 'OrderByField', orderBy: 'OrderBy' } as const;

export type FragmentKey = keyof typeof FRAGMENTS;

/**
 * Lays out a query afresh. The result has the same tree, and formatting it again changes nothing.
 * @throws {JqlError} If the text has syntax errors.
 */
export function format(text: string, options?: PrintOptions & ParseOptions): string {
  const locale = localeId(options?.locale);
  const asTemplate = isTemplate(options);
  return callOn(text, (wasm, content, length) => wasm.format(content, length, asTemplate, locale, options));
}

/**
 * Turns a Jast into text. A node's `text` is used if it means the node's `value`; otherwise the value is quoted anew.
 * @throws {JqlError} If the Jast has errors, or JQL cannot express its tree, as with an OR that has no clauses.
 */
export function print(jast: Pick<Jast, 'query'> & Partial<Jast>, options?: PrintOptions & ParseOptions): string {
  expectJast(jast as Jast);
  const asTemplate = isTemplate(options);
  const query = plainTree(jast.query, ROOT, asTemplate);
  if (Array.isArray(jast.errors) && jast.errors[0]) throw refusalOf('The query', jast.errors);
  const represents = typeof jast.represents === 'string' ? jast.represents.slice(0, MAX_LENGTH) : '';
  const locale = localeId(options?.locale);
  return call((wasm) => wasm.print(query, represents, asTemplate, locale, options));
}

/** Prints as `@atlaskit/jql-ast` does: whatever the tree holds, and each node's `text` as it is. */
export function printLikeAtlaskit(jast: { query?: unknown }, options?: PrintOptions): string {
  const query = plainTree(expectObject(jast, 'jast').query || {}, ROOT);
  return call((wasm) => wasm.printLikeAtlaskit(query, options));
}

/** The text of a node that an op has under `key`. */
export function printFragment(node: unknown, key: FragmentKey): string {
  const at: Child = [key, FRAGMENTS[key]];
  const plain = plainTree(node, at);
  return call((wasm) => wasm.printFragment(key, plain));
}
