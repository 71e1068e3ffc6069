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
import { operatorOf } from './operator.js';
import { expectKind, type Kind, operandNode, type Place } from './values.js';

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

export function placeOf({ field, dates }: Target): Place {
  return { subject: `The value for ${field.text}`, dates, field: field.value };
}

/** One value passed alone gives that value; several, or a list of any length, give a list. */
export function readOperand(args: readonly unknown[], place: Place, kind?: Kind): OperandNode {
  const nodes = itemsOf(args).map((item) => {
    expectKind(kind, item, place.subject);
    return operandNode(item, place);
  });
  const [first] = nodes;
  if (!first) throw emptyList(place.subject);
  return args.length === 1 && !isList(args[0]) ? first : listNode(nodes);
}

/** Without an operator, one value is compared with `=` and a list with `IN`. */
export function condition(target: Target, operator: OperatorValue | undefined, args: readonly unknown[]): Clause {
  const operand = readOperand(args, placeOf(target), target.kind);
  const chosen = operator ?? (operand.operandType === 'list' ? 'in' : '=');
  return terminal(target.field, chosen, fit(target.field, chosen, operand));
}

function fit(field: Field, operator: OperatorValue, operand: OperandNode): OperandNode {
  const refuse = (advice: string) =>
    new JqlError('invalid-operand', `${field.text} ${operator.toUpperCase()} ${advice}`);
  const type = operand.operandType;
  if (operator.endsWith('in')) return type === 'list' || type === 'function' ? operand : listNode([operand]);
  if (type === 'list') throw refuse('takes one value. For a list use in(), notIn(), wasIn() or wasNotIn()');
  if (operator.startsWith('is') && type !== 'keyword')
    throw refuse('takes only EMPTY. For a value use eq() or notEq()');
  if (/^[<>]/.test(operator) && type === 'keyword') throw refuse('cannot take EMPTY. Use isEmpty() or isNotEmpty()');
  return operand;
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
