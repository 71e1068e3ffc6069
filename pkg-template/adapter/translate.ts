// The adapter base: one walk over the query that calls an adapter's hooks.

import type { Clause as ClauseNode, Field as FieldNode, OrderByField, TerminalClause } from '../common/index.js';
import { type Clause, clauseCondition, refuseOperator } from './clause.js';
import type { AnyField } from './config.js';
import { cite, refuse } from './error.js';
import { type FieldEntry, fieldFinder, isSortable } from './fields.js';
import { OperandReader } from './operands.js';
import { isHistory, OPPOSITE } from './operators.js';
import { placed } from './placed.js';
import { parseQuery } from './query.js';
import type { Logic } from './search.js';
import type { Adapter, Config, Field, Operator, QuerySource, ResolvedField, Value } from './types.js';

/**
 * Runs an adapter's hooks over a query.
 *
 * @throws {JqlError} if the query has syntax errors, before any hook or function is called.
 * @throws {AdapterError} if it does not fit the config.
 */
export function translate<
  Result,
  Condition,
  Context = unknown,
  F extends Field<unknown, Condition, Context> = Field<string, Condition, Context>,
>(query: QuerySource, config: Config<F, Context>, adapter: Adapter<Result, Condition, F>): Result {
  for (const hook of ['start', 'and', 'or', 'not', 'comparison', 'order'] as const) {
    if (typeof adapter?.[hook] !== 'function') throw new TypeError(`adapter.${hook} must be a function`);
  }
  const { where, orderBy } = parseQuery(query);
  const translator = new Translator(config, adapter);
  const condition = where ? translator.condition(where, false) : undefined;
  return translator.sort(adapter.start(condition), orderBy?.fields ?? []);
}

