// All that can be set on <jql-editor> besides its value and what any form control has.
import type { SuggestArgument } from '../common/index.js';
import { QueryControl } from '../control/index.js';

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

export abstract class EditorProperties extends QueryControl {
  /** Supplies the arguments of functions for completion. A failure fires `suggesterror`. */
  get suggestArgument(): SuggestArgument | undefined {
    return this.options.suggestArgument;
  }
  set suggestArgument(suggestArgument: SuggestArgument | undefined) {
    this.setOption('suggestArgument', suggestArgument);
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
