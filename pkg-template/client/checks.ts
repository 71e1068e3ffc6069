// Checks of arguments and of JSON. No message repeats a value, since it could be a credential in the wrong place.

import { isRecord } from '../common/index.js';

export const isString = (value: unknown): value is string => typeof value === 'string';

/** The strings of what should have been an array of them. */
export const stringsIn = (value: unknown): string[] => (Array.isArray(value) ? value.filter(isString) : []);

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function expectOptions(name: string, value: unknown): void {
  if (!isRecord(value)) throw new TypeError(`${name} must be an object`);
}

export function optional<T>(name: string, value: T, type: 'string' | 'boolean' | 'function'): T {
  if (value !== undefined && typeof value !== type) throw new TypeError(`${name} must be a ${type}`);
  return value;
}

/** A whole number within bounds. `Infinity` counts as one where there is no upper bound. */
export function optionalCount(name: string, value: unknown, min: number, max = Infinity): number | undefined {
  if (value === undefined) return undefined;
  if (typeof value !== 'number') throw new TypeError(`${name} must be a number`);
  if (Math.floor(value) === value && value >= min && value <= max) return value;
  throw new RangeError(
    `${name} must be a whole number ${max === Infinity ? `of ${min} or more` : `from ${min} to ${max}`}`,
  );
}

export function optionalMilliseconds(name: string, value: unknown): number | undefined {
  if (value === undefined) return undefined;
  if (typeof value !== 'number') throw new TypeError(`${name} must be a number of milliseconds`);
  if (value >= 0) return value;
  throw new RangeError(`${name} must be 0 or more milliseconds`);
}

/** A copy, so that what the caller does to the array later cannot change a walk. */
export function optionalStrings(name: string, value: unknown): string[] | undefined {
  if (value === undefined) return undefined;
  if (Array.isArray(value) && [...value].every(isString)) return [...value];
  throw new TypeError(`${name} must be an array of strings`);
}

export const isId = (id: unknown): boolean => (isString(id) || typeof id === 'number') && /^\d{1,15}$/.test(`${id}`);

/** Jira sends ids as strings, but takes only numbers. */
export function optionalIds(name: string, value: unknown): number[] | undefined {
  if (value === undefined) return undefined;
  if (Array.isArray(value) && [...value].every(isId)) return value.map(Number);
  throw new TypeError(`${name} must be an array of numeric ids, not of keys`);
}
