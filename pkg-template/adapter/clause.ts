// The meaning of one clause: how each operator comes down to a resolver's answer or to the four comparisons.

import type { AnyField } from './config.js';
import { cite, type Located, refuse } from './error.js';
import type { FieldEntry } from './fields.js';
import { isHistory, isTextual, OPPOSITE } from './operators.js';
import { placed } from './placed.js';
import { type Logic, searchCondition } from './search.js';
import type { Comparison, HistoryPredicate, Operand, Operator, Value } from './types.js';
import { composed, formsOf, nameKey } from './unicode.js';

/** A clause whose field and values have been read. */
export interface Clause<F> {
  entry: FieldEntry<F>;
  operator: Operator;
  /** `undefined` after CHANGED, and from a function without a result. */
  value: Operand | undefined;
  predicates: HistoryPredicate[];
  node: Located;
  operatorNode: Located & { value: string };
  operandNode: Located;
}

export function refuseOperator(
  field: { name: string; hasType: boolean },
  node: Clause<unknown>['operatorNode'],
): never {
  const hint = !field.hasType && /^[<>]/.test(node.value) ? ': it has neither a type nor an order' : '';
  const message = `The field ${cite(field.name)} does not take ${node.value.toUpperCase()}${hint}`;
  return refuse('unsupported-operator', message, node);
}

export function clauseCondition<Condition, Context>(
  clause: Clause<AnyField<Condition, Context>>,
  context: Context,
  logic: Logic<Condition>,
  comparison: (comparison: Comparison) => Condition,
): Condition {
  const { entry, operatorNode, operandNode } = clause;
  const { definition, field } = entry;
  const resolve = placed(definition.resolve, clause.node);
  const predicates = clause.predicates.map((one) => ({ ...one, value: composed(one.value) }) as HistoryPredicate);
  const unsupported = () => refuseOperator(field, operatorNode);
  // A resolver is offered every operator, but the column behind it answers only its own.
  const compare = (test: Comparison) =>
    entry.hasColumn && (test.operator === 'present' || entry.columnOperators.includes(operatorNode.value as Operator))
      ? comparison(test)
      : unsupported();

  function ask(operator: Operator, value: Operand | undefined): Condition | undefined {
    return resolve?.call(definition, operator, composed(value), predicates, context) ?? undefined;
  }

  function present(): Condition {
    const isPresent = ask('is not', null);
    if (isPresent !== undefined) return isPresent;
    const isEmpty = ask('is', null);
    return isEmpty === undefined ? compare({ operator: 'present' }) : logic.not(isEmpty);
  }

  function among(values: Value[]): Condition {
    return values.length > 0 ? compare({ operator: 'in', values: values.flatMap(formsOf) }) : logic.or([]);
  }

  /** A list is an OR of its items, so a resolver that knows `=` also serves IN. */
  function amongItems(items: (Value | null)[]): Condition {
    const parts = items.includes(null) ? [build('is', null)] : [];
    const stored: Value[] = [];
    for (const item of items) {
      if (item === null) continue;
      const answer = ask('=', item);
      if (answer === undefined) stored.push(item);
      else parts.push(answer);
    }
    return logic.or(stored.length > 0 ? [among(stored), ...parts] : parts);
  }

  function ordered(operator: '<' | '<=' | '>' | '>=', value: Value): Condition {
    if (!isTextual(field.type)) return compare({ operator, value });
    const order = definition.order ?? unsupported();
    const wanted = nameKey(value as string);
    const rank = order.findIndex((name) => nameKey(name) === wanted);
    if (rank < 0) {
      refuse('invalid-value', `${cite(value as string)} has no place in the order of ${field.name}`, operandNode);
    }
    const split = operator === '<' || operator === '>=' ? rank : rank + 1;
    return among(operator.startsWith('<') ? order.slice(0, split) : order.slice(split));
  }

  function build(operator: Operator, value: Operand | undefined): Condition {
    if (operator === 'is not') return present();
    // A function that gave nothing equals nothing, so no resolver is asked about it.
    const lacksValue = value === undefined && operator !== 'changed';
    const answer = lacksValue ? undefined : ask(operator, value);
    if (answer !== undefined) return answer;
    switch (operator) {
      case 'is':
        return logic.not(present());
      case '!=':
      case '!~':
        return logic.and([present(), logic.not(build(OPPOSITE[operator] as Operator, value))]);
      case 'not in': {
        const values = (value as (Value | null)[]).filter((item) => item !== null);
        return logic.and([present(), logic.not(build('in', values))]);
      }
      case 'was not':
        return logic.not(build('was', value));
      case 'was not in':
        return logic.not(build('was in', value));
      case 'was in':
        return logic.or((value as (Value | null)[]).map((item) => build('was', item)));
    }
    if (lacksValue) return logic.or([]);
    if (isHistory(operator)) return unsupported();
    if (operator === 'in') return amongItems(value as (Value | null)[]);
    if (operator === '=') return among([value as Value]);
    if (operator !== '~') return ordered(operator as '<' | '<=' | '>' | '>=', value as Value);
    if (!isTextual(field.type)) return unsupported();
    return searchCondition(value as string, operandNode, logic, compare);
  }

  return build(clause.operator, clause.value);
}
