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
}

/** The config of `applyJql`. */
export interface KyselyConfig<Context = unknown> extends Config<KyselyField<Context>, Context> {
  /** Found out from the select when left out. */
  dialect?: 'postgres' | 'sqlite';
}
