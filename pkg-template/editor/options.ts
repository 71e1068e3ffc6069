import type { Describe, EditorMessage, Locale, PrintOptions, Suggest, SuggestArgument } from '../common/index.js';
import type { Schema } from '../core/index.js';
import { isMessageList } from './messages.js';

/** The options of every editor. */
export interface EditorOptions {
  /** The fields and functions that exist. Without one, Jira's built-in ones are offered and any name is accepted. */
  schema?: Schema | undefined;
  /** Supplies values for completion. Calls are debounced and cached, and stale ones are aborted. */
  suggest?: Suggest | undefined;
  /** Supplies the arguments of functions for completion, in the same way. */
  suggestArgument?: SuggestArgument | undefined;
  /** Hears of a failed `suggest` or `suggestArgument` call. Completion carries on with its built-in items either way. */
  onSuggestError?: ((error: unknown) => void) | undefined;
  /** Supplies names for ids. Calls are batched and cached, and stale ones are aborted. */
  describe?: Describe | undefined;
  /** Hears of a failed `describe` call. The ids stay as text either way. */
  onDescribeError?: ((error: unknown) => void) | undefined;
  /** What the app or its server has to say about the query. Shown until the next edit. */
  messages?: readonly EditorMessage[] | undefined;
  /** The language of diagnostics, fixes, hover, labels and announcements. Default: English. */
  locale?: Locale | undefined;
  /** Edits a template, in which placeholders such as `{{name}}` may stand. An array also gives the names to complete. */
  placeholders?: boolean | readonly string[] | undefined;
  /** Codes of lints to switch off. */
  disable?: readonly string[] | undefined;
  /** How the format command prints. */
  format?: PrintOptions | undefined;
}

const isObject = (value: unknown) => typeof value === 'object' && value !== null && !Array.isArray(value);
const isFunction = (value: unknown) => typeof value === 'function';
const isStringList = (value: unknown) => Array.isArray(value) && value.every((entry) => typeof entry === 'string');
/** A Map, or the promise of an import, is an object too, but has no sentences. */
const isLocale = (value: unknown) =>
  / (Object|Module)]$/.test(Object.prototype.toString.call(value)) &&
  Object.values(value as object).every((sentence) => sentence == null || typeof sentence === 'string');

const EXPECTED: readonly [keyof EditorOptions, (value: unknown) => boolean, string][] = [
  ['schema', (value) => isObject(value) && 'version' in (value as object), 'made by createSchema or schemaFromJira'],
  ['suggest', isFunction, 'a function'],
  ['suggestArgument', isFunction, 'a function'],
  ['onSuggestError', isFunction, 'a function'],
  ['describe', isFunction, 'a function'],
  ['onDescribeError', isFunction, 'a function'],
  ['messages', isMessageList, "an array of { severity: 'error' | 'warning' | 'info' | 'hint', message: string }"],
  ['locale', isLocale, 'an object of sentences, such as those of jql-wasm/locales'],
  ['placeholders', (value) => typeof value === 'boolean' || isStringList(value), 'true, false or an array of names'],
  ['disable', isStringList, 'an array of diagnostic codes'],
  ['format', isObject, 'an object'],
];

/** Refuses wrong options where they are given, since they would otherwise fail later, inside a timer. */
export function checkOptions(options: EditorOptions): void {
  if (!isObject(options)) throw new TypeError('options must be an object');
  for (const [name, accepts, expected] of EXPECTED) {
    if (options[name] != null && !accepts(options[name])) throw new TypeError(`${name} must be ${expected}`);
  }
}

/** The options that `diagnose`, `complete` and `hover` take. */
export function coreOptions({ schema, disable, locale, placeholders }: EditorOptions) {
  return { schema, disable, locale, placeholders };
}
