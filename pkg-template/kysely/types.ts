import type { Expression, SqlBool } from 'kysely';
import type { Config, Field } from '../adapter/index.js';

/** Where a field's values are, when that is another table. Every column is written `table.column`. */
export interface Join {
  /** The column of the selected table, such as `issues.id`. */
  from: string;
  /** The column that it matches, such as `labels.issue_id`. The field's `column` is in this table. */
  to: string;
  /** For many-to-many, the link table's columns that match `from` and `to`. */
  through?: { from: string; to: string };
}

/** The type of a column, or of the items of an array. `text` is also `varchar`, and a domain goes by its base type. */
export type ColumnType =
  | 'text'
  | 'char'
  | 'citext'
  | 'uuid'
  | 'boolean'
  | 'smallint'
  | 'integer'
  | 'bigint'
  | 'numeric'
  | 'real'
  | 'double'
  | 'interval'
  | 'date'
  | 'timestamp'
  | 'timestamptz'
  | 'json'
  | 'jsonb'
  | { enum: readonly string[]; isDomain?: boolean };

/**
 * How an index compares a text column: as it is, in `binary` or English `dictionary` order; by `lower(column)`; by
 * PostgreSQL's `lower(column collate "C")`, or `jql_lower(column)` for a list; or by SQLite's NOCASE.
 */
export type TextIndex = 'binary' | 'dictionary' | 'lower' | 'lower-c' | 'nocase';

/** A field in a database. Its column is a name or an expression, and its resolver returns a boolean expression. */
export interface KyselyField<Context = unknown>
  extends Field<string | Expression<unknown>, Expression<SqlBool>, Context> {
  /** Reads `column` from the related rows of another table, through a subquery. */
  join?: Join;
  /**
   * How a date column holds its values: as epoch milliseconds, or as the text of `toISOString()` (`yyyy-MM-dd` for a
   * `date`). The column is then compared as it is, so an index on it is used.
   */
  storage?: 'epoch' | 'iso';
  /** The column's own type. With it the column is compared without a cast, so an index on it is used. */
  columnType?: ColumnType;
  /** The index by which text is found when `storedCase` is not known. */
  index?: TextIndex;
  /** The table that has the column, which tells it from others of its name in a select with joins. */
  table?: string;
}

/** What `fieldsFromTable` reads of a column. It is plain data, and also serves `filter` and `schemaFromConfig`. */
export type TableField = Omit<KyselyField, 'column' | 'resolve' | 'sort' | 'join'>;

/** The options of `fieldsFromTable`. */
export interface TableOptions<Column extends string = string> {
  /** The columns that queries may use. Defaults to all whose type JQL can compare. */
  columns?: readonly Column[];
  /** Found out from the database when left out. */
  dialect?: 'postgres' | 'sqlite';
}

/** The config of `applyJql`. */
export interface KyselyConfig<Context = unknown> extends Config<KyselyField<Context>, Context> {
  /** Found out from the select when left out. */
  dialect?: 'postgres' | 'sqlite';
}
