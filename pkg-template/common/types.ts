import type { SyntaxKind, Token, TokenKind } from '../generated/types.js';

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

/** A token of a template. A placeholder splits the word or string that it is in. */
export interface TemplateToken extends Omit<Token, 'kind'> {
  kind: TokenKind | 'placeholder';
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

/** Asks the host for the arguments of a function that fit what has been typed so far. */
export type SuggestArgument = (request: {
  function: string;
  /** Which argument, from 0. */
  index: number;
  prefix: string;
  /** Aborted when the answer is no longer wanted. */
  signal?: AbortSignal;
}) => ReturnType<Suggest>;

/** A value in a query, and the field that it is a value of. Neither has quotes. */
export interface FieldValue {
  field: string;
  value: string;
}

/** The name that people know an id by. */
export interface Description extends FieldValue {
  /** Plain text to show for the value. */
  label: string;
  /** The address of a small picture. */
  image?: string | undefined;
}

/** Asks the host for the names of a query's values. Those that it leaves out stay as they are written. */
export type Describe = (request: {
  values: readonly FieldValue[];
  /** Aborted when the answer is no longer wanted. */
  signal?: AbortSignal;
}) => Promise<readonly Description[]> | readonly Description[];

/** What an app or its server has to say about a query. */
export interface EditorMessage {
  severity: 'error' | 'warning' | 'info' | 'hint';
  /** Plain text. */
  message: string;
  /** Where the text that it is about starts, if it has a place. */
  from?: number | undefined;
  /** Where that text ends, exclusive. */
  to?: number | undefined;
}

/** Sentences by their keys, with `{named}` arguments. What it lacks falls back to English. */
export type Locale = Readonly<Record<string, string>>;
