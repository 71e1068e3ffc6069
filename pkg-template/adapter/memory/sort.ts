// Sorting rows the way the SQL adapter's ORDER BY does.

import { foldCase } from '../../common/index.js';
import { toInstant } from '../instant.js';
import type { Direction, FieldType } from '../types.js';
import { type ColumnField, columnReader, itemsOf, numberReader, toText } from './read.js';

type Key = string | number | undefined;

export interface SortKey {
  of(row: unknown): Key;
  sign: 1 | -1;
}

interface SortField extends ColumnField {
  type: FieldType;
  hasType: boolean;
  order?: readonly string[];
}

/** Databases order by code point. In UTF-16 that means moving the surrogates above the rest. */
function inCodePointOrder(text: string): string {
  return text.replace(/[\ud800-\uffff]/g, (unit) => {
    const code = unit.charCodeAt(0);
    return String.fromCharCode(code < 0xe000 ? code + 0x2000 : code - 0x800);
  });
}

function keyReader({ type, order }: SortField): (value: unknown) => Key {
  const toNumber = numberReader(type);
  if (toNumber) {
    return (value) => {
      const number = toNumber(value);
      return Number.isNaN(number) ? undefined : number;
    };
  }
  if (!order) return (value) => inCodePointOrder(foldCase(toText(value) ?? '')) || undefined;
  const ranks = new Map(order.map((name, rank) => [foldCase(name), rank] as const).reverse());
  return (value) => ranks.get(foldCase(toText(value) ?? ''));
}

function compare(a: Key, b: Key, sign: number): number {
  if (a === b) return 0;
  if (a === undefined || b === undefined) return a === undefined ? 1 : -1;
  const isLess = typeof a === typeof b ? a < b : typeof a === 'number';
  return isLess ? -sign : sign;
}

/** A row with several values sorts by the one that comes first in this direction. */
export function sortKey(field: SortField, direction: Direction): SortKey {
  const read = columnReader(field);
  const keyOf = keyReader(field);
  const isUntyped = !field.hasType && !field.order;
  const sign = direction === 'asc' ? 1 : -1;
  const earlier = (a: Key, b: Key) => (compare(a, b, sign) <= 0 ? a : b);
  return {
    sign,
    of(row) {
      const cell = read(row);
      const list = itemsOf(cell);
      if (list) return list.map(keyOf).reduce(earlier, undefined);
      // As in a database, an untyped column of numbers or dates does not sort as text.
      const number = isUntyped && typeof cell !== 'string' ? toInstant(cell) : Number.NaN;
      return Number.isNaN(number) ? keyOf(cell) : number;
    },
  };
}

/** A stable sort that reads each row's keys once. */
export function sortRows<Row>(rows: Row[], keys: SortKey[]): Row[] {
  if (keys.length === 0) return rows;
  const columns = keys.map((key) => ({ sign: key.sign, values: rows.map(key.of) }));
  const indexes = rows.map((_, index) => index);
  indexes.sort((a, b) => {
    for (const { sign, values } of columns) {
      const order = compare(values[a], values[b], sign);
      if (order !== 0) return order;
    }
    return 0;
  });
  return indexes.map((index) => rows[index] as Row);
}
