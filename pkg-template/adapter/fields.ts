// Checking a config's fields, and finding them by name.

import type { Field, FieldType, Operator, ResolvedField } from './types.js';
import { nameKey } from './unicode.js';

/** Any adapter's field, as the base sees it. */
export type AnyField<Condition = unknown, Context = never> = Field<unknown, Condition, Context>;

export interface FieldEntry<F> {
  field: ResolvedField<F>;
  definition: F;
  /** Whether there is a column to compare, rather than only a resolver. */
  hasColumn: boolean;
  /** What a query may use, and the part of that which needs no resolver. */
  operators: readonly Operator[];
  columnOperators: readonly Operator[];
}

const PRESENCE: Operator[] = ['is', 'is not'];
const EQUALITY: Operator[] = ['=', '!=', 'in', 'not in'];
const ORDERING: Operator[] = ['<', '<=', '>', '>='];
const SEARCH: Operator[] = ['~', '!~'];
const HISTORY: Operator[] = ['was', 'was not', 'was in', 'was not in', 'changed'];
const ALL = [...EQUALITY, ...ORDERING, ...SEARCH, ...PRESENCE, ...HISTORY];

const CHOICES = {
  type: ['string', 'text', 'number', 'date', 'datetime', 'duration'],
  direction: ['asc', 'desc'],
  storedCase: ['upper', 'lower', 'exact'],
  unit: ['milliseconds', 'seconds', 'minutes', 'hours'],
};

export const isHistory = (operator: Operator): boolean => HISTORY.includes(operator);
export const isTextual = (type: FieldType): boolean => type === 'string' || type === 'text';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function operatorsOfType({ type, order }: AnyField): Operator[] {
  return [
    ...(type === 'text' ? [] : EQUALITY),
    ...(order || !isTextual(type ?? 'string') ? ORDERING : []),
    ...(type === 'text' || type === undefined ? SEARCH : []),
    ...PRESENCE,
  ];
}

export function isSortable({ definition, hasColumn }: FieldEntry<AnyField>): boolean {
  return definition.sort === undefined ? hasColumn : definition.sort !== false;
}

function check(name: string, field: AnyField): void {
  const fail = (key: string, expected: string): never => {
    throw new TypeError(`config.fields[${JSON.stringify(name)}]${key} must be ${expected}`);
  };
  if (!isRecord(field as unknown)) fail('', 'an object');
  for (const key of ['type', 'direction', 'storedCase', 'unit'] as const) {
    const choice = field[key];
    if (choice !== undefined && !CHOICES[key].includes(choice)) fail(`.${key}`, `one of ${CHOICES[key].join(', ')}`);
  }
  for (const key of ['order', 'aliases', 'operators', 'values'] as const) {
    const list: unknown = field[key] ?? [];
    if (!Array.isArray(list) || list.some((item) => typeof item !== 'string')) fail(`.${key}`, 'an array of strings');
  }
  if (field.operators?.some((operator) => !ALL.includes(operator))) fail('.operators', `among ${ALL.join(', ')}`);
  if (field.order && !isTextual(field.type ?? 'string')) fail('.order', `left out of a ${field.type} field`);
  for (const key of ['many', 'required', 'closed'] as const) {
    if (field[key] !== undefined && typeof field[key] !== 'boolean') fail(`.${key}`, 'a boolean');
  }
  if (field.resolve !== undefined && typeof field.resolve !== 'function') fail('.resolve', 'a function');
  if (field.sort && !field.sort.column) fail('.sort', 'false or an object with a column');
}

/** The config's fields, checked, in their order. */
export function readFields<F extends AnyField>(config: { fields: Readonly<Record<string, F>> }): FieldEntry<F>[] {
  if (!isRecord(config as unknown)) throw new TypeError('config must be an object with fields');
  if (!isRecord(config.fields as unknown)) throw new TypeError('config.fields must be an object of fields by name');
  return Object.entries(config.fields).map(([name, definition]) => {
    check(name, definition);
    const { column, type = 'string', resolve, operators } = definition;
    const columnOperators = operators ?? operatorsOfType(definition);
    const filledIn = { name, column: column ?? name, type, hasType: !!definition.type };
    return {
      // A spread with further keys takes V8 several times as long, and this runs for every field of every query.
      field: Object.assign({}, definition, filledIn) as unknown as ResolvedField<F>,
      definition,
      hasColumn: !resolve || column !== undefined,
      operators: operators ?? (resolve ? ALL : columnOperators),
      columnOperators,
    };
  });
}

/** Fields by `nameKey`. A field's own name beats another's alias, and otherwise the first one wins. */
export function indexFields<F extends AnyField>(entries: FieldEntry<F>[]): Map<string, FieldEntry<F>> {
  const index = new Map<string, FieldEntry<F>>();
  const add = (name: string, entry: FieldEntry<F>) => {
    const key = nameKey(name);
    if (!index.has(key)) index.set(key, entry);
  };
  for (const entry of entries) add(entry.field.name, entry);
  for (const entry of entries) for (const alias of entry.definition.aliases ?? []) add(alias, entry);
  return index;
}
