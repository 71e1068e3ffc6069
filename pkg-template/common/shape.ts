// Which nodes a Jast has, where their children are, and whether a tree from outside has that shape.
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

// No text within the limits gives a deeper or larger tree, so these stop only cycles and trees that repeat nodes.
const MAX_DEPTH = 410;
const MAX_NODES = 8_000_000;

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

/** Throws unless `root` is a finite tree with a node wherever one belongs. */
export function checkTree(root: unknown, place: Child): void {
  // A node met again is not visited again, which finds a self-repeating tree at once.
  const sizes = new Map<unknown, number>();
  const measure = (node: Unchecked, at: Child, depth: number): number => {
    const kind = kindOf(node, at);
    if (depth > MAX_DEPTH) throw new JqlError('too-deep', 'The tree is cyclic, or has more than 200 levels of nesting');
    const branches = kind === 'CompoundClause' || kind === 'ListOperand';
    let size = (branches && sizes.get(node)) || 1;
    if (size > 1) return size;
    for (const child of CHILDREN[kind] ?? []) {
      for (const item of childrenAt(node, child)) {
        size += measure(item, child, depth + 1);
        if (size > MAX_NODES) throw new JqlError('too-long', 'The tree is larger than that of any query');
      }
    }
    if (branches) sizes.set(node, size);
    return size;
  };
  measure(root as Unchecked, place, 0);
}

export function checkJast(jast: T.Jast): void {
  if (jast?.query?.type !== 'query') throw new TypeError('jast must be a Jast, such as parse returns');
  checkTree(jast.query, ROOT);
}
