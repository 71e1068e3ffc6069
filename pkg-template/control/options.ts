// The options that <jql-editor> and <jql-filters> both take as properties.
import type { Describe, Locale, Suggest } from '../common/index.js';
import { diagnose, isLoaded, type Schema } from '../core/index.js';
import { checkOptions, coreOptions, type EditorOptions } from '../editor/index.js';
import { FormControl } from './form-control.js';

/** What the attribute `placeholders` says. */
export const placeholdersOf = (control: Element) =>
  control.getAttribute('placeholders')?.match(/\S+/g) ?? control.hasAttribute('placeholders');

export abstract class QueryControl extends FormControl {
  #options: EditorOptions = {};

  protected get options(): EditorOptions {
    return this.#options;
  }

  protected abstract optionsChangedCallback(): void;

  protected setOption<Name extends keyof EditorOptions>(name: Name, value: EditorOptions[Name]): void {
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
    this.setOption('schema', schema);
  }

  /** Supplies values to complete or choose from. A failure fires `suggesterror`, with the error as its `detail`. */
  get suggest(): Suggest | undefined {
    return this.#options.suggest;
  }
  set suggest(suggest: Suggest | undefined) {
    this.setOption('suggest', suggest);
  }

  /** Supplies names for ids, which then show in their place. A failure fires `describeerror`. */
  get describe(): Describe | undefined {
    return this.#options.describe;
  }
  set describe(describe: Describe | undefined) {
    this.setOption('describe', describe);
  }

  /** The language of problems, fixes, labels and announcements. */
  get locale(): Locale | undefined {
    return this.#options.locale;
  }
  set locale(locale: Locale | undefined) {
    this.setOption('locale', locale);
  }

  /** Codes of lints to switch off. */
  get disabledRules(): readonly string[] | undefined {
    return this.#options.disable;
  }
  set disabledRules(codes: readonly string[] | undefined) {
    this.setOption('disable', codes);
  }

  /**
   * Whether the value is a template, or the names of placeholders to complete in one. The attribute of this name sets
   * it, with any names separated by spaces.
   */
  get placeholders(): boolean | readonly string[] {
    return this.#options.placeholders ?? false;
  }
  set placeholders(placeholders: boolean | readonly string[] | undefined) {
    this.setOption('placeholders', placeholders);
  }
}
