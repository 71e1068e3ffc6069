// Builds live nodes from Jast data, which may have come from anywhere and is therefore checked as it is read.

import { checkDepth } from '../common/index.js';
import { OPERATORS, PREDICATE_OPERATORS } from './constants.js';
import { JQLParseError, JQLSyntaxError } from './errors.js';
import * as nodes from './nodes.js';
import { sanitiseJqlString } from './strings.js';
import type * as ast from './types.js';

type Data = Record<string, unknown>;

/**
 * Turns Jast data into a new tree of live nodes. It takes a Jast that has been through `JSON.stringify` and
 * `JSON.parse`, or the result of `parse` from `jql-wasm`.
 */
export function reviveJast(data: unknown): ast.Jast {
  const jast = object(data, 'jast');
  const represents = string(jast.represents, 'jast.represents');
  return {
    query: optional(jast.query, query),
    represents,
    errors: list(jast.errors ?? [], 'jast.errors', (item) => error(object(item, 'an error'), represents)),
  };
}

/** A copy that shares no node with the original, to mutate while others still use that. */
export function cloneJast(jast: ast.Jast): ast.Jast {
  return reviveJast(jast);
}

/** The Jast itself if its nodes have methods, and otherwise a live copy. */
export function asLive(jast: ast.Jast): ast.Jast {
  const root = object(jast, 'jast').query as Data | undefined;
  return !root || typeof root.getChildren === 'function' ? jast : reviveJast(jast);
}

function query(data: unknown): ast.Query {
  const node = object(data, 'jast.query');
  const where = optional(node.where, (child) => clause(child, 0));
  return nodes.query(where, optional(node.orderBy, orderBy), position(node));
}

function clause(data: unknown, depth: number): ast.Clause {
  checkDepth(depth);
  const node = object(data, 'a clause');
  switch (oneOf(node.clauseType, ['terminal', 'compound', 'not'], 'clauseType')) {
    case 'terminal':
      return nodes.terminalClause(
        field(node.field),
        optional(node.operator, (child) => keyword(child, OPERATORS, nodes.operator)),
        optional(node.operand, (child) => operand(child, depth)),
        list(node.predicates ?? [], 'predicates', (child) => predicate(child, depth)),
        position(node),
      );
    case 'compound': {
      const { value, positions } = object(node.operator, 'an operator');
      return nodes.compoundClause(
        nodes.compoundOperator(oneOf(value, ['and', 'or'], 'an operator'), list(positions ?? [], 'positions', pair)),
        list(node.clauses, 'clauses', (child) => clause(child, depth + 1)),
        position(node),
      );
    }
    case 'not':
      return nodes.notClause(
        clause(node.clause, depth + 1),
        nodes.notClauseOperator(position(object(node.operator ?? {}, 'an operator'))),
        position(node),
      );
  }
}

function operand(data: unknown, depth: number): ast.Operand {
  checkDepth(depth);
  const node = object(data, 'an operand');
  switch (oneOf(node.operandType, ['value', 'keyword', 'function', 'list'], 'operandType')) {
    case 'value':
      return word(node, nodes.valueOperand);
    case 'keyword':
      return nodes.keywordOperand(position(node));
    case 'function':
      return nodes.functionOperand(
        word(node.function, nodes.functionString),
        list(node.arguments ?? [], 'arguments', argument),
        position(node),
      );
    case 'list':
      return nodes.listOperand(
        list(node.values, 'values', (child) => operand(child, depth + 1)),
        position(node),
      );
  }
}

function predicate(data: unknown, depth: number): ast.Predicate {
  const node = object(data, 'a predicate');
  return nodes.predicate(
    keyword(node.operator, PREDICATE_OPERATORS, nodes.predicateOperator),
    optional(node.operand, (child) => operand(child, depth)),
    position(node),
  );
}

function field(data: unknown): ast.Field {
  const properties = optional(object(data, 'a field').properties, (items) => list(items, 'properties', property));
  return word(data, (text, value, at) => nodes.field(text, value, properties, at));
}

