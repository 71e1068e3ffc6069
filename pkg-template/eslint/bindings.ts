// What a name in a file stands for.
import type { Definition, Node, Scope, SourceCode } from './estree.js';

/** Looks through `as`, `satisfies` and `!`. */
export function unwrapped(node: Node): Node {
  return /^TS(As|Satisfies|NonNull)Expression$/.test(node.type) && node.expression ? unwrapped(node.expression) : node;
}

/** The last name of `a`, `a.b` or `this.#c`, or the key of a property. */
export function nameOf(node: Node | undefined): string | undefined {
  const inner = node?.property ?? node?.key;
  if (!inner) return node?.name;
  return typeof inner.value === 'string' ? inner.value : node?.computed ? undefined : inner.name;
}

export function definitionOf(node: Node, source: SourceCode): Definition | undefined {
  if (node.type !== 'Identifier') return undefined;
  for (let scope: Scope | null = source.getScope(node); scope; scope = scope.upper) {
    const variable = scope.set.get(node.name ?? '');
    if (variable) return variable.defs[0];
  }
  return undefined;
}

/** The value of a name that is declared with `const`. */
export function constantOf(node: Node, source: SourceCode): Node | undefined {
  const { node: declarator, name, parent } = definitionOf(node, source) ?? {};
  return parent?.kind === 'const' && declarator?.id === name && declarator?.init
    ? unwrapped(declarator.init)
    : undefined;
}

/** The name under which this package exports `node`, if the file imports it from there. */
export function importOf(node: Node, source: SourceCode): string | undefined {
  const { type, node: specifier, parent } = definitionOf(node.object ?? node, source) ?? {};
  if (type !== 'ImportBinding' || !/^jql-wasm($|\/)/.test(String(parent?.source?.value))) return undefined;
  if (specifier?.type === 'ImportNamespaceSpecifier') return nameOf(node);
  return node.object ? undefined : specifier?.imported?.name;
}
