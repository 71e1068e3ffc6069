// What the parts need to know of a document, worked out once for each version of it.
import { type EditorState, Facet, StateEffect, type Text, type Transaction } from '@codemirror/state';
import { ViewPlugin, type ViewUpdate } from '@codemirror/view';
import type { TemplateToken as Token } from '../common/index.js';
import { isLoaded, watchLoading } from '../core/index.js';
import { tokensIn } from '../editor/index.js';
import { effectOf } from './effects.js';

/** Whether the document is a template, as it is if any part was given `placeholders`. */
export const isTemplate = Facet.define<unknown, boolean>({ combine: (values) => values.some(Boolean) });

const tokenCache = new WeakMap<Text, { placeholders: boolean; tokens: readonly Token[] }>();

/** The document's tokens; none until the module has loaded. */
export function tokensOf(state: EditorState): readonly Token[] {
  if (!isLoaded()) return [];
  const placeholders = state.facet(isTemplate);
  const known = tokenCache.get(state.doc);
  if (known?.placeholders === placeholders) return known.tokens;
  const tokens = tokensIn(state.doc.toString(), { placeholders });
  tokenCache.set(state.doc, { placeholders, tokens });
  return tokens;
}

/** The index of the first token that ends after `offset`. */
export function tokenIndexAt(tokens: readonly Token[], offset: number): number {
  let low = 0;
  let high = tokens.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((tokens[middle] as Token).to <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

const loadingEnded = StateEffect.define();

/** Wakes an editor that was made before the engine had arrived, or had failed to. */
export const wakeOnLoad = ViewPlugin.define((view) => ({
  destroy: isLoaded() ? undefined : watchLoading(() => view.dispatch({ effects: loadingEnded.of(null) })),
}));

/** Whether this is what `wakeOnLoad` dispatched. */
export function endsLoading(transaction: Transaction): boolean {
  return effectOf(transaction, loadingEnded) !== undefined;
}

/** Whether this is the update that `wakeOnLoad` made. */
export function justLoaded(update: ViewUpdate): boolean {
  return update.transactions.some(endsLoading);
}
