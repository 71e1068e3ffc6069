import { isPlainObject, type OrderByField } from '../common/index.js';
import { fieldIdentity } from '../core/index.js';
import { expectAtMost, refuseExtraArguments, wrongType } from './arguments.js';
import { ClauseBuilder } from './clause-builder.js';
import { type BuilderOptions, dateFormat } from './dates.js';
import { Expression } from './expression.js';
import { type FieldName, fieldNode } from './fields.js';
import { Buildable, buildQuery, parseOrThrow, type Query } from './query.js';

export type Direction = 'ASC' | 'DESC' | 'asc' | 'desc';

/** Builds a whole query: its condition and its sort. Calls change the builder and return it. */
export class QueryBuilder extends Buildable {
  readonly #expression = new Expression();
  readonly #where: ClauseBuilder;
  /** By field, because Jira refuses to sort by one field twice. */
  readonly #sort = new Map<string, OrderByField>();

  /** @internal */
  constructor(existing: string | undefined, options: unknown) {
    super();
    this.#where = new ClauseBuilder(this.#expression, dateFormat(options), this);
    if (existing === undefined) return;
    const { where, orderBy } = parseOrThrow(existing, 'The query to start from');
    this.#expression.continueFrom(where);
    for (const item of orderBy?.fields ?? []) {
      // A repeat that the query came with is kept, under a key that no field has.
      const key = fieldIdentity(item.field);
      this.#sort.set(this.#sort.has(key) ? `repeat ${this.#sort.size}` : key, item);
    }
  }

  /** The builder of the condition. Its `endWhere()` leads back here. */
  where(): ClauseBuilder {
    return this.#where;
  }

  /** Adds a field to the end of the sort, or sets its direction if it is there. Each field has its own default. */
  orderBy(field: FieldName, direction?: Direction): QueryBuilder {
    const node = fieldNode(field);
    const value = typeof direction === 'string' ? direction.toUpperCase() : direction;
    if (value !== undefined && value !== 'ASC' && value !== 'DESC') {
      throw new TypeError("direction must be 'ASC' or 'DESC'. To sort by another field, call orderBy() again");
    }
    this.#sort.set(fieldIdentity(node), { field: node, direction: value && { value, position: null }, position: null });
    return this;
  }

  /** Removes the sort. */
  clearOrderBy(): QueryBuilder {
    this.#sort.clear();
    return this;
  }

  /** Removes the condition and the sort. */
  clear(): QueryBuilder {
    this.#expression.clear();
    return this.clearOrderBy();
  }

  /** The query so far. The builder can still be used. */
  buildQuery(): Query {
    return buildQuery(this.#expression.toClause(), [...this.#sort.values()]);
  }

  toJql(): string {
    return this.buildQuery().jql;
  }

  static {
    refuseExtraArguments(QueryBuilder.prototype, ['where', 'orderBy', 'clearOrderBy', 'clear', 'buildQuery']);
  }
}

type Start = [] | [options: BuilderOptions] | [existing: string | Buildable, options?: BuilderOptions];

/** Starts a query, or goes on from an existing one, whose condition becomes one unit and whose sort is kept. */
export function query(...args: Start): QueryBuilder {
  const [first, second] = args;
  expectAtMost('query', 2, args);
  if (typeof first === 'string' || Buildable.is(first)) return new QueryBuilder(`${first}`, second);
  // `undefined` too: it is more likely a filter that failed to load, and going on without it would widen the search.
  const isOptions = args.length === 1 && isPlainObject(first);
  if (args.length === 0 || isOptions) return new QueryBuilder(undefined, first);
  throw wrongType('The first argument', 'JQL text, a built query or plain options', first);
}

/**
 * Starts a condition, or goes on from the condition of an existing query.
 *
 * @example
 * String(where().project('OAK').and().status('Open', 'Done')); // project = "OAK" AND status IN ("Open", "Done")
 */
export function where(...args: Start): ClauseBuilder {
  expectAtMost('where', 2, args);
  return query(...args).where();
}
