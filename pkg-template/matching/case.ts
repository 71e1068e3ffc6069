// The rule of `foldCase` as tables. Databases differ by locale and build, so they are handed these.

import { foldCase, foldLetter } from '../common/index.js';

interface CaseTables {
  /** The folded form of each UTF-16 code unit. */
  folded: Uint16Array;
  /** The other spellings of a folded letter. */
  variants: Map<string, string>;
}

let tables: CaseTables | undefined;

function buildTables(): CaseTables {
  const folded = new Uint16Array(0x10000);
  const variants = new Map<string, string>();
  for (let code = 0; code < folded.length; code++) {
    folded[code] = code;
    // The ideographs, Hangul, surrogates and private use have no case.
    if ((code >= 0x2e00 && code < 0xa640) || (code >= 0xac00 && code < 0xff00)) continue;
    const letter = String.fromCharCode(code);
    const lower = foldLetter(letter);
    if (lower === letter) continue;
    folded[code] = lower.charCodeAt(0);
    variants.set(lower, (variants.get(lower) ?? '') + letter);
  }
  return { folded, variants };
}

export function caseTables(): CaseTables {
  tables ??= buildTables();
  return tables;
}

/** Spells `word` with a class such as `[éÉ]` for each letter, which regular expressions and GLOB read alike. */
export function anyCase(word: string): string {
  const { variants } = caseTables();
  return Array.from(foldCase(word), (letter) => {
    const others = variants.get(letter);
    return others ? `[${letter}${others}]` : letter;
  }).join('');
}

/** The non-ASCII letters that fold to one in `folded`, or to any at all, and what each of them folds to. */
export function foldingPairs(folded?: string): { from: string; to: string } {
  const { variants } = caseTables();
  const pairs = { from: '', to: '' };
  for (const letter of folded === undefined ? variants.keys() : new Set(folded)) {
    const others = letter < '\x80' ? '' : (variants.get(letter) ?? '');
    pairs.from += others;
    pairs.to += letter.repeat(others.length);
  }
  return pairs;
}
