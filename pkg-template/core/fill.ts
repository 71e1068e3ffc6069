import { JqlError, plainDigits, timeOf } from '../common/index.js';
import { MAX_LENGTH } from '../generated/constants.js';
import { expectOptions, expectString, wrongType } from './arguments.js';
import { references } from './edit.js';
import { call, clipped } from './engine.js';
import type { LocaleOptions } from './locale.js';
import { localeId } from './resident.js';

type Scalar = string | number | bigint | Date;

/** What `fill` puts in the place of a placeholder. An array gives the items of a list. */
export type FillValue = Scalar | readonly Scalar[];

/**
 * Puts values into a template by name. No value can change the structure of the query, and the result parses.
 * @throws {JqlError} `syntax-error`, `unfilled-placeholder`, `empty-list`, `misplaced-placeholder` or `impossible-result`.
 */
export function fill(template: string, values: Readonly<Record<string, FillValue>>, options?: LocaleOptions): string {
  expectString(template, 'template');
  // A Map has no keys, and an array no names.
  if (Object.prototype.toString.call(values) !== '[object Object]') wrongType('values', 'an object of values by name');
  expectOptions(options);
  const locale = localeId(options?.locale);

  // Only the values that the template names are read, and never those that `values` inherits.
  const given = new Map<string, object>();
  let length = 0;
  for (const { kind, name } of references(template, { placeholders: true })) {
    const value = kind === 'placeholder' && !given.has(name) && Object.hasOwn(values, name) ? values[name] : undefined;
    if (value === undefined) continue;
    // Many names or items can share one long value, whose copies would fill the memory.
    length += leastLength(value);
    if (length > MAX_LENGTH) throw new JqlError('impossible-result', 'The values make the query too long');
    given.set(name, readValue(value, `values[${JSON.stringify(name)}]`));
  }
  return call((wasm) => wasm.fill(clipped(template), [...given.keys()], [...given.values()], locale));
}

/** No more than the value adds to the query. An item of a list brings a separator, or the parentheses. */
function leastLength(value: FillValue): number {
  const ofScalar = (scalar: unknown) => (typeof scalar === 'string' ? scalar.length : 1);
  if (!Array.isArray(value)) return ofScalar(value);
  return value.reduce((sum: number, item) => sum + ofScalar(item), value.length * ', '.length);
}

/** In the form of the crate's `Value`. */
function readValue(value: unknown, name: string): object {
  if (!Array.isArray(value)) return readScalar(value, name, 'a string, a number, a Date or an array of them');
  return {
    list: Array.from(value, (item, index) => readScalar(item, `${name}[${index}]`, 'a string, a number or a Date')),
  };
}

function readScalar(value: unknown, name: string, expected: string): object {
  if (typeof value === 'string') return { text: value };
  if (typeof value === 'number' && !(Math.abs(value) <= Number.MAX_SAFE_INTEGER)) {
    wrongType(name, 'a finite and exact number. Pass a large id as a bigint');
  }
  if (typeof value === 'number' || typeof value === 'bigint') return { number: plainDigits(value) };
  const time = timeOf(value) ?? wrongType(name, expected);
  return Number.isNaN(time) ? wrongType(name, 'a valid Date') : { instant: `${time}` };
}
