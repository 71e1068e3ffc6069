// A field, an operator and the caller's values, as a Jast clause.

import {
  type Clause,
  type Field,
  JqlError,
  type Operand as OperandNode,
  type OperatorValue,
  type TerminalClause,
} from '../common/index.js';
import { emptyList, isList, itemsOf } from './arguments.js';
import type { DateFormat } from './dates.js';
import { operandMistake } from './grammar.js';
import { operatorOf } from './operator.js';
import { type Destination, expectKind, type Kind, operandNode } from './values.js';

/** The field of a condition, and how its values are to be read. */
export interface Target {
  field: Field;
  dates: DateFormat;
  kind?: Kind | undefined;
}

export function compound(operator: 'and' | 'or', clauses: Clause[]): Clause {
  const [first, second] = clauses;
  if (first && !second) return first;
  const node = { value: operator, positions: [], position: null };
  return { type: 'clause', clauseType: 'compound', operator: node, clauses, position: null };
}

export function negation(clause: Clause): Clause {
  return { type: 'clause', clauseType: 'not', operator: { value: 'not', position: null }, clause, position: null };
}

export function terminal(field: Field, value: OperatorValue, operand?: OperandNode): TerminalClause {
  const operator = { text: value, value, position: null };
  return { type: 'clause', clauseType: 'terminal', field, operator, operand, predicates: [], position: null };
}

export function listNode(values: OperandNode[]): OperandNode {
  return { type: 'operand', operandType: 'list', values, position: null };
}

function destinationOf({ field, dates }: Target): Destination {
  return { subject: `The value for ${field.text}`, dates, field: field.text };
}

/** One value passed alone gives that value; several, or a list of any length, give a list. */
export function readOperand(args: readonly unknown[], destination: Destination, kind?: Kind): OperandNode {
  const nodes = itemsOf(args).map((item) => {
    expectKind(kind, item, destination.subject);
    return operandNode(item, destination);
  });
  const [first] = nodes;
  if (!first) throw emptyList(destination.subject);
  return args.length === 1 && !isList(args[0]) ? first : listNode(nodes);
}

/** Without an operator, one value is compared with `=` and a list with `IN`. */
export function condition(target: Target, operator: OperatorValue | undefined, args: readonly unknown[]): Clause {
  const operand = readOperand(args, destinationOf(target), target.kind);
  const chosen = operator ?? (operand.operandType === 'list' ? 'in' : '=');
  return terminal(target.field, chosen, fit(target.field, chosen, operand));
}

/** What to call instead, by the code of the parser's diagnostic. */
const ADVICE: Record<string, string> = {
  'unexpected-list': 'takes one value. For a list use in(), notIn(), wasIn() or wasNotIn()',
  'is-needs-empty': 'takes only EMPTY. For a value use eq() or notEq()',
  'unexpected-empty': 'cannot take EMPTY. Use isEmpty() or isNotEmpty()',
};

function fit(field: Field, operator: OperatorValue, operand: OperandNode): OperandNode {
  const mistake = operandMistake(operator, operand.operandType);
  if (!mistake) return operand;
  if (mistake === 'list-expected') return listNode([operand]);
  const advice = ADVICE[mistake] ?? `cannot take this ${operand.operandType}`;
  throw new JqlError('invalid-operand', `${field.text} ${operator.toUpperCase()} ${advice}`);
}

/** Both ends are included, and a missing one is left open. It is one clause, so `not()` covers all of it. */
export function range(target: Target, start: unknown, end: unknown): Clause {
  const ends: Clause[] = [];
  if (start !== null && start !== undefined) ends.push(condition(target, '>=', [start]));
  if (end !== null && end !== undefined) ends.push(condition(target, '<=', [end]));
  if (ends.length > 0) return compound('and', ends);
  throw new JqlError('empty-range', `The range on ${target.field.text} has no ends. Give a start, an end or both`);
}

/** The arguments of an `add...Condition` method after the field: perhaps an operator, then values. */
export function overloadedCondition(target: Target, args: readonly unknown[]): Clause {
  const [first, ...rest] = args;
  const operator = operatorOf(first);
  if (!operator || (typeof first === 'string' && rest.length === 0)) return condition(target, undefined, args);
  // Guessing here would let a user's text choose the operator.
  const couldBeValue = typeof first === 'string' && (target.kind ?? 'string') === 'string' && !isList(rest[0]);
  if (couldBeValue) {
    const advice = 'Pass an operator as a constant such as Operator.NOT_EQUALS, or pass the values as one array';
    throw new JqlError('ambiguous-operator', `"${first}" could be an operator or a value. ${advice}`);
  }
  return condition(target, operator, rest);
}
