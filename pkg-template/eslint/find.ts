// Where a program has JQL.
import { constantOf, definitionOf, importOf, nameOf, unwrapped } from './bindings.js';
import type { Node, SourceCode } from './estree.js';

/**
 * What a query is handed to: the builder's `jql`, a tag that only has that name, `fill`, or anything else that takes
 * a string.
 */
export type Use = 'builder' | 'tag' | 'fill' | 'string';

const CLIENT_METHODS = ['query', 'issues', 'pages', 'count', 'link'];

export const isSum = (node: Node | undefined) => node?.type === 'BinaryExpression' && node.operator === '+';

/** The listeners of a rule, which call `check` once for each expression that is a query. */
export function findQueries(source: SourceCode, clients: readonly string[], check: (node: Node, use: Use) => void) {
  const seen = new Set<Node>();
  /** The members and variables that are given a client somewhere in the file, by their last name. */
  const holders = new Set<string | undefined>();
  const calls: Node[] = [];
  const strings: Node[] = [];

  function visit(given: Node | undefined, use: Use): void {
    const node = given && unwrapped(given);
    if (!node || seen.has(node)) return;
    seen.add(node);
    if (node.type === 'Identifier') visit(constantOf(node, source), use);
    else if (node.type === 'LogicalExpression') visit(node.right, use);
    else if (node.type === 'ConditionalExpression') {
      visit(node.consequent, use);
      visit(node.alternate, use);
    } else check(node, use);
  }

  const isClass = (node: Node | undefined) => node && (importOf(node, source) ?? nameOf(node)) === 'JqlClient';
  const isNewClient = (node: Node | undefined) => node?.type === 'NewExpression' && isClass(node.callee);
  const isTypedClient = (node: Node | undefined) => isClass(node?.typeAnnotation?.typeAnnotation?.typeName);

  function isClient(node: Node): boolean {
    if (isNewClient(node) || clients.includes(nameOf(node) ?? '')) return true;
    const { name, node: declarator } = definitionOf(node, source) ?? {};
    if (declarator?.init) return isTypedClient(name) || Boolean(isNewClient(unwrapped(declarator.init)));
    return isTypedClient(name) || (nameOf(node) !== undefined && holders.has(nameOf(node)));
  }

  /** Follows `jql.withOptions(…)`, and the constants that hold one. */
  function kindOfTag(tag: Node | undefined, depth = 0): Use | undefined {
    if (!tag || depth > 8) return undefined;
    if (importOf(tag, source) === 'jql') return 'builder';
    const inner = nameOf(tag.callee) === 'withOptions' ? tag.callee?.object : constantOf(tag, source);
    return kindOfTag(inner, depth + 1) ?? (nameOf(tag) === 'jql' ? 'tag' : undefined);
  }

  function visitIfMarked(node: Node): void {
    if (source.getCommentsBefore(node).at(-1)?.value.trim().toLowerCase() !== 'jql') return;
    // The bare string of a JSX attribute has entities in place of escapes.
    if (node.parent?.type === 'JSXAttribute') return;
    let whole = node;
    while (whole.parent?.left === whole && isSum(whole.parent)) whole = whole.parent;
    strings.push(whole);
  }

  return {
    Literal: visitIfMarked,
    TemplateLiteral: visitIfMarked,
    TaggedTemplateExpression({ tag, quasi }: Node) {
      const use = kindOfTag(tag);
      if (use) visit(quasi, use);
    },
    'ObjectExpression > Property'(node: Node) {
      if (nameOf(node) === 'jql') strings.push(node.value as Node);
    },
    CallExpression(node: Node) {
      if (node.callee && importOf(node.callee, source) === 'fill') visit(node.arguments?.[0], 'fill');
      else if (CLIENT_METHODS.includes(nameOf(node.callee) ?? '')) calls.push(node);
    },
    AssignmentExpression({ left, right }: Node) {
      if (isNewClient(right)) holders.add(nameOf(left));
    },
    PropertyDefinition(node: Node) {
      if (isNewClient(node.value as Node | undefined) || isTypedClient(node)) holders.add(nameOf(node));
    },
    'TSParameterProperty > Identifier'(node: Node) {
      if (isTypedClient(node)) holders.add(node.name);
    },
    // Only now is it known which names hold a client, and which strings are the templates of `fill`.
    'Program:exit'() {
      for (const node of strings) visit(node, 'string');
      for (const call of calls) {
        const receiver = call.callee?.object;
        if (receiver && isClient(unwrapped(receiver))) visit(call.arguments?.[0], 'string');
      }
    },
  };
}
