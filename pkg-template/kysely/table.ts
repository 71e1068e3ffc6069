// A config's fields, from the types of a table.

import { type Kysely, sql, TableNode } from 'kysely';
import { readPostgresColumns } from './postgres/columns.js';
import { dialectOf } from './select.js';
import { readSqliteColumns } from './sqlite/columns.js';
import type { TableField, TableOptions } from './types.js';
import type { AnyDatabase } from './values.js';

/**
 * Reads a table or view of PostgreSQL or SQLite, and gives a field for each column. Call it once, when the program
 * starts. The fields are named as the rows' properties are, so in camel case with Kysely's `CamelCasePlugin`.
 *
 * @example const fields = await fieldsFromTable(db, 'issues', { columns: ['key', 'status', 'created'] });
 * @throws {TypeError} if there is no such table or column.
 */
export async function fieldsFromTable<
  DB,
  Table extends keyof DB & string,
  Column extends keyof DB[Table] & string = keyof DB[Table] & string,
>(db: Kysely<DB>, table: Table, options: TableOptions<Column> = {}): Promise<Record<Column, TableField>> {
  const { columns: chosen, dialect: dialectName } = options ?? {};
  if (Array.isArray(options) || (chosen !== undefined && !Array.isArray(chosen))) {
    throw new TypeError('options.columns must be an array of column names');
  }
  const database = db as unknown as Kysely<AnyDatabase>;
  const { schema, name, dialect } = locate(database, table, dialectName, 'options.dialect');
  const read = dialect.name === 'postgres' ? readPostgresColumns : readSqliteColumns;
  const columns = await read(database.withoutPlugins(), schema, name);
  if (columns.length === 0) throw new TypeError(`There is no table or view named ${JSON.stringify(table)}`);

  const keys = await propertyNames(
    database,
    columns.map((column) => column.name),
  );
  const all = columns.map((column, at) => ({ ...column, key: keys[at] ?? column.name }));
  const exposed = chosen?.map((wanted) => {
    const column = all.find(({ key }) => key === wanted) ?? all.find((other) => other.name === wanted);
    if (!column) throw new TypeError(`${JSON.stringify(table)} has no column named ${JSON.stringify(wanted)}`);
    return { ...column, key: wanted };
  });
  const entries = (exposed ?? all.filter((column) => column.isComparable)).map((column) => [
    column.key,
    { ...column.field, ...(column.key !== column.name && { aliases: [column.name] }), table: name },
  ]);
  return Object.fromEntries(entries);
}

/** The table as the database knows it, once `withSchema` and other plugins have had their say. */
export function locate(db: Kysely<AnyDatabase>, table: string, dialectName: unknown, setting: string) {
  if (typeof db?.selectFrom !== 'function') throw new TypeError('db must be a Kysely instance');
  const select = typeof table === 'string' ? db.selectFrom(table).selectAll() : undefined;
  const node = select?.toOperationNode().from?.froms[0];
  if (!select || !node || !TableNode.is(node)) {
    throw new TypeError('table must be the name of a table, without an alias');
  }
  const dialect = dialectOf(select, dialectName, setting);
  return { schema: node.table.schema?.name, name: node.table.identifier.name, dialect };
}

/** What the plugins call each column in a row, where that name also leads back to the column. */
async function propertyNames(db: Kysely<AnyDatabase>, names: string[]): Promise<string[]> {
  const quoted = (name: string) => sql.id(name).compile(db.withoutPlugins()).sql;
  // Raw text passes the plugins untouched, and each value tells which column its property stands for.
  const selections = names.map((name, at) => `${at} as ${quoted(name)}`);
  const { rows } = await sql.raw<Record<string, unknown>>(`select ${selections.join(', ')}`).execute(db);
  const keys = new Map(Object.entries(rows[0] ?? {}).map(([key, at]) => [Number(at), key]));
  return names.map((name, at) => {
    const key = keys.get(at) ?? name;
    return sql.id(key).compile(db).sql === quoted(name) ? key : name;
  });
}
