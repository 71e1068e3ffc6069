// The steps between a field and a finished condition: its operator, then its value.

import type { Clause, OperatorValue } from '../common/index.js';
import { defineMethod, itemsOf, type List, refuseExtraArguments } from './arguments.js';
import type { ClauseBuilder } from './clause-builder.js';
import { condition, range, type Target, terminal } from './conditions.js';
import { type Expression, unfinishedCondition } from './expression.js';
import type { ChangedBuilder, WasBuilder } from './predicates.js';
import { EMPTY, fn, type Kind, type Literal, type Operand, type Value } from './values.js';

/** Values one by one, or as one list. */
export type Values<T> = T[] | [List<T>];

/** A condition that has begun, and the builder that it will be added to. */
export class Draft {
  constructor(
    readonly target: Target,
    readonly expression: Expression,
    readonly builder: ClauseBuilder,
  ) {
    expression.hold(target.field);
  }

  finish<Next>(build: (target: Target) => Clause): Next {
    // Released first, so that a refused value leaves the builder as it was before the field.
    this.expression.release(this.target.field);
    this.expression.add(build(this.target));
    return this.builder as Next;
  }
}

/** What someone may call next who believes the condition finished, as after `status(...[])`. */
const PREMATURE_CALLS = 'and or not sub endsub endWhere orderBy buildClause buildQuery toJql toString toJSON';

function refusePrematureCalls<This>(prototype: This, draftOf: (self: This) => Draft): void {
  for (const name of PREMATURE_CALLS.split(' ')) {
    defineMethod(prototype, name, function () {
      throw unfinishedCondition(draftOf(this).target.field);
    });
  }
}

/** Gives a condition its value. */
export class ValueBuilder<Next = ClauseBuilder> {
  readonly #draft: Draft;
  readonly #operator: OperatorValue;

  /** @internal */
  constructor(draft: Draft, operator: OperatorValue) {
    draft.expression.hold(draft.target.field);
    this.#draft = draft;
    this.#operator = operator;
  }

  /** A quoted value. */
  string(value: string): Next {
    return this.#finish('string', [value]);
  }

  /** A list of quoted values. */
  strings(...values: Values<string>): Next {
    return this.#finish('string', [itemsOf(values)]);
  }

  /** A bare number. */
  number(value: number | bigint): Next {
    return this.#finish('number', [value]);
  }

  /** A list of bare numbers. */
  numbers(...values: Values<number | bigint>): Next {
    return this.#finish('number', [itemsOf(values)]);
  }

  /** An instant, or text such as `'2026-02-03'` or `'-3w'`. */
  date(value: Date | string): Next {
    return this.#finish('date', [value]);
  }

  /** A list of dates. */
  dates(...values: Values<Date | string>): Next {
    return this.#finish('date', [itemsOf(values)]);
  }

  /** A function call. The name has no parentheses. */
  function(name: string, ...args: Values<Literal>): Next {
    return this.#draft.finish((target) => condition(target, this.#operator, [fn(name, itemsOf(args) as Literal[])]));
  }

  /** The keyword `EMPTY`. */
  empty(): Next {
    return this.#finish(undefined, [EMPTY]);
  }

  #finish(kind: Kind | undefined, args: readonly unknown[]): Next {
    return this.#draft.finish((target) => condition({ ...target, kind }, this.#operator, args));
  }

  static {
    refuseExtraArguments(ValueBuilder.prototype, ['string', 'number', 'date', 'empty']);
    refusePrematureCalls(ValueBuilder.prototype, (self) => self.#draft);
  }
}

/** An operator that takes one value: now, or from the next call. */
interface Single<T = Value, Next = ClauseBuilder> {
  (): ValueBuilder<Next>;
  (value: T): Next;
}

/** An operator that takes a list or a function: now, or from the next call. */
interface Multiple<Next = ClauseBuilder> {
  (): ValueBuilder<Next>;
  (...values: Values<Value>): Next;
}

const OPERATORS = {
  eq: '=',
  notEq: '!=',
  like: '~',
  notLike: '!~',
  lt: '<',
  ltEq: '<=',
  gt: '>',
  gtEq: '>=',
  in: 'in',
  notIn: 'not in',
  is: 'is',
  isNot: 'is not',
  was: 'was',
  wasNot: 'was not',
  wasIn: 'was in',
  wasNotIn: 'was not in',
} as const satisfies Partial<Record<keyof ConditionBuilder, OperatorValue>>;

/** Gives a field its operator. */
export class ConditionBuilder {
  /** `=` */
  declare eq: Single;
  /** `!=`, which skips issues where the field is empty. */
  declare notEq: Single;
  /** `~`. The value is in Jira's text-search syntax; `escapeText` makes a user's words literal. */
  declare like: Single;
  /** `!~` */
  declare notLike: Single;
  /** `<` */
  declare lt: Single;
  /** `<=` */
  declare ltEq: Single;
  /** `>` */
  declare gt: Single;
  /** `>=` */
  declare gtEq: Single;
  /** `IN`. A function passed alone has to give a list; put one that gives a single value in an array. */
  declare in: Multiple;
  /** `NOT IN`, which skips issues where the field is empty. */
  declare notIn: Multiple;
  /** `IS`, which takes only `EMPTY`. */
  declare is: Single<Operand>;
  /** `IS NOT`, which takes only `EMPTY`. */
  declare isNot: Single<Operand>;
  /** `WAS`: has the value now or had it before. */
  declare was: Single<Value, WasBuilder>;
  /** `WAS NOT`: never had the value. */
  declare wasNot: Single<Value, WasBuilder>;
  /** `WAS IN` */
  declare wasIn: Multiple<WasBuilder>;
  /** `WAS NOT IN` */
  declare wasNotIn: Multiple<WasBuilder>;

  readonly #draft: Draft;

  /** @internal */
  constructor(draft: Draft) {
    this.#draft = draft;
  }

  /** `IS EMPTY` */
  isEmpty(): ClauseBuilder {
    return this.is(EMPTY);
  }

  /** `IS NOT EMPTY` */
  isNotEmpty(): ClauseBuilder {
    return this.isNot(EMPTY);
  }

  /** `>= start AND <= end`, as one unit. One of the ends may be `null`, and is then open. */
  range(start: Value | null | undefined, end: Value | null | undefined): ClauseBuilder {
    return this.#draft.finish((target) => range(target, start, end));
  }

  /** `CHANGED` */
  changed(): ChangedBuilder {
    return this.#draft.finish(({ field }) => terminal(field, 'changed'));
  }

  static {
    for (const [name, operator] of Object.entries(OPERATORS)) {
      defineMethod(ConditionBuilder.prototype, name, function (...args) {
        if (args.length === 0) return new ValueBuilder(this.#draft, operator);
        return this.#draft.finish((target) => condition(target, operator, args));
      });
    }
    refuseExtraArguments(ConditionBuilder.prototype, ['isEmpty', 'isNotEmpty', 'range', 'changed']);
    refusePrematureCalls(ConditionBuilder.prototype, (self) => self.#draft);
  }
}
