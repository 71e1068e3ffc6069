// Where a field's values are: in a column of the row, in a list column, or in another table.

import { expressionBuilder, isExpression, sql } from 'kysely';
import type { ResolvedField } from '../adapter/index.js';
import type { Dialect, Sql } from './dialect.js';
import type { KyselyField } from './types.js';

export type SqlField = ResolvedField<KyselyField<never>>;

/** The tables are the caller's, so nothing is known of them here. */
type AnyDatabase = Record<string, Record<string, unknown>>;

export interface Values {
  /** One stored value. */
  stored: Sql;
  /** Selects over all of the row's values, if it can have several. */
  select?: (selection: Sql, where?: Sql) => Sql;
}

function badConfig(field: SqlField, key: string, expected: string): never {
  throw new TypeError(`config.fields[${JSON.stringify(field.name)}].${key} must be ${expected}`);
}

function split(field: SqlField, key: string, reference: unknown): [table: string, column: string] {
  const dot = typeof reference === 'string' ? reference.lastIndexOf('.') : -1;
  if (dot < 1) badConfig(field, key, 'written table.column');
  return [(reference as string).slice(0, dot), (reference as string).slice(dot + 1)];
}

/** Aliases let a table be joined to itself. The query builder is used so that `withSchema` and plugins see the tables. */
function joined(field: SqlField, { from, to, through }: NonNullable<SqlField['join']>): Values {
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

export function valuesOf(field: SqlField, dialect: Dialect): Values {
  if (field.storage !== undefined && field.storage !== 'epoch' && field.storage !== 'iso') {
    badConfig(field, 'storage', 'epoch or iso');
  }
  if (field.join) return joined(field, field.join);
  if (typeof field.column !== 'string' && !isExpression(field.column)) {
    badConfig(field, 'column', 'a column name or a Kysely expression');
  }
  const column = typeof field.column === 'string' ? sql.ref(field.column) : sql`(${field.column})`;
  if (!field.many) return { stored: column };
  const isNumeric = field.type === 'number' || field.type === 'duration' || field.storage === 'epoch';
  const { table, item } = dialect.items(column, isNumeric ? 'numeric' : 'text');
  return {
    stored: item,
    select: (selection, where) =>
      where ? sql`(select ${selection} from ${table} where ${where})` : sql`(select ${selection} from ${table})`,
  };
}
