import { make } from '../../control/index.js';
import type { Context } from '../context.js';
import type { Field } from '../query/field.js';
import type { Place } from '../query/fields.js';
import { setAttributes, setText } from '../view/dom.js';
import { iconOf } from '../view/icons.js';
import { List, MAX_ROWS } from '../view/list.js';
import type { Picker } from './picker.js';

interface Settings {
  label: string;
  place: Place;
  choose(field: Field): void;
  isSelected?(field: Field): boolean;
}

/** A searchable list of the schema's fields. */
export function fieldPicker(
  { fields, speech: { say } }: Context,
  settings: Settings,
): Required<Omit<Picker, 'wanted'>> {
  const { label, place, choose, isSelected } = settings;
  const list = new List({ label, search: { label: say('filters.search-fields'), onInput: update } });
  const status = make('div', { class: 'status', role: 'status' });

  function update(): void {
    const found = fields.search(place, list.typed);
    const isAmbiguous = (field: Field) => found.some((other) => other !== field && other.label === field.label);
    list.show(
      found.slice(0, MAX_ROWS).map((field) => ({
        key: field.key,
        label: field.label,
        detail: isAmbiguous(field) ? field.id : undefined,
        icon: iconOf(field),
        selected: isSelected?.(field) ?? false,
        choose: () => choose(field),
      })),
    );
    const word = found.length === 0 ? 'filters.no-results' : found.length > MAX_ROWS && 'filters.truncated';
    setText(status, word ? say(word) : '');
    setAttributes(status, { 'data-state': word ? 'ready' : 'quiet' });
  }
  update();
  return { elements: [list.searchBox, list.box, status], update };
}
