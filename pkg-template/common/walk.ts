import {
  CHILDREN,
  type Child,
  checkTree,
  childrenAt,
  expectJast,
  type JastNode,
  kindOf,
  type Nodes,
  ROOT,
  type Unchecked,
} from './shape.js';
import type { Jast } from './types.js';

/** `enterField`, `exitField` and so on for every kind of node, and `enterEveryNode` and `exitEveryNode` for all. */
export type JastListener = {
  [Kind in keyof Nodes | 'EveryNode' as `${'enter' | 'exit'}${Kind}`]?: (
    node: Kind extends keyof Nodes ? Nodes[Kind] : JastNode,
    parent: JastNode | undefined,
  ) => void;
};

/** Calls the listener's methods on every node of a Jast, parents before their children. */
export function walk(jast: Jast, listener: JastListener): void {
  if (Object(listener) !== listener) throw new TypeError('listener must be an object');
  expectJast(jast);
  checkTree(jast.query, ROOT);
  const methods = listener as Record<string, ((node: unknown, parent: unknown) => void) | undefined>;
  const visit = (node: Unchecked, place: Child, parent?: Unchecked): void => {
    const kind = kindOf(node, place);
    methods.enterEveryNode?.(node, parent);
    methods[`enter${kind}`]?.(node, parent);
    for (const child of CHILDREN[kind] ?? []) for (const item of childrenAt(node, child)) visit(item, child, node);
    methods[`exit${kind}`]?.(node, parent);
    methods.exitEveryNode?.(node, parent);
  };
  visit(jast.query as unknown as Unchecked, ROOT);
}
