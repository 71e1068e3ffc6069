// All that can be set on <jql-filters> besides its value and what any form control has.
import type { Describe, Locale, Suggest } from '../common/index.js';
import { FormControl } from '../control/index.js';
import { diagnose, isLoaded, type Schema } from '../core/index.js';
import { checkOptions, coreOptions, type EditorOptions } from '../editor/index.js';

/** Every property that can be set. */
export const PROPERTIES = [
  ...['defaultValue', 'value', 'schema', 'suggest', 'describe', 'locale', 'disabledRules', 'placeholders'],
  ...['name', 'placeholder', 'readOnly', 'disabled', 'required', 'htmlFor', 'pinned', 'searchField'],
];

export const ATTRIBUTES = [
  ...['value', 'placeholder', 'readonly', 'disabled', 'required', 'for', 'pinned', 'search-field'],
  ...['placeholders', 'id', 'title', 'aria-label', 'aria-labelledby'],
];

const namesIn = (list: string) => list.split(',').flatMap((name) => name.trim() || []);

export abstract class FiltersProperties extends FormControl {
  #options: EditorOptions = {};
  /** What was given to `pinned`, since a name in it may hold a comma. */
  #pinned: readonly string[] = [];

  protected get options(): EditorOptions {
    return this.#options;
  }

  protected abstract optionsChangedCallback(): void;

  #set<Name extends keyof EditorOptions>(name: Name, value: EditorOptions[Name]): void {
    if ((value ?? undefined) === this.#options[name]) return;
    const options = { ...this.#options, [name]: value ?? undefined };
    checkOptions(options);
    // Only the engine can tell what is wrong inside a schema. Either check throws before anything has changed.
    if (isLoaded()) diagnose('', coreOptions(options));
    this.#options = options;
    this.optionsChangedCallback();
  }

  /** The fields and functions that exist, from `createSchema` or `schemaFromJira`. */
  get schema(): Schema | undefined {
    return this.#options.schema;
  }
  set schema(schema: Schema | undefined) {
    this.#set('schema', schema);
  }

  /** Supplies the values to choose from. A failure fires `suggesterror`, with the error as its `detail`. */
  get suggest(): Suggest | undefined {
    return this.#options.suggest;
  }
  set suggest(suggest: Suggest | undefined) {
    this.#set('suggest', suggest);
  }

  /** Supplies names and pictures for ids. A failure fires `describeerror`. */
  get describe(): Describe | undefined {
    return this.#options.describe;
  }
  set describe(describe: Describe | undefined) {
    this.#set('describe', describe);
  }

  /** The language of chips, pickers and problems. */
  get locale(): Locale | undefined {
    return this.#options.locale;
  }
  set locale(locale: Locale | undefined) {
    this.#set('locale', locale);
  }

  /** Codes of lints to switch off. */
  get disabledRules(): readonly string[] | undefined {
    return this.#options.disable;
  }
  set disabledRules(codes: readonly string[] | undefined) {
    this.#set('disable', codes);
  }

  /** Whether the value is a template, as on `<jql-editor>`. A condition with a placeholder is edited as text. */
  get placeholders(): boolean | readonly string[] {
    return this.#options.placeholders ?? false;
  }
  set placeholders(placeholders: boolean | readonly string[] | undefined) {
    this.#set('placeholders', placeholders);
  }

  /** The `for` attribute: the id of a `<jql-editor>`, an `<input>` or a `<textarea>` that holds the same query. */
  get htmlFor(): string {
    return this.getAttribute('for') ?? '';
  }
  set htmlFor(id: string) {
    this.setAttribute('for', id ?? '');
  }

  /** The names of the fields that always have a chip. The attribute separates them with commas. */
  get pinned(): readonly string[] {
    const list = this.getAttribute('pinned') ?? '';
    return list === this.#pinned.join(', ') ? this.#pinned : namesIn(list);
  }
  set pinned(names: readonly string[] | string | undefined) {
    const given: unknown = typeof names === 'string' ? namesIn(names) : (names ?? []);
    if (!Array.isArray(given) || given.some((name) => typeof name !== 'string' || name === '')) {
      throw new TypeError('pinned must be an array of the names of fields');
    }
    this.#pinned = [...given];
    this.setAttribute('pinned', given.join(', '));
  }

  /** The field that the search box searches. Without one it is `text` or the first text field; with `''` there is no box. */
  get searchField(): string | undefined {
    return this.getAttribute('search-field') ?? undefined;
  }
  set searchField(name: string | undefined) {
    if (name == null) this.removeAttribute('search-field');
    else this.setAttribute('search-field', name);
  }
}
