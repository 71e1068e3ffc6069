/** JQL as the WHERE and ORDER BY of a Kysely select, for PostgreSQL and SQLite. */

export { applyJql } from './apply.js';
export type { Join, KyselyConfig, KyselyField } from './types.js';
