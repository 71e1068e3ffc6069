import type { Clause } from '../common/index.js';
import { defineMethod, itemsOf, type List, refuseExtraArguments, wrongType } from './arguments.js';
import { ConditionBuilder, Draft, type Values } from './condition-builder.js';
import { condition, overloadedCondition, range, type Target } from './conditions.js';
import type { DateFormat } from './dates.js';
import type { Expression } from './expression.js';
import { customFieldName, type FieldName, fieldNode } from './fields.js';
import { type Operator, type OperatorText, operatorOf } from './operator.js';
import { addPredicate, PREDICATES } from './predicates.js';
import { Buildable, buildQuery, type Query, readClause } from './query.js';
import type { Direction, QueryBuilder } from './query-builder.js';
import { type Shortcuts, shortcuts } from './shortcuts.js';
import { fn, type Kind, type Literal, type Value } from './values.js';

/** Values, perhaps after an operator. */
type Comparison<T, Op = Operator | OperatorText> = Values<T> | [Op, ...Values<T>];
/** Where values can be strings, an operator may be a string only before a list. */
type StringComparison<T> = Comparison<T, Operator> | [OperatorText, List<T>];
type Call = [name: string, ...args: Values<Literal>];
type Open<T> = T | null | undefined;

export interface ClauseBuilder extends Shortcuts {}

/**
 * Builds the condition of a query, with the method names of Jira's `JqlClauseBuilder`. Calls change the builder and
 * return it. NOT binds tighter than AND, and AND tighter than OR.
 */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the static block defines every member of `Shortcuts`
export class ClauseBuilder extends Buildable {
  readonly #expression: Expression;
  readonly #dates: DateFormat;
  readonly #query: QueryBuilder;

  /** @internal */
  constructor(expression: Expression, dates: DateFormat, query: QueryBuilder) {
    super();
    this.#expression = expression;
    this.#dates = dates;
    this.#query = query;
  }

  /** Joins the next condition with AND. */
  and(): ClauseBuilder {
    this.#expression.connect('and');
    return this;
  }

  /** Joins the next condition with OR. */
  or(): ClauseBuilder {
    this.#expression.connect('or');
    return this;
  }

  /** Negates the next condition or `sub()`. */
  not(): ClauseBuilder {
    this.#expression.negate();
    return this;
  }

  /** Opens a parenthesis. */
  sub(): ClauseBuilder {
    this.#expression.open();
    return this;
  }

  /** Closes the last open parenthesis. */
  endsub(): ClauseBuilder {
    this.#expression.close();
    return this;
  }

  /** From now on, joins conditions with AND unless `or()` is called. */
  defaultAnd(): ClauseBuilder {
    this.#expression.defaultConnective = 'and';
    return this;
  }

  /** From now on, joins conditions with OR unless `and()` is called. */
  defaultOr(): ClauseBuilder {
    this.#expression.defaultConnective = 'or';
    return this;
  }

  /** From now on, needs `and()` or `or()` between conditions. */
  defaultNone(): ClauseBuilder {
    this.#expression.defaultConnective = undefined;
    return this;
  }

  /** Forgets all conditions and the default connective. The sort stays. */
  clear(): ClauseBuilder {
    this.#expression.clear();
    return this;
  }

