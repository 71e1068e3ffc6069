// From what a person chose to the ops of one `transform`.
import type { Clause, OrderByDirectionValue } from '../../common/index.js';
import { type Op, parse } from '../../core/index.js';
import { writeChoice } from './choices.js';
import { type Choice, type Comparison, type Condition, keyOf, type Simple, sourceOf } from './condition.js';
import { writeDate } from './dates.js';
import type { Field } from './field.js';
import type { Fields } from './fields.js';
import type { Filter, Reading } from './read.js';
import { writeTest } from './tests.js';

export function comparisonsOf(condition: Condition | undefined, field: Field): Comparison[] {
  if (!condition) return [];
  if (condition.kind === 'choice') return writeChoice(condition, field);
  return condition.kind === 'test' ? writeTest(condition) : writeDate(condition, field);
}

/** Whether the field takes the operators that the condition needs. */
export const allows = (field: Field, condition: Condition) =>
  comparisonsOf(condition, field).every(([operator]) => field.takes(operator));

/** As a node, to which `transform` gives the letter case of the query's other keywords. */
function clauseOf(field: string, comparisons: readonly Comparison[]): Clause {
  const text = comparisons.map(([operator, operand]) => `${field} ${operator} ${operand}`).join(' and ');
  return parse(text).query.where as Clause;
}

const operandOf = (comparison: Comparison) => (clauseOf('field', [comparison]) as Simple).operand;

export const removal = (clauses: readonly Clause[]): Op[] =>
  clauses.map(({ position }) => ({ op: 'removeClause', at: position }));

/** Puts a condition that was typed in the place of a filter. */
export function replacement({ clauses: [first, ...rest] }: Filter, clause: string): Op[] {
  return [{ op: 'replaceClause', at: first?.position ?? null, clause }, ...removal(rest)];
}

/** The ops that leave a list as it is laid out, while at least two items are in it and one of them was there before. */
function listOps({ operand, position: at }: Simple, before: Choice, after: Choice, text: string): Op[] | undefined {
  if (operand.operandType !== 'list' || !operand.position || after.items.length < 2) return undefined;
  const [had, has] = [before, after].map(({ items }) => new Set(items.map(keyOf))) as [Set<string>, Set<string>];
  const places = operand.values.map(({ position }) => position ?? ([0, 0] as const));
  const kept = before.items.flatMap((item, index) => (has.has(keyOf(item)) ? [index] : []));
  if (kept.length === 0) return undefined;
  const added = after.items.filter((item) => !had.has(keyOf(item)));
  const turn: Op = { op: 'setOperator', at, operator: after.negated ? 'not in' : 'in' };
  if (kept.length === places.length) {
    return [turn, ...added.map(({ jql }): Op => ({ op: 'appendOperand', at, operand: operandOf(['=', jql]) }))];
  }
  // No op removes an item. One that stays keeps what stands between it and the one before.
  const start = (index: number) => (index === kept[0] ? places[index]?.[0] : places[index - 1]?.[1]);
  const list = [
    text.slice(operand.position[0], places[0]?.[0]),
    ...kept.map((index) => text.slice(start(index), places[index]?.[1])),
    ...added.map(({ jql }) => `, ${jql}`),
    text.slice(places.at(-1)?.[1], operand.position[1]),
  ];
  return [turn, { op: 'setOperand', at, operand: list.join('') }];
}

/** Changes a filter, adds one where there is none, or removes it if no condition is left. */
export function change(text: string, filter: Filter | undefined, field: Field, condition: Condition | undefined): Op[] {
  const comparisons = comparisonsOf(condition, field);
  const clauses = (filter?.clauses ?? []) as readonly Simple[];
  const [first] = clauses;
  if (comparisons.length === 0) return removal(clauses);
  if (!first) return [{ op: 'appendClause', operator: 'and', clause: clauseOf(field.jql, comparisons) }];
  const before = comparisonsOf(filter?.condition, field);
  if (JSON.stringify(before) === JSON.stringify(comparisons)) return [];
  // The end of a range that was not moved stays as it is written.
  const unmoved = (comparison: Comparison | undefined) =>
    before.length === clauses.length ? clauses[before.map(String).indexOf(String(comparison))] : undefined;
  if (comparisons.length > clauses.length) {
    const written = comparisons.map(
      (one): Comparison => (unmoved(one) ? [first.operator.value, sourceOf(text, first.operand)] : one),
    );
    return [{ op: 'replaceClause', at: first.position, clause: clauseOf(field.jql, written) }];
  }
  const only = comparisons.length === 1 && unmoved(comparisons[0]);
  if (only) return removal(clauses.filter((clause) => clause !== only));
  if (filter?.condition?.kind === 'choice' && condition?.kind === 'choice') {
    const ops = listOps(first, filter.condition, condition, text);
    if (ops) return ops;
  }
  return clauses.flatMap((clause, index): Op[] => {
    const comparison = comparisons[index];
    if (!comparison) return removal([clause]);
    if (unmoved(comparison) === clause) return [];
    return [
      { op: 'setOperator', at: clause.position, operator: comparison[0] },
      { op: 'setOperand', at: clause.position, operand: operandOf(comparison) },
    ];
  });
}

/** Makes a field the first of the sort, in place of the one that is. Those that break ties stay. */
export function sortBy({ text, sort: [first, ...rest] }: Reading, field: Field, fields: Fields): Op[] {
  const isField = (key: Reading['sort'][number]) => fields.of(key, text).key === field.key;
  const direction: OrderByDirectionValue = field.isRanked ? 'DESC' : 'ASC';
  const key = parse(`order by ${field.jql} ${direction}`).query.orderBy?.fields[0] ?? field.jql;
  if (!first) return [{ op: 'prependOrderField', field: key }];
  if (isField(first)) return [];
  const repeats = rest.filter(isField).map(({ position }): Op => ({ op: 'removeOrderField', at: position }));
  return [{ op: 'replaceOrderField', at: first.position, field: key }, ...repeats];
}
