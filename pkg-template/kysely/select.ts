// What can be learnt from the caller's select.

import {
  AliasNode,
  ExpressionWrapper,
  IdentifierNode,
  type OperationNode,
  type SelectQueryBuilder,
  type SelectQueryNode,
  type SqlBool,
  sql,
  TableNode,
} from 'kysely';
import type { Dialect } from './dialect.js';
import { postgres } from './postgres/dialect.js';
import { sqlite } from './sqlite/dialect.js';

/** Kysely joins conditions with a bare AND, which would bind only to the last part of a raw `a or b`. */
export function withEnclosedWhere<DB, TB extends keyof DB, O>(
  select: SelectQueryBuilder<DB, TB, O>,
  { where, setOperations }: SelectQueryNode,
): typeof select {
  if (setOperations?.length) {
    throw new TypeError('select must not be a union, of which only the first part would be filtered: select from it');
  }
  if (!where || !hasRawPart(where.where)) return select;
  return select.clearWhere().where(sql<SqlBool>`(${new ExpressionWrapper(where.where)})`);
}

function hasRawPart(condition: OperationNode): boolean {
  let node = condition as OperationNode & { left: typeof node; right: OperationNode };
  for (; node.kind === 'AndNode'; node = node.left) if (node.right.kind === 'RawNode') return true;
  return node.kind === 'RawNode';
}

/** How many parameters a node binds. Compiling it would tell too, at several times the cost. */
export function countParameters(root: OperationNode): number {
  let count = 0;
  const pending: object[] = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const { kind, immediate, values } = node as { kind?: string; immediate?: boolean; values: unknown[] };
    if (kind === 'ValueNode') count += immediate ? 0 : 1;
    else if (kind === 'PrimitiveValueListNode') count += values.length;
    else for (const part of Object.values(node)) if (typeof part === 'object' && part) pending.push(part);
  }
  return count;
}

const PROBE = /* @__PURE__ */ (() => sql`${sql.id('jql')} = ${0}`)();

/** A select does not tell its dialect, but shows it in how it writes a name and a parameter. */
export function dialectOf<DB, TB extends keyof DB, O>(
  select: SelectQueryBuilder<DB, TB, O>,
  name: unknown,
  setting = 'config.dialect',
): Dialect {
  if (name === 'postgres' || name === 'sqlite') return name === 'postgres' ? postgres : sqlite;
  if (name !== undefined) throw new TypeError(`${setting} must be postgres or sqlite`);
  let cause: unknown;
  try {
    const probe = select.modifyEnd(PROBE).compile().sql;
    if (/"jql" = \$\d/i.test(probe)) return postgres;
    if (/"jql" = \?/i.test(probe)) return sqlite;
  } catch (error) {
    cause = error;
  }
  const advice = `for a subquery, or a dialect that works like one of them, set ${setting}`;
  throw new TypeError(`select must be for PostgreSQL or SQLite: ${advice}`, { cause });
}

/** A table that a select reads. */
export interface Source {
  table: string;
  /** What its columns are qualified with. */
  alias: string;
  /** Whether an outer join can leave its columns null. */
  isOptional: boolean;
}

export function sourcesOf({ from, joins = [] }: SelectQueryNode): Source[] {
  const hasRightJoin = joins.some(({ joinType }) => /Right|Full/.test(joinType));
  const all = [
    ...(from?.froms ?? []).map((node) => ({ node, isOptional: hasRightJoin })),
    ...joins.map(({ table, joinType }) => ({ node: table, isOptional: hasRightJoin || /Left|Outer/.test(joinType) })),
  ];
  return all.flatMap(({ node, isOptional }) => {
    const [target, alias] = AliasNode.is(node) ? [node.node, node.alias] : [node];
    if (!TableNode.is(target)) return [];
    const table = target.table.identifier.name;
    return { table, alias: alias && IdentifierNode.is(alias) ? alias.name : table, isOptional };
  });
}
