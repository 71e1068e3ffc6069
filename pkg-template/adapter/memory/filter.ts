// The adapter for plain objects.

import { translate } from '../translate.js';
import type { Adapter, Config, Field, QuerySource } from '../types.js';
import { CellTest } from './cell-test.js';
import { type Condition, compile } from './program.js';
import { type SortKey, sortKey, sortRows } from './sort.js';

/**
 * A field of plain objects. Its column is a property name, a dotted path or a function of the row, and its resolver
 * returns a predicate.
 */
export type MemoryField<Row = unknown, Context = unknown> = Field<
  string | ((row: Row) => unknown),
  (row: Row) => boolean,
  Context
>;

/** The config of {@link filter} and {@link matcher}. */
export type MemoryConfig<Row = unknown, Context = unknown> = Config<MemoryField<Row, Context>, Context> & {
  /** Tells the rows that queries are about. Any other matches no query, not even one that asks for empty fields. */
  accepts?: (row: Row) => boolean;
};

interface Plan {
  matches: (row: unknown) => boolean;
  keys: SortKey[];
}

const adapter: Adapter<Plan, Condition, Field<unknown, Condition, never>> = {
  start: (where) => ({ matches: compile(where), keys: [] }),
  and: (parts) => ({ kind: 'and', parts }),
  or: (parts) => ({ kind: 'or', parts }),
  not: (part) => ({ kind: 'not', part }),
  comparison: (field, comparison) => ({ kind: 'test', field, test: new CellTest(field.type, comparison) }),
  order: (plan, field, direction) => ({ ...plan, keys: [...plan.keys, sortKey(field, direction)] }),
};

function plan<Row, Context>(query: QuerySource, config: MemoryConfig<Row, Context>): Plan {
  const { matches, keys } = translate<Plan, Condition, Context, Field<unknown, Condition, Context>>(
    query,
    config,
    adapter,
  );
  const { accepts } = config;
  if (accepts === undefined) return { matches, keys };
  if (typeof accepts !== 'function') throw new TypeError('config.accepts must be a function');
  return { matches: (row) => Boolean(accepts(row as Row)) && matches(row), keys };
}

/**
 * Compiles a query into a predicate. Functions and relative dates are evaluated now, once.
 *
 * @example const isUrgent = matcher('priority >= High AND due < 3d', config);
 */
export function matcher<Row, Context = unknown>(
  query: QuerySource,
  config: MemoryConfig<Row, Context>,
): (row: Row) => boolean {
  return plan(query, config).matches;
}

/** The rows that match a query, in a new array and in the order of its ORDER BY. Ties keep their order. */
export function filter<Row, Context = unknown>(
  rows: Iterable<Row>,
  query: QuerySource,
  config: MemoryConfig<NoInfer<Row>, Context>,
): Row[] {
  if (typeof rows !== 'object' || typeof rows?.[Symbol.iterator] !== 'function') {
    throw new TypeError('rows must be an array or another iterable');
  }
  const { matches, keys } = plan(query, config);
  return sortRows((Array.isArray(rows) ? (rows as Row[]) : Array.from(rows)).filter(matches), keys);
}
