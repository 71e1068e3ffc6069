// One definition of "without regard to case". Databases differ by locale and build, so they are handed these tables.
// `fold_case` in src/text/compare.rs has the same rule for names, and a test holds the two equal.

interface CaseTables {
  /** The folded form of each UTF-16 code unit. */
  folded: Uint16Array;
  /** The other spellings of a folded letter. */
  variants: Map<string, string>;
}

const NON_ASCII = /[\u0080-\uffff]/;
const FOLDABLE = /[A-Z\u0080-\uffff]/g;
let tables: CaseTables | undefined;

function buildTables(): CaseTables {
  const folded = new Uint16Array(0x10000);
  const variants = new Map<string, string>();
  for (let code = 0; code < folded.length; code++) {
    folded[code] = code;
    // The ideographs, Hangul, surrogates and private use have no case.
    if ((code >= 0x2e00 && code < 0xa640) || (code >= 0xac00 && code < 0xff00)) continue;
    const letter = String.fromCharCode(code);
    // Going through the capital joins σ and ς. No letter changes its length or becomes ASCII.
    const upper = letter.toUpperCase();
    const lower = (upper.length === 1 ? upper : letter).toLowerCase();
    if (lower === letter || lower.length > 1 || (code > 0x7f && lower < '\x80')) continue;
    folded[code] = lower.charCodeAt(0);
    variants.set(lower, (variants.get(lower) ?? '') + letter);
  }
  return { folded, variants };
}

export function caseTables(): CaseTables {
  tables ??= buildTables();
  return tables;
}

/** The form in which adapters compare text: two strings are equal exactly when they fold alike. */
export function foldCase(text: string): string {
  if (!NON_ASCII.test(text)) return text.toLowerCase();
  const { folded } = caseTables();
  return text.replace(FOLDABLE, (letter) => String.fromCharCode(folded[letter.charCodeAt(0)] as number));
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
