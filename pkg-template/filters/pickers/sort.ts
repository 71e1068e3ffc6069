// The sort: its keys, each with a direction, and the fields that can take the place of the first.
import type { OrderByField } from '../../common/index.js';
import { make } from '../../control/index.js';
import type { Op } from '../../core/index.js';
import type { Context } from '../context.js';
import type { Reading } from '../query/read.js';
import { sortBy } from '../query/write.js';
import { arrange, button, setAttributes, setText } from '../view/dom.js';
import { icon } from '../view/icons.js';
import { directionName } from '../view/phrases.js';
import { fieldPicker } from './field.js';
import type { Picker } from './picker.js';

const MAX_KEYS = 20;
const DIRECTIONS = ['ASC', 'DESC'] as const;

export function sortPicker(context: Context, reading: () => Reading, apply: (ops: Op[]) => void): Picker {
  const { say } = context.speech;
  const keys = make('div', { class: 'keys' });
  const list = fieldPicker(context, {
    label: say('filters.sort'),
    place: 'ORDER BY ',
    choose: (field) => apply(sortBy(reading(), field, context.fields)),
    isSelected(field) {
      const [first] = reading().sort;
      return first !== undefined && context.fields.of(first, reading().text).key === field.key;
    },
  });

  /** Makes the row for whichever key stands at an index, and gives the function that draws it. */
  function keyRow(index: number) {
    const at = () => reading().sort[index]?.position ?? null;
    const label = make('bdi', { class: 'label' });
    const directions = DIRECTIONS.map((direction) => {
      const turn = () => apply([{ op: 'setOrderDirection', direction, at: at() }]);
      const name = directionName(direction, context.speech);
      return button({ 'aria-label': name, title: name }, turn, icon(direction));
    });
    const remove = () => {
      list.elements[0]?.querySelector('input')?.focus();
      apply([{ op: 'removeOrderField', at: at() }]);
    };
    const remover = button({ class: 'remove' }, remove, icon('remove'));
    const element = make('div', { role: 'group' }, label, make('div', { class: 'modes' }, ...directions), remover);
    return (key: OrderByField) => {
      const name = context.fields.of(key, reading().text).label;
      setText(label, name);
      setAttributes(element, { 'aria-label': name });
      setAttributes(remover, { 'aria-label': say('filters.remove', { filter: name }) });
      for (const [place, one] of directions.entries()) {
        setAttributes(one, { 'aria-pressed': key.direction?.value === DIRECTIONS[place] });
      }
      return element;
    };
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
