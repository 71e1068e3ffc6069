// All that can be set on <jql-editor> besides its value and what any form control has.
import type { Describe, Locale, Suggest, SuggestArgument } from '../common/index.js';
import { FormControl } from '../control/index.js';
import { diagnose, isLoaded, type Schema } from '../core/index.js';
import { checkOptions, coreOptions, type EditorOptions } from '../editor/index.js';

/** Every property that can be set. `messages` comes after `value`, which empties it. */
export const PROPERTIES = [
  ...['defaultValue', 'value', 'messages'],
  ...['schema', 'suggest', 'suggestArgument', 'describe', 'locale', 'disabledRules', 'placeholders'],
  // These reflect attributes, as `defaultValue` does.
  ...['name', 'placeholder', 'readOnly', 'disabled', 'required', 'searchButton', 'busy', 'helpUrl', 'lineNumbers'],
];

export const ATTRIBUTES = [
  ...['value', 'placeholder', 'readonly', 'disabled', 'required', 'search-button', 'busy', 'help-url', 'line-numbers'],
  ...['placeholders', 'id', 'title', 'aria-label', 'aria-labelledby', 'aria-describedby'],
];

export abstract class EditorProperties extends FormControl {
  #options: EditorOptions = {};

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

  /** Supplies values for completion. A failure fires `suggesterror`, with the error as its `detail`. */
  get suggest(): Suggest | undefined {
    return this.#options.suggest;
  }
  set suggest(suggest: Suggest | undefined) {
    this.#set('suggest', suggest);
  }

  /** Supplies the arguments of functions for completion. A failure fires `suggesterror`. */
  get suggestArgument(): SuggestArgument | undefined {
    return this.#options.suggestArgument;
  }
  set suggestArgument(suggestArgument: SuggestArgument | undefined) {
    this.#set('suggestArgument', suggestArgument);
  }

  /** Supplies names for ids, which then show as chips. A failure fires `describeerror`. */
  get describe(): Describe | undefined {
    return this.#options.describe;
  }
  set describe(describe: Describe | undefined) {
    this.#set('describe', describe);
  }

  /** The language of diagnostics, fixes, hover, labels and announcements. */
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

  /**
   * Whether the value is a template, or the names of placeholders to complete in one. The attribute of this name sets
   * it, with any names separated by spaces.
   */
  get placeholders(): boolean | readonly string[] {
    return this.#options.placeholders ?? false;
  }
  set placeholders(placeholders: boolean | readonly string[] | undefined) {
    this.#set('placeholders', placeholders);
  }

  /** Whether there is a button that does what Enter does. */
  get searchButton(): boolean {
    return this.hasAttribute('search-button');
  }
  set searchButton(on: boolean) {
    this.toggleAttribute('search-button', Boolean(on));
  }

  /** Whether a search is under way, which the search button shows. */
  get busy(): boolean {
    return this.hasAttribute('busy');
  }
  set busy(on: boolean) {
    this.toggleAttribute('busy', Boolean(on));
  }

  /** Whether the lines are numbered once there are two. */
  get lineNumbers(): boolean {
    return this.hasAttribute('line-numbers');
  }
  set lineNumbers(on: boolean) {
    this.toggleAttribute('line-numbers', Boolean(on));
  }

  /** The address of a help link. Only `http:` and `https:` addresses are shown. */
  get helpUrl(): string {
    return this.getAttribute('help-url') ?? '';
  }
  set helpUrl(url: string) {
    this.setAttribute('help-url', url ?? '');
  }
}
