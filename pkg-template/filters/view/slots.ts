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

/**
 * Where "Add filter" works on a field: in its pinned chip if that is empty, or else in a new one. A second choice of
 * values would contradict the first if the field holds only one, so then it is in the first.
 */
export function slotToAdd(slots: readonly Slot[], field: Field): Slot {
  const own = slots.filter((slot) => slot.field?.key === field.key);
  const isChoice = ({ filter }: Slot) => filter?.condition?.kind === 'choice' && !filter.condition.negated;
  const present = own.find((slot) => !slot.filter || (isChoice(slot) && field.holdsOne));
  return present ?? { key: `${field.key} ${own.length}`, field };
}

/** A slot, with the text of its filter. */
export interface Placed {
  slot: Slot;
  jql: string;
}

/**
 * For each slot, the earlier one whose chip it takes over. Keys count the filters of a field, so they shift when one
 * goes. A chip that followed its key would come to stand for another filter between the two halves of a click.
 */
export function forerunners<Old extends Placed>(now: readonly Placed[], before: readonly Old[]): (Old | undefined)[] {
  if (now.length === before.length) return [...before];
  const left = [...before];
  const take = (fits: (old: Old) => boolean) => {
    const index = left.findIndex(fits);
    return index < 0 ? undefined : left.splice(index, 1)[0];
  };
  const unchanged = now.map(({ jql }) => take((old) => jql !== '' && old.jql === jql));
  return now.map(({ slot }, index) => unchanged[index] ?? take((old) => old.slot.key === slot.key));
}
