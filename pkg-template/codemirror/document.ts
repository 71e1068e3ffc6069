// What the parts need to know of a document, worked out once for each version of it.
import { StateEffect, type Text, type Transaction } from '@codemirror/state';
import { ViewPlugin, type ViewUpdate } from '@codemirror/view';
import type { Token } from '../common/index.js';
import { isLoaded, tokenize, watchLoading } from '../core/index.js';

const tokenCache = new WeakMap<Text, readonly Token[]>();

/** The document's tokens; none until the module has loaded. */
export function tokensOf(doc: Text): readonly Token[] {
  if (!isLoaded()) return [];
  const tokens = tokenCache.get(doc) ?? tokenize(doc.toString());
  tokenCache.set(doc, tokens);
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
export function endsLoading({ effects }: Transaction): boolean {
  return effects.some((effect) => effect.is(loadingEnded));
}

/** Whether this is the update that `wakeOnLoad` made. */
export function justLoaded(update: ViewUpdate): boolean {
  return update.transactions.some(endsLoading);
}
