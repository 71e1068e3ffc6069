// Which chips there are, and in what order.
import type { Field } from '../query/field.js';
import type { Filter, Reading } from '../query/read.js';

/** The place of a chip. It has a filter, a field or both. */
export interface Slot {
  /** Stays the same while the filter is edited, so that its chip does. */
  key: string;
  filter?: Filter | undefined;
  field?: Field | undefined;
  isPinned?: boolean;
}

/** The filter that the search box shows, in place of a chip. */
export function searchFilter({ filters, isSound }: Reading, field: Field | undefined): Filter | undefined {
  const isWords = ({ condition }: Filter) => condition?.kind === 'test' && condition.name === 'contains';
  return field && isSound ? filters.find((filter) => filter.field?.key === field.key && isWords(filter)) : undefined;
}

/** The pinned fields come first, each with its first filter if it has one. The rest follow as they are written. */
export function slotsOf(filters: readonly Filter[], pinned: readonly Field[]): Slot[] {
  const slots = new Map<string, Slot>();
  const counts = new Map<string, number>();
  for (const field of pinned) slots.set(`${field.key} 0`, { key: `${field.key} 0`, field, isPinned: true });
  for (const filter of filters) {
    const name = filter.field?.key ?? '';
    const count = counts.get(name) ?? 0;
    const key = `${name} ${count}`;
    counts.set(name, count + 1);
    slots.set(key, { ...slots.get(key), key, filter, field: filter.field });
  }
  return [...slots.values()];
}

/** The place for one more filter on a field: its pinned chip if that is empty, or else a new one. */
export function freeSlot(slots: readonly Slot[], field: Field): Slot {
  const own = slots.filter((slot) => slot.field?.key === field.key);
  return own.find(({ filter }) => !filter) ?? { key: `${field.key} ${own.length}`, field };
}
