// Getting a field's values out of a row.

import { isSet } from '../../common/index.js';
import { toDay, toInstant } from '../instant.js';
import { isTextual } from '../operators.js';
import type { FieldType } from '../types.js';
import { decoderOf, type StoredField } from './drivers.js';

export type Properties = Record<string, unknown>;

/** The column as a plain property name, if that is all it is. */
export function plainKey(column: unknown): string | undefined {
  return typeof column === 'string' && !column.includes('.') ? column : undefined;
}

export interface ColumnField extends StoredField {
  name: string;
  column: unknown;
}

export function columnReader(field: ColumnField): (row: unknown) => unknown {
  const [read, decode] = [cellReader(field), decoderOf(field)];
  return decode ? (row) => decode(read(row)) : read;
}

function cellReader({ name, column }: ColumnField): (row: unknown) => unknown {
  if (typeof column === 'function') return column as (row: unknown) => unknown;
  if (typeof column !== 'string') {
    throw new TypeError(`config.fields[${JSON.stringify(name)}].column must be a string or a function`);
  }
  if (plainKey(column) !== undefined) return (row) => (row as Properties)[column];
  const path = column.split('.');
  return (row) => path.reduce(step, row) ?? (row as Properties)[column];
}

/** One step of a path. A step into an array is taken in each of its items. */
function step(value: unknown, key: string): unknown {
  if (Array.isArray(value) && !(key in value)) return value.flatMap((item) => step(item, key));
  return (value as Properties | null | undefined)?.[key];
}

/** Ends a cell that has only some of its values. If none of those passes a test, the answer is not known. */
export class MissingValues {
  constructor(readonly refuse: () => never) {}
}

/** The values of a multi-valued cell, or `undefined` for a single one. */
export function itemsOf(cell: unknown): unknown[] | undefined {
  if (Array.isArray(cell)) return cell;
  return isSet(cell) ? Array.from(cell) : undefined;
}

/** A value of a `string` or `text` field, or `undefined` if it is none. */
export function toText(value: unknown): string | undefined {
  const type = typeof value;
  return type === 'string' || type === 'number' || type === 'boolean' || type === 'bigint' ? String(value) : undefined;
}

function toNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  // Drivers deliver big and exact numbers as text.
  return typeof value === 'bigint' || (typeof value === 'string' && value.trim()) ? Number(value) : Number.NaN;
}

/** How a value of this type becomes a number, with NaN for empty; `undefined` for the textual types. */
export function numberReader(type: FieldType): ((value: unknown) => number) | undefined {
  if (isTextual(type)) return undefined;
  return type === 'datetime' ? toInstant : type === 'date' ? toDay : toNumber;
}
