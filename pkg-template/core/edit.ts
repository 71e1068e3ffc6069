import {
  applyEdits,
  type Clause,
  type CompoundOperatorValue,
  type Edited,
  type Operand,
  type OperatorValue,
  type OrderByDirectionValue,
} from '../common/index.js';
import { expectArray, expectOptions } from './arguments.js';
import { call, callOn } from './engine.js';
import { toTextOps } from './ops.js';
import { isTemplate, type PlaceholderOptions, type WithoutPlaceholders } from './placeholders.js';
import { localeId } from './resident.js';
import type { ParseOptions } from './syntax.js';

/** A node's `position` in the input. The `null` of a node that was created matches nothing. */
type At = readonly [number, number] | null;

/** JQL text, or a node known by its `Shape`, so that those of `parse` and of `jql-wasm/atlaskit` both fit. */
type Fragment<Shape> = string | Shape | (Shape & Record<string, unknown>);
type ClauseFragment = Fragment<Pick<Clause, 'clauseType'>>;
type OperandFragment = Fragment<Pick<Operand, 'operandType'>>;
type SortFieldFragment = Fragment<{ field: { value: string } }>;
type SortFragment = Fragment<{ fields: readonly object[] }>;

/** A keyword in either case, or its node. */
type Keyword<Value extends string> = Lowercase<Value> | Uppercase<Value> | { value: Value };

/** One change for {@link transform}. */
export type Op =
  /** Joins a clause to the compound clause `at`, or to the whole condition. */
  | { op: 'appendClause'; clause: ClauseFragment; operator: Keyword<CompoundOperatorValue>; at?: At | undefined }
  /** Removes a clause, and any parent that it leaves empty. */
  | { op: 'removeClause'; at: At }
  /** Replaces a clause of any kind. */
  | { op: 'replaceClause'; at: At; clause: ClauseFragment }
  /** Sets the operator of a terminal clause. */
  | { op: 'setOperator'; at: At; operator: Keyword<OperatorValue> }
  /** Sets the operand of a terminal clause, or replaces any operand. */
  | { op: 'setOperand'; at: At; operand: OperandFragment }
  /** Adds to a list, or to a terminal clause, whose `=` then becomes `IN`. */
  | { op: 'appendOperand'; at: At; operand: OperandFragment }
  /** Sorts by this field first. */
  | { op: 'prependOrderField'; field: SortFieldFragment }
  /** Replaces a sort field with its direction. */
  | { op: 'replaceOrderField'; at: At; field: SortFieldFragment }
  /** Removes a sort field, and the sort with the last of them. */
  | { op: 'removeOrderField'; at: At }
  /** Sets the direction of the sort field `at`, or of the first, if there is one. */
  | { op: 'setOrderDirection'; direction: Keyword<OrderByDirectionValue>; at?: At | undefined }
  /** Sets the sort, written with or without the words ORDER BY. An empty one removes it. */
  | { op: 'replaceOrderBy'; orderBy: SortFragment }
  /** Removes the sort, if there is one. */
  | { op: 'removeOrderBy' };

/** One mention of a field, value or function. */
export interface Reference {
  kind: 'field' | 'value' | 'function';
  /** Without quotes and escapes. */
  name: string;
  /** For a value or function, the name of the field that it is a value of. Dates and users in predicates have none. */
  field?: string;
  from: number;
  to: number;
}

/** One mention in a template. A placeholder's `name` is what stands between its braces, or after its `$`. */
export interface TemplateReference extends Omit<Reference, 'kind'> {
  kind: Reference['kind'] | 'placeholder';
}

/**
 * Changes a query, and keeps all the text that the ops do not touch. Every `at` refers to `text`.
 * @throws {JqlError} `syntax-error`, `invalid-fragment`, `stale-position`, `overlapping-ops` or `impossible-result`.
 */
export function transform(text: string, ops: readonly Op[], options?: ParseOptions): Edited {
  // A number is the index that `map` or `reduce` passes.
  if (typeof options !== 'number') expectOptions(options);
  const locale = localeId(options?.locale);
  const textOps = toTextOps(ops);
  const asTemplate = isTemplate(options);
  const edits = callOn(text, (wasm, content, length) => wasm.transform(content, length, asTemplate, textOps, locale));
  return applyEdits(text, edits);
}

/**
 * Joins the conditions of `queries`, and puts one sort at the end: the first, and the fields that later ones add.
 * @throws {JqlError} `syntax-error` if one of the queries is broken.
 */
export function combine(queries: readonly string[], operator: CompoundOperatorValue, options?: ParseOptions): string {
  if (typeof options !== 'number') expectOptions(options);
  const locale = localeId(options?.locale);
  expectArray(queries, 'queries');
  const asTemplates = isTemplate(options);
  return call((wasm) => wasm.combine(queries, operator, asTemplates, locale));
}

/** The fields, values and functions of a query, in order. A broken query gives those that could be read. */
export function references(text: string, options?: WithoutPlaceholders): Reference[];
/** The same for a template, with its placeholders. They take the place of the names that they are in. */
export function references(text: string, options?: PlaceholderOptions): TemplateReference[];
/** The fields, values and functions of a query. This form fits `queries.map(references)`, whose index is ignored. */
export function references(text: string): Reference[];
export function references(text: string, options?: PlaceholderOptions): TemplateReference[] {
  const asTemplate = isTemplate(options);
  const found = callOn(text, (wasm, content, length) => wasm.references(content, length, asTemplate));
  for (const reference of found) {
    if (typeof reference.field === 'number') reference.field = found[reference.field]?.name;
  }
  return found.map(({ isPlaceholder, ...rest }) =>
    isPlaceholder ? { ...rest, kind: 'placeholder' } : rest,
  ) as TemplateReference[];
}
