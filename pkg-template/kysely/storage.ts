// Dates in a column that has no date type, and the blanks that such a column can hold.

import { sql } from 'kysely';
import type { Value } from '../adapter/index.js';
import { isInteger } from './column-type.js';
import type { Scale, Sql, SqlField } from './dialect.js';
import type { ColumnType } from './types.js';

export const toEpoch = (value: Value): number => new Date(value).getTime();
export const toIso = (value: Value): string => (value instanceof Date ? value.toISOString() : String(value));

export function storageOf(field: SqlField, type: ColumnType | undefined): SqlField['storage'] {
  return field.storage ?? (field.type === 'datetime' && isInteger(type) ? 'epoch' : undefined);
}

/** The same scale, for values that are converted first. */
export function converting(scale: Scale, convert: (value: Value) => Value): Scale {
  return {
    ...scale,
    among: (values) => scale.among(values.map(convert)),
    compare: (operator, value) => scale.compare(operator, convert(value)),
  };
}

/** The same scale, for a column where an empty value may be text, which compares as less or more than all others. */
export function exceptBlanks(scale: Scale, isBlank: Sql): Scale {
  const { value } = scale;
  return {
    value: sql`case when not (${isBlank}) then ${value} end`,
    isEmpty: sql`(${value} is null or ${isBlank})`,
    // The bare column, so that an index still gives the order.
    sortKeys: [value],
    among: scale.among,
    compare: (operator, bound) => sql`(${scale.compare(operator, bound)} and not (${isBlank}))`,
  };
}
