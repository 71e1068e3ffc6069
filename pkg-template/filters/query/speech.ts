// The words of one locale: the bar's own, those of `explain`, and days and lengths of time from `Intl`.
import type { Locale } from '../../common/index.js';
import { explain } from '../../core/index.js';
import { coreOptions, type EditorOptions, phrase } from '../../editor/index.js';
import { FILTER_WORDS, type FilterWord } from '../words.js';

/** Has `explain` leave out the full stop. */
const SENTENCE = { 'explain.query': '{condition}' };

/**
 * Cuts sentences down to one of their parts, so that `explain` gives that alone. `recent` and `ranked` are never shown:
 * they tell `Field` which sentence the engine chose.
 */
const PARTS = {
  ...SENTENCE,
  'explain.empty': '{field}',
  'explain.is': '{value}',
  'explain.is-among': '{value}',
  'explain.includes': '{value}',
  'explain.includes-any': '{value}',
  'explain.value.call': '{call}',
  'explain.recent': 'recent',
  'explain.sort': '{key}',
  'explain.sort.latest': 'ranked',
  'explain.sort.highest': 'ranked',
};

export const capitalised = (text: string) => text.replace(/^./u, (first) => first.toUpperCase());

/** The language of the locale, in the browser's regional form if that is of the same language. */
function languageOf(tag: string): string {
  try {
    const { language, region } = new Intl.Locale(tag);
    return !region && new Intl.Locale(navigator.language).language === language ? navigator.language : tag;
  } catch {
    return FILTER_WORDS['filters.language'];
  }
}

export class Speech {
  readonly #sentences: Locale;
  readonly #parts: Locale;
  readonly #language: string;

  constructor(private readonly options: EditorOptions) {
    this.#sentences = { ...options.locale, ...SENTENCE };
    this.#parts = { ...options.locale, ...PARTS };
    this.#language = languageOf(this.say('filters.language'));
  }

  readonly say = (key: FilterWord, values: Record<string, string | number> = {}): string =>
    phrase(this.options.locale?.[key], FILTER_WORDS[key], values);

  /** A condition in plain words. */
  sentence(jql: string): string {
    return explain(jql, { ...coreOptions(this.options), locale: this.#sentences }).text;
  }

  /** What `PARTS` leaves of the sentence for one condition, or for a sort. */
  part(jql: string): string {
    return explain(jql, { ...coreOptions(this.options), locale: this.#parts }).children?.[0]?.text ?? '';
  }

  /** Such as "7 days". */
  length(count: number, unit: string): string {
    return this.#units(unit).format(count);
  }

  /** Such as "days". */
  unit(unit: string): string {
    return (
      this.#units(unit)
        .formatToParts(7)
        .find(({ type }) => type === 'unit')?.value ?? unit
    );
  }

  /** A day written as 2026-01-31, or the range from it to another. */
  days(first: string, last = first): string {
    const format = new Intl.DateTimeFormat(this.#language, { dateStyle: 'medium', timeZone: 'UTC' });
    return format.formatRange(new Date(first), new Date(last));
  }

  #units(unit: string): Intl.NumberFormat {
    return new Intl.NumberFormat(this.#language, { style: 'unit', unit, unitDisplay: 'long' });
  }
}
