import type { JQLParseError } from './errors.js';
import * as nodes from './nodes.js';
import { normaliseJqlString, sanitiseJqlString } from './strings.js';
import type * as ast from './types.js';

/** Makes new nodes. Names and values are given as they read, and are quoted where JQL needs it. */
export const creators = {
  /** A function's argument, or a part of an entity property. */
  argument: (value: string): ast.Argument => nodes.argument(sanitiseJqlString(value), value, null),
  /** Clauses joined by one operator. */
  compoundClause: (operator: ast.CompoundOperator, clauses: ast.Clause[]): ast.CompoundClause =>
    nodes.compoundClause(operator, clauses, null),
  /** AND or OR. */
  compoundOperator: (value: ast.CompoundOperatorValue): ast.CompoundOperator => nodes.compoundOperator(value, []),
  /** A field. */
  field: (value: string, properties?: ast.Property[]): ast.Field =>
    nodes.field(sanitiseJqlString(value), value, properties, null),
  /** A call. */
  functionOperand: (functionString: ast.FunctionString, args: ast.Argument[] = []): ast.FunctionOperand =>
    nodes.functionOperand(functionString, args, null),
  /** A function's name. */
  functionString: (value: string): ast.FunctionString => nodes.functionString(sanitiseJqlString(value), value, null),
  /** The wrapper that `print` and `walkAST` take. */
  jast: (query: ast.Maybe<ast.Query>, represents = '', errors: JQLParseError[] = []): ast.Jast => ({
    query,
    represents,
    errors,
  }),
  /** EMPTY. */
  keywordOperand: (): ast.KeywordOperand => nodes.keywordOperand(null),
  /** A list. */
  listOperand: (values: ast.Operand[]): ast.ListOperand => nodes.listOperand(values, null),
  /** The negation of a clause. */
  notClause: (clause: ast.Clause): ast.NotClause => nodes.notClause(clause, nodes.notClauseOperator(null), null),
  /** NOT. */
  notClauseOperator: (): ast.NotClauseOperator => nodes.notClauseOperator(null),
  /** The operator of a terminal clause. */
  operator: (value: ast.OperatorValue): ast.Operator => nodes.operator(value, value, null),
  /** A sort. */
  orderBy: (fields: ast.OrderByField[]): ast.OrderBy => nodes.orderBy(nodes.orderByOperator(null), fields, null),
  /** ASC or DESC. */
  orderByDirection: (value: ast.OrderByDirectionValue): ast.OrderByDirection => nodes.orderByDirection(value, null),
  /** One field of a sort. */
  orderByField: (field: ast.Field, direction?: ast.OrderByDirection): ast.OrderByField =>
    nodes.orderByField(field, direction, null),
  /** The words ORDER BY. */
  orderByOperator: (): ast.OrderByOperator => nodes.orderByOperator(null),
  /** A history predicate. */
  predicate: (operator: ast.PredicateOperator, operand?: ast.Operand): ast.Predicate =>
    nodes.predicate(operator, operand, null),
  /** The keyword of a history predicate. */
  predicateOperator: (value: ast.PredicateOperatorValue): ast.PredicateOperator =>
    nodes.predicateOperator(value, value, null),
  /** The `[key].path` of an entity property. */
  property: (key: ast.Maybe<ast.Argument>, path: ast.Argument[] = []): ast.Property => nodes.property(key, path, null),
  /** The root of a tree. */
  query: (where: ast.Maybe<ast.Clause>, orderBy?: ast.OrderBy): ast.Query => nodes.query(where, orderBy, null),
  /** A test of one field. */
  terminalClause: (
    field: ast.Field,
    operator?: ast.Operator,
    operand?: ast.Operand,
    predicates: ast.Predicate[] = [],
  ): ast.TerminalClause => nodes.terminalClause(field, operator, operand, predicates, null),
  /** A value. */
  valueOperand: (value: string): ast.ValueOperand => nodes.valueOperand(sanitiseJqlString(value), value, null),

  /** Makes nodes from text that is JQL already. It is printed as it is, so never pass a user's input. */
  byText: {
    /** An argument, from its JQL. */
    argument: (text: string): ast.Argument => nodes.argument(text, normaliseJqlString(text), null),
    /** A value, from its JQL. */
    valueOperand: (text: string): ast.ValueOperand => nodes.valueOperand(text, normaliseJqlString(text), null),
  },
};
