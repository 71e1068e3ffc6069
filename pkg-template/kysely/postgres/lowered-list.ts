// A list with its ASCII in lower case, for a GIN index that ignores case.

import { sql } from 'kysely';
import type { Sql } from '../dialect.js';

/** Tables are indexed by this name, so what the function does must never change. */
export const LOWER_LIST = 'jql_lower';

export const loweredList = (list: Sql): Sql => sql`${sql.raw(LOWER_LIST)}(${list})`;

/** An index needs a function, because PostgreSQL does not take the cast of an array to text for immutable. */
export function loweringFunction(type: 'text[]' | 'jsonb'): string {
  const body = `select cast(lower(cast($1 as text) collate "C") as ${type})`;
  return `create or replace function ${LOWER_LIST}(${type}) returns ${type} language sql immutable parallel safe as '${body}'`;
}
