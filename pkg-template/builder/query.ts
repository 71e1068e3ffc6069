// Finished queries, and the way between them and trees.

import { type Clause, JqlError, type OrderByField, type Query as QueryNode, refusalOf } from '../common/index.js';
import { parse, print } from '../core/index.js';
import { wrongType } from './arguments.js';

/** A query or a builder of this entry. `String(x)`, a template literal and `JSON.stringify` all give its JQL. */
export abstract class Buildable {
  readonly #brand = true;

  /** @internal By class and never by shape, so that nothing parsed from JSON can pass for JQL. */
  static is(value: unknown): value is Buildable {
    return typeof value === 'object' && value !== null && #brand in value;
  }

  /** The JQL. A builder throws if what it holds is not complete. */
  abstract toJql(): string;

  toString(): string {
    return this.toJql();
  }

  toJSON(): string {
    return this.toJql();
  }
}

/** JQL that is known to parse. It never changes. */
export class Query extends Buildable {
  readonly jql: string;

  /** @internal */
  constructor(jql: string) {
    super();
    this.jql = jql;
    Object.freeze(this);
  }

  toJql(): string {
    return this.jql;
  }
}

export function parseOrThrow(text: string, subject: string): QueryNode {
  const { query, errors } = parse(text);
  if (errors.length > 0) throw refusalOf(subject, errors);
  return query;
}

export function buildQuery(where: Clause | undefined, fields: OrderByField[] = []): Query {
  const operator = { value: 'ORDER BY', position: null } as const;
  const orderBy = fields.length > 0 ? ({ type: 'order_by', operator, fields, position: null } as const) : undefined;
  const query = { type: 'query', where, orderBy, position: null } as const;
  return new Query(print({ query }, { printWidth: null }));
}

/** The condition of a query that is to become part of another. Anything that could not come along is refused. */
export function conditionOf(text: string, subject: string): Clause {
  const { where, orderBy } = parseOrThrow(text, subject);
  if (orderBy) {
    const advice = 'Pass its buildClause(), or go on from it with where(query), which keeps the sort';
    throw new JqlError('misplaced-order-by', `${subject} has an ORDER BY, which cannot be nested. ${advice}`);
  }
  if (where) return where;
  throw new JqlError('missing-condition', `${subject} is empty. Check for that first, and leave it out if you mean to`);
}

/** The argument of `addClause`. Even a node goes through text, which checks it and detaches it from the caller. */
export function readClause(clause: unknown): Clause {
  if (typeof clause === 'string' || Buildable.is(clause)) return conditionOf(`${clause}`, 'The clause');
  if (typeof clause === 'object' && clause !== null && 'clauseType' in clause) {
    const node = clause as Clause;
    const isEmpty = node.clauseType === 'compound' && node.clauses?.length === 0;
    return conditionOf(isEmpty ? '' : buildQuery(node).jql, 'The clause');
  }
  throw wrongType('The clause', 'JQL text, a built query or a Jast clause', clause);
}
