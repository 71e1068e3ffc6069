// The indexes that JQL needs where an ordinary one cannot serve it.

import { type Kysely, OperationNodeTransformer, sql, type ValueNode } from 'kysely';
import { type Comparison, type Direction, type QuerySource, translate } from '../adapter/index.js';
import { isJson, isText } from './column-type.js';
import { type Dialect, isTemporal, isTextual, type Sql, type SqlField } from './dialect.js';
import { needsLoweredIndex, wantedOf } from './equality.js';
import type { Condition } from './logic.js';
import { sortKeys } from './order.js';
import { searchedText } from './postgres/dialect.js';
import { needsLoweredList } from './postgres/list.js';
import { loweredList, loweringFunction } from './postgres/lowered-list.js';
import { locate } from './table.js';
import type { KyselyConfig, KyselyField } from './types.js';
import { type AnyDatabase, badConfig, split, type Values, valuesOf } from './values.js';

interface Index {
  table: string;
  fields: string[];
  /** What follows the table's name. */
  definition: Sql;
  /** A statement that must run first. */
  setup?: string;
}

type Sort = [field: SqlField, direction: Direction, isSortColumn: boolean];

/**
 * The statements of the special indexes that a query needs: to ignore case, to search, or to sort as JQL does. It
 * gives none where an ordinary index serves, and runs nothing.
 *
 * @example indexStatements(db, 'issues', 'summary ~ kettle ORDER BY due DESC', { fields });
 * @throws {TypeError} if a field needs a setting before it can be indexed.
 */
export function indexStatements<DB, Context = unknown>(
  db: Kysely<DB>,
  table: keyof DB & string,
  query: QuerySource,
  config: KyselyConfig<Context>,
): string[] {
  const database = db as unknown as Kysely<AnyDatabase>;
  const { dialect } = locate(database, table, config?.dialect, 'config.dialect');
  const indexes: (Index | undefined)[] = [];
  // A resolver's condition is its author's to index, so conditions are only passed along.
  const nothing = () => sql<boolean>``;
  const sorts = translate<Sort[], Condition, Context, KyselyField<Context>>(query, config, {
    start: () => [],
    and: nothing,
    or: nothing,
    not: nothing,
    comparison(field, comparison) {
      indexes.push(comparisonIndex(table, field, comparison, dialect));
      return nothing();
    },
    order: (earlier, field, direction) => [...earlier, [field, direction, Boolean(config.fields[field.name]?.sort)]],
  });
  indexes.push(sortIndex(table, sorts, dialect));
  return Array.from(new Set(indexes.flatMap((index) => (index ? statementsOf(index, database, dialect) : []))));
}

/** An index names its columns without their table. */
function ownValues({ join, ...field }: SqlField, dialect: Dialect): Values {
  const isQualified = typeof field.column === 'string' && (field.table === undefined || field.column !== field.name);
  const column = isQualified ? (String(field.column).split('.').pop() as string) : field.column;
  return valuesOf({ ...field, column }, dialect, []);
}

/** PostgreSQL does not index a cast whose result can change, as that of an enum to text can. */
function requireType({ dialect, field, type }: Values): void {
  if (dialect.name === 'postgres' && !type && typeof field.column === 'string') {
    badConfig(field, 'columnType', 'set before an index can be made: fieldsFromTable reads it');
  }
}

function listIndex(table: string, values: Values, comparison: Comparison): Index | undefined {
  const { dialect, field, list } = values;
  if (!list || dialect.name !== 'postgres' || comparison.operator !== 'in') return undefined;
  requireType({ ...values, type: field.columnType });
  if (!needsLoweredList(field, wantedOf(comparison.values as string[]))) return undefined;
  const setup = loweringFunction(field.columnType === 'jsonb' ? 'jsonb' : 'text[]');
  return { table, fields: [field.name], definition: sql`using gin (${loweredList(list)})`, setup };
}

