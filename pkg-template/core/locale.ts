import type { Locale } from '../common/index.js';
import { expectString, wrongType } from './arguments.js';

/** The option of every call that gives words, in its result or in the `diagnostics` of its error. */
export interface LocaleOptions {
  /** Default: English. It is read once, by the first call that gets it, so make a new object to change it. */
  locale?: Locale | undefined;
}

/** Checks a locale, and copies its sentences. */
export function readLocale(given: unknown): [key: string, sentence: string][] {
  // A Map, or the promise of an import, has no keys, and would give English with no sign of the mistake.
  if (!/ (Object|Module)]$/.test(Object.prototype.toString.call(given))) {
    wrongType('locale', 'an object of sentences by their keys');
  }
  return Object.entries(given as object)
    .filter(([, sentence]) => sentence != null)
    .map(([key, sentence]) => [key, expectString(sentence, `locale[${JSON.stringify(key)}]`)]);
}
