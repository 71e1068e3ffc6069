import {
  ExpressionWrapper,
  type OperationNode,
  type SelectQueryBuilder,
  type SqlBool,
  SqliteQueryCompiler,
  sql,
} from 'kysely';
import { AdapterError, type QuerySource, translate } from '../adapter/index.js';
import { comparisonSql, orderSql } from './compare.js';
import type { Dialect } from './dialect.js';
import { type Condition, Logic } from './logic.js';
import { postgres } from './postgres.js';
import { sqlite } from './sqlite.js';
import type { KyselyConfig, KyselyField } from './types.js';

/** SQLite takes 32,766 and some PostgreSQL drivers 32,767. The rest is left for what the caller adds afterwards. */
const MAX_PARAMETERS = 32_000;
const MAX_COMPARISONS = 10_000;
const MAX_SUBQUERIES = 500;
const MAX_DEPTH = 400;
/** PostgreSQL plans a bare EXISTS as a join. That is fast for a few, and takes minutes or fails for thousands. */
const MAX_JOINS = 6;

/**
 * Adds a query's WHERE and ORDER BY to a select for PostgreSQL or SQLite. What the select already has keeps its force:
 * the condition is joined to it with AND, and sort keys follow those that are there.
 *
 * @throws {JqlError} if the query has syntax errors.
 * @throws {AdapterError} if it does not fit the config, or is more than a database can take.
 */
export function applyJql<DB, TB extends keyof DB, O, Context = unknown>(
  select: SelectQueryBuilder<DB, TB, O>,
  query: QuerySource,
  config: KyselyConfig<Context>,
): SelectQueryBuilder<DB, TB, O> {
  if (select?.isSelectQueryBuilder !== true) throw new TypeError('select must be a Kysely select query builder');
  const base = withEnclosedWhere(select);
  const dialect = dialectOf(select, config?.dialect);
  const logic = new Logic();
  let comparisons = 0;
  let subqueries = 0;
  const tooComplex = (excess: string): never => {
    throw new AdapterError('too-complex', `This query is too much for a database: ${excess}`, 0, String(query).length);
  };

  const result = translate<typeof select, Condition, Context, KyselyField<Context>>(query, config, {
    start(where) {
      if (where === undefined) return select;
      if (logic.depthOf(where) > MAX_DEPTH) tooComplex('its groups nest too deeply');
      return base.where(logic.enclosed(where));
    },
    and: (parts) => logic.join(parts, 'and'),
    or: (parts) => logic.join(parts, 'or'),
    not: (condition) => logic.not(condition),
    comparison(field, comparison) {
      if (++comparisons > MAX_COMPARISONS) tooComplex(`it makes over ${MAX_COMPARISONS} comparisons`);
      const test = comparisonSql(dialect, field, comparison);
      if (!field.many && !field.join) return logic.own(test);
      if (++subqueries > MAX_SUBQUERIES) tooComplex(`it needs over ${MAX_SUBQUERIES} subqueries`);
      return logic.own(subqueries > MAX_JOINS ? sql`coalesce(${test}, false)` : test);
    },
    order: (sorted, field, direction) => sorted.orderBy(orderSql(dialect, field, direction)),
  });
  // Any compiler can count, also for a subquery, which has none of its own.
  const { parameters } = new SqliteQueryCompiler().compileQuery(result.toOperationNode(), { queryId: 'jql' });
  if (parameters.length > MAX_PARAMETERS) tooComplex(`it needs over ${MAX_PARAMETERS} parameters`);
  return result;
}

/** Kysely joins conditions with a bare AND, which would bind only to the last part of a raw `a or b`. */
function withEnclosedWhere<DB, TB extends keyof DB, O>(select: SelectQueryBuilder<DB, TB, O>): typeof select {
  const { where, setOperations } = select.toOperationNode();
  if (setOperations?.length) {
    throw new TypeError('select must not be a union, of which only the first part would be filtered: select from it');
  }
  if (!where || !hasRawPart(where.where)) return select;
  return select.clearWhere().where(sql<SqlBool>`(${new ExpressionWrapper(where.where)})`);
}

function hasRawPart(condition: OperationNode): boolean {
  let node = condition as OperationNode & { left: typeof node; right: OperationNode };
  for (; node.kind === 'AndNode'; node = node.left) if (node.right.kind === 'RawNode') return true;
  return node.kind === 'RawNode';
}

/** A select does not tell its dialect, but shows it in how it writes a name and a parameter. */
function dialectOf<DB, TB extends keyof DB, O>(select: SelectQueryBuilder<DB, TB, O>, name: unknown): Dialect {
  if (name === 'postgres' || name === 'sqlite') return name === 'postgres' ? postgres : sqlite;
  if (name !== undefined) throw new TypeError('config.dialect must be postgres or sqlite');
  let cause: unknown;
  try {
    const probe = select.modifyEnd(sql`${sql.id('jql')} = ${0}`).compile().sql;
    if (/"jql" = \$\d/i.test(probe)) return postgres;
    if (/"jql" = \?/i.test(probe)) return sqlite;
  } catch (error) {
    cause = error;
  }
  const advice = 'for a subquery, or a dialect that works like one of them, set config.dialect';
  throw new TypeError(`select must be for PostgreSQL or SQLite: ${advice}`, { cause });
}
