import { type SelectQueryBuilder, sql } from 'kysely';
import { AdapterError, type QuerySource, translate } from '../adapter/index.js';
import { comparisonSql } from './compare.js';
import type { SqlField } from './dialect.js';
import { type Condition, Logic } from './logic.js';
import { orderSql } from './order.js';
import { countParameters, dialectOf, sourcesOf, withEnclosedWhere } from './select.js';
import { Speller } from './spellings.js';
import type { KyselyConfig, KyselyField } from './types.js';
import { valuesOf } from './values.js';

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
  return apply(select, query, config, true);
}

/** Like {@link applyJql} without the ORDER BY, for a count, another aggregate or `distinct()`. */
export function whereJql<DB, TB extends keyof DB, O, Context = unknown>(
  select: SelectQueryBuilder<DB, TB, O>,
  query: QuerySource,
  config: KyselyConfig<Context>,
): SelectQueryBuilder<DB, TB, O> {
  return apply(select, query, config, false);
}

function apply<DB, TB extends keyof DB, O, Context>(
  select: SelectQueryBuilder<DB, TB, O>,
  query: QuerySource,
  config: KyselyConfig<Context>,
  sorts: boolean,
): SelectQueryBuilder<DB, TB, O> {
  if (select?.isSelectQueryBuilder !== true) throw new TypeError('select must be a Kysely select query builder');
  const node = select.toOperationNode();
  const base = withEnclosedWhere(select, node);
  const sources = sourcesOf(node);
  const dialect = dialectOf(select, config?.dialect);
  const logic = new Logic();
  const speller = new Speller();
  let present: SqlField[] = [];
  let comparisons = 0;
  let subqueries = 0;
  const tooComplex = (excess: string): never => {
    throw new AdapterError('too-complex', `This query is too much for a database: ${excess}`, 0, String(query).length);
  };

  const result = translate<typeof select, Condition, Context, KyselyField<Context>>(query, config, {
    start(where) {
      if (where === undefined) return select;
      if (logic.factsOf(where).depth > MAX_DEPTH) tooComplex('its groups nest too deeply');
      present = logic.factsOf(where).present;
      return base.where(logic.enclosed(where));
    },
    and: (parts) => logic.join(parts, 'and'),
    or: (parts) => logic.join(parts, 'or'),
    not: (condition) => logic.not(condition),
    comparison(field, comparison) {
      if (++comparisons > MAX_COMPARISONS) tooComplex(`it makes over ${MAX_COMPARISONS} comparisons`);
      const { test, opposite, isSubquery, isJoin } = comparisonSql(
        valuesOf(field, dialect, sources),
        comparison,
        speller,
      );
      if (!isSubquery) return logic.own(test, { opposite, present: [field] });
      if (++subqueries > MAX_SUBQUERIES) tooComplex(`it needs over ${MAX_SUBQUERIES} subqueries`);
      // Inside `coalesce`, an EXISTS is no longer planned as a join.
      return logic.own(isJoin && subqueries > MAX_JOINS ? sql`coalesce(${test}, false)` : test);
    },
    order(sorted, field, direction) {
      if (!sorts) return sorted;
      return sorted.orderBy(orderSql(valuesOf(field, dialect, sources), direction, present.includes(field)));
    },
  });
  if (countParameters(result.toOperationNode()) > MAX_PARAMETERS) {
    tooComplex(`it needs over ${MAX_PARAMETERS} parameters`);
  }
  return result;
}
