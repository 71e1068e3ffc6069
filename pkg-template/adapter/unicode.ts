// Unicode spells `é` as one character or as two. Stored text nearly always has one; a query typed on macOS may have two.

import { foldCase } from '../common/index.js';

/** A value, or each value of a list, with its text composed. */
export function composed<T>(value: T): T {
  if (Array.isArray(value)) return value.map(composed) as T;
  return typeof value === 'string' ? (value.normalize('NFC') as T) : value;
}

/** The forms in which to look for a value: composed, and as written, since that may be a copy of what is stored. */
export function formsOf<T>(value: T): T[] {
  const usual = composed(value);
  return usual === value ? [value] : [usual, value];
}

/** Equal for two spellings of one name. */
export const nameKey = (name: string): string => foldCase(composed(name));
