// Dates in a column that has no date type.

import type { Value } from '../adapter/index.js';
import { isInteger } from './column-type.js';
import type { Scale, SqlField } from './dialect.js';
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
