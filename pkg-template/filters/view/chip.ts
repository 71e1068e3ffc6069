import { make } from '../../control/index.js';
import type { Context } from '../context.js';
import type { Condition } from '../query/condition.js';
import type { Field } from '../query/field.js';
import { button, setAttributes } from './dom.js';
import { avatar, type IconName, icon, iconOf } from './icons.js';
import { type Named, nameItem, summary } from './phrases.js';

const MAX_VALUES = 3;
/** Far more than fits, and little enough to lay out. */
const MAX_LENGTH = 1000;

/** What a chip says. */
export interface Caption {
  icon: IconName;
  /** The field, or what else comes before the values. */
  head?: string;
  values: (Named & { after?: IconName | undefined })[];
  /** How many more values there are. */
  rest?: number;
  /** It is JQL, not words. */
  isCode?: boolean;
}

export interface ChipState extends Caption {
  part: string;
  /** For a chip whose icons say something that its text does not. */
  spoken?: string | undefined;
  problem?: { severity: string; message: string } | undefined;
  isRemovable: boolean;
  isDisabled: boolean;
}

export function captionOf(field: Field, condition: Condition | undefined, context: Context): Caption {
  const { say } = context.speech;
  const caption = (values: Named[], key: 'filters.chip' | 'filters.chip.not' = 'filters.chip') => ({
    icon: iconOf(field),
    head: values.length > 0 ? say(key, { field: field.label }) : field.label,
    values,
  });
  if (!condition) return caption([]);
  if (condition.kind === 'test' && field.kind === 'duration') {
    // Without a unit, a duration is in minutes.
    const values = condition.values.map((one) => (Number.isNaN(+one) ? one : context.speech.length(+one, 'minute')));
    return caption([{ label: summary({ ...condition, values }, context.speech) }]);
  }
  if (condition.kind !== 'choice') return caption([{ label: summary(condition, context.speech) }]);
  const { items, negated } = condition;
  if (items.length === 1 && items[0]?.kind === 'empty') {
    return caption([{ label: say(negated ? 'filters.test.filled' : 'filters.test.empty') }]);
  }
  const ownWords = [say('filters.test.empty'), say('filters.test.filled')].map((word) => word.toLowerCase());
  const values = items.slice(0, MAX_VALUES).map((item) => {
    const { label, person } = nameItem(item, field, context);
    // It would pass for two values, or for none. A person is set off by a picture.
    const misleads = label.includes(say('filters.between-values')) || ownWords.includes(label.toLowerCase());
    return { label: item.kind === 'value' && !person && misleads ? `"${label}"` : label, person };
  });
  return { ...caption(values, negated ? 'filters.chip.not' : 'filters.chip'), rest: items.length - values.length };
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
