// What follows from a column's type, in any database.

import type { ColumnType, TableField } from './types.js';

const INTEGER_BITS = { smallint: 16, integer: 32, bigint: 64 };

export const COLUMN_TYPES: readonly ColumnType[] = [
  ...(['text', 'char', 'citext', 'uuid', 'boolean', 'smallint', 'integer', 'bigint', 'numeric'] as const),
  ...(['real', 'double', 'interval', 'date', 'timestamp', 'timestamptz', 'json', 'jsonb'] as const),
];

type MaybeType = ColumnType | undefined;

export const isText = (type: MaybeType): boolean => type === 'text' || type === 'char' || type === 'citext';
export const isJson = (type: MaybeType): boolean => type === 'json' || type === 'jsonb';
export const isInteger = (type: MaybeType): type is keyof typeof INTEGER_BITS =>
  type === 'smallint' || type === 'integer' || type === 'bigint';
export const isNumber = (type: MaybeType): boolean =>
  isInteger(type) || type === 'numeric' || type === 'real' || type === 'double';

/** Whether this is how a database spells an integer of this type. */
export function spellsInteger(text: string, type: keyof typeof INTEGER_BITS): boolean {
  return /^(0|-?[1-9]\d{0,18})$/.test(text) && BigInt.asIntN(INTEGER_BITS[type], BigInt(text)) === BigInt(text);
}

/** Whether this is how JavaScript spells a number. */
export const spellsNumber = (text: string): boolean => Number.isFinite(Number(text)) && String(Number(text)) === text;

/** A column of a table, as its catalogue describes it. */
export interface TableColumn {
  name: string;
  field: TableField;
  /** False for binary data and other types that mean nothing as text. */
  isComparable: boolean;
}

/** The field for a column of this type. Text gets no `type`, so that it takes both `=` and `~`. */
export function fieldOfType(columnType: ColumnType): TableField {
  if (typeof columnType === 'object') return { type: 'string', order: columnType.enum, columnType };
  if (columnType === 'boolean') return { type: 'string', values: ['true', 'false'], columnType };
  if (columnType === 'uuid') return { type: 'string', columnType };
  if (columnType === 'date') return { type: 'date', columnType };
  if (columnType === 'timestamp' || columnType === 'timestamptz') return { type: 'datetime', columnType };
  if (columnType === 'interval') return { type: 'duration', columnType };
  if (isJson(columnType)) return { many: true, columnType };
  return isNumber(columnType) ? { type: 'number', columnType } : { columnType };
}
