import type * as constants from './constants.js';
import type { JQLParseError } from './errors.js';

/** A child that may be absent. */
// biome-ignore lint/suspicious/noConfusingVoidType: migrated programs declare and pass `Clause | void`
export type Maybe<T> = T | void;

/** Where a node stands in `represents`: UTF-16 offsets, half open. */
export type Position = [number, number];

/** A string as it is written (`text`) and as it reads (`value`). */
export type StringValue = { text: string; value: string; position: Position | null };

/** What every live node has. */
// biome-ignore lint/suspicious/noExplicitAny: migrated programs use `node.parent.parent` without a cast
export interface AstNode<Parent extends AstNode = AstNode<any>> {
  /** The node that holds this one, or `null` for a root. */
  parent: Parent | null;
  /** `null` for a node that was created, not parsed. Mutations do not update it. */
  position: Position | null;
  /** Calls the visitor's method for this kind of node, or else its `visitChildren`. */
  accept<Result>(visitor: JastVisitor<Result> | VisitorWithFallback<Result>): Result;
  /** Calls the listener's `enter` method for this kind of node. */
  enterNode: (listener: JastListener) => void;
  /** Calls the listener's `exit` method for this kind of node. */
  exitNode: (listener: JastListener) => void;
  /** The nodes directly below this one, in a new array. */
  getChildren: () => AstNode[];
}

/** A node that can leave its parent. */
export interface Removable {
  /** Takes this node out of its parent. */
  remove: () => void;
}

/** A node that can give its place to another. */
export interface Replaceable<T extends AstNode> {
  /** Puts `node` in this node's place. */
  replace: (node: T) => void;
}

/** A node that holds clauses. */
export interface ParentOfClause {
  /** Removes a direct child. A parent left with one clause gives way to it; one left with none is removed too. */
  removeClause: (clause: Clause) => void;
  /** Replaces a direct child. Any other clause is ignored. */
  replaceClause: (clause: Clause, nextClause: Clause) => void;
}

/** A node that holds a sort. */
export interface ParentOfOrderBy {
  /** Removes the sort. */
  removeOrderBy: () => void;
  /** Sets the sort, or removes it if `nextOrderBy` has no fields. */
  replaceOrderBy: (nextOrderBy: OrderBy) => void;
}

/** A query as a tree of live nodes, with its source text and syntax errors. */
export interface Jast {
  query: Maybe<Query>;
  represents: string;
  errors: JQLParseError[];
}

/** The root: a condition and a sort, both optional. */
export interface Query extends AstNode, ParentOfClause, ParentOfOrderBy {
  type: typeof constants.NODE_TYPE_QUERY;
  where: Maybe<Clause>;
  orderBy: Maybe<OrderBy>;
  /** Joins `clause` to the whole condition, merging compound clauses that have the same operator. */
  appendClause: (clause: Clause, compoundOperatorValue: CompoundOperatorValue) => void;
  /** Makes `orderField` the first sort field, adding a sort if there is none. */
  prependOrderField: (orderField: OrderByField) => void;
  /** Sets the direction of the first sort field, if there is one. */
  setOrderDirection: (orderDirection: OrderByDirection) => void;
}

/** Any condition. */
export type Clause = CompoundClause | TerminalClause | NotClause;

interface BaseClause extends AstNode<ParentOfClause & AstNode>, Removable, Replaceable<Clause> {
  type: typeof constants.NODE_TYPE_CLAUSE;
}

/** Clauses joined by AND, or by OR. */
export interface CompoundClause extends BaseClause, ParentOfClause {
  clauseType: typeof constants.CLAUSE_TYPE_COMPOUND;
  operator: CompoundOperator;
  clauses: Clause[];
  /** Adds `clause` at the end, or its clauses if it is a compound with the same operator. */
  appendClause: (clause: Clause) => void;
}

/** A negated clause. */
export interface NotClause extends BaseClause, ParentOfClause {
  clauseType: typeof constants.CLAUSE_TYPE_NOT;
  operator: NotClauseOperator;
  clause: Clause;
}

/** A test of one field, such as `status = Open`. */
export interface TerminalClause extends BaseClause {
  clauseType: typeof constants.CLAUSE_TYPE_TERMINAL;
  field: Field;
  operator: Maybe<Operator>;
  operand: Maybe<Operand>;
  predicates: Predicate[];
  /** Sets the operator, and leaves the operand as it is. */
  setOperator: (this: TerminalClause, operator: Operator) => void;
  /** Sets the operand, and leaves the operator as it is. */
  setOperand: (this: TerminalClause, operand: Operand) => void;
  /** Adds an operand, making a list of a single one. The operator stays as it is. */
  appendOperand: (this: TerminalClause, operand: Operand) => void;
}

