import type { Expression, RawBuilder } from 'kysely';
import type { SearchTerm } from '../matching/index.js';

export type Sql = Expression<unknown>;
export type SqlType = 'text' | 'numeric' | 'timestamptz' | 'date';

/** What differs between databases. */
export interface Dialect {
  /** A stored value as text that compares by code point. */
  text(stored: Sql): Sql;
  /** Lower-cases ASCII, and each letter of `from` to the one at its place in `to`. */
  fold(text: Sql, letters: { from: string; to: string }): Sql;
  search(text: Sql, term: SearchTerm): Sql;
  /** A date column in comparable form, and the type in which its values are bound. */
  time(stored: Sql, type: 'date' | 'datetime'): { value: Sql; type: SqlType };
  /** The stored value if it is a number, and otherwise NULL. */
  ifNumber(stored: Sql): Sql;
  bind(value: string | number, type: SqlType): Sql;
  /** A table of the items in a JSON array or list column, and the item of one of its rows. */
  items(list: Sql, type: SqlType): { table: RawBuilder<unknown>; item: Sql };
  /** The same for a JSON array in a parameter, as a subquery. */
  boundItems(json: string, type: SqlType): Sql;
}