function property(data: unknown): ast.Property {
  const node = object(data, 'a property');
  const path = optional(node.path, (items) => list(items, 'path', argument));
  return nodes.property(optional(node.key, argument), path, position(node));
}

function argument(data: unknown): ast.Argument {
  return word(data, nodes.argument);
}

function orderBy(data: unknown): ast.OrderBy {
  const node = object(data, 'orderBy');
  const operator = nodes.orderByOperator(position(object(node.operator ?? {}, 'an operator')));
  return nodes.orderBy(operator, list(node.fields, 'fields', orderByField), position(node));
}

function orderByField(data: unknown): ast.OrderByField {
  const node = object(data, 'a sort field');
  return nodes.orderByField(field(node.field), optional(node.direction, direction), position(node));
}

function direction(data: unknown): ast.OrderByDirection {
  const node = object(data, 'a direction');
  return nodes.orderByDirection(oneOf(node.value, ['ASC', 'DESC'], 'a direction'), position(node));
}

/** Reads an error of this entry, or a diagnostic of `parse`. */
function error(data: Data, text: string): JQLParseError {
  const message = string(data.description ?? data.message, "an error's message");
  const start = data.start ?? data.from;
  if (start === undefined) return new JQLParseError(message, data.cause instanceof Error ? data.cause : undefined);
  const [from, to] = pair([start, data.stop ?? data.to]);
  if (typeof data.line === 'number' && typeof data.charPositionInLine === 'number') {
    return new JQLSyntaxError(message, from, to, data.line, data.charPositionInLine);
  }
  let [line, lineStart] = [1, 0];
  for (let end = text.indexOf('\n'); end !== -1 && end < from; end = text.indexOf('\n', lineStart)) {
    line++;
    lineStart = end + 1;
  }
  return new JQLSyntaxError(message, from, to, line, from - lineStart);
}

type Create<Value, Node> = (text: string, value: Value, position: ast.Position | null) => Node;

function word<Node>(data: unknown, create: Create<string, Node>): Node {
  const node = object(data, 'a name or value');
  const value = string(node.value, "a node's value");
  return create(string(node.text ?? sanitiseJqlString(value), "a node's text"), value, position(node));
}

function keyword<Value extends string, Node>(
  data: unknown,
  values: readonly Value[],
  create: Create<Value, Node>,
): Node {
  const node = object(data, 'an operator');
  const value = oneOf(node.value, values, 'an operator');
  return create(string(node.text ?? value, "a node's text"), value, position(node));
}

function position(node: Data): ast.Position | null {
  return optional(node.position, pair) ?? null;
}

function pair(data: unknown): ast.Position {
  if (Array.isArray(data) && typeof data[0] === 'number' && typeof data[1] === 'number') return [data[0], data[1]];
  throw new TypeError('In a Jast, a position must be two numbers');
}

function optional<T>(data: unknown, read: (data: unknown) => T): T | undefined {
  return data === undefined || data === null ? undefined : read(data);
}

function list<T>(data: unknown, name: string, read: (item: unknown) => T): T[] {
  if (!Array.isArray(data)) throw new TypeError(`In a Jast, ${name} must be an array`);
  // Unlike `map`, this visits the holes of a sparse array.
  const items: T[] = [];
  for (const item of data) items.push(read(item));
  return items;
}

function object(data: unknown, name: string): Data {
  if (typeof data === 'object' && data !== null) return data as Data;
  throw new TypeError(name === 'jast' ? 'jast must be an object' : `In a Jast, ${name} must be an object`);
}

function string(data: unknown, name: string): string {
  if (typeof data === 'string') return data;
  throw new TypeError(`In a Jast, ${name} must be a string`);
}

function oneOf<const Value extends string>(data: unknown, values: readonly Value[], name: string): Value {
  if (values.includes(data as Value)) return data as Value;
  throw new TypeError(`In a Jast, ${name} must be one of: ${values.join(', ')}`);
}
