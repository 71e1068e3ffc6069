import { JqlError } from './error.js';
import type * as T from './types.js';

interface Nodes {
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

/** `enterField`, `exitField` and so on for every kind of node, and `enterEveryNode` and `exitEveryNode` for all. */
export type JastListener = {
  [Kind in keyof Nodes | 'EveryNode' as `${'enter' | 'exit'}${Kind}`]?: (
    node: Kind extends keyof Nodes ? Nodes[Kind] : JastNode,
    parent: JastNode | undefined,
  ) => void;
};

type Kind = keyof Nodes;
/** Where the kind of a child depends on the child. */
type Family = 'Clause' | 'Operand';
type Child = readonly [key: string, kind: Kind | Family, count?: 'optional' | 'many'];

const CHILDREN: { [Parent in Kind]?: Child[] } = {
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

const CLAUSES = new Map<unknown, Kind>([
  ['terminal', 'TerminalClause'],
  ['compound', 'CompoundClause'],
  ['not', 'NotClause'],
]);
const OPERANDS = new Map<unknown, Kind>([
  ['value', 'ValueOperand'],
  ['keyword', 'KeywordOperand'],
  ['function', 'FunctionOperand'],
  ['list', 'ListOperand'],
]);

// No text within the limits gives a deeper or larger tree, so these stop only cycles and trees that repeat nodes.
const MAX_DEPTH = 410;
const MAX_NODES = 8_000_000;

type Unchecked = Record<string, unknown>;
type Handlers = Record<string, ((node: unknown, parent: unknown) => void) | undefined>;

function traverse(jast: T.Jast, listener?: Handlers): void {
  let count = 0;
  // Without a listener, a node met again need not be visited again, which finds a self-repeating tree at once.
  const sizes = listener ? undefined : new Map<unknown, number>();
  const visit = (value: unknown, [key, family]: Child, parent: Unchecked | undefined, depth: number): void => {
    const node = value as Unchecked | null | undefined;
    const kind =
      family === 'Clause'
        ? CLAUSES.get(node?.clauseType)
        : family === 'Operand'
          ? OPERANDS.get(node?.operandType)
          : family;
    if (!node || typeof node !== 'object' || !kind)
      throw new TypeError(`jast is malformed: ${key} holds no ${family} node`);
    if (depth > MAX_DEPTH) throw new JqlError('too-deep', 'The tree is cyclic, or has more than 200 levels of nesting');
    const before = count;
    const branches = kind === 'CompoundClause' || kind === 'ListOperand';
    const known = branches ? sizes?.get(node) : undefined;
    count += known ?? 1;
    if (count > MAX_NODES) throw new JqlError('too-long', 'The tree is larger than that of any query');
    if (known) return;
    listener?.enterEveryNode?.(node, parent);
    listener?.[`enter${kind}`]?.(node, parent);
    for (const child of CHILDREN[kind] ?? []) {
      const held = node[child[0]];
      if (held == null && child[2]) continue;
      if (child[2] !== 'many') visit(held, child, node, depth + 1);
      else if (Array.isArray(held)) for (const item of held) visit(item, child, node, depth + 1);
      else throw new TypeError(`jast is malformed: ${child[0]} must be an array`);
    }
    if (branches) sizes?.set(node, count - before);
    listener?.[`exit${kind}`]?.(node, parent);
    listener?.exitEveryNode?.(node, parent);
  };
  if (typeof jast?.query !== 'object') throw new TypeError('jast must be a Jast, such as parse returns');
  visit(jast.query, ['query', 'Query'], undefined, 0);
}

/** Calls the listener's methods on every node of a Jast, parents before their children. */
export function walk(jast: T.Jast, listener: JastListener): void {
  if (!listener || typeof listener !== 'object') throw new TypeError('listener must be an object');
  traverse(jast);
  traverse(jast, listener as Handlers);
}

/** Throws unless `jast` is a finite tree with a node wherever one belongs. */
export function checkJast(jast: T.Jast): void {
  traverse(jast);
}
