// `=` and IN on text. They ignore case, and the work here is to let an index serve them all the same.

import { sql } from 'kysely';
import { foldCase } from '../common/index.js';
import { foldingPairs } from '../matching/index.js';
import { isInteger, isJson, isNumber, isText, spellsInteger, spellsNumber } from './column-type.js';
import type { Sql, SqlField } from './dialect.js';
import { anyOf } from './logic.js';
import { typedLike } from './postgres/bind.js';
import { anyLetter, loweredAscii, lowerLetter, type Range, Speller, upperLetter } from './spellings.js';
import type { ColumnType } from './types.js';
import type { Values } from './values.js';

/** NUL and halves of surrogate pairs: no column holds them, and drivers fail on them or alter them. */
const UNSTORABLE = /[\0\p{Cs}]/u;
const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;

/** So many spellings of a value cost less than a range, whose rows must each be checked. */
export const FEWEST_SPELLINGS = 8;
/** So many cost little beside the rest of a query. */
export const FEW_SPELLINGS = 64;
/** Up to so many are still far better than reading the table. */
export const MANY_SPELLINGS = 1024;

/** The values of a comparison. */
export interface Wanted {
  written: string[];
  folded: string[];
}

export function wantedOf(values: string[]): Wanted {
  const written = values.filter((value) => !UNSTORABLE.test(value));
  return { written, folded: Array.from(new Set(written.map(foldCase))) };
}

function listed(names: readonly string[], { folded }: Wanted): string[] {
  const wanted = new Set(folded);
  return names.filter((name) => wanted.has(foldCase(name)));
}

/** For a type that spells each value in one way, the values that it can hold. Any other would make it throw. */
export function validValues(type: ColumnType | undefined, wanted: Wanted): string[] | undefined {
  if (typeof type === 'object') return listed(type.enum, wanted);
  if (type === 'boolean') return listed(['true', 'false'], wanted);
  if (type === 'uuid') return wanted.folded.filter((value) => UUID.test(value));
  return isInteger(type) ? wanted.folded.filter((value) => spellsInteger(value, type)) : undefined;
}

/** The values as a column with a `storedCase` spells them. */
export function inStoredCase(field: SqlField, wanted: Wanted, speller: Speller): string[] | undefined {
  const { storedCase, values = [], order = [] } = field;
  if (storedCase === undefined) return undefined;
  if (storedCase === 'exact') return [...wanted.written, ...listed([...values, ...order], wanted)];
  // A few letters have two small forms, such as σ and ς, or two capitals.
  const [isStored, convert] = storedCase === 'upper' ? [upperLetter, toUpperCase] : [lowerLetter, toLowerCase];
  return speller.all(wanted.folded, isStored, FEW_SPELLINGS) ?? [...wanted.written, ...wanted.folded].map(convert);
}

const toLowerCase = (text: string) => Array.from(text, (letter) => sameLetter(letter, letter.toLowerCase())).join('');
const toUpperCase = (text: string) => Array.from(text, (letter) => sameLetter(letter, letter.toUpperCase())).join('');
const sameLetter = (letter: string, other: string) => (foldCase(other) === foldCase(letter) ? other : letter);

/** The test that works on any column. An index on the lowered text serves it. */
function foldedTest({ dialect, stored, type }: Values, { folded }: Wanted, speller: Speller): Sql {
  const text = dialect.text(stored, type);
  // Only the letters of these values need folding: a text with any other cannot be equal anyway.
  const letters = foldingPairs(folded.join(''));
  const spellings = letters.from ? speller.all(folded, loweredAscii, FEW_SPELLINGS) : folded;
  return dialect.among(dialect.fold(text, spellings ? { from: '', to: '' } : letters), spellings ?? folded);
}

const inRanges = (key: Sql, ranges: Range[] | undefined) =>
  ranges && anyOf(ranges.map(([from, to]) => sql`${key} between ${from} and ${to}`));

/** PostgreSQL puts the ends in the column's order, so a config that was read from another database misses no rows. */
function inDictionaryRanges(stored: Sql, ranges: Range[] | undefined): Sql | undefined {
  const inRange = ([small, capital]: Range) => {
    const ends = sql`${typedLike(stored, sql`${small}`)}, ${capital}`;
    return sql`${stored} between least(${ends}) and greatest(${ends})`;
  };
  return ranges && anyOf(ranges.map(inRange));
}

