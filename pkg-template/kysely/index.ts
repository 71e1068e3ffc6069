/** JQL as the WHERE and ORDER BY of a Kysely select, for PostgreSQL and SQLite. */

export { applyJql, whereJql } from './apply.js';
export { indexStatements } from './indexes.js';
export { fieldsFromTable } from './table.js';
export type { ColumnType, Join, KyselyConfig, KyselyField, TableField, TableOptions, TextIndex } from './types.js';
