import { applyEdits, type Diagnostic, type Edited, type Hover } from '../common/index.js';
import type { Options, WantedPlaceholder } from '../generated/types.js';
import { callOn } from './engine.js';
import { readCompletionItems } from './flat.js';
import type { LocaleOptions } from './locale.js';
import { isTemplate, type PlaceholderOptions } from './placeholders.js';
import { localeId, schemaId } from './resident.js';
import type { Schema } from './schema.js';

/** The options of `complete`, `hover`, `explain` and `implies`. */
export interface CompleteOptions extends LocaleOptions, PlaceholderOptions {
  /** Default: Jira's system fields and functions, with any other name accepted. */
  schema?: Schema | undefined;
}

/** The options of `diagnose`. */
export interface DiagnoseOptions extends CompleteOptions, Pick<Options, 'disable'> {}

/** The options of `fix`. */
export interface FixOptions extends DiagnoseOptions, Pick<Options, 'unsafe'> {}

/** One thing to type. */
export interface CompletionItem {
  /** Plain text to show. */
  label: string;
  /** JQL, quoted as needed. */
  insert: string;
  kind: 'field' | 'operator' | 'function' | 'value' | 'keyword';
  /** The type of a field, or the signature of a function. */
  detail?: string;
  /** For a field, the type of its values, such as `user`, `text`, `number`, `date` or `datetime`. */
  type?: string;
  /** The field is on its way out. */
  deprecated?: true;
}

/** What can be typed at a cursor. */
export interface Completion {
  /** Where the text to replace starts. The range covers the whole token at the cursor, quotes included. */
  from: number;
  /** Where it ends, exclusive. */
  to: number;
  /** Those that match the text before the cursor, best first. */
  items: CompletionItem[];
  /** Values that fit here, which only the host can list. Neither string has quotes. */
  wants?: { field: string; prefix: string };
  /** An argument that fits here, which only the host can list. `index` counts from 0; neither string has quotes. */
  wantsArgument?: { function: string; index: number; prefix: string };
  /** In a template, the name of a placeholder is being typed. `closer` has the braces to write after it. */
  wantsPlaceholder?: { prefix: string; closer: string };
  /** More items matched than are given. */
  truncated?: true;
}

/** The syntax errors of `text`, then its lints. */
export function diagnose(text: string, options?: DiagnoseOptions): Diagnostic[] {
  const schema = schemaId(options?.schema);
  const locale = localeId(options?.locale);
  const asTemplate = isTemplate(options);
  return callOn(text, (wasm, content, length) => wasm.diagnose(content, length, asTemplate, schema, locale, options));
}

/** Applies the safe fixes until none is left; with `unsafe`, the best guesses too. The fixes of hints are left alone. */
export function fix(text: string, options?: FixOptions): Edited {
  const schema = schemaId(options?.schema);
  const asTemplate = isTemplate(options);
  const edits = callOn(text, (wasm, content, length) => wasm.fix(content, length, asTemplate, schema, options));
  return applyEdits(text, edits);
}

/** What can be typed at `offset`, in broken queries too. */
export function complete(text: string, offset: number, options?: CompleteOptions): Completion {
  const schema = schemaId(options?.schema);
  const asTemplate = isTemplate(options);
  const flat = callOn(text, (wasm, content, length) =>
    wasm.complete(content, length, asTemplate, offset, schema, options),
  );
  const { wantsPlaceholder, items } = flat;
  return { ...flat, items: wantsPlaceholder ? namesFor(wantsPlaceholder, options) : readCompletionItems(items) };
}

/** The names that start with what was typed, then those that have it inside. */
function namesFor({ prefix, closer }: WantedPlaceholder, options: PlaceholderOptions | undefined): CompletionItem[] {
  const names = typeof options?.placeholders === 'object' ? [...new Set(options.placeholders)] : [];
  const at = (name: string) => Math.sign(name.toLowerCase().indexOf(prefix.toLowerCase()));
  return names
    .filter((name) => at(name) >= 0)
    .sort((a, b) => at(a) - at(b))
    .map((name) => ({ label: name, insert: name + closer, kind: 'value' }));
}

/** Explains the field, function, operator or keyword at `offset`, in plain text. */
export function hover(text: string, offset: number, options?: CompleteOptions): Hover | undefined {
  const schema = schemaId(options?.schema);
  const locale = localeId(options?.locale);
  const asTemplate = isTemplate(options);
  return callOn(text, (wasm, content, length) =>
    wasm.hover(content, length, asTemplate, offset, schema, locale, options),
  );
}
