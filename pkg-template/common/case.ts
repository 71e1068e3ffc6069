// One definition of "without regard to case". `fold_case` in src/text/compare.rs is the same rule, and a test holds
// the two equal.

const NON_ASCII = /[\u0080-\uffff]/;
const FOLDABLE = /[A-Z\u0080-\uffff]/g;
/** By code unit. Working a letter out each time would more than double the time for text beyond ASCII. */
const known: string[] = [];

/** Folds one UTF-16 code unit. Going through the capital joins σ and ς. No letter becomes several, or becomes ASCII. */
export function foldLetter(letter: string): string {
  const upper = letter.toUpperCase();
  const lower = (upper.length === 1 ? upper : letter).toLowerCase();
  return lower.length > 1 || (letter > '\x7f' && lower < '\x80') ? letter : lower;
}

/** The form in which names and text are compared: two strings are equal exactly when they fold alike. */
export function foldCase(text: string): string {
  if (!NON_ASCII.test(text)) return text.toLowerCase();
  return text.replace(FOLDABLE, (letter) => (known[letter.charCodeAt(0)] ??= foldLetter(letter)));
}

/** Unicode does not split these into a letter and a mark. */
const STROKED: Record<string, string> = { ł: 'l', ø: 'o', đ: 'd' };

/** The form in which a list is searched for what a person types: `jose` finds José. */
export function searchKey(text: string): string {
  const lower = text.toLowerCase();
  if (!NON_ASCII.test(lower)) return lower;
  return lower
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[łøđ]/g, (letter) => STROKED[letter] ?? letter)
    .normalize();
}
