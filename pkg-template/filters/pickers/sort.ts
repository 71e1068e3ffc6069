// The sort: its keys, each with a direction, and the fields that can take the place of the first.
import type { OrderByField } from '../../common/index.js';
import { make } from '../../control/index.js';
import type { Op } from '../../core/index.js';
import type { Context } from '../context.js';
import { sourceOf } from '../query/condition.js';
import type { Reading } from '../query/read.js';
import { sortBy } from '../query/write.js';
import type { Caption } from '../view/chip.js';
import { arrange, button, setAttributes, setText } from '../view/dom.js';
import { icon } from '../view/icons.js';
import { fieldPicker } from './field.js';
import type { Picker } from './picker.js';

const MAX_KEYS_ON_CHIP = 2;
const MAX_KEYS = 20;
const DIRECTIONS = [
  ['ASC', 'filters.sort.ascending'],
  ['DESC', 'filters.sort.descending'],
] as const;

const fieldOf = (key: OrderByField, { text }: Reading, { fields }: Context) =>
  fields.written(sourceOf(text, key.field));

export function sortCaption(reading: Reading, context: Context): Caption & { spoken?: string } {
  const { say } = context.speech;
  const { sort } = reading;
  if (sort.length === 0) return { icon: 'sort', head: say('filters.sort'), values: [] };
  const keys = sort.slice(0, MAX_KEYS_ON_CHIP);
  const values = keys.map((key) => ({ label: fieldOf(key, reading, context).label, after: key.direction?.value }));
  const head = say('filters.chip', { field: say('filters.sort') });
  const spoken = values.map(({ label, after }) => {
    const word = DIRECTIONS.find(([direction]) => direction === after)?.[1];
    return word ? `${label} (${say(word)})` : label;
  });
  const rest = sort.length - keys.length;
  const words = `${head} ${spoken.join(say('filters.between-values'))}${rest ? ` +${rest}` : ''}`;
  return { icon: 'sort', head, values, rest, spoken: words };
}

export function sortPicker(context: Context, reading: () => Reading, apply: (ops: Op[]) => void): Picker {
  const { say } = context.speech;
  const keys = make('div', { class: 'keys' });
  const list = fieldPicker(context, {
    label: say('filters.sort'),
    place: 'ORDER BY ',
    choose: (field) => apply(sortBy(reading(), field, context.fields)),
    isSelected(field) {
      const [first] = reading().sort;
      return first !== undefined && fieldOf(first, reading(), context).key === field.key;
    },
  });

  /** The row for the key at an index, whichever that is by then. */
  function keyRow(index: number) {
    const at = () => reading().sort[index]?.position ?? null;
    const label = make('bdi', { class: 'label' });
    const directions = DIRECTIONS.map(([direction, word]) => {
      const turn = () => apply([{ op: 'setOrderDirection', direction, at: at() }]);
      return button({ 'aria-label': say(word), title: say(word) }, turn, icon(direction));
    });
    const remove = () => {
      list.elements[0]?.querySelector('input')?.focus();
      apply([{ op: 'removeOrderField', at: at() }]);
    };
    const remover = button({ class: 'remove' }, remove, icon('remove'));
    const element = make('div', { role: 'group' }, label, make('div', { class: 'modes' }, ...directions), remover);
    const show = (key: OrderByField) => {
      const name = fieldOf(key, reading(), context).label;
      setText(label, name);
      setAttributes(element, { 'aria-label': name });
      setAttributes(remover, { 'aria-label': say('filters.remove', { filter: name }) });
      directions.forEach(
        (one, at) => void setAttributes(one, { 'aria-pressed': key.direction?.value === DIRECTIONS[at]?.[0] }),
      );
      return element;
    };
    return show;
  }

  const rows: ReturnType<typeof keyRow>[] = [];
  function update(): void {
    const shown = reading().sort.slice(0, MAX_KEYS);
    while (rows.length < shown.length) rows.push(keyRow(rows.length));
    arrange(
      keys,
      shown.flatMap((key, index) => rows[index]?.(key) ?? []),
    );
    list.update();
  }
  update();
  return { elements: [keys, ...list.elements], update };
}
