// The nodes inside a terminal clause.

import { adopt, methodsOf, withChildren } from './methods.js';
import type * as ast from './types.js';

type At = ast.Position | null;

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
  return { ...ARGUMENT, text, value, position };
}

export function functionString(text: string, value: string, position: At): ast.FunctionString {
  return { ...FUNCTION_NAME, text, value, position };
}

export function operator(text: string, value: ast.OperatorValue, position: At): ast.Operator {
  return { ...OPERATOR, text, value, position } as ast.Operator;
}

export function predicateOperator(
  text: string,
  value: ast.PredicateOperatorValue,
  position: At,
): ast.PredicateOperator {
  return { ...PREDICATE_OPERATOR, text, value, position };
}

export function field(text: string, value: string, properties: ast.Maybe<ast.Property[]>, position: At): ast.Field {
  return withChildren({ ...FIELD, text, value, properties, position });
}

export function property(key: ast.Maybe<ast.Argument>, path: ast.Maybe<ast.Argument[]>, position: At): ast.Property {
  return withChildren({ ...PROPERTY, key, path, position });
}

export function valueOperand(text: string, value: string, position: At): ast.ValueOperand {
  return { ...VALUE, type: 'operand', operandType: 'value', text, value, position };
}

export function keywordOperand(position: At): ast.KeywordOperand {
  return { ...KEYWORD, type: 'operand', operandType: 'keyword', value: 'empty', position };
}

export function functionOperand(name: ast.FunctionString, args: ast.Argument[], position: At): ast.FunctionOperand {
  return withChildren({
    ...FUNCTION,
    type: 'operand',
    operandType: 'function',
    function: name,
    arguments: args,
    position,
  });
}

export function listOperand(values: ast.Operand[], position: At): ast.ListOperand {
  return withChildren({ ...LIST, type: 'operand', operandType: 'list', values, position });
}

export function predicate(
  operator: ast.PredicateOperator,
  operand: ast.Maybe<ast.Operand>,
  position: At,
): ast.Predicate {
  return withChildren({ ...PREDICATE, operator, operand, position });
}
