// Checks of what callers pass. An argument that went unread would be a condition dropped, so none may.

import { isSet, JqlError } from '../common/index.js';

/** Several values, where a method also takes them one by one. */
export type List<T> = readonly T[] | ReadonlySet<T>;

export const isList = (value: unknown): value is List<unknown> => Array.isArray(value) || isSet(value);

/** The items of `(a, b)` or of `([a, b])`. */
export const itemsOf = (args: readonly unknown[]): readonly unknown[] =>
  args.length === 1 && isList(args[0]) ? [...args[0]] : args;

export function wrongType(subject: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${subject} must be ${expected}, not ${describe(value)}`);
}

function describe(value: unknown): string {
  if (value === null || value === undefined) return `${value}`;
  if (isList(value)) return 'a list';
  if (value === '') return 'an empty string';
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

export function emptyList(subject: string): JqlError {
  const advice = 'JQL has no empty list, so check the length first and decide whether that means all issues or none';
  return new JqlError('empty-list', `${subject} is an empty list. ${advice}`);
}

export function expectAtMost(method: string, count: number, args: readonly unknown[]): void {
  if (args.length <= count) return;
  const takes = ['no arguments', 'one argument'][count] ?? `${count} arguments`;
  throw new TypeError(`${method}() takes ${takes} but got ${args.length}. Add each condition with a call of its own`);
}

/** Adds a method as `class` would: not enumerable. */
export function defineMethod<This>(prototype: This, name: string, value: (this: This, ...args: unknown[]) => unknown) {
  Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
}

/** Makes methods throw when given more arguments than they declare, as in `and(clause)` or `not('a = 1')`. */
export function refuseExtraArguments<This>(prototype: This, names: (keyof This & string)[]): void {
  for (const name of names) {
    const method = prototype[name] as (...args: unknown[]) => unknown;
    defineMethod(prototype, name, function (...args) {
      expectAtMost(name, method.length, args);
      return method.apply(this, args);
    });
  }
}
