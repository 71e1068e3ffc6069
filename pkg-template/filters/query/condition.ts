// What a picker shows and gives. Each kind has a module that reads it from clauses and writes it back.
import type { Operand, OperatorValue, TerminalClause } from '../../common/index.js';

/** One thing to tick. `value` is without quotes, and for a call the name of the function. */
export interface Item {
  kind: 'value' | 'call' | 'empty';
  value: string;
  jql: string;
}

export const EMPTY: Item = { kind: 'empty', value: '', jql: 'EMPTY' };

/** JQL ignores the case of names. */
export const keyOf = ({ kind, value }: Item) => `${kind} ${value.toLowerCase()}`;

export interface Choice {
  kind: 'choice';
  negated: boolean;
  items: readonly Item[];
}

export type TestName =
  'equal' | 'other' | 'more' | 'at-least' | 'less' | 'at-most' | 'between' | 'contains' | 'omits' | 'empty' | 'filled';

/** A comparison with no, one or two values, as a person would type them. */
export interface Test {
  kind: 'test';
  name: TestName;
  values: readonly string[];
}

export interface Period {
  kind: 'period';
  name: 'today' | 'yesterday' | 'this-week' | 'this-month' | 'before-today';
}

export interface Within {
  kind: 'within';
  direction: 'last' | 'next';
  count: number;
  unit: 'minute' | 'hour' | 'day' | 'week';
}

/** Whole days, written as 2026-01-31. Both ends are included, and an open one is empty. */
export interface Days {
  kind: 'days';
  first: string;
  last: string;
}

export type Condition = Choice | Test | Period | Within | Days;

/** What follows the field in a clause. The operand is JQL. */
export type Comparison = readonly [operator: OperatorValue, operand: string];

/** A clause that only compares: no history, and nothing missing. */
export type Simple = TerminalClause & Required<Pick<TerminalClause, 'operator' | 'operand'>>;

export const literalOf = (operand: Operand) => (operand.operandType === 'value' ? operand.value : undefined);

export const sourceOf = (text: string, { position }: { position: readonly [number, number] | null }) =>
  position ? text.slice(...position) : '';
