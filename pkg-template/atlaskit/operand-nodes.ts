// The nodes inside a terminal clause.

import { type At, adopt, methodsOf, withChildren } from './methods.js';
import type * as ast from './types.js';

const ARGUMENT = methodsOf('Argument');
const FUNCTION_NAME = methodsOf('Function');
const OPERATOR = methodsOf('Operator');
const PREDICATE_OPERATOR = methodsOf('PredicateOperator');
const VALUE = methodsOf('ValueOperand');
const KEYWORD = methodsOf('KeywordOperand');
const FIELD = methodsOf('Field', (node) => node.properties || []);
const PROPERTY = methodsOf('Property', (node) => [node.key, ...(node.path || [])]);
const FUNCTION = methodsOf('FunctionOperand', (node) => [node.function, ...node.arguments]);
const PREDICATE = methodsOf('Predicate', (node) => [node.operator, node.operand]);

const LIST = {
  ...methodsOf('ListOperand', (node) => node.values),
  appendOperand(this: ast.ListOperand, operand: ast.Operand): void {
    // A copy, since a list may be appended to itself.
    const added = operand.operandType === 'list' ? [...operand.values] : [operand];
    for (const value of added) this.values.push(adopt(this, value));
  },
};

export function argument(text: string, value: string, position: At): ast.Argument {
  return { text, value, position, ...ARGUMENT };
}

export function functionString(text: string, value: string, position: At): ast.FunctionString {
  return { text, value, position, ...FUNCTION_NAME };
}

export function operator(text: string, value: ast.OperatorValue, position: At): ast.Operator {
  return { text, value, position, ...OPERATOR } as ast.Operator;
}

export function predicateOperator(
  text: string,
  value: ast.PredicateOperatorValue,
  position: At,
): ast.PredicateOperator {
  return { text, value, position, ...PREDICATE_OPERATOR };
}

export function field(text: string, value: string, properties: ast.Maybe<ast.Property[]>, position: At): ast.Field {
  return withChildren({ text, value, properties, position, ...FIELD });
}

export function property(key: ast.Maybe<ast.Argument>, path: ast.Maybe<ast.Argument[]>, position: At): ast.Property {
  return withChildren({ key, path, position, ...PROPERTY });
}

export function valueOperand(text: string, value: string, position: At): ast.ValueOperand {
  return { type: 'operand', operandType: 'value', text, value, position, ...VALUE };
}

export function keywordOperand(position: At): ast.KeywordOperand {
  return { type: 'operand', operandType: 'keyword', value: 'empty', position, ...KEYWORD };
}

export function functionOperand(name: ast.FunctionString, args: ast.Argument[], position: At): ast.FunctionOperand {
  return withChildren({
    type: 'operand',
    operandType: 'function',
    function: name,
    arguments: args,
    position,
    ...FUNCTION,
  });
}

export function listOperand(values: ast.Operand[], position: At): ast.ListOperand {
  return withChildren({ type: 'operand', operandType: 'list', values, position, ...LIST });
}

export function predicate(
  operator: ast.PredicateOperator,
  operand: ast.Maybe<ast.Operand>,
  position: At,
): ast.Predicate {
  return withChildren({ operator, operand, position, ...PREDICATE });
}
