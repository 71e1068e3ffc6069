// Reading a table's columns from SQLite's pragmas.

import { type Kysely, sql } from 'kysely';
import { fieldOfType, type TableColumn } from '../column-type.js';
import type { TableField, TextIndex } from '../types.js';
import type { AnyDatabase } from '../values.js';

interface Row {
  name: string;
  type: string;
  notnull: number | bigint;
  pk: number | bigint;
}

interface Key {
  /** Null for an expression. */
  name: string | null;
  coll: string;
  origin: string;
  definition: string | null;
}

/** A declared type is any text. Dates have no storage class, so they may be text or milliseconds. */
function fieldOf(declared: string): TableField {
  if (/BOOL/i.test(declared)) return fieldOfType('boolean');
  if (/^JSON$/i.test(declared)) return fieldOfType('json');
  if (/DATETIME|TIMESTAMP/i.test(declared)) return { type: 'datetime' };
  if (/^DATE$/i.test(declared)) return { type: 'date' };
  // The rest is in the order of SQLite's own rules for affinity.
  if (/INT/i.test(declared)) return fieldOfType('bigint');
  if (/CHAR|CLOB|TEXT/i.test(declared)) return fieldOfType('text');
  return /REAL|FLOA|DOUB|NUM(ERIC|BER)|DEC/i.test(declared) ? fieldOfType('numeric') : {};
}

function indexOf(name: string, keys: Key[]): TextIndex | undefined {
  const collations = keys.filter((key) => key.name === name).map(({ coll }) => coll.toUpperCase());
  if (collations.includes('NOCASE')) return 'nocase';
  // An expression is to be found only in the statement that made its index.
  const lowered = `lower(${name.toLowerCase()})`;
  const mentions = ({ definition }: Key) =>
    definition
      ?.toLowerCase()
      .replace(/["`[\]]|\s+(?=[()])|(?<=\()\s+/g, '')
      .includes(lowered);
  if (keys.some((key) => key.name === null && mentions(key))) return 'lower';
  return collations.includes('BINARY') ? 'binary' : undefined;
}

export async function readSqliteColumns(
  db: Kysely<AnyDatabase>,
  schema: string | undefined,
  table: string,
): Promise<TableColumn[]> {
  const within = schema === undefined ? sql`` : sql`, ${schema}`;
  const statements = schema === undefined ? sql`sqlite_master` : sql.id(schema, 'sqlite_master');
  const { rows } = await sql<Row>`select * from pragma_table_xinfo(${table}${within}) where hidden <> 1`.execute(db);
  const { rows: keys } = await sql<Key>`
    select k.name, k.coll, i.origin, (select sql from ${statements} s where s.name = i.name) as definition
    from pragma_index_list(${table}${within}) i, pragma_index_xinfo(i.name${within}) k
    where k.key and not i.partial`.execute(db);
  // Any other primary key has an index, and can be null.
  const hasRowId = !keys.some(({ origin }) => origin === 'pk');
  return rows.map(({ name, type, notnull, pk }) => {
    const field = fieldOf(type);
    const index = field.type || field.many ? undefined : indexOf(name, keys);
    const required = Number(notnull) > 0 || (Number(pk) > 0 && hasRowId);
    const isComparable = !/BLOB|JSONB/i.test(type);
    return { name, isComparable, field: { ...field, ...(required && { required }), ...(index && { index }) } };
  });
}
