// How a text falls into words. A character is part of a word, a separator, or else a symbol that is searched for
// literally and needs no boundary: `%`, emoji, and scripts written without spaces. The classes are plain ranges so
// that JavaScript, PostgreSQL and SQLite's GLOB read them alike.

import { anyCase } from './case.js';

/** A word or phrase of a `~` search. */
export interface SearchTerm {
  /** The words, which must follow each other with only spaces and punctuation between. */
  words: string[];
  /** Whether a match may start, or end, in the middle of a word. */
  openStart: boolean;
  openEnd: boolean;
  /** Finds the term in a text. It has no flags and suits most regular expression engines. */
  pattern: RegExp;
}

export const WORD_CHARACTERS =
  '0-9A-Z_a-z\xb5\xc0-\xd6\xd8-\xf6\xf8-\u05ff\u0620-\u06d3\u06d5-\u0963\u0966-\u0dff\u10a0-\u177f\u1c80-\u1fff' +
  '\u2c00-\u2dff\ua640-\ua7ff\uac00-\ud7a3';

export const SEPARATORS =
  '\x01-$&-/:-@[-^`{-\xa1\xab\xb7\xbb\xbf\u060c\u061b\u061f\u06d4\u0964\u0965\u2000-\u206f\u3000-\u3003' +
  '\u3008-\u3011\ufeff\uff01\uff08\uff09\uff0c\uff1a\uff1b\uff1f';

// No database can be sent a NUL or half a surrogate pair.
const BETWEEN_WORDS = /* @__PURE__ */ new RegExp(`[${SEPARATORS}\\0\\p{Cs}]+`, 'u');
const LETTER_OR_DIGIT = /* @__PURE__ */ new RegExp(`(?!_)[${WORD_CHARACTERS}]`);

/** The term that finds `text`, unless that is all separators. */
export function searchTerm(text: string, wildStart: boolean, wildEnd: boolean): SearchTerm | undefined {
  const words = text.split(BETWEEN_WORDS).filter(Boolean);
  if (words.length === 0) return undefined;
  const joined = words.join('');
  const openStart = wildStart || !LETTER_OR_DIGIT.test(joined.slice(0, 1));
  const openEnd = wildEnd || !LETTER_OR_DIGIT.test(joined.slice(-1));
  // Every character with a meaning in patterns is a separator, so the words need no escaping.
  const body = words.map(anyCase).join(`[${SEPARATORS}]+`);
  const start = openStart ? '' : `(?:^|[^${WORD_CHARACTERS}])`;
  const end = openEnd ? '' : `(?:[^${WORD_CHARACTERS}]|$)`;
  return { words, openStart, openEnd, pattern: new RegExp(start + body + end) };
}