  /** Starts a condition on any field. */
  field(name: FieldName): ConditionBuilder {
    return new ConditionBuilder(new Draft(this.#target(name), this.#expression, this));
  }

  /** Starts a condition on `cf[id]`. */
  customField(id: number | bigint | `${number}` | `customfield_${number}`): ConditionBuilder {
    return this.field(customFieldName(id));
  }

  /** `resolution IS EMPTY` */
  unresolved(): ClauseBuilder {
    return this.resolution().isEmpty();
  }

  /** `attachments IS NOT EMPTY`, or `IS EMPTY` for `false`. */
  attachmentsExists(hasAttachment: boolean): ClauseBuilder {
    if (typeof hasAttachment !== 'boolean') throw wrongType('hasAttachment', 'true or false', hasAttachment);
    return hasAttachment ? this.field('attachments').isNotEmpty() : this.field('attachments').isEmpty();
  }

  /** Adds a built query, JQL text or a Jast clause as one unit. It is parsed alone, so it cannot leave its place. */
  addClause(clause: Buildable | string | Clause): ClauseBuilder {
    return this.#add(readClause(clause));
  }

  /** The same as `field(name)`. */
  addCondition(field: FieldName): ConditionBuilder;
  /** `field operator values`, for values of any type. Without an operator it is `=` for one and `IN` for a list. */
  addCondition(field: FieldName, ...args: StringComparison<Value>): ClauseBuilder;
  addCondition(field: FieldName, ...args: unknown[]): ConditionBuilder | ClauseBuilder {
    return args.length === 0 ? this.field(field) : this.#add(overloadedCondition(this.#target(field), args));
  }

  /** `addCondition` for strings. */
  addStringCondition(field: FieldName, ...args: StringComparison<string>): ClauseBuilder {
    return this.#add(overloadedCondition(this.#target(field, 'string'), args));
  }

  /** `addCondition` for numbers. */
  addNumberCondition(field: FieldName, ...args: Comparison<number | bigint>): ClauseBuilder {
    return this.#add(overloadedCondition(this.#target(field, 'number'), args));
  }

  /** `addCondition` for dates. */
  addDateCondition(field: FieldName, ...args: Comparison<Date | string>): ClauseBuilder {
    return this.#add(overloadedCondition(this.#target(field, 'date'), args));
  }

  /** `field operator name(args)`. Without an operator it is `=`. */
  addFunctionCondition(field: FieldName, ...args: Call | [Operator | OperatorText, ...Call]): ClauseBuilder {
    const operator = operatorOf(args[0]);
    const [name, ...rest] = args.slice(operator ? 1 : 0);
    return this.#add(condition(this.#target(field), operator, [fn(name as string, itemsOf(rest) as Literal[])]));
  }

  /** `name[key].path IN (values)`, on an entity property. */
  addFieldReferenceCondition(reference: FieldName, values: List<string>): ClauseBuilder {
    return this.field(reference).in().strings(values);
  }

  /** `field IS EMPTY` */
  addEmptyCondition(field: FieldName): ClauseBuilder {
    return this.field(field).isEmpty();
  }

  /** `field >= start AND field <= end`, as one unit. One of the ends may be `null`, and is then open. */
  addRangeCondition(field: FieldName, start: Open<Value>, end: Open<Value>): ClauseBuilder {
    return this.#add(range(this.#target(field), start, end));
  }

  /** `addRangeCondition` for strings. */
  addStringRangeCondition(field: FieldName, start: Open<string>, end: Open<string>): ClauseBuilder {
    return this.#add(range(this.#target(field, 'string'), start, end));
  }

  /** `addRangeCondition` for numbers. */
  addNumberRangeCondition(field: FieldName, start: Open<number | bigint>, end: Open<number | bigint>): ClauseBuilder {
    return this.#add(range(this.#target(field, 'number'), start, end));
  }

  /** `addRangeCondition` for dates. */
  addDateRangeCondition(field: FieldName, start: Open<Date | string>, end: Open<Date | string>): ClauseBuilder {
    return this.#add(range(this.#target(field, 'date'), start, end));
  }

  /** The condition so far, with no sort, or `null` if there is none. The builder can still be used. */
  buildClause(): Query | null {
    const clause = this.#expression.toClause();
    return clause ? buildQuery(clause) : null;
  }

  /** The query so far, with its sort. The builder can still be used. */
  buildQuery(): Query {
    return this.#query.buildQuery();
  }

  /** Checks that the condition is complete, and gives the builder of the whole query. */
  endWhere(): QueryBuilder {
    this.#expression.toClause();
    return this.#query;
  }

  /** Short for `endWhere().orderBy(field, direction)`. */
  orderBy(field: FieldName, direction?: Direction): QueryBuilder {
    return this.endWhere().orderBy(field, direction);
  }

  toJql(): string {
    return this.#query.toJql();
  }

  #target(name: FieldName, kind?: Kind): Target {
    return { field: fieldNode(name), dates: this.#dates, kind };
  }

  #add(clause: Clause): ClauseBuilder {
    this.#expression.add(clause);
    return this;
  }

  static {
    const { prototype } = ClauseBuilder;
    refuseExtraArguments(prototype, [
      ...(['and', 'or', 'not', 'sub', 'endsub', 'defaultAnd', 'defaultOr', 'defaultNone', 'clear'] as const),
      ...(['field', 'customField', 'unresolved', 'attachmentsExists', 'addClause', 'addEmptyCondition'] as const),
      ...(['addRangeCondition', 'addStringRangeCondition', 'addNumberRangeCondition'] as const),
      ...(['addDateRangeCondition', 'addFieldReferenceCondition'] as const),
      ...(['buildClause', 'buildQuery', 'endWhere', 'orderBy'] as const),
    ]);
    for (const [name, shortcut] of shortcuts()) {
      defineMethod(prototype, name, function (...args) {
        return shortcut(this, args);
      });
    }
    // The types offer these only after WAS and CHANGED.
    for (const name of PREDICATES) {
      defineMethod(prototype, name, function (...args) {
        addPredicate(this.#expression.latest, name, args, this.#dates);
        return this;
      });
    }
  }
}
