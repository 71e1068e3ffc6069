// Values as parameters.

import { sql } from 'kysely';
import { SHORT_LIST, type Sql } from '../dialect.js';
import { anyOf } from '../logic.js';

type Item = string | number;

/** Makes a value of the right type from a parameter, or from text. */
export type Typing = (value: Sql) => Sql;

export const castTo =
  (type: string): Typing =>
  (value) =>
    sql`cast(${value} as ${sql.raw(type)})`;

/**
 * `value`, converted to the type that it shares with the column, where the config does not tell that type. PostgreSQL
 * reduces this to a constant before it plans, so an index still serves.
 */
export const typedLike = (column: Sql, value: Sql): Sql => sql`case when false then ${column} else ${value} end`;

/** A list as text, which every driver passes on unchanged and PostgreSQL reads as the array that it needs. */
export function arrayOf(list: Item[]): string {
  return `{${Array.from(new Set(list), (item) => `"${String(item).replace(/["\\]/g, '\\$&')}"`)}}`;
}

/** Whether a value is in a list whose items take its type. */
export function among(value: Sql, list: Item[]): Sql {
  if (list.length === 0) return anyOf([]);
  return list.every((item) => item === list[0]) ? sql`${value} = ${list[0]}` : sql`${value} = any(${arrayOf(list)})`;
}

/** Whether a value is in a list whose items are given a type. */
export function amongTyped(value: Sql, list: Item[], typed: Typing): Sql {
  const distinct = Array.from(new Set(list));
  if (distinct.length === 0) return anyOf([]);
  if (distinct.length > SHORT_LIST) {
    const items = sql`unnest(cast(${arrayOf(distinct)} as text[])) as jql_values(jql_value)`;
    return sql`${value} in (select ${typed(sql`jql_value`)} from ${items})`;
  }
  const bound = distinct.map((item) => typed(sql`${item}`));
  return bound.length === 1 ? sql`${value} = ${bound[0]}` : sql`${value} in (${sql.join(bound)})`;
}
