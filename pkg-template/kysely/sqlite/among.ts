import { sql } from 'kysely';
import { SHORT_LIST, type Sql } from '../dialect.js';
import { anyOf } from '../logic.js';

export function among(value: Sql, list: (string | number)[]): Sql {
  const distinct = Array.from(new Set(list));
  if (distinct.length === 0) return anyOf([]);
  if (distinct.length > SHORT_LIST) return sql`${value} in (select value from json_each(${JSON.stringify(distinct)}))`;
  return distinct.length === 1 ? sql`${value} = ${distinct[0]}` : sql`${value} in (${sql.join(distinct)})`;
}