/** All of a terminal clause that follows its field. */
export type TerminalClauseRhs = Pick<TerminalClause, 'operator' | 'operand' | 'predicates'>;

export type CompoundOperatorValue = typeof constants.COMPOUND_OPERATOR_AND | typeof constants.COMPOUND_OPERATOR_OR;

/** The AND or OR of a compound clause. It has one entry in `positions` for each time it is written. */
export interface CompoundOperator extends AstNode {
  value: CompoundOperatorValue;
  positions: Position[];
}

/** The NOT of a negated clause. */
export interface NotClauseOperator extends AstNode {
  value: typeof constants.CLAUSE_OPERATOR_NOT;
}

interface Spelled<Value> extends AstNode {
  /** As it is written, with any quotes and escapes. This is what `print` uses. */
  text: string;
  value: Value;
}

/** A field's name, and any entity properties after it. */
export interface Field extends Spelled<string> {
  properties: Maybe<Property[]>;
}

/** The `[key].path` of an entity property. */
export interface Property extends AstNode {
  key: Maybe<Argument>;
  path: Maybe<Argument[]>;
}

/** A function's argument, or a part of an entity property. */
export interface Argument extends Spelled<string> {}

/** A function's name. */
export interface FunctionString extends Spelled<string> {}

/** The operator of a terminal clause. Its `value` is in lower case. */
export interface BaseOperator<T> extends Spelled<T> {}

export type OperatorValue = (typeof constants.OPERATORS)[number];
export type ListOperatorValue = (typeof constants.LIST_OPERATORS)[number];
export type EqualsOperatorValue = (typeof constants.EQUALS_OPERATORS)[number];
export type LikeOperatorValue = (typeof constants.LIKE_OPERATORS)[number];
export type ComparisonOperatorValue = (typeof constants.COMPARISON_OPERATORS)[number];
export type InOperatorValue = (typeof constants.IN_OPERATORS)[number];
export type IsOperatorValue = (typeof constants.IS_OPERATORS)[number];
export type WasOperatorValue = (typeof constants.WAS_OPERATORS)[number];
export type WasInOperatorValue = (typeof constants.WAS_IN_OPERATORS)[number];
export type ChangedOperatorValue = (typeof constants.CHANGED_OPERATORS)[number];

export type EqualsOperator = BaseOperator<EqualsOperatorValue>;
export type LikeOperator = BaseOperator<LikeOperatorValue>;
export type ComparisonOperator = BaseOperator<ComparisonOperatorValue>;
export type InOperator = BaseOperator<InOperatorValue>;
export type IsOperator = BaseOperator<IsOperatorValue>;
export type WasOperator = BaseOperator<WasOperatorValue>;
export type WasInOperator = BaseOperator<WasInOperatorValue>;
export type ChangedOperator = BaseOperator<ChangedOperatorValue>;

/** Any operator of a terminal clause. */
export type Operator =
  | EqualsOperator
  | LikeOperator
  | ComparisonOperator
  | InOperator
  | IsOperator
  | WasOperator
  | WasInOperator
  | ChangedOperator;

/** Anything that can follow an operator. */
export type Operand = ListOperand | ValueOperand | KeywordOperand | FunctionOperand;
export type OperandType = Operand['operandType'];
export type KeywordOperandValue = typeof constants.OPERAND_EMPTY;

/** A string, a number or a bare word. */
export interface ValueOperand extends Spelled<string> {
  type: typeof constants.NODE_TYPE_OPERAND;
  operandType: typeof constants.OPERAND_TYPE_VALUE;
}

/** EMPTY, or NULL. */
export interface KeywordOperand extends AstNode {
  type: typeof constants.NODE_TYPE_OPERAND;
  operandType: typeof constants.OPERAND_TYPE_KEYWORD;
  value: KeywordOperandValue;
}

/** A call, such as `membersOf(admins)`. */
export interface FunctionOperand extends AstNode {
  type: typeof constants.NODE_TYPE_OPERAND;
  operandType: typeof constants.OPERAND_TYPE_FUNCTION;
  function: FunctionString;
  arguments: Argument[];
}

