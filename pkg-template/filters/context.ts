import type { Description, FieldValue } from '../common/index.js';
import { type Op, transform, unquote } from '../core/index.js';
import { coreOptions, type EditorOptions, NameLoader, nameOf, SuggestionLoader } from '../editor/index.js';
import type { Field } from './query/field.js';
import { Fields } from './query/fields.js';
import { Speech } from './query/speech.js';

/** A value under the name by which `describe` knows its field. */
export const fieldValue = (field: Field, value: string): FieldValue => ({ field: unquote(field.jql), value });

/** All that follows from the element's options. It is made anew when one of them changes. */
export class Context {
  readonly speech: Speech;
  readonly fields: Fields;
  readonly suggestions: SuggestionLoader;
  readonly #names: NameLoader | undefined;
  /** The labels that `suggest` gave to what was ticked, for an app that has no `describe`. */
  readonly #labels = new Map<string, string>();

  constructor(
    readonly options: EditorOptions,
    onNames: () => void,
  ) {
    this.speech = new Speech(options);
    this.fields = new Fields(options.schema, this.speech);
    this.suggestions = new SuggestionLoader(options);
    this.#names = options.describe && new NameLoader(options.describe, options.onDescribeError, onNames);
  }

  transform(text: string, ops: readonly Op[]): string {
    return transform(text, ops, coreOptions(this.options)).text;
  }

  /** Asks `describe` about these, and aborts what it was asked about others. */
  wantNames(values: readonly FieldValue[]): void {
    this.#names?.want(values);
  }

  described(value: FieldValue): Description | undefined {
    return this.options.describe && nameOf(this.options.describe, value);
  }

  nameOf(field: Field, value: string): { label?: string | undefined; image?: string | undefined } {
    return this.described(fieldValue(field, value)) ?? { label: this.#labels.get(field.key + value) };
  }

  rememberLabel(field: Field, value: string, label: string): void {
    this.#labels.set(field.key + value, label);
  }

  cancel(): void {
    this.suggestions.cancel();
    this.#names?.cancel();
  }
}
