import type { SyntaxKind } from '../generated/types.js';

// The generated declarations are the one definition of all data that Rust makes.
export type {
  Clause,
  CompoundClause,
  CompoundOperator,
  CompoundOperatorValue,
  Diagnostic,
  Edit,
  Edited,
  Field,
  Fix,
  FunctionOperand,
  Hover,
  Jast,
  KeywordOperand,
  ListOperand,
  Name,
  NotClause,
  NotClauseOperator,
  Operand,
  Operator,
  OperatorCase,
  OperatorValue,
  OrderBy,
  OrderByDirection,
  OrderByDirectionValue,
  OrderByField,
  OrderByOperator,
  Position,
  Predicate,
  PredicateOperator,
  PredicateOperatorValue,
  PrintOptions,
  Property,
  Query,
  Severity,
  SyntaxKind,
  TerminalClause,
  Token,
  TokenKind,
  ValueOperand,
} from '../generated/types.js';

/** A node of the lossless tree. Its leaves, in order, cover all the text. */
export interface SyntaxNode {
  kind: SyntaxKind;
  from: number;
  to: number;
  /** Absent for a token. */
  children?: SyntaxNode[];
}

/** A value that a host offers for a field. */
export interface Suggestion {
  /** The value itself, without quotes: the editor adds them where they are needed. */
  value: string;
  /** Plain text to show instead of the value. */
  label?: string;
  /** Plain text to show beside it. */
  detail?: string;
}

/** Asks the host for the values of a field that fit what has been typed so far. */
export type Suggest = (request: {
  field: string;
  prefix: string;
  /** Aborted when the answer is no longer wanted. */
  signal?: AbortSignal;
}) => Promise<readonly (string | Suggestion)[]> | readonly (string | Suggestion)[];