function comparisonIndex(table: string, field: SqlField, comparison: Comparison, dialect: Dialect): Index | undefined {
  if (!isTextual(field)) return undefined;
  const values = ownValues(field, dialect);
  if (field.many) return field.join ? undefined : listIndex(table, values, comparison);
  const { stored, type } = values;
  const place = { table: field.join ? split(field, 'join.to', field.join.to)[0] : table, fields: [field.name] };
  if (comparison.operator === '~' && dialect.name === 'postgres') {
    return {
      ...place,
      definition: sql`using gin ((${searchedText(stored, type)}) gin_trgm_ops)`,
      setup: 'create extension if not exists pg_trgm',
    };
  }
  if (comparison.operator !== 'in' || !needsLoweredIndex(values, wantedOf(comparison.values as string[]))) {
    return undefined;
  }
  requireType(values);
  return { ...place, definition: sql`(lower(${dialect.text(stored, type)}))` };
}

/** Whether the field's sort keys are expressions that an index can hold. */
function isIndexable(values: Values, isSortColumn: boolean): boolean {
  const { dialect, field, type } = values;
  if (field.many) return false;
  // SQLite folds text in a subquery.
  if (dialect.name === 'sqlite') return !isTextual(field);
  // A number is sorted as it is stored, so its column's type does not matter.
  if (!isTextual(field) && !isTemporal(field)) return true;
  // A `sort` column has no `columnType` that could be asked for.
  if (isSortColumn && typeof field.column === 'string') return false;
  if (!field.storage) requireType(values);
  if (isTemporal(field) && !field.storage && (isText(type) || isJson(type))) {
    badConfig(field, 'storage', 'set before dates in text can be indexed');
  }
  if (!type && !field.hasType && !field.order) badConfig(field, 'type', 'set before an index can be made');
  return true;
}

/** One index for the sort keys, as far as the first that none can hold. */
function sortIndex(table: string, sorts: Sort[], dialect: Dialect): Index | undefined {
  const fields: string[] = [];
  const columns: Sql[] = [];
  let isSpecial = false;
  for (const [field, direction, isSortColumn] of sorts) {
    const values = ownValues(field, dialect);
    if (field.join || !isIndexable(values, isSortColumn)) break;
    const { keys, followColumn } = sortKeys(values, direction);
    // Ascending in PostgreSQL, and either way in SQLite, an ordinary index can give nulls last.
    const movesNulls = dialect.name === 'postgres' && direction === 'desc' && !(followColumn && values.isRequired);
    const suffix = sql.raw(direction === 'asc' ? '' : movesNulls ? ' desc nulls last' : ' desc');
    isSpecial ||= movesNulls || keys.some((key) => key !== values.stored);
    fields.push(field.name);
    columns.push(...keys.map((key) => sql`(${key})${suffix}`));
  }
  return isSpecial ? { table, fields, definition: sql`(${sql.join(columns)})` } : undefined;
}

/** A definition takes no parameters. Its values come from the config and our own tables, never from the query. */
class Literals extends OperationNodeTransformer {
  protected override transformValue(node: ValueNode): ValueNode {
    if (typeof node.value !== 'string') return { ...node, immediate: true };
    return sql.raw(`'${node.value.replaceAll("'", "''")}'`).toOperationNode() as never;
  }
}

/** Tells apart the indexes of one field, and those whose names were cut short. */
function checksum(text: string): string {
  return Array.from(text)
    .reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) >>> 0, 0)
    .toString(36);
}

function statementsOf({ table, fields, definition, setup }: Index, db: Kysely<AnyDatabase>, dialect: Dialect) {
  const { schema, name } = locate(db, table, dialect.name, 'config.dialect');
  const quoted = (...path: string[]) => sql.id(...path).compile(db.withoutPlugins()).sql;
  const withLiterals = db.withPlugin({
    transformQuery: ({ node }) => new Literals().transformNode(node),
    transformResult: async ({ result }) => result,
  });
  const body = sql`${definition}`.compile(withLiterals).sql;
  const title = [name, ...fields].join('_').replace(/\W/g, '_').toLowerCase().slice(0, 50);
  const index = `${title}_jql_${checksum(name + body)}`;
  // SQLite wants the schema before the name of the index, and PostgreSQL before that of the table.
  const within = schema === undefined ? [] : [schema];
  const target =
    dialect.name === 'sqlite'
      ? `${quoted(...within, index)} on ${quoted(name)}`
      : `${quoted(index)} on ${quoted(...within, name)}`;
  const statement = `create index if not exists ${target} ${body}`;
  return setup ? [setup, statement] : [statement];
}
