// The methods that nodes of every kind share.

import type { AstNode, JastListener, JastVisitor, Maybe, NodesByName, VisitorWithFallback } from './types.js';

/** A node's position, which is `null` unless it was parsed. */
export type At = AstNode['position'];

type Callbacks<Result> = Partial<Record<string, (node: AstNode) => Result>>;

/**
 * The members that all nodes of one kind have. They are copied into each node, not inherited, because programs
 * spread nodes (`{ ...clause, operand }`) and clone them with tools that follow only enumerable properties. Spread them
 * last: V8 is many times slower at adding properties after a leading spread.
 */
export function methodsOf<Kind extends keyof NodesByName>(
  name: Kind,
  children: (node: NodesByName[Kind]) => Maybe<AstNode>[] = () => [],
) {
  const [visit, enter, exit] = [`visit${name}`, `enter${name}`, `exit${name}`];
  return {
    parent: null,
    toJSON,
    accept<Result>(this: AstNode, visitor: JastVisitor<Result> | VisitorWithFallback<Result>): Result {
      const callbacks = visitor as unknown as Callbacks<Result>;
      const method = callbacks[visit] ?? callbacks.visitChildren ?? callbacks.visitNode;
      if (!method) throw new TypeError(`visitor must have ${visit} or visitChildren`);
      return method.call(visitor, this);
    },
    enterNode(this: AstNode, listener: JastListener): void {
      (listener as Callbacks<void>)[enter]?.(this);
    },
    exitNode(this: AstNode, listener: JastListener): void {
      (listener as Callbacks<void>)[exit]?.(this);
    },
    getChildren(this: NodesByName[Kind]): AstNode[] {
      return children(this).filter((child): child is AstNode => Boolean(child));
    },
  };
}

/** Leaves out `parent`, which would make the JSON circular. */
function toJSON(this: AstNode): object {
  const { parent: _parent, ...data } = this;
  return data;
}

/** Makes `parent` the parent of `child`, and returns the child. */
export function adopt<Child extends AstNode>(parent: AstNode, child: Child): Child {
  if (typeof child !== 'object' || child === null) throw new TypeError(`Expected a node, but got ${typeof child}`);
  child.parent = parent;
  return child;
}

/** Makes a new node the parent of all its children, and returns it. */
export function withChildren<Node extends AstNode>(node: Node): Node {
  for (const child of node.getChildren()) adopt(node, child);
  return node;
}
