import { checkDepth } from './depth.js';
import { asLive } from './revive.js';
import type * as ast from './types.js';

/** Each kind of node, under the name that listeners and visitors know it by. */
export interface NodesByName {
  Argument: ast.Argument;
  CompoundClause: ast.CompoundClause;
  CompoundOperator: ast.CompoundOperator;
  Field: ast.Field;
  Function: ast.FunctionString;
  FunctionOperand: ast.FunctionOperand;
  KeywordOperand: ast.KeywordOperand;
  ListOperand: ast.ListOperand;
  NotClause: ast.NotClause;
  NotClauseOperator: ast.NotClauseOperator;
  Operator: ast.Operator;
  OrderBy: ast.OrderBy;
  OrderByDirection: ast.OrderByDirection;
  OrderByField: ast.OrderByField;
  OrderByOperator: ast.OrderByOperator;
  Predicate: ast.Predicate;
  PredicateOperator: ast.PredicateOperator;
  Property: ast.Property;
  Query: ast.Query;
  TerminalClause: ast.TerminalClause;
  ValueOperand: ast.ValueOperand;
}

type Handlers<Prefix extends string, Result> = {
  [Name in keyof NodesByName as `${Prefix}${Name}`]?: (node: NodesByName[Name]) => Result;
};

/** Callbacks for {@link walkAST}: `enterField`, `exitField`, and so on for each kind of node. */
export interface JastListener extends Handlers<'enter' | 'exit', void> {
  /** Runs before the node's own `enter` callback. */
  enterEveryNode?: (node: ast.AstNode) => void;
  /** Runs after the node's own `exit` callback. */
  exitEveryNode?: (node: ast.AstNode) => void;
}

/** Methods for a node's `accept`: `visitField`, `visitQuery`, and so on for each kind of node. */
export interface JastVisitor<Result> extends Handlers<'visit', Result> {
  /** Visits a node of any kind. */
  visit(node: ast.AstNode): Result;
  /** Receives the nodes that have no method of their own. */
  visitChildren(node: ast.AstNode): Result;
}

/** The earlier form of a visitor, where `visitNode` receives the nodes that have no method of their own. */
export interface VisitorWithFallback<Result> extends Handlers<'visit', Result> {
  visitNode(node: ast.AstNode): Result;
}

/** Walks the tree depth first, calling the listener on the way into and out of each node. */
export function walkAST(listener: JastListener, jast: ast.Jast): void {
  if (typeof listener !== 'object' || listener === null) throw new TypeError('listener must be an object');
  const { query } = asLive(jast);
  if (query) walkNode(listener, query, 0);
}

function walkNode(listener: JastListener, node: ast.AstNode, depth: number): void {
  checkDepth(depth);
  listener.enterEveryNode?.(node);
  node.enterNode(listener);
  // Read after entering, so that the walk follows what the listener has just changed in this node.
  for (const child of node.getChildren()) walkNode(listener, child, depth + 1);
  node.exitNode(listener);
  listener.exitEveryNode?.(node);
}

/** A base for visitors, which visits the children of every node that has no method of its own. */
export abstract class AbstractJastVisitor<Result> implements JastVisitor<Result> {
  /** Visits a node of any kind. */
  visit(node: ast.AstNode): Result {
    return node.accept(this);
  }

  /** Visits the children in order, folding their results with `aggregateResult`. */
  visitChildren(node: ast.AstNode): Result {
    let result = this.defaultResult();
    for (const child of node.getChildren()) {
      if (!this.shouldVisitNextChild(node, result)) break;
      result = this.aggregateResult(result, child.accept(this));
    }
    return result;
  }

  /** Folds one child's result into those before it. Unless overridden, the last result wins. */
  protected aggregateResult(_aggregate: Result, nextResult: Result): Result {
    return nextResult;
  }

  /** Asked before each child. Return `false` to skip the rest. */
  protected shouldVisitNextChild(_node: ast.AstNode, _currentResult: Result): boolean {
    return true;
  }

  /** The result for a node without children, and the start of every fold. */
  protected abstract defaultResult(): Result;
}
