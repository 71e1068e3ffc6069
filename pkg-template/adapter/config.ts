// Checks of a config.

import { isRecord } from '../common/index.js';
import { ALL_OPERATORS, isTextual } from './operators.js';
import type { Config, Field, JqlFunction } from './types.js';

/** Any adapter's field, as the base sees it. */
export type AnyField<Condition = unknown, Context = never> = Field<unknown, Condition, Context>;

const TYPES = ['string', 'text', 'number', 'date', 'datetime', 'duration'];
const CHOICES = {
  type: TYPES,
  'sort.type': TYPES,
  direction: ['asc', 'desc'],
  storedCase: ['upper', 'lower', 'exact'],
  unit: ['milliseconds', 'seconds', 'minutes', 'hours'],
};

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
function checkField(name: string, field: AnyField): void {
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
  if (operators?.some((operator) => !ALL_OPERATORS.includes(operator)))
    badField(name, 'operators', `among ${ALL_OPERATORS.join(', ')}`);
  if (order && !isTextual(type ?? 'string')) badField(name, 'order', `left out of a ${type} field`);
  checkFlag(name, 'many', field.many);
  checkFlag(name, 'required', field.required);
  checkFlag(name, 'closed', field.closed);
  if (resolve !== undefined && typeof resolve !== 'function') badField(name, 'resolve', 'a function');
  if (!sort) return;
  if (!sort.column) badField(name, 'sort', 'false or an object with a column');
  checkChoice(name, 'sort.type', sort.type);
}

export type WithFields<F> = { fields: Readonly<Record<string, F>> };

/** The names of the config's fields, once each field has passed its checks. */
export function checkedNames(config: WithFields<AnyField>): string[] {
  if (!isRecord(config as unknown)) throw new TypeError('config must be an object with fields');
  const { fields } = config;
  if (!isRecord(fields as unknown)) throw new TypeError('config.fields must be an object of fields by name');
  if (typeof fields.then === 'function') throw new TypeError('config.fields is a promise: await it first');
  const names = Object.keys(fields);
  for (const name of names) checkField(name, fields[name] as AnyField);
  return names;
}

export function readFunctions<Context>({ functions = {} }: Config<unknown, Context>): [string, JqlFunction<Context>][] {
  if (!isRecord(functions as unknown)) throw new TypeError('config.functions must be an object of functions by name');
  const entries = Object.entries(functions);
  for (const [name, run] of entries) {
    if (typeof run !== 'function') throw new TypeError(`config.functions[${JSON.stringify(name)}] must be a function`);
  }
  return entries;
}

export function positive(key: keyof Config, value: number): number {
  if (!Number.isFinite(value) || value <= 0) throw new TypeError(`config.${key} must be a positive number`);
  return value;
}
