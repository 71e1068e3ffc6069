// The kinds of operator, and which of them a type of field takes.

import type { Field, FieldType, Operator } from './types.js';

export const PRESENCE: Operator[] = ['is', 'is not'];
export const EQUALITY: Operator[] = ['=', '!=', 'in', 'not in'];
export const ORDERING: Operator[] = ['<', '<=', '>', '>='];
export const SEARCH: Operator[] = ['~', '!~'];
export const HISTORY: Operator[] = ['was', 'was not', 'was in', 'was not in', 'changed'];
export const ALL_OPERATORS = [...EQUALITY, ...ORDERING, ...SEARCH, ...PRESENCE, ...HISTORY];

/** Jira removes a NOT by swapping the operator, so that an empty field matches neither side. */
export const OPPOSITE: Partial<Record<Operator, Operator>> = {
  '=': '!=',
  '!=': '=',
  in: 'not in',
  'not in': 'in',
  '~': '!~',
  '!~': '~',
  is: 'is not',
  'is not': 'is',
  '<': '>=',
  '>=': '<',
  '>': '<=',
  '<=': '>',
};

export const isHistory = (operator: Operator): boolean => HISTORY.includes(operator);
export const isTextual = (type: FieldType): boolean => type === 'string' || type === 'text';

export function operatorsOfType({ type, order }: Pick<Field, 'type' | 'order'>): Operator[] {
  return [
    ...(type === 'text' ? [] : EQUALITY),
    ...(order || !isTextual(type ?? 'string') ? ORDERING : []),
    ...(type === 'text' || type === undefined ? SEARCH : []),
    ...PRESENCE,
  ];
}
