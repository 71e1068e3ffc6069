import { wrongType } from './arguments.js';

/** The option of every call that reads a query. */
export interface PlaceholderOptions {
  /**
   * Reads the text as a template, in which `{{…}}`, `${…}`, `%{…}`, `{…}` and `$name` may stand.
   * An array does the same, and gives the names to complete.
   */
  placeholders?: boolean | readonly string[] | undefined;
}

/** Options that ask for no placeholders, so that a result has none of their kinds. */
export interface WithoutPlaceholders {
  placeholders?: false | undefined;
}

export function isTemplate(options: PlaceholderOptions | undefined): boolean {
  // `parse(text, true)` must not pass for a template. An index or a key, from a call such as `map`, is ignored.
  if (typeof options === 'boolean') wrongType('options', 'an object');
  const given = options?.placeholders ?? false;
  if (typeof given === 'boolean') return given;
  const areNames = Array.isArray(given) && given.every((name) => typeof name === 'string');
  return areNames || wrongType('placeholders', 'true, false or an array of names');
}
