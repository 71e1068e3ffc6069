// WAS and CHANGED.

import type { MemoryField } from '../../memory/filter.js';
import { HISTORY, isHistory } from '../../operators.js';
import { type Refuse, refusing, refusingWith } from '../../placed.js';
import type { HistoryPredicate, Operand } from '../../types.js';
import { isClass, NAME_OPERATORS } from '../kinds.js';
import { field, keysOf, titleOf } from '../values.js';
import { allUpdates, knownUpdates } from './changelog.js';
import { type Held, Timeline, type Tracked } from './timeline.js';

type Predicate = (row: unknown) => boolean;

/** A clause's predicates, all of which must hold for one change or span. */
interface Demands {
  /** The first and the last millisecond that count. */
  first: number;
  last: number;
  by: ((author: Held) => boolean)[];
  from: ((value: Held) => boolean)[];
  to: ((value: Held) => boolean)[];
}

function isAmong(operand: Operand, emptyName: string | undefined, refuse: Refuse): (held: Held) => boolean {
  const values = [operand].flat();
  if (values.some(isClass)) {
    refuse('invalid-value', 'A changelog has only names and ids, so this function cannot be used with WAS or CHANGED');
  }
  const wanted = new Set(keysOf(values));
  const takesEmpty = values.includes(null) || (emptyName !== undefined && wanted.has(emptyName));
  return (held) => (held ? [...held].some((name) => wanted.has(name)) : takesEmpty);
}

function readDemands(predicates: HistoryPredicate[], tracked: Tracked, refuse: Refuse): Demands {
  const demands: Demands = { first: -Infinity, last: Infinity, by: [], from: [], to: [] };
  const narrow = (first: number, last: number) => {
    demands.first = Math.max(demands.first, first);
    demands.last = Math.min(demands.last, last);
  };
  for (const { operator, value } of predicates) {
    switch (operator) {
      case 'after':
        narrow(value.getTime() + 1, Infinity);
        break;
      case 'before':
        narrow(-Infinity, value.getTime() - 1);
        break;
      case 'on':
      case 'during':
        narrow(value[0].getTime(), value[1].getTime());
        break;
      default:
        demands[operator].push(isAmong(value, operator === 'by' ? undefined : tracked.emptyName, refuse));
    }
  }
  return demands;
}

function changed(tracked: Tracked, { first, last, by, from, to }: Demands, refuse: Refuse): Predicate {
  const isTimed = first > -Infinity || last < Infinity;
  return (row) =>
    new Timeline(row, tracked, knownUpdates(row, refuse)).changes.some((change) => {
      if (!by.every((test) => test(change.author))) return false;
      if (!from.every((test) => change.from.some(test)) || !to.every((test) => change.to.some(test))) return false;
      if (isTimed && Number.isNaN(change.time)) {
        refuse('unsupported-operator', `This webhook's body for ${titleOf(row)} has no \`timestamp\``);
      }
      return !isTimed || (change.time >= first && change.time <= last);
    });
}

function was(tracked: Tracked, operand: Operand, { first, last, by, from, to }: Demands, refuse: Refuse): Predicate {
  if (from.length + to.length > 0) refuse('unsupported-operator', 'FROM and TO go only with CHANGED');
  const isWanted = isAmong(operand, tracked.emptyName, refuse);
  return (row) => {
    const lacks = (id: string) =>
      refuse('unsupported-operator', `This condition needs the field \`${id}\` of ${titleOf(row)}: fetch it too`);
    const updates = allUpdates(row, refuse);
    const timeline = new Timeline(row, tracked, updates);
    if (tracked.isRequired && timeline.changes.length === 0 && !field(tracked.id)(row)) lacks(tracked.id);
    const spans = timeline
      .spans()
      .filter(({ value, author }) => isWanted(value) && by.every((test) => test(author)))
      // A value that was replaced in the same instant was still held.
      .filter(({ start, end }) => first <= last && (end > first || start >= first));
    if (spans.some(({ start }) => start <= last)) return true;
    if (!spans.some(({ start }) => Number.isNaN(start))) return false;
    // An issue is at least as old as its first update.
    return (updates[0]?.time ?? Infinity) <= last || lacks('created');
  };
}

/** The field, answering WAS and CHANGED as well. */
export function withHistory(present: MemoryField, tracked: Tracked): MemoryField {
  return {
    ...present,
    operators: [...(present.operators ?? NAME_OPERATORS), ...HISTORY],
    resolve: refusing((refuse) => (operator, value, predicates, context) => {
      if (!isHistory(operator)) return refusingWith(present.resolve, refuse)?.(operator, value, predicates, context);
      // The base builds these from their opposites.
      if (operator.startsWith('was not')) return undefined;
      const demands = readDemands(predicates, tracked, refuse);
      return value === undefined ? changed(tracked, demands, refuse) : was(tracked, value, demands, refuse);
    }),
  };
}
