import { checkDepth } from '../common/index.js';
import { asLive } from './revive.js';
import type * as ast from './types.js';

/** Walks the tree depth first, calling the listener on the way into and out of each node. */
export function walkAST(listener: ast.JastListener, jast: ast.Jast): void {
  if (typeof listener !== 'object' || listener === null) throw new TypeError('listener must be an object');
  const { query } = asLive(jast);
  if (query) walkNode(listener, query, 0);
}

function walkNode(listener: ast.JastListener, node: ast.AstNode, depth: number): void {
  checkDepth(depth);
  listener.enterEveryNode?.(node);
  node.enterNode(listener);
  // Read after entering, so that the walk follows what the listener has just changed in this node.
  for (const child of node.getChildren()) walkNode(listener, child, depth + 1);
  node.exitNode(listener);
  listener.exitEveryNode?.(node);
}

/** A base for visitors, which visits the children of every node that has no method of its own. */
export abstract class AbstractJastVisitor<Result> implements ast.JastVisitor<Result> {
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
