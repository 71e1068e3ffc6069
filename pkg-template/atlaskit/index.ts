// `jql-wasm/atlaskit`: the API of `@atlaskit/jql-ast` 4.0.0, over this package's parser, printer and quoting.

export { JqlAnonymizerVisitor } from './anonymizer.js';
export { JastBuilder } from './builder.js';
export * from './constants.js';
export { creators } from './creators.js';
export { JQLParseError, JQLSyntaxError } from './errors.js';
export * from './fields.js';
export * from './guards.js';
export { computeJqlInsights, type JqlInsightsAttributes } from './insights.js';
export { type PrintOptions, print } from './print.js';
export { RESERVED_WORDS } from './reserved-words.js';
export { cloneJast, reviveJast } from './revive.js';
export { normaliseJqlString, sanitiseJqlString } from './strings.js';
export { AbstractJastVisitor, walkAST } from './traversal.js';
export type {
  Argument,
  AstNode,
  BaseOperator,
  ChangedOperator,
  ChangedOperatorValue,
  Clause,
  ComparisonOperator,
  ComparisonOperatorValue,
  CompoundClause,
  CompoundOperator,
  CompoundOperatorValue,
  EqualsOperator,
  EqualsOperatorValue,
  Field,
  FunctionOperand,
  FunctionString,
  InOperator,
  InOperatorValue,
  IsOperator,
  IsOperatorValue,
  Jast,
  JastListener,
  JastVisitor,
  KeywordOperand,
  KeywordOperandValue,
  LikeOperator,
  LikeOperatorValue,
  ListOperand,
  ListOperatorValue,
  NotClause,
  NotClauseOperator,
  Operand,
  OperandType,
  Operator,
  OperatorValue,
  OrderBy,
  OrderByDirection,
  OrderByDirectionValue,
  OrderByField,
  OrderByOperator,
  ParentOfClause,
  ParentOfOrderBy,
  Position,
  Predicate,
  PredicateOperator,
  PredicateOperatorValue,
  Property,
  Query,
  Removable,
  Replaceable,
  StringValue,
  TerminalClause,
  TerminalClauseRhs,
  ValueOperand,
  WasInOperator,
  WasInOperatorValue,
  WasOperator,
  WasOperatorValue,
} from './types.js';
