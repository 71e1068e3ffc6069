import { type Child, checkJast, checkTree, type Jast, type PrintOptions, ROOT, refusalOf } from '../common/index.js';
import { expectChoice, expectCount, expectObject } from './arguments.js';
import { call, callOn } from './engine.js';
import { jastTape } from './jast-tape.js';

const CASES = ['upper', 'lower', 'preserve'];
const NO_WIDTH = -1;

// What is printed, by the numbers of src/wasm/print.rs.
const QUERY = 0;
const LIKE_ATLASKIT = 1;
const FRAGMENTS = {
  clause: [2, 'Clause'],
  operand: [3, 'Operand'],
  field: [4, 'OrderByField'],
  orderBy: [5, 'OrderBy'],
} as const;

export type FragmentKey = keyof typeof FRAGMENTS;

function layout(options: unknown, defaultWidth = 80, defaultCase = 'upper'): [width: number, letterCase: number] {
  const { printWidth = defaultWidth, operatorCase } = expectObject(options ?? {}, 'options');
  const width = printWidth === null ? NO_WIDTH : expectCount(printWidth, 'printWidth');
  return [width, expectChoice(operatorCase ?? defaultCase, 'operatorCase', CASES)];
}

/**
 * Lays out a query afresh. The result has the same tree, and formatting it again changes nothing.
 * @throws {JqlError} If the text has syntax errors.
 */
export function format(text: string, options?: PrintOptions): string {
  const [width, letterCase] = layout(options);
  return callOn(text, (wasm, content, length) => wasm.format(content, length, width, letterCase));
}

/**
 * Turns a Jast into text. A node's `text` is used if it means the node's `value`; otherwise the value is quoted anew.
 * @throws {JqlError} If the Jast has errors, or its tree is not valid JQL.
 */
export function print(jast: Pick<Jast, 'query'> & Partial<Jast>, options?: PrintOptions): string {
  checkJast(jast as Jast);
  if (Array.isArray(jast.errors) && jast.errors[0]) throw refusalOf('The query', jast.errors);
  const [width, letterCase] = layout(options);
  const tape = jastTape(jast.query, ROOT, jast.represents);
  return call((wasm) => wasm.print(tape, QUERY, width, letterCase));
}

/** Prints as `@atlaskit/jql-ast` does: whatever the tree holds, and each node's `text` as it is. */
export function printLikeAtlaskit(jast: { query?: unknown }, options?: PrintOptions): string {
  const [width, letterCase] = layout(options, 100, 'preserve');
  if (!expectObject(jast, 'jast').query) return '';
  checkTree(jast.query, ROOT);
  const tape = jastTape(jast.query, ROOT);
  return call((wasm) => wasm.print(tape, LIKE_ATLASKIT, width, letterCase));
}

/** The text of a node that an op has under `key`. A sort with no fields has none. */
export function printFragment(node: unknown, key: FragmentKey): string {
  const [what, kind] = FRAGMENTS[key];
  const place: Child = [key, kind];
  checkTree(node, place);
  const tape = jastTape(node, place);
  if (key === 'orderBy' && !(node as { fields?: unknown[] }).fields?.length) return '';
  return call((wasm) => wasm.print(tape, what, NO_WIDTH, 0));
}
