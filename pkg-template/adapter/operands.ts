// Turning the right side of a clause into values of the field's type.

import type { FunctionOperand, Operand as OperandNode, Predicate } from '../common/index.js';
import { readDate, readDuration, readIncrement } from '../core/index.js';
import { Calendar, type CalendarUnit } from './calendar.js';
import { type AnyField, positive, readFunctions } from './config.js';
import { cite, type Located, refuse } from './error.js';
import { MILLISECONDS, MINUTE, toInstant, utcMidnight } from './instant.js';
import { placed } from './placed.js';
import type { Config, HistoryPredicate, JqlFunction, Value } from './types.js';
import { composed, nameKey } from './unicode.js';

type Kind = Pick<AnyField, 'type' | 'unit'>;
type Edge = 'start' | 'end';

/** The built-in functions besides `now`. */
const BOUNDARY_FUNCTIONS = (['start', 'end'] as const).flatMap((edge) =>
  Object.entries({ Day: 'd', Week: 'w', Month: 'M', Year: 'y' } as const).map(
    ([period, unit]): [string, Edge, CalendarUnit] => [`${edge}Of${period}`, edge, unit],
  ),
);

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
// The years 1 to 9999, which every engine can store.
const FIRST_INSTANT = -62_135_596_800_000;
const LAST_INSTANT = 253_402_300_799_999;

const EXPECTED = {
  string: 'text',
  text: 'text',
  number: 'a number',
  date: 'a day such as "2026-02-03" or -5d',
  datetime: 'a date such as "2026-02-03", "2026-02-03 14:30" or -5d',
  duration: 'a duration such as "1d 4h"',
};

export class OperandReader<Context> {
  readonly #calendar: Calendar;
  readonly #functions: Map<string, JqlFunction<Context>>;
  readonly #context: Context;
  readonly #hoursPerDay: number;
  readonly #daysPerWeek: number;

  constructor(config: Config<unknown, Context>) {
    this.#calendar = new Calendar(config);
    this.#functions = new Map(readFunctions(config).map(([name, run]) => [nameKey(name), run]));
    this.#context = config.context as Context;
    this.#hoursPerDay = positive('hoursPerDay', config.hoursPerDay ?? 8);
    this.#daysPerWeek = positive('daysPerWeek', config.daysPerWeek ?? 5);
  }

  /** One value: `null` for EMPTY, and `undefined` from a function that has none. */
  single(node: OperandNode, kind: Kind): Value | null | undefined {
    if (node.operandType === 'keyword') return null;
    if (node.operandType === 'value') return this.#convert(node.value, kind, node, /^["']/.test(node.text));
    if (node.operandType === 'list') refuse('invalid-value', 'Use one value here, not a list', node);
    const result = this.#call(node);
    if (Array.isArray(result)) refuse('invalid-value', `${node.function.value}() gives a list: use it with IN`, node);
    return this.#convert(result, kind, node);
  }

