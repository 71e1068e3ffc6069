// Tracks where the user is in the middle of typing, so that no problem is shown there yet.
import { StateEffect, StateField } from '@codemirror/state';
import { type Command, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { TYPING_PAUSE_MS } from '../editor/index.js';
import { effectOf } from './effects.js';

/** The user has finished with the query for now. A pause is not that. */
export const finished = StateEffect.define<'submitted' | 'left'>();

/**
 * The cursor while the user is typing at it. A paste or a change made by a program is not typing, and the user event
 * `check` ends it.
 */
export const typingAt = StateField.define<number | undefined>({
  create: () => undefined,
  update(cursor, transaction) {
    if (transaction.isUserEvent('check') || effectOf(transaction, finished)) return undefined;
    const typed = ['input.type', 'input.complete', 'delete.backward'].some((event) => transaction.isUserEvent(event));
    if (typed && (transaction.docChanged || transaction.selection)) return transaction.newSelection.main.head;
    return transaction.docChanged || transaction.newSelection.main.head !== cursor ? undefined : cursor;
  },
});

/** Shows the diagnostics that were held back while the user typed. Call it when they submit the query. */
export const revealDiagnostics: Command = (view) => {
  const wasTyping = view.state.field(typingAt, false) !== undefined;
  view.dispatch({ effects: finished.of('submitted') });
  return wasTyping;
};

/** Dispatches `finished` when focus goes elsewhere in the page, but not when the whole window loses it. */
export const finishOnBlur = ViewPlugin.define(
  (view) => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const finish = () => view.root.activeElement !== view.contentDOM && view.dispatch({ effects: finished.of('left') });
    return {
      // Focus can leave in the middle of an update, when nothing may be dispatched.
      onBlur() {
        clearTimeout(timer);
        timer = setTimeout(finish);
      },
      destroy: () => clearTimeout(timer),
    };
  },
  {
    eventObservers: {
      blur() {
        this.onBlur();
      },
    },
  },
);

/** Ends the typing after a pause, or when focus leaves. */
export const typingTimer = ViewPlugin.define((view) => {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return {
    update(update: ViewUpdate) {
      const left = update.focusChanged && !view.hasFocus;
      if (!update.docChanged && !left) return;
      clearTimeout(timer);
      if (update.state.field(typingAt) === undefined) return;
      timer = setTimeout(() => view.dispatch({ userEvent: 'check' }), left ? 0 : TYPING_PAUSE_MS);
    },
    destroy: () => clearTimeout(timer),
  };
});