/** Operands in parentheses. */
export interface ListOperand extends AstNode {
  type: typeof constants.NODE_TYPE_OPERAND;
  operandType: typeof constants.OPERAND_TYPE_LIST;
  values: Operand[];
  /** Adds `operand` at the end, or its values if it is a list. */
  appendOperand: (this: ListOperand, operand: Operand) => void;
}

export type PredicateOperatorValue = (typeof constants.PREDICATE_OPERATORS)[number];

/** A condition on history, such as `BY currentUser()`. */
export interface Predicate extends AstNode {
  operator: PredicateOperator;
  operand: Maybe<Operand>;
}

/** The keyword of a predicate. Its `value` is in lower case. */
export interface PredicateOperator extends Spelled<PredicateOperatorValue> {}

/** The sort of a query. */
export interface OrderBy extends AstNode<ParentOfOrderBy & AstNode>, Removable, Replaceable<OrderBy> {
  type: typeof constants.NODE_TYPE_ORDER_BY;
  operator: OrderByOperator;
  fields: OrderByField[];
  /** Makes `orderField` the first field. */
  prependOrderField: (orderField: OrderByField) => void;
  /** Removes one of the fields, and the whole sort with the last of them. */
  removeOrderField: (orderByField: OrderByField) => void;
  /** Replaces one of the fields. Any other node is ignored. */
  replaceOrderField: (orderByField: OrderByField, nextOrderByField: OrderByField) => void;
  /** Another name for `replaceOrderField`. */
  replaceOrderByField: (orderByField: OrderByField, nextOrderByField: OrderByField) => void;
  /** Sets the direction of the first field, if there is one. */
  setOrderDirection: (orderDirection: OrderByDirection) => void;
}

/** The words ORDER BY. */
export interface OrderByOperator extends AstNode {
  value: typeof constants.ORDER_BY_OPERATOR_ORDER_BY;
}

/** One field of a sort. */
export interface OrderByField extends AstNode<OrderBy & AstNode>, Removable, Replaceable<OrderByField> {
  field: Field;
  direction: Maybe<OrderByDirection>;
  /** Sets the direction. */
  setOrderDirection: (orderDirection: OrderByDirection) => void;
}

export type OrderByDirectionValue = typeof constants.ORDER_BY_DIRECTION_ASC | typeof constants.ORDER_BY_DIRECTION_DESC;

/** ASC or DESC. */
export interface OrderByDirection extends AstNode {
  value: OrderByDirectionValue;
}

/** Each kind of node, under the name that listeners and visitors know it by. */
export interface NodesByName {
  Argument: Argument;
  CompoundClause: CompoundClause;
  CompoundOperator: CompoundOperator;
  Field: Field;
  Function: FunctionString;
  FunctionOperand: FunctionOperand;
  KeywordOperand: KeywordOperand;
  ListOperand: ListOperand;
  NotClause: NotClause;
  NotClauseOperator: NotClauseOperator;
  Operator: Operator;
  OrderBy: OrderBy;
  OrderByDirection: OrderByDirection;
  OrderByField: OrderByField;
  OrderByOperator: OrderByOperator;
  Predicate: Predicate;
  PredicateOperator: PredicateOperator;
  Property: Property;
  Query: Query;
  TerminalClause: TerminalClause;
  ValueOperand: ValueOperand;
}

type Handlers<Prefix extends string, Result> = {
  [Name in keyof NodesByName as `${Prefix}${Name}`]?: (node: NodesByName[Name]) => Result;
};

/** Callbacks for `walkAST`: `enterField`, `exitField`, and so on for each kind of node. */
export interface JastListener extends Handlers<'enter' | 'exit', void> {
  /** Runs before the node's own `enter` callback. */
  enterEveryNode?: (node: AstNode) => void;
  /** Runs after the node's own `exit` callback. */
  exitEveryNode?: (node: AstNode) => void;
}

/** Methods for a node's `accept`: `visitField`, `visitQuery`, and so on for each kind of node. */
export interface JastVisitor<Result> extends Handlers<'visit', Result> {
  /** Visits a node of any kind. */
  visit(node: AstNode): Result;
  /** Receives the nodes that have no method of their own. */
  visitChildren(node: AstNode): Result;
}

/** The earlier form of a visitor, where `visitNode` receives the nodes that have no method of their own. */
export interface VisitorWithFallback<Result> extends Handlers<'visit', Result> {
  visitNode(node: AstNode): Result;
}