/** The name under which a config lists the field: `cf[10]`, `issue.property[key].path`. */
function fieldName({ value, text, properties }: FieldNode): string {
  const name = /^cf\s*\[/i.test(text) ? value.replace(/\s/g, '') : value;
  const suffixes = (properties ?? []).map(
    ({ key, path }) => `[${key?.value ?? ''}]${(path ?? []).map((step) => step.value).join('')}`,
  );
  return name + suffixes.join('');
}

/** The field itself, or its `sort` column, which takes nothing from it but its name and by default its type. */
function sortedBy<F extends AnyField>({ field, definition }: FieldEntry<F>, node: FieldNode): ResolvedField<F> {
  const { sort } = definition;
  if (!sort) return field;
  const typing = { type: sort.type ?? field.type, hasType: sort.type !== undefined || field.hasType };
  return { name: field.name, ...sort, ...typing, column: placed(sort.column, node) } as ResolvedField<F>;
}

class Translator<Result, Condition, Context, F extends AnyField<Condition, Context>> {
  readonly #adapter: Adapter<Result, Condition, F>;
  readonly #logic: Logic<Condition>;
  readonly #findField: (name: string) => FieldEntry<F> | undefined;
  readonly #operands: OperandReader<Context>;
  readonly #context: Context;

  constructor(config: Config<F, Context>, adapter: Adapter<Result, Condition, F>) {
    this.#adapter = adapter;
    this.#findField = fieldFinder(config);
    this.#operands = new OperandReader(config);
    this.#context = config.context as Context;
    this.#logic = {
      and: (parts) => (parts.length === 1 ? (parts[0] as Condition) : adapter.and(parts)),
      or: (parts) => (parts.length === 1 ? (parts[0] as Condition) : adapter.or(parts)),
      not: (condition) => adapter.not(condition),
    };
  }

  /** NOT is pushed down to the clauses by De Morgan's laws. The parser's limit on nesting bounds the recursion. */
  condition(node: ClauseNode, isNegated: boolean): Condition {
    if (node.clauseType === 'not') return this.condition(node.clause, !isNegated);
    if (node.clauseType === 'terminal') {
      const clause = this.#read(node, isNegated);
      const condition = this.#build(clause);
      return isNegated && isHistory(clause.operator) ? this.#logic.not(condition) : condition;
    }
    return this.#join(node.clauses, (node.operator.value === 'and') === isNegated ? 'or' : 'and', isNegated);
  }

  /** `a = 1 OR a = 2` becomes one list, as does `a != 1 AND a != 2`, which every engine runs better than a chain. */
  #join(children: ClauseNode[], connective: 'and' | 'or', isNegated: boolean): Condition {
    const [single, list] = connective === 'or' ? (['=', 'in'] as const) : (['!=', 'not in'] as const);
    const lists = new Map<FieldEntry<F>, (Value | null)[]>();
    // A list keeps the place of its first clause, but can be built only when all of its values are known.
    const parts: (() => Condition)[] = [];
    for (const child of children) {
      if (child.clauseType !== 'terminal' || this.#field(child.field).definition.resolve) {
        const condition = this.condition(child, isNegated);
        parts.push(() => condition);
        continue;
      }
      const clause = this.#read(child, isNegated);
      if (clause.operator !== single && clause.operator !== list) {
        const condition = this.#build(clause);
        parts.push(() => condition);
        continue;
      }
      const values = lists.get(clause.entry) ?? [];
      if (!lists.has(clause.entry)) parts.push(() => this.#build({ ...clause, operator: list, value: values }));
      lists.set(clause.entry, values);
      for (const value of [clause.value].flat()) if (value !== undefined) values.push(value);
    }
    return this.#logic[connective](parts.map((part) => part()));
  }

  sort(unsorted: Result, nodes: OrderByField[]): Result {
    let result = unsorted;
    const seen = new Set<FieldEntry<F>>();
    for (const node of nodes) {
      const entry = this.#field(node.field);
      const { field, definition } = entry;
      if (!isSortable(entry)) refuse('unsortable-field', `Cannot sort by ${cite(field.name)}`, node.field);
      if (seen.has(entry)) continue;
      seen.add(entry);
      const written = node.direction && (node.direction.value === 'DESC' ? 'desc' : 'asc');
      result = this.#adapter.order(result, sortedBy(entry, node.field), written || definition.direction || 'asc');
    }
    return result;
  }

  #field(node: FieldNode): FieldEntry<F> {
    const name = fieldName(node);
    return this.#findField(name) ?? refuse('unknown-field', `There is no field named ${cite(name)}`, node);
  }

  #read(node: TerminalClause, isNegated: boolean): Clause<F> {
    const entry = this.#field(node.field);
    const { definition, field } = entry;
    const operatorNode = node.operator as NonNullable<TerminalClause['operator']>;
    const { operand } = node;
    let operator: Operator = operatorNode.value;
    // `= EMPTY` and `~ EMPTY` are other spellings of IS EMPTY.
    if (operand?.operandType === 'keyword' && (operator === '=' || operator === '~')) operator = 'is';
    if (operand?.operandType === 'keyword' && (operator === '!=' || operator === '!~')) operator = 'is not';
    if (!entry.operators.includes(operator)) refuseOperator(field, operatorNode);
    const kind = operator.endsWith('~') ? {} : definition;
    return {
      entry,
      operator: (isNegated && OPPOSITE[operator]) || operator,
      value: operand ? this.#operands[operator.endsWith('in') ? 'list' : 'single'](operand, kind) : undefined,
      predicates: node.predicates.map((predicate) => this.#operands.predicate(predicate, kind)),
      node,
      operatorNode,
      operandNode: operand ?? node,
    };
  }

  #build(clause: Clause<F>): Condition {
    const known = clause.entry.field;
    const column = placed(known.column, clause.node);
    const field = column === known.column ? known : { ...known, column };
    return clauseCondition(clause as Clause<AnyField<Condition, Context>>, this.#context, this.#logic, (comparison) =>
      this.#adapter.comparison(field, comparison),
    );
  }
}
