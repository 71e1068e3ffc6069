// What may follow WAS and CHANGED.

import { type Clause, JqlError, type Operand as OperandNode } from '../common/index.js';
import { expectAtMost } from './arguments.js';
import type { ClauseBuilder } from './clause-builder.js';
import type { Values } from './condition-builder.js';
import { listNode, readOperand } from './conditions.js';
import type { DateFormat } from './dates.js';
import { takesPredicate } from './grammar.js';
import { type Destination, operandNode, type Value } from './values.js';

/** The clause builder just after a WAS condition, which predicates can still narrow. */
export interface WasBuilder extends ClauseBuilder {
  /** `AFTER date` */
  after(date: Value): this;
  /** `BEFORE date` */
  before(date: Value): this;
  /** `ON date` */
  on(date: Value): this;
  /** `DURING (start, end)` */
  during(start: Value, end: Value): this;
  /** `BY user`, or `BY (users)` */
  by(...users: Values<Value>): this;
}

/** The clause builder just after a CHANGED condition, which predicates can still narrow. */
export interface ChangedBuilder extends WasBuilder {
  /** `FROM value`, or `FROM (values)` */
  from(...values: Values<Value>): this;
  /** `TO value`, or `TO (values)` */
  to(...values: Values<Value>): this;
}

export const PREDICATES = ['after', 'before', 'on', 'during', 'by', 'from', 'to'] as const;

type PredicateName = (typeof PREDICATES)[number];

/** Narrows `clause`, the condition that the previous call added. */
export function addPredicate(
  clause: Clause | undefined,
  name: PredicateName,
  args: unknown[],
  dates: DateFormat,
): void {
  if (clause?.clauseType !== 'terminal' || !clause.operator || !takesPredicate(clause.operator.value, name)) {
    const after = takesPredicate('was', name) ? 'a was() or changed() condition' : 'changed()';
    throw new JqlError('misplaced-predicate', `${name}() can only come straight after ${after}`);
  }
  const operand = predicateOperand(name, args, { subject: `The value for ${name}()`, dates });
  clause.predicates.push({ operator: { text: name, value: name, position: null }, operand, position: null });
}

function predicateOperand(name: PredicateName, args: unknown[], destination: Destination): OperandNode {
  if (name === 'by' || name === 'from' || name === 'to') return readOperand(args, destination);
  expectAtMost(name, name === 'during' ? 2 : 1, args);
  const date = (value: unknown) => {
    const node = operandNode(value, destination);
    if (node.operandType === 'keyword') throw new JqlError('invalid-operand', `${name}() takes a date, not EMPTY`);
    return node;
  };
  return name === 'during' ? listNode([date(args[0]), date(args[1])]) : date(args[0]);
}
