// The sort keys of one field.

import { sql } from 'kysely';
import type { Direction } from '../adapter/index.js';
import { foldCase } from '../common/index.js';
import { foldingPairs } from '../matching/index.js';
import { isJson, isNumber, isText } from './column-type.js';
import { isTextual, type Sql } from './dialect.js';
import type { Values } from './values.js';

export interface SortKeys {
  keys: Sql[];
  /** Whether they are null only where the field is empty, so that nothing else needs moving to the end. */
  followColumn: boolean;
}

/** Whether the database's own order of the column's type is the field's. */
function sortsNatively({ dialect, field: { order }, type, select }: Values): boolean {
  // PostgreSQL has no min() for these two.
  if (type === 'uuid' || type === 'boolean') return !order && !select;
  if (typeof type !== 'object' || !order || dialect.name === 'sqlite') return false;
  const names = order.map(foldCase);
  const isDistinct = new Set(names).size === names.length && !names.includes('');
  return (
    isDistinct && names.length === type.enum.length && type.enum.every((label, at) => foldCase(label) === names[at])
  );
}

/** Ranks the labels themselves, since a cast of an enum to text is slow and cannot be indexed. */
function enumKey(stored: Sql, labels: readonly string[], order: readonly string[]): Sql {
  const names = order.map(foldCase);
  const ranks = labels.flatMap((label) => {
    const rank = names.indexOf(foldCase(label));
    return rank < 0 ? [] : sql`when ${label} then ${sql.lit(rank)}`;
  });
  return ranks.length > 0 ? sql`case ${stored} ${sql.join(ranks, sql` `)} end` : sql`cast(null as integer)`;
}

function textKey({ dialect, field, stored, type }: Values): Sql {
  if (field.order && typeof type === 'object' && !type.isDomain) return enumKey(stored, type.enum, field.order);
  const text = dialect.text(stored, type);
  if (!field.order) return sql`nullif(${dialect.fold(text, foldingPairs())}, '')`;
  if (field.order.length === 0) return sql`cast(null as integer)`;
  const names = field.order.map(foldCase);
  const ranks = names.map((name, rank) => sql`when ${name} then ${sql.lit(rank)}`);
  return sql`case ${dialect.fold(text, foldingPairs(names.join('')))} ${sql.join(ranks, sql` `)} end`;
}

export function sortKeys(values: Values, direction: Direction): SortKeys {
  const { dialect, field, stored, type, list, select } = values;
  const first = (key: Sql) => (select ? select(direction === 'asc' ? sql`min(${key})` : sql`max(${key})`) : key);
  if (!isTextual(field)) {
    const { value, sortKeys: keys = [value] } = dialect.scale(field, stored, type);
    if (select) return { keys: [first(value)], followColumn: false };
    // What cannot be read as a number or a date is empty, though the column is not null.
    const isParsed = dialect.name === 'sqlite' || isJson(type) || (isText(type) && field.storage !== 'iso');
    return { keys, followColumn: !isParsed };
  }
  if (sortsNatively(values) && !(select && typeof type === 'object' && type.isDomain)) {
    return { keys: [first(stored)], followColumn: !select };
  }
  const keys = [first(textKey(values))];
  if (field.hasType || field.order) return { keys, followColumn: false };
  // An untyped column may hold numbers, which must not sort as text. So may JSON that is no list.
  if (list && isJson(field.columnType) && dialect.name === 'postgres') keys.unshift(dialect.ifNumber(list, 'json'));
  if (!select && (!type || isNumber(type) || isJson(type))) keys.unshift(dialect.ifNumber(stored, type));
  return { keys, followColumn: false };
}

/**
 * Empty values come last in both directions. PostgreSQL cannot read an ordinary index that way when descending, so it
 * is only asked to where there can be any: `isPresent` says that the query's condition rules them out.
 */
export function orderSql(values: Values, direction: Direction, isPresent: boolean): Sql {
  const { keys, followColumn } = sortKeys(values, direction);
  const nulls = followColumn && (isPresent || values.isRequired) ? '' : ' nulls last';
  return sql.join(keys.map((key) => sql`${key} ${sql.raw(direction === 'asc' ? 'asc' : 'desc')}${sql.raw(nulls)}`));
}
