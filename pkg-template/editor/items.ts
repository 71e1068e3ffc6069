import { foldCase, type Suggestion, searchKey } from '../common/index.js';
import { type CompletionItem, quoteIfNeeded } from '../core/index.js';

/** More rows than this help nobody, and each one costs a call to quote it. */
const MAX_SUGGESTIONS = 300;

/** A row of a completion list. */
export interface Item extends CompletionItem {
  /** The host supplied it although its text does not hold what was typed, so it may not be what is meant. */
  unmatched?: boolean;
}

enum Match {
  Whole,
  Start,
  Inside,
  None,
}

function matchOf({ value, label = value }: Suggestion, prefix: string, keyOf: (text: string) => string): Match {
  const typed = keyOf(prefix);
  if (typed === '') return Match.Start;
  const texts = [value, label].map(keyOf);
  if (texts.includes(typed)) return Match.Whole;
  if (texts.some((text) => text.startsWith(typed))) return Match.Start;
  return texts.some((text) => text.includes(typed)) ? Match.Inside : Match.None;
}

/**
 * Puts the host's values, best match first, before the built-in items. Values that do not hold the typed text come
 * last instead of being dropped: a server may know that `kim` finds the user `K. Tanaka`.
 */
export function withSuggestions(builtIn: readonly Item[], suggestions: readonly Suggestion[], prefix: string): Item[] {
  const taken = new Set(builtIn.map((item) => item.insert));
  // Whoever types `año` does not mean `ano`, but `ano` may mean either.
  const hasAccents = searchKey(prefix) !== prefix.toLowerCase();
  const ranked = suggestions
    .map((suggestion) => ({
      suggestion,
      match: matchOf(suggestion, prefix, searchKey),
      withAccents: matchOf(suggestion, prefix, foldCase),
    }))
    .sort((a, b) => (hasAccents && a.withAccents - b.withAccents) || a.match - b.match || a.withAccents - b.withAccents)
    .slice(0, MAX_SUGGESTIONS);

  const matching: Item[] = [];
  const others: Item[] = [];
  for (const { suggestion, match } of ranked) {
    const insert = quoteIfNeeded(suggestion.value);
    if (taken.has(insert)) continue;
    taken.add(insert);
    const item: Item = { label: suggestion.label ?? (suggestion.value || insert), insert, kind: 'value' };
    if (suggestion.detail) item.detail = suggestion.detail;
    if (match === Match.None) others.push({ ...item, unmatched: true });
    else matching.push(item);
  }
  return [...matching, ...builtIn, ...others];
}

/** Where the typed text stands in a label, to show it in bold. */
export function matchRange(label: string, typed: string): number[] {
  const lower = searchKey(label);
  // A few letters change length with their case, and offsets would then be wrong.
  const from = typed && lower.length === label.length ? lower.indexOf(searchKey(typed)) : -1;
  return from < 0 ? [] : [from, Math.min(from + typed.length, label.length)];
}
