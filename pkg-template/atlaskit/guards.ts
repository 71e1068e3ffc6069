import * as constants from './constants.js';
import type * as ast from './types.js';

function memberOf<Value extends string>(values: readonly Value[]): (operator: string) => operator is Value {
  return (operator): operator is Value => values.includes(operator as Value);
}

/** Whether this is any operator of a terminal clause, in lower case. */
export const isOperator = memberOf(constants.OPERATORS);
/** Whether this is `=` or `!=`. */
export const isEqualsOperator = memberOf(constants.EQUALS_OPERATORS);
/** Whether this is `~` or `!~`. */
export const isLikeOperator = memberOf(constants.LIKE_OPERATORS);
/** Whether this is `<`, `>`, `<=` or `>=`. */
export const isComparisonOperator = memberOf(constants.COMPARISON_OPERATORS);
/** Whether this is `in` or `not in`. */
export const isInOperator = memberOf(constants.IN_OPERATORS);
/** Whether this is `is` or `is not`. */
export const isIsOperator = memberOf(constants.IS_OPERATORS);
/** Whether this is `was` or `was not`. */
export const isWasOperator = memberOf(constants.WAS_OPERATORS);
/** Whether this is `was in` or `was not in`. */
export const isWasInOperator = memberOf(constants.WAS_IN_OPERATORS);
/** Whether this is `changed`. */
export const isChangedOperator = memberOf(constants.CHANGED_OPERATORS);
/** Whether this is an operator that takes a list. */
export const isListOperator = memberOf(constants.LIST_OPERATORS);
/** Whether this is the keyword of a history predicate, in lower case. */
export const isPredicateOperator = memberOf(constants.PREDICATE_OPERATORS);

/** Whether a node is a value, EMPTY, a call or a list. */
export function isOperandNode(maybeOperandNode: ast.AstNode): maybeOperandNode is ast.Operand {
  return (maybeOperandNode as Partial<ast.Operand>).type === constants.NODE_TYPE_OPERAND;
}
