import { isComposing, make } from '../../control/index.js';
import { escapeText } from '../../core/index.js';
import type { Context } from '../context.js';
import { Draft } from '../query/draft.js';
import type { Field } from '../query/field.js';
import type { Filter, Reading } from '../query/read.js';
import { setAttributes } from './dom.js';
import { icon } from './icons.js';
import { searchFilter } from './slots.js';

/** How long typing must rest before the query changes. */
const PAUSE_MS = 300;

interface State {
  context: Context;
  reading: Reading;
  field: Field | undefined;
  placeholder: string;
  isLocked: boolean;
  isDisabled: boolean;
}

/** The box for search words, which are taken literally. */
export class SearchBox {
  readonly #input = make('input', { type: 'search', autocomplete: 'off', enterkeyhint: 'search' });
  readonly element = make('label', { class: 'search', part: 'search' }, icon('search'), this.#input);
  #state: State | undefined;
  #draft: Draft | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly edit: (change: () => string) => void,
    onEnter: () => void,
  ) {
    const wait = (event: Event) => {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => (event as InputEvent).isComposing || this.flush(), PAUSE_MS);
    };
    for (const type of ['input', 'compositionend']) this.#input.addEventListener(type, wait);
    this.#input.addEventListener('blur', () => this.flush());
    this.#input.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter' || isComposing(event)) return;
      this.flush();
      onEnter();
    });
  }

  /** The filter that it shows. Once emptied it stays so, or the words of another chip would appear under the cursor. */
  filterIn(reading: Reading, field: Field | undefined): Filter | undefined {
    const draft = this.#draft?.field === field ? this.#draft : undefined;
    return draft?.knows(reading.text) && !draft.conditionIn(reading.text) ? undefined : searchFilter(reading, field);
  }

  show(state: State): void {
    const { context, reading, field } = state;
    if (context !== this.#state?.context || field !== this.#state.field) this.#draft = undefined;
    this.#state = state;
    this.element.hidden = !field;
    if (!field) return;
    const { say } = context.speech;
    const label = field.jql === 'text' ? say('filters.search') : say('filters.search-in', { field: field.label });
    setAttributes(this.#input, { 'aria-label': label, placeholder: state.placeholder || label });
    this.#input.disabled = state.isDisabled || !reading.isSound;
    this.#input.readOnly = state.isLocked;

    const condition = this.filterIn(reading, field)?.condition;
    const words = condition?.kind === 'test' ? (condition.values[0] ?? '') : '';
    // What is being typed stays, and so does a space at its end.
    const isShown = escapeText(this.#input.value.trim()) === escapeText(words.trim());
    if (this.#timer === undefined && !isShown) this.#input.value = words;
  }

  /** Puts what has been typed into the query now. */
  flush(): void {
    if (this.#timer === undefined) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const { context, reading, field } = this.#state as State;
    if (!field || !reading.isSound) return;
    if (!this.#draft?.knows(reading.text))
      this.#draft = new Draft(context, reading, field, searchFilter(reading, field));
    const draft = this.#draft;
    const words = this.#input.value.trim();
    this.edit(() => draft.textWith(words ? { kind: 'test', name: 'contains', values: [words] } : undefined));
  }

  /** Drops what has been typed and is not yet in the query. */
  cancel(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
