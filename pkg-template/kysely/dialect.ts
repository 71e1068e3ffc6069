import type { Expression, RawBuilder } from 'kysely';
import type { ResolvedField, Value } from '../adapter/index.js';
import type { SearchTerm } from '../matching/index.js';
import type { ColumnType, KyselyField } from './types.js';

export type Sql = Expression<unknown>;
export type SqlField = ResolvedField<KyselyField<never>>;
export type Ordering = '<' | '<=' | '>' | '>=';

export const isTextual = ({ type }: SqlField): boolean => type === 'string' || type === 'text';
export const isTemporal = ({ type }: SqlField): boolean => type === 'date' || type === 'datetime';

/** A longer list travels as one parameter, so that no limit on parameters applies to it. */
export const SHORT_LIST = 100;

/** The numbers, durations or dates of a column. */
export interface Scale {
  /** In comparable form, and NULL where the field is empty. */
  value: Sql;
  /** `value is null`, in a form that an index serves. */
  isEmpty?: Sql;
  /** What to sort by, where that is not `value`. */
  sortKeys?: Sql[];
  among(values: Value[]): Sql;
  compare(operator: Ordering, value: Value): Sql;
}

/** What differs between databases. `stored` is one value, and `type` its type where that is known. */
export interface Dialect {
  name: 'postgres' | 'sqlite';
  /** A stored value as text that compares by code point. */
  text(stored: Sql, type: ColumnType | undefined): Sql;
  /** A stored value as text that an ordinary index on a text column serves. */
  bare(stored: Sql, type: ColumnType | undefined): Sql;
  /** Lower-cases ASCII, and each letter of `from` to the one at its place in `to`. */
  fold(text: Sql, letters: { from: string; to: string }): Sql;
  /** Whether a text is in a list. */
  among(text: Sql, list: string[]): Sql;
  /** Whether a stored value is in a list of values that are valid for its type. */
  equals(stored: Sql, type: ColumnType | undefined, list: string[]): Sql;
  /** Widens a test of text to a stored number that equals one of `numbers` but is spelt with zeros after its point. */
  orAsNumber(test: Sql, stored: Sql, numbers: string[]): Sql;
  search(stored: Sql, type: ColumnType | undefined, term: SearchTerm): Sql;
  scale(field: SqlField, stored: Sql, type: ColumnType | undefined): Scale;
  /** The stored value if it is a number, and otherwise NULL. */
  ifNumber(stored: Sql, type: ColumnType | undefined): Sql;
  /** A table of the items in a list column, and the item of one of its rows. */
  items(list: Sql, type: ColumnType | undefined): { table: RawBuilder<unknown>; item: Sql; itemType?: ColumnType };
}
