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

/** The length of each `unit`. */
export const MILLISECONDS = { milliseconds: 1, seconds: 1000, minutes: 60_000, hours: 3_600_000 };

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

function badField(name: string, key: string, expected: string): never {
  throw new TypeError(`config.fields[${JSON.stringify(name)}]${key && `.${key}`} must be ${expected}`);
}

function checkChoice(name: string, key: keyof typeof CHOICES, choice: string | undefined): void {
  if (choice !== undefined && !CHOICES[key].includes(choice)) badField(name, key, `one of ${CHOICES[key].join(', ')}`);
}

function checkStrings(name: string, key: string, list: unknown): void {
  if (list === undefined || list === null) return;
  if (!Array.isArray(list) || list.some((item) => typeof item !== 'string')) badField(name, key, 'an array of strings');
}

function checkFlag(name: string, key: string, flag: unknown): void {
  if (flag !== undefined && typeof flag !== 'boolean') badField(name, key, 'a boolean');
}

/** This runs for every field of every query, and a loop over the keys takes several times as long. */
function check(name: string, field: AnyField): void {
  if (!isRecord(field as unknown)) badField(name, '', 'an object');
  const { type, order, operators, resolve, sort } = field;
  checkChoice(name, 'type', type);
  checkChoice(name, 'direction', field.direction);
  checkChoice(name, 'storedCase', field.storedCase);
  checkChoice(name, 'unit', field.unit);
  checkStrings(name, 'order', order);
  checkStrings(name, 'aliases', field.aliases);
  checkStrings(name, 'operators', operators);
  checkStrings(name, 'values', field.values);
  if (operators?.some((operator) => !ALL.includes(operator))) badField(name, 'operators', `among ${ALL.join(', ')}`);
  if (order && !isTextual(type ?? 'string')) badField(name, 'order', `left out of a ${type} field`);
  checkFlag(name, 'many', field.many);
  checkFlag(name, 'required', field.required);
  checkFlag(name, 'closed', field.closed);
  if (resolve !== undefined && typeof resolve !== 'function') badField(name, 'resolve', 'a function');
  if (sort && !sort.column) badField(name, 'sort', 'false or an object with a column');
}

type WithFields<F> = { fields: Readonly<Record<string, F>> };

function checkedNames(config: WithFields<AnyField>): string[] {
  if (!isRecord(config as unknown)) throw new TypeError('config must be an object with fields');
  const { fields } = config;
  if (!isRecord(fields as unknown)) throw new TypeError('config.fields must be an object of fields by name');
  if (typeof fields.then === 'function') throw new TypeError('config.fields is a promise: await it first');
  const names = Object.keys(fields);
  for (const name of names) check(name, fields[name] as AnyField);
  return names;
}

function entryOf<F extends AnyField>(name: string, definition: F): FieldEntry<F> {
  const { column, type = 'string', resolve, operators } = definition;
  const columnOperators = operators ?? operatorsOfType(definition);
  const filledIn = { name, column: column ?? name, type, hasType: !!definition.type };
  return {
    // A spread with further keys takes V8 several times as long.
    field: Object.assign({}, definition, filledIn) as unknown as ResolvedField<F>,
    definition,
    hasColumn: !resolve || column !== undefined,
    operators: operators ?? (resolve ? ALL : columnOperators),
    columnOperators,
  };
}

/** The config's fields, checked, in their order. */
export function readFields<F extends AnyField>(config: WithFields<F>): FieldEntry<F>[] {
  return checkedNames(config).map((name) => entryOf(name, config.fields[name] as F));
}

/**
 * Checks the config's fields, and gives the way to find one. A field's own name beats another's alias, and otherwise
 * the first one wins. Only the fields that a query names are prepared, each of them once.
 */
export function fieldFinder<F extends AnyField>(config: WithFields<F>): (name: string) => FieldEntry<F> | undefined {
  const names = checkedNames(config);
  const { fields } = config;
  const entries = new Map<string, FieldEntry<F>>();
  const owners = new Map<string, string>();
  const claims = claimsOf(names, fields);
  return (wanted) => {
    const key = nameKey(wanted);
    while (!owners.has(key)) {
      const { done, value } = claims.next();
      if (done) return undefined;
      const claimed = nameKey(value[0]);
      if (!owners.has(claimed)) owners.set(claimed, value[1]);
    }
    const owner = owners.get(key) as string;
    if (!entries.has(owner)) entries.set(owner, entryOf(owner, fields[owner] as F));
    return entries.get(owner);
  };
}

/** Each name that a query may use, with the field that has it, in order of precedence. */
function* claimsOf(names: string[], fields: WithFields<AnyField>['fields']): Generator<[string, string], void> {
  for (const name of names) yield [name, name];
  for (const name of names) for (const alias of fields[name]?.aliases ?? []) yield [alias, name];
}
