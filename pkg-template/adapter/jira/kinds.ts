// The two kinds that most of Jira's fields are: named things, and text.

import type { MemoryField } from '../memory/filter.js';
import { EQUALITY, PRESENCE } from '../operators.js';
import type { Operator } from '../types.js';
import { labelsOf, listOf, namesOf, plainText, type Reader, textOf } from './values.js';

/** What a named thing takes. A field with a resolver has to list its operators, or it would be offered all. */
export const NAME_OPERATORS = [...EQUALITY, ...PRESENCE];

/**
 * A value that stands for a whole class, such as the open sprints. An issue carries what is needed to tell its class,
 * so functions such as `openSprints()` give one of these instead of asking a server for the members.
 */
export const classOf = (...traits: unknown[]): string => `\0${traits.map(textOf).join('\0')}`;

export const isClass = (value: unknown): boolean => typeof value === 'string' && value.startsWith('\0');

/** Whether a value that is `difference` above a bound passes one of the `ORDERING` operators. NaN passes none. */
export function isInOrder(operator: Operator, difference: number): boolean {
  return difference === 0 ? operator.endsWith('=') : operator.startsWith('<') ? difference < 0 : difference > 0;
}

/** `more` gives an item's further names, and its classes. */
export function named(read: Reader, more?: (item: unknown, row: unknown) => unknown[]): MemoryField {
  return {
    type: 'string',
    many: true,
    column: (row) => listOf(read(row)).flatMap((item) => namesOf(item).concat(more?.(item, row) ?? [])),
    sort: { column: (row) => labelsOf(read(row)) },
  };
}

export function text(...readers: Reader[]): MemoryField {
  return { type: 'text', many: true, column: (row) => readers.flatMap((read) => listOf(read(row)).map(plainText)) };
}
