// AND, OR and NOT, kept shallow: SQLite refuses expressions deeper than 1,000, and Kysely compiles them recursively.

import { type Expression, isExpression, type SqlBool, sql } from 'kysely';
import type { Sql, SqlField } from './dialect.js';

export type Condition = Expression<SqlBool>;

/** How many parts are chained before they are grouped. A database reads a chain as one level for each part. */
const CHAIN = 8;

interface Facts {
  depth: number;
  /** The fields that have a value in every row that passes. */
  present: SqlField[];
  /** The negation, in a form that an index serves. */
  opposite?: Sql | undefined;
}

/** OR for a few parts of one comparison. With none it never holds. */
export function anyOf(parts: Sql[]): Sql {
  return parts.length > 1 ? sql`(${sql.join(parts, sql` or `)})` : (parts[0] ?? sql`1 = 0`);
}

export class Logic {
  /** Holds what was built here. The rest comes from resolvers. */
  readonly #facts = new Map<Condition, Facts>();

  factsOf(condition: Condition): Facts {
    return this.#facts.get(condition) ?? { depth: 0, present: [] };
  }

  /** Marks an expression that binds tighter than AND. */
  own(expression: Sql, facts: Partial<Facts> = {}): Condition {
    this.#facts.set(expression as Condition, { depth: 0, present: [], ...facts });
    return expression as Condition;
  }

  /** A resolver's raw SQL may have an OR at its top, which must not reach its neighbours. */
  enclosed(condition: Condition): Condition {
    if (this.#facts.has(condition)) return condition;
    if (isExpression(condition)) return sql<SqlBool>`(${condition})`;
    throw new TypeError('A resolver for applyJql() must return a Kysely expression, or undefined');
  }

  not(condition: Condition): Condition {
    const { depth, opposite } = this.factsOf(condition);
    return this.own(opposite ?? sql`not (${this.enclosed(condition)})`, { depth: depth + 1 });
  }

  join(parts: Condition[], connective: 'and' | 'or'): Condition {
    if (parts.length === 0) return this.own(connective === 'and' ? sql`1 = 1` : sql`1 = 0`);
    if (parts.length > CHAIN) {
      const groups = Array.from({ length: Math.ceil(parts.length / CHAIN) }, (_, index) =>
        this.join(parts.slice(index * CHAIN, (index + 1) * CHAIN), connective),
      );
      return this.join(groups, connective);
    }
    const facts = parts.map((part) => this.factsOf(part));
    const depth = facts.map((part) => part.depth).reduce((left, right) => Math.max(left, right) + 1);
    const present = Array.from(new Set(facts.flatMap((part) => part.present))).filter(
      (field) => connective === 'and' || facts.every((part) => part.present.includes(field)),
    );
    const enclosed = parts.map((part) => this.enclosed(part));
    return this.own(sql`(${sql.join(enclosed, connective === 'and' ? sql` and ` : sql` or `)})`, { depth, present });
  }
}