  /** The values after IN, with lists flattened. */
  list(node: OperandNode, kind: Kind): (Value | null)[] {
    const values: (Value | null)[] = [];
    if (this.#collect(node, kind, values)) return values;
    return refuse('invalid-value', 'This is one value, not a list: put it in parentheses, or use =', node);
  }

  predicate(node: Predicate, kind: Kind): HistoryPredicate {
    const operator = node.operator.value;
    const operand = node.operand as OperandNode;
    if (operator === 'by' || operator === 'from' || operator === 'to') {
      const values: (Value | null)[] = [];
      const isList = this.#collect(operand, operator === 'by' ? {} : kind, values);
      return { operator, value: isList ? values : (values[0] as Value | null) };
    }
    const instant = (item: OperandNode) =>
      (this.single(item, { type: 'datetime' }) ?? refuse('invalid-value', `Use ${EXPECTED.datetime}`, item)) as Date;
    if (operator === 'during') {
      const [start, end, extra] = operand.operandType === 'list' ? operand.values : [];
      if (!start || !end || extra) refuse('invalid-value', 'DURING takes two dates: (start, end)', operand);
      return { operator, value: [instant(start), instant(end)] };
    }
    const value = instant(operand);
    if (operator !== 'on') return { operator, value };
    const edge = (which: Edge) => new Date(this.#calendar.boundary(which, 'd', undefined, value.getTime()));
    return { operator, value: [edge('start'), edge('end')] };
  }

  /** Adds the node's values, and tells whether it was a list. A function without a result is an empty list. */
  #collect(node: OperandNode, kind: Kind, values: (Value | null)[]): boolean {
    if (node.operandType === 'list') {
      for (const item of node.values) this.#collect(item, kind, values);
      return true;
    }
    if (node.operandType !== 'function') {
      values.push(this.single(node, kind) ?? null);
      return false;
    }
    const result = this.#call(node) ?? [];
    for (const item of Array.isArray(result) ? result : [result]) {
      const value = this.#convert(item, kind, node);
      if (value !== undefined) values.push(value);
    }
    return Array.isArray(result);
  }

  #call(node: FunctionOperand): unknown {
    const name = node.function.value;
    const run = placed(this.#functions.get(nameKey(name)), node);
    if (!run) return new Date(this.#callBuiltIn(node));
    // Arguments travel on the stack.
    if (node.arguments.length > 10_000) refuse('too-complex', 'A function takes at most 10,000 arguments', node);
    const result: unknown = run(this.#context, ...node.arguments.map((argument) => composed(argument.value)));
    if (typeof result !== 'object' || result === null) return result;
    if ('then' in result) throw new TypeError(`${name}() returned a promise: load what it needs into config.context`);
    return Symbol.iterator in result ? Array.from(result as Iterable<unknown>) : result;
  }

  #callBuiltIn(node: FunctionOperand): number {
    const name = node.function.value;
    const folded = nameKey(name);
    const [argument, extra] = node.arguments;
    if (folded === 'now') {
      return argument ? refuse('invalid-value', `${name}() takes no arguments`, argument) : this.#calendar.now;
    }
    const [, edge, unit] =
      BOUNDARY_FUNCTIONS.find(([known]) => known.toLowerCase() === folded) ??
      refuse('unknown-function', `There is no function named ${cite(name)}`, node.function);
    if (extra) refuse('invalid-value', `${name}() takes at most one argument`, extra);
    if (!argument) return this.#calendar.boundary(edge, unit);
    const increment =
      readIncrement(argument.value) ??
      refuse('invalid-value', `${cite(argument.value)} is not an increment such as -1 or "+2d"`, argument);
    return this.#calendar.boundary(edge, unit, increment);
  }

  /** `isQuoted` is given for text in the query, and left out for the result of a function. */
  #convert(raw: unknown, kind: Kind, node: Located, isQuoted?: boolean): Value | undefined {
    if (raw === null || raw === undefined) return undefined;
    const { type = 'string', unit = 'seconds' } = kind;
    const text = typeof raw === 'object' || typeof raw === 'function' ? undefined : String(raw);
    let value: Value | undefined;
    if (type === 'date' || type === 'datetime') {
      const instant = typeof raw === 'string' ? this.#instant(raw, type, isQuoted) : toInstant(raw);
      const time = type === 'date' ? this.#calendar.toWall(instant) : instant;
      if (time >= FIRST_INSTANT && time <= LAST_INSTANT) {
        value = type === 'date' ? new Date(time).toISOString().slice(0, 10) : new Date(time);
      }
    } else if (type === 'number') {
      if (text && DECIMAL.test(text) && Number.isFinite(Number(text))) value = Number(text);
    } else if (type === 'duration') {
      const period = text === undefined ? undefined : readDuration(text);
      const days = period ? period.weeks * this.#daysPerWeek + period.days : 0;
      // Rounding to milliseconds keeps 0.1h from being 360.00000000000006 seconds.
      const milliseconds = period && Math.round((days * this.#hoursPerDay * 60 + period.minutes) * MINUTE);
      if (milliseconds !== undefined) value = milliseconds / MILLISECONDS[unit];
    } else {
      value = text;
    }
    const subject = text === undefined ? 'What this function gives' : cite(text);
    return value ?? refuse('invalid-value', `${subject} is not ${EXPECTED[type]}`, node);
  }

  #instant(text: string, type: 'date' | 'datetime', isQuoted: boolean | undefined): number {
    const date = readDate(text, isQuoted ?? true);
    // Jira refuses ISO times in a query, but they are what a function is likely to have at hand.
    if (!date) return isQuoted === undefined && text.length > 10 ? toInstant(text) : Number.NaN;
    if (date.kind === 'epoch') return date.milliseconds;
    if (date.kind === 'relative') return this.#calendar.fromNow(date);
    if (type === 'date' && date.minutes !== undefined) return Number.NaN;
    return this.#calendar.fromWall(utcMidnight(date.year, date.month, date.day) + (date.minutes ?? 0) * MINUTE);
  }
}
