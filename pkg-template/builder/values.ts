// JavaScript values as JQL operands.

import { type Name, type Operand as OperandNode, plainDigits, timeOf } from '../common/index.js';
import { quote, quoteIfNeeded } from '../core/index.js';
import { itemsOf, type List, wrongType } from './arguments.js';
import type { DateFormat } from './dates.js';

/** A string is always quoted and a number never, because Jira tries `"12"` as a name first and `12` as an id. */
export type Literal = string | number | bigint | Date;

/** One thing that a field can be compared with. */
export type Value = Literal | Operand;

/** Where a value is going: for messages, and for how a date is written. */
export interface Destination {
  /** Starts a sentence, as in "The value for status". */
  subject: string;
  dates: DateFormat;
  field?: string;
}

type ToNode = (destination: Destination) => OperandNode;

/** A function call or `EMPTY`. It is known by its class, so that nothing parsed from JSON can pass for one. */
export class Operand {
  readonly #toNode: ToNode;

  /** @internal */
  constructor(toNode: ToNode) {
    this.#toNode = toNode;
  }

  /** @internal */
  static nodeOf(value: unknown, destination: Destination): OperandNode | undefined {
    return typeof value === 'object' && value !== null && #toNode in value ? value.#toNode(destination) : undefined;
  }
}

/** The keyword `EMPTY` as a value, as in `labels().in('a', EMPTY)`. */
export const EMPTY = new Operand(() => ({ type: 'operand', operandType: 'keyword', value: 'empty', position: null }));

/** A function call as a value: `fn('membersOf', 'admins')` is `membersOf("admins")`. */
export function fn(name: string, ...args: Literal[] | [List<Literal>]): Operand {
  if (typeof name !== 'string' || name === '') throw wrongType('The name of a function', 'a string', name);
  if (name.endsWith(')')) throw new TypeError(`Pass the name of a function without parentheses, not "${name}"`);
  const subject = `An argument of ${name}()`;
  const literals = itemsOf(args).map((item) => readLiteral(item, subject, 'a string, a number or a Date'));
  return new Operand(({ dates }) => ({
    type: 'operand',
    operandType: 'function',
    function: { text: quoteIfNeeded(name), value: name, position: null },
    arguments: literals.map((literal) => spell(literal, { subject, dates })),
    position: null,
  }));
}

export function operandNode(value: unknown, destination: Destination): OperandNode {
  const node = Operand.nodeOf(value, destination);
  if (node) return node;
  const literal = readLiteral(value, destination.subject, 'a string, a number, a Date, fn(...) or EMPTY');
  return { type: 'operand', operandType: 'value', ...spell(literal, destination) };
}

/** Checks a literal, and copies a `Date` so that changing it later does not change the query. */
function readLiteral(value: unknown, subject: string, expected: string): Literal {
  if (typeof value === 'string' || typeof value === 'bigint') return value;
  if (typeof value === 'number') {
    if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
    throw new TypeError(`${subject} must be a finite and exact number, not ${value}. Pass a large id as a bigint`);
  }
  const time = timeOf(value);
  if (time === undefined) throw wrongType(subject, expected, value);
  if (Number.isNaN(time)) throw new TypeError(`${subject} is an invalid Date`);
  return new Date(time);
}

function spell(literal: Literal, { dates, field }: Destination): Name {
  const plain = literal instanceof Date ? dates(literal.getTime(), field) : literal;
  if (typeof plain === 'string') return { text: quote(plain), value: plain, position: null };
  const digits = plainDigits(plain);
  return { text: digits, value: digits, position: null };
}

const KINDS = {
  string: { expected: 'a string', test: (value: unknown) => typeof value === 'string' },
  number: { expected: 'a number', test: (value: unknown) => typeof value === 'number' || typeof value === 'bigint' },
  date: {
    expected: 'a Date, or text such as "-3w"',
    test: (value: unknown) => typeof value === 'string' || timeOf(value) !== undefined,
  },
};

/** The type that a method such as `number` or `addStringCondition` promises. */
export type Kind = keyof typeof KINDS;

export function expectKind(kind: Kind | undefined, value: unknown, subject: string): void {
  if (kind && !KINDS[kind].test(value)) throw wrongType(subject, KINDS[kind].expected, value);
}
