import type { PrintOptions, Suggest } from '../common/index.js';
import type { Schema } from '../core/index.js';

/** The options of every editor. */
export interface EditorOptions {
  /** The fields and functions that exist. Without one, Jira's built-in ones are offered and any name is accepted. */
  schema?: Schema | undefined;
  /** Supplies values for completion. Calls are debounced and cached, and stale ones are aborted. */
  suggest?: Suggest | undefined;
  /** Hears of a failed `suggest` call. Completion carries on with its built-in items either way. */
  onSuggestError?: ((error: unknown) => void) | undefined;
  /** Codes of lints to switch off. */
  disable?: readonly string[] | undefined;
  /** How the format command prints. */
  format?: PrintOptions | undefined;
}

const isObject = (value: unknown) => typeof value === 'object' && value !== null && !Array.isArray(value);
const isFunction = (value: unknown) => typeof value === 'function';
const isCodeList = (value: unknown) => Array.isArray(value) && value.every((code) => typeof code === 'string');

const EXPECTED: readonly [keyof EditorOptions, (value: unknown) => boolean, string][] = [
  ['schema', (value) => isObject(value) && 'version' in (value as object), 'made by createSchema or schemaFromJira'],
  ['suggest', isFunction, 'a function'],
  ['onSuggestError', isFunction, 'a function'],
  ['disable', isCodeList, 'an array of diagnostic codes'],
  ['format', isObject, 'an object'],
];

/** Refuses wrong options where they are given, since they would otherwise fail later, inside a timer. */
export function checkOptions(options: EditorOptions): void {
  if (!isObject(options)) throw new TypeError('options must be an object');
  for (const [name, accepts, expected] of EXPECTED) {
    if (options[name] != null && !accepts(options[name])) throw new TypeError(`${name} must be ${expected}`);
  }
}
