// One comparison, prepared for running on many rows.

import { foldCase } from '../../common/index.js';
import { caseTables } from '../../matching/index.js';
import type { Comparison, FieldType } from '../types.js';
import { itemsOf, MissingValues, numberReader, toText } from './read.js';

/** Up to this many strings are faster to go through than to hash. */
const SHORT_LIST = 8;

/**
 * Tests are data of one shape rather than closures, so that engines inline the common cases into the loop over a row.
 * The rest goes through `check`.
 */
export class CellTest {
  readonly #kind: 'strings' | 'range' | 'present' | 'other';
  readonly #check: (value: unknown) => boolean;
  readonly #written: string[] = [];
  readonly #folded: string[] = [];
  readonly #table = caseTables().folded;
  readonly #min: number = Number.NEGATIVE_INFINITY;
  readonly #max: number = Number.POSITIVE_INFINITY;
  /** The bound itself, where the range is open. */
  readonly #excluded: number = Number.NaN;

  constructor(type: FieldType, comparison: Comparison) {
    const toNumber = numberReader(type);
    this.#kind = 'other';
    if (comparison.operator === '~') {
      const { pattern } = comparison.term;
      this.#check = (value) => pattern.test(toText(value) ?? '');
    } else if (comparison.operator === 'in' && toNumber) {
      const numbers = new Set(comparison.values.map(toNumber));
      this.#check = (value) => numbers.has(toNumber(value));
    } else if (comparison.operator === 'in') {
      this.#written = comparison.values as string[];
      this.#folded = this.#written.map(foldCase);
      const long = this.#folded.length > SHORT_LIST ? new Set(this.#folded) : undefined;
      if (!long) this.#kind = 'strings';
      this.#check = (value) => {
        const text = toText(value);
        return text !== undefined && (long ? long.has(foldCase(text)) : this.#isListed(text));
      };
    } else if (toNumber) {
      if (comparison.operator !== 'present') {
        const bound = toNumber(comparison.value);
        if (comparison.operator.startsWith('<')) this.#max = bound;
        else this.#min = bound;
        if (!comparison.operator.endsWith('=')) this.#excluded = bound;
      }
      // A number in a date column has to be cut to its day first.
      if (type !== 'date') this.#kind = 'range';
      this.#check = (value) => this.#isInRange(toNumber(value));
    } else {
      this.#kind = 'present';
      this.#check = (value) => value !== null && value !== undefined && value !== '' && typeof value !== 'function';
    }
  }

  passes(cell: unknown): boolean {
    if (typeof cell === 'string') {
      if (this.#kind === 'strings') return this.#isListed(cell);
      return this.#kind === 'present' ? cell !== '' : this.#check(cell);
    }
    if (typeof cell === 'number' && this.#kind === 'range') return this.#isInRange(cell);
    return cell !== null && cell !== undefined && this.#anyPasses(cell);
  }

  #anyPasses(cell: unknown): boolean {
    const list = itemsOf(cell);
    if (!list) return this.#check(cell);
    for (let index = 0; index < list.length; index++) {
      const value = list[index];
      const isShortList = typeof value === 'string' && this.#kind === 'strings';
      if (isShortList ? this.#isListed(value) : this.#check(value)) return true;
    }
    const last = list.at(-1);
    return last instanceof MissingValues ? last.refuse() : false;
  }

  #isInRange(value: number): boolean {
    return value >= this.#min && value <= this.#max && value !== this.#excluded;
  }

  /** Folding keeps the length, which rules out most strings without reading them. */
  #isListed(text: string): boolean {
    const list = this.#folded;
    for (let index = 0; index < list.length; index++) {
      const folded = list[index] as string;
      if (folded.length !== text.length) continue;
      if (text === this.#written[index]) return true;
      let at = 0;
      while (at < folded.length && this.#table[text.charCodeAt(at)] === folded.charCodeAt(at)) at++;
      if (at === folded.length) return true;
    }
    return false;
  }
}
