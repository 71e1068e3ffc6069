// Tracks where the user is in the middle of typing, so that lint can hold its tongue there.
import { StateEffect, StateField } from '@codemirror/state';
import { type Command, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { TYPING_PAUSE_MS } from '../editor/index.js';

const stopTyping = StateEffect.define();

/** The cursor while the user is typing at it. A paste or a change made by a program is not typing. */
export const typingAt = StateField.define<number | undefined>({
  create: () => undefined,
  update(cursor, transaction) {
    if (transaction.effects.some((effect) => effect.is(stopTyping))) return undefined;
    const typed = ['input.type', 'input.complete', 'delete.backward'].some((event) => transaction.isUserEvent(event));
    if (typed) return transaction.newSelection.main.head;
    return transaction.docChanged || transaction.newSelection.main.head !== cursor ? undefined : cursor;
  },
});

/** Shows the diagnostics that were held back while the user typed. Call it when they submit the query. */
export const revealDiagnostics: Command = (view) => {
  if (view.state.field(typingAt, false) === undefined) return false;
  view.dispatch({ effects: stopTyping.of(null) });
  return true;
};

/** Ends the typing after a pause, or when focus leaves. */
export const typingTimer = ViewPlugin.define((view) => {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return {
    update(update: ViewUpdate) {
      const left = update.focusChanged && !view.hasFocus;
      if (!update.docChanged && !left) return;
      clearTimeout(timer);
      if (update.state.field(typingAt) === undefined) return;
      timer = setTimeout(() => revealDiagnostics(view), left ? 0 : TYPING_PAUSE_MS);
    },
    destroy: () => clearTimeout(timer),
  };
});
