// AND, OR and NOT, kept shallow: SQLite refuses expressions deeper than 1,000, and Kysely compiles them recursively.

import { type Expression, isExpression, type SqlBool, sql } from 'kysely';

export type Condition = Expression<SqlBool>;

/** How many parts are chained before they are grouped. A database reads a chain as one level for each part. */
const CHAIN = 8;

export class Logic {
  /** Holds what was built here. The rest comes from resolvers. */
  readonly #depths = new Map<Condition, number>();

  depthOf(condition: Condition): number {
    return this.#depths.get(condition) ?? 0;
  }

  /** Marks an expression that binds tighter than AND. */
  own(expression: Expression<unknown>, depth = 0): Condition {
    this.#depths.set(expression as Condition, depth);
    return expression as Condition;
  }

  /** A resolver's raw SQL may have an OR at its top, which must not reach its neighbours. */
  enclosed(condition: Condition): Condition {
    if (this.#depths.has(condition)) return condition;
    if (isExpression(condition)) return sql<SqlBool>`(${condition})`;
    throw new TypeError('A resolver for applyJql() must return a Kysely expression, or undefined');
  }

  not(condition: Condition): Condition {
    return this.own(sql`not (${this.enclosed(condition)})`, this.depthOf(condition) + 1);
  }

  join(parts: Condition[], connective: 'and' | 'or'): Condition {
    if (parts.length === 0) return this.own(connective === 'and' ? sql`1 = 1` : sql`1 = 0`);
    if (parts.length > CHAIN) {
      const groups = Array.from({ length: Math.ceil(parts.length / CHAIN) }, (_, index) =>
        this.join(parts.slice(index * CHAIN, (index + 1) * CHAIN), connective),
      );
      return this.join(groups, connective);
    }
    const depth = parts.map((part) => this.depthOf(part)).reduce((left, right) => Math.max(left, right) + 1);
    const enclosed = parts.map((part) => this.enclosed(part));
    return this.own(sql`(${sql.join(enclosed, connective === 'and' ? sql` and ` : sql` or `)})`, depth);
  }
}
