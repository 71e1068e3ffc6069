import { make } from '../../control/index.js';
import type { Context } from '../context.js';
import type { Caption } from './captions.js';
import { button, setAttributes } from './dom.js';
import { avatar, icon } from './icons.js';

/** Far more than fits, and little enough to lay out. */
const MAX_LENGTH = 1000;

export interface ChipState extends Caption {
  part: string;
  problem?: { severity: string; message: string } | undefined;
  isRemovable: boolean;
  isDisabled: boolean;
}

/** A button that opens a picker, and one that removes what it stands for. */
export class Chip {
  readonly element = make('div', { class: 'pill' });
  readonly opener: HTMLButtonElement;
  readonly #remover: HTMLButtonElement;
  #shown = '';
  /** All that it says. */
  text = '';

  constructor(onOpen: () => void, onRemove: () => void) {
    this.opener = button({ class: 'opener', 'aria-haspopup': 'dialog', 'aria-expanded': 'false' }, onOpen);
    this.#remover = button({ class: 'remove', part: 'remove' }, onRemove, icon('remove'));
    this.element.append(this.opener);
    this.element.addEventListener('keydown', ({ key, repeat }) => {
      // A key that is held down would go on to remove the next chip, which gets the focus.
      if ((key === 'Delete' || key === 'Backspace') && !repeat && this.#remover.parentNode) onRemove();
    });
  }

  show(state: ChipState, { speech: { say } }: Context): void {
    const shown = JSON.stringify([state, say('filters.remove')]);
    if (shown === this.#shown) return;
    this.#shown = shown;
    const { head, values, rest, problem } = state;
    const words = make('span', { class: state.isCode ? 'words code' : 'words', dir: 'auto' });
    if (head) words.append(make('span', { class: 'head' }, head), values.length > 0 ? ' ' : '');
    values.forEach(({ label, person, after }, index) => {
      if (index > 0) words.append(say('filters.between-values'));
      if (person) words.append(avatar(label, person.image));
      words.append(make('bdi', {}, label.slice(0, MAX_LENGTH)), after ? icon(after) : '');
    });
    const more = rest ? [' ', make('bdi', { class: 'rest', dir: 'ltr' }, `+${rest}`)] : [];
    this.opener.replaceChildren(icon(problem ? 'problem' : state.icon), words, ...more);
    this.text = state.spoken ?? this.opener.textContent ?? '';

    this.opener.disabled = state.isDisabled;
    setAttributes(this.opener, {
      title: problem ? `${this.text}\n${problem.message}` : this.text,
      'aria-label': state.spoken ?? null,
    });
    setAttributes(this.element, { part: state.part, 'data-problem': problem?.severity ?? null });
    this.element.classList.toggle('unset', values.length === 0);
    setAttributes(this.#remover, { 'aria-label': say('filters.remove', { filter: this.text }) });
    if (!state.isRemovable) this.#remover.remove();
    else if (!this.#remover.parentNode) this.element.append(this.#remover);
  }
}
