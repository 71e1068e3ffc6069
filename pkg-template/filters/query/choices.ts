// Names and people: any number of values, calls and EMPTY, to match or to exclude.
import type { Operand } from '../../common/index.js';
import { type Choice, type Comparison, EMPTY, type Item, keyOf, type Simple, sourceOf } from './condition.js';
import type { Field } from './field.js';

const MATCHING = ['=', 'in', 'is'];
const EXCLUDING = ['!=', 'not in', 'is not'];

function readItem(operand: Operand, field: Field, text: string): Item | undefined {
  const jql = sourceOf(text, operand);
  if (operand.operandType === 'value') return { kind: 'value', value: operand.value, jql };
  if (operand.operandType === 'keyword') return { ...EMPTY, jql };
  if (operand.operandType !== 'function' || operand.arguments.length > 0) return undefined;
  const call: Item = { kind: 'call', value: operand.function.value, jql };
  const known = field.calls.find((other) => keyOf(other) === keyOf(call));
  return known && { ...known, jql };
}

export function readChoice({ operator, operand }: Simple, field: Field, text: string): Choice | undefined {
  const negated = EXCLUDING.includes(operator.value);
  if (!negated && !MATCHING.includes(operator.value)) return undefined;
  const items = (operand.operandType === 'list' ? operand.values : [operand]).map((one) => readItem(one, field, text));
  return items.every((item) => item !== undefined) ? { kind: 'choice', negated, items } : undefined;
}

export function writeChoice({ negated, items }: Choice, field: Field): Comparison[] {
  const [only] = items;
  const [equals, among, is] = negated ? (['!=', 'not in', 'is not'] as const) : (['=', 'in', 'is'] as const);
  if (!only) return [];
  if (items.length === 1) {
    if (only.kind === 'empty' && field.takes(is)) return [[is, only.jql]];
    if (field.givesList(only)) return [[among, only.jql]];
    if (field.takes(equals) || !field.takes(among)) return [[equals, only.jql]];
  }
  return [[among, `(${items.map(({ jql }) => jql).join(', ')})`]];
}
