// An ordinary index tells `OAK-7` from `oak-7`. It can still find a value in any case, if asked for each spelling.

import { caseTables } from '../matching/index.js';

/** How many spellings one query may add to its values. Each costs the planner and the index some microseconds. */
const BUDGET = 4096;
/** A longer value is not repeated, which keeps the SQL in proportion to the query. */
const MAX_LENGTH = 256;
/** In a binary index, a value gets a range for each spelling of its first letters: up to so many. */
const RANGES = 16;
const DICTIONARY_RANGES = 256;
/** The Latin, Greek and Cyrillic letters that both ICU and glibc sort directly before their capitals. */
const PAIRED = /[a-zà-İĲ-žơưșțạ-ỹά-ώа-џґ]/;
/** What a range takes of the budget. That allows 512, and SQLite can chain 1,000. */
const RANGE_COST = 8;

/** Tells whether a stored text can have this form of a letter. */
export type LetterTest = (letter: string) => boolean;
export type Range = [from: string, to: string];

export const anyLetter: LetterTest = () => true;
/** What is left once the database has lowered ASCII. */
export const loweredAscii: LetterTest = (letter) => letter < 'A' || letter > 'Z';
export const lowerLetter: LetterTest = (letter) => letter.toLowerCase() === letter;
/** Some letters, such as ß, have no capital of their own and stay as they are. */
export const upperLetter: LetterTest = (letter) => letter.toUpperCase() === letter || letter.toUpperCase().length > 1;

function formsOf(letter: string, isStored: LetterTest): string[] {
  const others = caseTables().variants.get(letter);
  return others ? [letter, ...others].filter(isStored) : [letter];
}

/** The spellings of as much of a folded text's start as has at most `limit`, and the rest of the text. */
function spellStart(folded: string, isStored: LetterTest, limit: number): { starts: string[]; rest: string } {
  let starts = [''];
  let at = 0;
  for (const letter of folded) {
    const forms = formsOf(letter, isStored);
    if (starts.length * forms.length > limit) break;
    const longer: string[] = [];
    for (const start of starts) for (const form of forms) longer.push(start + form);
    starts = longer;
    at += letter.length;
  }
  return { starts, rest: folded.slice(at) };
}

/** Any other form of a letter, such as ς beside σ and Σ, may sort elsewhere and gets ranges of its own. */
function dictionaryRangesOf(folded: string): Range[] | undefined {
  if (/^[ -~]*$/.test(folded)) return [[folded, folded.toUpperCase()]];
  if (folded.length > MAX_LENGTH) return undefined;
  let ranges: Range[] = [['', '']];
  for (const letter of folded) {
    const capital = PAIRED.test(letter) && !upperLetter(letter) ? letter.toUpperCase() : letter;
    const others = formsOf(letter, anyLetter).filter((form) => form !== letter && form !== capital);
    const ends: Range[] = [[letter, capital], ...others.map((form): Range => [form, form])];
    ranges = ranges.flatMap(([from, to]) => ends.map(([least, greatest]): Range => [from + least, to + greatest]));
    if (ranges.length > DICTIONARY_RANGES) return undefined;
  }
  return ranges;
}

export class Speller {
  #spare = BUDGET;

  /** Every spelling of the folded values, unless one has more than `limit` or the query's budget runs out. */
  all(values: string[], isStored: LetterTest, limit: number): string[] | undefined {
    const all: string[] = [];
    let spare = this.#spare;
    for (const value of values) {
      const { starts, rest } = spellStart(value, isStored, value.length > MAX_LENGTH ? 1 : Math.min(limit, spare + 1));
      if (rest) return undefined;
      spare -= Math.max(starts.length - 1, 0);
      all.push(...starts);
    }
    this.#spare = spare;
    return all;
  }

  /** Ranges that hold every spelling of the folded values. In binary order only those that start alike are near. */
  binaryRanges(values: string[], isStored: LetterTest): Range[] | undefined {
    if (values.some((value) => value.length > MAX_LENGTH) || !this.#spend(values.length * RANGES)) return undefined;
    return values.flatMap((value) => {
      const { starts, rest } = spellStart(value, isStored, RANGES);
      const forms = Array.from(rest, (letter) => formsOf(letter, isStored).sort());
      const [least, greatest] = [0, -1].map((end) => forms.map((all) => all.at(end)).join(''));
      return starts.map((start): Range => [start + least, start + greatest]);
    });
  }

  /** An English dictionary keeps the spellings of a word together, with small letters first. */
  dictionaryRanges(values: string[]): Range[] | undefined {
    const all: Range[] = [];
    for (const value of values) {
      const ranges = dictionaryRangesOf(value);
      if (!ranges || (all.length + ranges.length) * RANGE_COST > this.#spare) return undefined;
      all.push(...ranges);
    }
    this.#spend(all.length);
    return all;
  }

  #spend(ranges: number): boolean {
    if (ranges * RANGE_COST > this.#spare) return false;
    this.#spare -= ranges * RANGE_COST;
    return true;
  }
}
