// All that can be set on <jql-filters> besides its value and what any form control has.
import { QueryControl } from '../control/index.js';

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

export abstract class FiltersProperties extends QueryControl {
  /** What was given to `pinned`, since a name in it may hold a comma. */
  #pinned: readonly string[] = [];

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
