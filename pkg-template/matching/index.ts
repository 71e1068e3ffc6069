/** Internal: the rules of case and of words that every adapter applies to text. */

export { anyCase, caseTables, foldingPairs } from './case.js';
export { SEPARATORS, type SearchTerm, searchTerm, WORD_CHARACTERS } from './words.js';
