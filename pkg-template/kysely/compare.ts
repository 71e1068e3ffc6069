// Comparisons and sort keys for one field.

import { sql } from 'kysely';
import type { Comparison, Direction, Value } from '../adapter/index.js';
import { foldCase, foldingPairs } from '../matching/index.js';
import type { Dialect, Sql, SqlType } from './dialect.js';
import { type SqlField, valuesOf } from './values.js';

/** A longer list travels as one JSON parameter, so that no limit on parameters applies to it. */
const SHORT_LIST = 100;

/** NUL and halves of surrogate pairs: no column holds them, and drivers fail on them or alter them. */
const UNSTORABLE = /[\0\p{Cs}]/u;

const isTextual = ({ type }: SqlField) => type === 'string' || type === 'text';

function among(dialect: Dialect, value: Sql, list: (string | number)[], type: SqlType): Sql {
  const distinct = Array.from(new Set(list));
  if (distinct.length === 0) return sql`1 = 0`;
  if (distinct.length > SHORT_LIST) return sql`${value} in (${dialect.boundItems(JSON.stringify(distinct), type)})`;
  const bound = distinct.map((item) => dialect.bind(item, type));
  return bound.length === 1 ? sql`${value} = ${bound[0]}` : sql`${value} in (${sql.join(bound)})`;
}

/** A number or date in comparable form. */
function measure(dialect: Dialect, field: SqlField, stored: Sql): { value: Sql; type: SqlType } {
  if (field.type !== 'date' && field.type !== 'datetime') return { value: stored, type: 'numeric' };
  if (field.storage) return { value: stored, type: field.storage === 'epoch' ? 'numeric' : 'text' };
  return dialect.time(stored, field.type);
}

function toParameter(value: Value, type: SqlType): string | number {
  if (typeof value === 'number') return value;
  if (type === 'numeric') return new Date(value).getTime();
  return typeof value === 'string' ? value : value.toISOString();
}

function testText(dialect: Dialect, stored: Sql, comparison: Comparison): Sql {
  const text = dialect.text(stored);
  if (comparison.operator === '~') return dialect.search(text, comparison.term);
  if (comparison.operator !== 'in') return sql`coalesce(${text}, '') <> ''`;
  const list = (comparison.values as string[]).filter((value) => !UNSTORABLE.test(value)).map(foldCase);
  // Only the letters of these values need folding: a text with any other cannot be equal anyway.
  return among(dialect, dialect.fold(text, foldingPairs(list.join(''))), list, 'text');
}

function testMeasure(dialect: Dialect, field: SqlField, stored: Sql, comparison: Comparison): Sql {
  const { value, type } = measure(dialect, field, stored);
  // PostgreSQL keeps microseconds, which must not fall between endOfDay() and the next startOfDay().
  const isFine = type === 'timestamptz';
  if (comparison.operator === 'in') {
    const list = comparison.values.map((item) => toParameter(item, type));
    return among(dialect, isFine ? sql`date_trunc('milliseconds', ${value})` : value, list, type);
  }
  if (comparison.operator === 'present' || comparison.operator === '~') return sql`${value} is not null`;
  const bound = toParameter(comparison.value, type);
  const isUpperEdge = isFine && (comparison.operator === '<=' || comparison.operator === '>');
  const parameter = dialect.bind(isUpperEdge ? String(bound).replace('Z', '999Z') : bound, type);
  return sql`${value} ${sql.raw(comparison.operator)} ${parameter}`;
}

export function comparisonSql(dialect: Dialect, field: SqlField, comparison: Comparison): Sql {
  const { stored, select } = valuesOf(field, dialect);
  const test = isTextual(field)
    ? testText(dialect, stored, comparison)
    : testMeasure(dialect, field, stored, comparison);
  return select ? sql`exists ${select(sql`1`, test)}` : test;
}

function sortValue(dialect: Dialect, field: SqlField, stored: Sql): Sql {
  if (!isTextual(field)) return measure(dialect, field, stored).value;
  const text = dialect.text(stored);
  if (!field.order) return sql`nullif(${dialect.fold(text, foldingPairs())}, '')`;
  if (field.order.length === 0) return sql`cast(null as integer)`;
  const names = field.order.map(foldCase);
  const ranks = names.map((name, rank) => sql`when ${name} then ${sql.lit(rank)}`);
  return sql`case ${dialect.fold(text, foldingPairs(names.join('')))} ${sql.join(ranks, sql` `)} end`;
}

export function orderSql(dialect: Dialect, field: SqlField, direction: Direction): Sql {
  const { stored, select } = valuesOf(field, dialect);
  const value = sortValue(dialect, field, stored);
  const key = select ? select(direction === 'asc' ? sql`min(${value})` : sql`max(${value})`) : value;
  const sorted = (by: Sql) => (direction === 'asc' ? sql`${by} asc nulls last` : sql`${by} desc nulls last`);
  // An untyped column may hold numbers, which must not sort as text.
  return field.hasType || field.order || select
    ? sorted(key)
    : sql`${sorted(dialect.ifNumber(stored))}, ${sorted(key)}`;
}
