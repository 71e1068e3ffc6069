// Where a field's values are: in a column of the row, in a list column, or in another table.

import { expressionBuilder, isExpression, sql } from 'kysely';
import { COLUMN_TYPES } from './column-type.js';
import type { Dialect, Sql, SqlField } from './dialect.js';
import { insideJson } from './postgres/json.js';
import type { Source } from './select.js';
import type { ColumnType, Join } from './types.js';

/** The tables are the caller's, so nothing is known of them here. */
export type AnyDatabase = Record<string, Record<string, unknown>>;

export interface Values {
  dialect: Dialect;
  field: SqlField;
  /** One stored value, and its type where that is known. */
  stored: Sql;
  type: ColumnType | undefined;
  isRequired: boolean;
  /** The column itself, if it holds a list. */
  list?: Sql;
  /** Selects over all of the row's values, if it can have several. */
  select?: (selection: Sql, where?: Sql) => Sql;
}

const CHOICES = {
  storage: ['epoch', 'iso'],
  index: ['binary', 'dictionary', 'lower', 'lower-c', 'nocase'],
};

export function badConfig(field: SqlField, key: string, expected: string): never {
  throw new TypeError(`config.fields[${JSON.stringify(field.name)}].${key} must be ${expected}`);
}

export function split(field: SqlField, key: string, reference: unknown): [table: string, column: string] {
  const dot = typeof reference === 'string' ? reference.lastIndexOf('.') : -1;
  if (dot < 1) badConfig(field, key, 'written table.column');
  return [(reference as string).slice(0, dot), (reference as string).slice(dot + 1)];
}

/** Aliases let a table be joined to itself. The query builder is used so that `withSchema` and plugins see the tables. */
function joined(field: SqlField, { from, to, through }: Join): Pick<Values, 'stored' | 'select'> {
  split(field, 'join.from', from);
  const [table, key] = split(field, 'join.to', to);
  if (typeof field.column !== 'string') badConfig(field, 'column', `the name of a column of ${table}`);
  let rows = expressionBuilder<AnyDatabase>().selectFrom(`${table} as jql`).$castTo<object>();
  if (through) {
    const [links, near] = split(field, 'join.through.from', through.from);
    const [, far] = split(field, 'join.through.to', through.to);
    rows = rows.innerJoin(`${links} as jqllink`, `jqllink.${far}`, `jql.${key}`).whereRef(`jqllink.${near}`, '=', from);
  } else {
    rows = rows.whereRef(`jql.${key}`, '=', from);
  }
  return {
    stored: sql.ref(`jql.${field.column.split('.').pop()}`),
    select: (selection, where) =>
      (where ? rows.where(sql<boolean>`(${where})`) : rows).select(sql`${selection}`.as('value')),
  };
}

function check(field: SqlField): void {
  for (const key of ['storage', 'index'] as const) {
    const choice = field[key];
    if (choice !== undefined && !CHOICES[key].includes(choice)) badConfig(field, key, CHOICES[key].join(' or '));
  }
  const { columnType: type = 'text', table = '' } = field;
  if (typeof type === 'object' ? !Array.isArray(type?.enum) : !COLUMN_TYPES.includes(type)) {
    badConfig(field, 'columnType', `{ enum: labels } or one of ${COLUMN_TYPES.join(', ')}`);
  }
  if (typeof table !== 'string') badConfig(field, 'table', 'the name of a table');
}

function columnOf(field: SqlField, source: Source | undefined): Sql {
  const { column, name, table } = field;
  if (isExpression(column)) return sql`(${column})`;
  if (typeof column !== 'string') badConfig(field, 'column', 'a column name or a Kysely expression');
  // A name that was read from a table is one identifier, whatever dots it has.
  if (table === undefined || (column !== name && column.includes('.'))) return sql.ref(column);
  return source ? sql.id(source.alias, column) : sql.id(column);
}

export function valuesOf(field: SqlField, dialect: Dialect, sources: Source[]): Values {
  check(field);
  const { columnType, required = false } = field;
  if (field.join) return { dialect, field, type: columnType, isRequired: false, ...joined(field, field.join) };
  const source = sources.find(({ table }) => table === field.table);
  const column = columnOf(field, source);
  if (!field.many) {
    const inside = !columnType && dialect.name === 'postgres' ? insideJson(field, column) : undefined;
    return { dialect, field, stored: column, type: columnType, isRequired: required && !source?.isOptional, ...inside };
  }
  const { table, item, itemType } = dialect.items(column, columnType);
  return {
    dialect,
    field,
    stored: item,
    type: itemType,
    isRequired: false,
    list: column,
    select: (selection, where) =>
      where ? sql`(select ${selection} from ${table} where ${where})` : sql`(select ${selection} from ${table})`,
  };
}
