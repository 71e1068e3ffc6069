import type { SearchTerm } from '../matching/index.js';

/** What a field holds. It decides the field's operators and how their values are read. */
export type FieldType = 'string' | 'text' | 'number' | 'date' | 'datetime' | 'duration';

/** A JQL operator, in lower case. */
export type Operator =
  | '='
  | '!='
  | '<'
  | '<='
  | '>'
  | '>='
  | '~'
  | '!~'
  | 'in'
  | 'not in'
  | 'is'
  | 'is not'
  | 'was'
  | 'was not'
  | 'was in'
  | 'was not in'
  | 'changed';

/**
 * One value, read for its field's type: a `Date` for `datetime`, `yyyy-MM-dd` for `date`, a number for `number` and
 * `duration`, and otherwise the text.
 */
export type Value = string | number | Date;

/** The right side of a clause, with functions already called: `null` is EMPTY, and list operators get an array. */
export type Operand = Value | null | (Value | null)[];

/** A predicate of WAS or CHANGED. Times are instants; `on` and `during` hold the first and the last one. */
export type HistoryPredicate =
  | { operator: 'after' | 'before'; value: Date }
  | { operator: 'on' | 'during'; value: [Date, Date] }
  | { operator: 'by' | 'from' | 'to'; value: Operand };

/**
 * Builds a field's condition. CHANGED has no `value`. Returning `undefined` declines: the clause is then rebuilt from
 * simpler ones, compared with the field's `column`, or refused.
 */
export type Resolver<Condition, Context> = (
  operator: Operator,
  value: Operand | undefined,
  predicates: HistoryPredicate[],
  context: Context,
) => Condition | undefined;

/** What a field needs in any adapter. `Column` and `Condition` are the adapter's own types. */
export interface Field<Column = string, Condition = unknown, Context = unknown> {
  /** Where the value is. Defaults to the field's name. */
  column?: Column;
  /** Without it the field is a `string` that also takes `~`, and sorts numbers as numbers. */
  type?: FieldType;
  /** Whether the column holds a list of values. */
  many?: boolean;
  /** Whether the column is never null, so that a database can sort it by an ordinary index in both directions. */
  required?: boolean;
  /**
   * How a string column is stored, so that a database can compare it bare: all in one case, or `exact`ly as `values`,
   * `order` or else the query spells it.
   */
  storedCase?: 'upper' | 'lower' | 'exact';
  /** The values of a `string` field from lowest to highest, for `<`, `>` and sorting. */
  order?: readonly string[];
  /** Builds the field's conditions, for history, joins or another kind of search. */
  resolve?: Resolver<Condition, Context>;
  /** Other names for the field. */
  aliases?: readonly string[];
  /** The operators to allow, instead of those of the type. */
  operators?: readonly Operator[];
  /** The direction of an ORDER BY that names none. Defaults to `asc`. */
  direction?: Direction;
  /** What to sort by instead of `column`, by default with the field's `type`; or `false` to refuse sorting. */
  sort?: false | { column: Column; type?: FieldType; required?: boolean };
  /** What the numbers of a `duration` column count. Defaults to `seconds`, as in Jira. */
  unit?: 'milliseconds' | 'seconds' | 'minutes' | 'hours';
  /** Values to offer in completion. Defaults to `order`. */
  values?: readonly string[];
  /** Whether `values`, or else `order`, are all there are, so that any other gets a warning. */
  closed?: boolean;
  /** Help text for completion and hover. */
  description?: string;
}

/** The direction of a sort. */
export type Direction = 'asc' | 'desc';

/** A JQL function. Its result is read like a value in the query; `null` and `undefined` equal nothing. */
export type JqlFunction<Context = unknown> = (
  context: Context,
  ...args: string[]
) => Value | bigint | boolean | null | undefined | Iterable<Value | bigint | boolean | null | undefined>;

/** The fields and functions that queries may use, and the searcher's clock. Names ignore case. */
export interface Config<F = Field, Context = unknown> {
  fields: Readonly<Record<string, F>>;
  /** Added to `now()` and the `startOf...` and `endOf...` functions, which they can also replace. */
  functions?: Readonly<Record<string, JqlFunction<Context>>>;
  /** Passed to functions and resolvers. */
  context?: Context;
  /** The present, or a function that tells it. It is read once for a query, and defaults to the system clock. */
  now?: Date | number | string | (() => Date | number | string);
  /** An IANA name such as `Europe/Oslo`. Defaults to `UTC`. */
  timeZone?: string;
  /** The first day of the week, from 0 for Sunday (the default) to 6. */
  weekStart?: number;
  /** The length of `1d` in a duration. Defaults to 8. */
  hoursPerDay?: number;
  /** The length of `1w` in a duration. Defaults to 5. */
  daysPerWeek?: number;
}

/** A field of the config as hooks receive it: with its name, and `column` and `type` filled in. */
export type ResolvedField<F> = Omit<F, 'column' | 'type'> & {
  name: string;
  column: (F extends { column?: infer Column } ? Column : never) | string;
  type: FieldType;
  /** False where `type` is only the default, so that the column may hold anything. */
  hasType: boolean;
};

/**
 * The tests that every clause is reduced to. Each is false for an empty field, and true for a multi-valued one if any
 * value passes. `in` has at least one value, and compares text without regard to case.
 */
export type Comparison =
  | { operator: 'present' }
  | { operator: 'in'; values: Value[] }
  | { operator: '<' | '<=' | '>' | '>='; value: Value }
  | { operator: '~'; term: SearchTerm };

/** The six hooks that turn a query into something a data store can run. */
export interface Adapter<Result, Condition, F = Field<string, Condition>> {
  /** Makes the result from the query's finished condition, if it has one. */
  start(where: Condition | undefined): Result;
  /** Holds when all parts do. With no parts it is always true. */
  and(parts: Condition[]): Condition;
  /** Holds when any part does. With no parts it is never true. */
  or(parts: Condition[]): Condition;
  /** Plain negation. JQL's rules for empty fields are already taken care of. */
  not(condition: Condition): Condition;
  comparison(field: ResolvedField<F>, comparison: Comparison): Condition;
  /** Adds the next sort key. Empty values come last in both directions. */
  order(result: Result, field: ResolvedField<F>, direction: Direction): Result;
}

/** JQL text, or an object that prints as JQL, such as what `jql-wasm/builder` builds. */
export type QuerySource = string | { toString(): string };
