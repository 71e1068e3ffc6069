// Which nodes a Jast has, where their children are, and whether a tree from outside has that shape.
import { MAX_DEPTH as MAX_LEVELS } from '../generated/constants.js';
import { JqlError } from './error.js';
import type * as T from './types.js';

export interface Nodes {
  Query: T.Query;
  CompoundClause: T.CompoundClause;
  CompoundOperator: T.CompoundOperator;
  NotClause: T.NotClause;
  NotClauseOperator: T.NotClauseOperator;
  TerminalClause: T.TerminalClause;
  Field: T.Field;
  Property: T.Property;
  Operator: T.Operator;
  ValueOperand: T.ValueOperand;
  KeywordOperand: T.KeywordOperand;
  FunctionOperand: T.FunctionOperand;
  Function: T.Name;
  Argument: T.Name;
  ListOperand: T.ListOperand;
  Predicate: T.Predicate;
  PredicateOperator: T.PredicateOperator;
  OrderBy: T.OrderBy;
  OrderByOperator: T.OrderByOperator;
  OrderByField: T.OrderByField;
  OrderByDirection: T.OrderByDirection;
}

/** Any node of a Jast. */
export type JastNode = Nodes[keyof Nodes];

export type Kind = keyof Nodes;
/** Where the kind of a child depends on the child. */
type Family = 'Clause' | 'Operand';
export type Child = readonly [key: string, kind: Kind | Family, count?: 'optional' | 'many'];

export const CHILDREN: { [Parent in Kind]?: Child[] } = {
  Query: [
    ['where', 'Clause', 'optional'],
    ['orderBy', 'OrderBy', 'optional'],
  ],
  CompoundClause: [
    ['operator', 'CompoundOperator'],
    ['clauses', 'Clause', 'many'],
  ],
  NotClause: [
    ['operator', 'NotClauseOperator'],
    ['clause', 'Clause'],
  ],
  TerminalClause: [
    ['field', 'Field'],
    ['operator', 'Operator', 'optional'],
    ['operand', 'Operand', 'optional'],
    ['predicates', 'Predicate', 'many'],
  ],
  Field: [['properties', 'Property', 'many']],
  Property: [
    ['key', 'Argument', 'optional'],
    ['path', 'Argument', 'many'],
  ],
  FunctionOperand: [
    ['function', 'Function'],
    ['arguments', 'Argument', 'many'],
  ],
  ListOperand: [['values', 'Operand', 'many']],
  Predicate: [
    ['operator', 'PredicateOperator'],
    ['operand', 'Operand', 'optional'],
  ],
  OrderBy: [
    ['operator', 'OrderByOperator'],
    ['fields', 'OrderByField', 'many'],
  ],
  OrderByField: [
    ['field', 'Field'],
    ['direction', 'OrderByDirection', 'optional'],
  ],
};

/** The values of `clauseType` and of `operandType`, and the kinds that they stand for. */
export const FAMILIES: Partial<Record<Kind | Family, [key: string, tags: unknown[], kinds: Kind[]]>> = {
  Clause: ['clauseType', ['terminal', 'compound', 'not'], ['TerminalClause', 'CompoundClause', 'NotClause']],
  Operand: [
    'operandType',
    ['value', 'keyword', 'function', 'list'],
    ['ValueOperand', 'KeywordOperand', 'FunctionOperand', 'ListOperand'],
  ],
};

export const ROOT: Child = ['query', 'Query'];

// No text within the parser's limits gives a deeper or larger tree, so these stop only trees that a program made.
// The top and each level hold at most an OR with an AND inside, and in a broken query an AND around them. Below those
// come a terminal clause, a predicate, a call and its name.
const MAX_NODE_DEPTH = 3 * (MAX_LEVELS + 1) + 4;
const MAX_NODES = 12_000_000;

/** Refuses a node that has more ancestors than any that `parse` gives, before the stack overflows. */
export function checkDepth(depth: number): void {
  if (depth <= MAX_NODE_DEPTH) return;
  throw new JqlError('too-deep', `The tree is cyclic, or has more than ${MAX_LEVELS} levels of nesting`);
}

export type Unchecked = Record<string, unknown>;

/** The kind of the node in a place, or a TypeError if there is none. */
export function kindOf(node: unknown, [key, expected]: Child): Kind {
  const family = FAMILIES[expected];
  const kind = family ? family[2][family[1].indexOf((node as Unchecked | undefined)?.[family[0]])] : expected;
  if (Object(node) !== node || !kind) throw new TypeError(`jast is malformed: ${key} holds no ${expected} node`);
  return kind as Kind;
}

/** The nodes in one place of a parent. */
export function childrenAt(parent: Unchecked, [key, , count]: Child): Unchecked[] {
  const held = parent[key];
  if (held == null && count) return [];
  if (count !== 'many') return [held as Unchecked];
  if (!Array.isArray(held)) throw new TypeError(`jast is malformed: ${key} must be an array`);
  return held;
}

interface Extent {
  nodes: number;
  height: number;
}

/** Throws unless `root` is a finite tree with a node wherever one belongs. */
export function checkTree(root: unknown, place: Child): void {
  // A node met again is not visited again, which finds a self-repeating tree at once.
  const known = new Map<unknown, Extent>();
  const measure = (node: Unchecked, at: Child, depth: number): Extent => {
    const kind = kindOf(node, at);
    const branches = kind === 'CompoundClause' || kind === 'ListOperand';
    const met = branches ? known.get(node) : undefined;
    checkDepth(depth + (met?.height ?? 0));
    if (met) return met;
    const extent = { nodes: 1, height: 0 };
    for (const child of CHILDREN[kind] ?? []) {
      for (const item of childrenAt(node, child)) {
        const { nodes, height } = measure(item, child, depth + 1);
        extent.nodes += nodes;
        extent.height = Math.max(extent.height, height + 1);
        if (extent.nodes > MAX_NODES) throw new JqlError('too-long', 'The tree is larger than that of any query');
      }
    }
    if (branches) known.set(node, extent);
    return extent;
  };
  measure(root as Unchecked, place, 0);
}

export function expectJast(jast: T.Jast): void {
  if (jast?.query?.type !== 'query') throw new TypeError('jast must be a Jast, such as parse returns');
}
