import type { Locale } from '../common/index.js';

/** All that the editors say in their own name. What they say about a query comes from the crate. */
export const EDITOR_WORDS = {
  'editor.label': 'JQL query',
  'editor.required': 'Enter a query.',
  'editor.search': 'Search',
  'editor.searching': 'Searching…',
  'editor.help': 'Syntax help (opens in a new tab)',
  'editor.problems': 'Problems',
  'editor.no-problems': 'No problems',
  'editor.more-problems': 'More problems: {count}',
  'editor.error': 'Error',
  'editor.warning': 'Warning',
  'editor.info': 'Note',
  'editor.hint': 'Hint',
  'editor.close': 'Close',
  'editor.selection-deleted': 'Selection deleted',
  'editor.unchecked': 'This query is not checked, because the checker could not be loaded.',
  'editor.completions': 'Suggestions',
  'editor.completion-count': 'Suggestions: {count}',
  'editor.no-completions': 'No suggestions',
  'editor.deprecated': 'Deprecated',
  'editor.loading': 'Loading…',
} as const;

export type WordKey = keyof typeof EDITOR_WORDS;

/** The sentence for `key` in the locale, or else in English, with its `{named}` arguments filled in. */
export function say(
  locale: Locale | undefined,
  key: WordKey,
  values: Readonly<Record<string, string | number>> = {},
): string {
  return phrase(locale?.[key], EDITOR_WORDS[key], values);
}

/** As `say`, for the sentences of another table. */
export function phrase(
  translated: unknown,
  english: string,
  values: Readonly<Record<string, string | number>>,
): string {
  const sentence = typeof translated === 'string' && translated !== '' ? translated : english;
  return sentence.replace(/\{(\w+)\}/g, (whole, name: string) =>
    Object.hasOwn(values, name) ? String(values[name]) : whole,
  );
}