/** For an index that ignores case, a test that it serves and that every equal text passes. So may a few others. */
function caselessTest({ dialect, field, stored, type }: Values, { folded }: Wanted, speller: Speller): Sql | undefined {
  const { index } = field;
  if (dialect.name === 'postgres' && index !== 'lower-c') {
    // A locale lowers a few letters, such as İ, to others than they fold to.
    if (index && folded.some((value) => foldCase(value.toLowerCase()) !== value)) return undefined;
    const spellings = speller.all(folded, loweredAscii, MANY_SPELLINGS);
    return spellings && dialect.among(index ? sql`lower(${stored})` : stored, spellings);
  }
  const key = index === 'nocase' ? sql`${stored} collate nocase` : sql`lower(${dialect.text(stored, type)})`;
  const spellings = speller.all(folded, loweredAscii, MANY_SPELLINGS);
  return spellings ? dialect.among(key, spellings) : inRanges(key, speller.binaryRanges(folded, loweredAscii));
}

const ignoresCase = ({ field: { index }, type }: Values) =>
  type === 'citext' || index === 'lower' || index === 'lower-c' || index === 'nocase';

/** The best test of a text column, for the index that it is known to have. */
function textTest(values: Values, wanted: Wanted, speller: Speller): Sql {
  const { dialect, field, stored, type } = values;
  const exact = () => foldedTest(values, wanted, speller);
  const bare = (spellings: string[] | undefined) => spellings && dialect.equals(stored, type, spellings);
  const spelt = (limit: number) => bare(speller.all(wanted.folded, anyLetter, limit));
  // `coalesce` hides the exact test from the planner, which would otherwise count the same condition twice.
  const checked = (test: Sql | undefined) => test && sql`(${test} and coalesce(${exact()}, false))`;

  const { index, storedCase } = field;
  const asStored = () => bare(inStoredCase(field, wanted, speller)) as Sql;
  if (storedCase === 'exact') return asStored();
  // SQLite can hold the number 5 in a column without a type, and that does not equal the text.
  const mayBeNumber = () => dialect.name === 'sqlite' && wanted.folded.some((value) => !Number.isNaN(Number(value)));
  if (!type && !storedCase && mayBeNumber()) return exact();
  if (ignoresCase(values)) return checked(caselessTest(values, wanted, speller)) ?? exact();
  if (storedCase) return asStored();
  if (index === 'dictionary' && dialect.name === 'postgres') {
    const ranged = () => checked(inDictionaryRanges(stored, speller.dictionaryRanges(wanted.folded)));
    return spelt(FEWEST_SPELLINGS) ?? ranged() ?? spelt(MANY_SPELLINGS) ?? exact();
  }
  if (index) {
    // These ranges come last, because they also hold other texts that start alike.
    return (
      spelt(MANY_SPELLINGS) ?? checked(inRanges(stored, speller.binaryRanges(wanted.folded, anyLetter))) ?? exact()
    );
  }
  if (type) return spelt(MANY_SPELLINGS) ?? exact();
  // Nothing is known of the table, so the planner is offered both an ordinary index and one on the lowered text.
  const test = spelt(FEW_SPELLINGS);
  return test ? sql`(${test} and ${exact()})` : exact();
}

/** Whether only an index on the lowered text finds these values quickly. */
export function needsLoweredIndex(values: Values, wanted: Wanted): boolean {
  const { field, type } = values;
  if (isJson(type)) return field.storedCase !== 'exact';
  if (field.storedCase || ignoresCase(values) || (type && !isText(type))) return false;
  const speller = new Speller();
  if (field.index === 'dictionary' && speller.dictionaryRanges(wanted.folded)) return false;
  return !field.index || !speller.all(wanted.folded, anyLetter, FEW_SPELLINGS);
}

/** Whether a stored value equals one of the wanted ones, without regard to case. */
export function equalText(values: Values, wanted: Wanted, speller: Speller): Sql {
  const { dialect, field, stored, type, list } = values;
  // SQLite stores a boolean as 1 or 0, so a query may write those too.
  const valid = validValues(type, dialect.name === 'sqlite' && type === 'boolean' ? asWords(wanted) : wanted);
  if (valid) return dialect.equals(stored, type, valid);
  const mayHaveIndex = !list && (type === undefined || isText(type));
  const isCaseKept = field.storedCase === 'exact' && (list !== undefined || isJson(type));
  if (isCaseKept) return dialect.among(dialect.text(stored, type), inStoredCase(field, wanted, speller) as string[]);
  const test = mayHaveIndex ? textTest(values, wanted, speller) : foldedTest(values, wanted, speller);
  const mayBeNumber = !list && !field.hasType && !field.storedCase && (type === undefined || isNumber(type));
  const numbers = mayBeNumber ? wanted.folded.filter(spellsNumber) : [];
  return numbers.length > 0 ? dialect.orAsNumber(test, stored, numbers) : test;
}

function asWords({ folded }: Wanted): Wanted {
  return wantedOf(folded.map((value) => (value === '1' ? 'true' : value === '0' ? 'false' : value)));
}
