// Follows a run of typing, and types over the closing quote and parenthesis that completion inserted.
import { type Extension, Prec, StateEffect, StateField } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { Edit } from '../common/index.js';
import {
  afterCompletion,
  afterEdit,
  afterMove,
  closersTypedOver,
  NO_RUN,
  type Run,
  withClosers,
} from '../editor/index.js';
import { tokensOf } from './document.js';
import { effectOf } from './effects.js';

/** Carries the text that a completion put after the cursor. */
export const insertedClosers = StateEffect.define<string>();
const spareQuoteTyped = StateEffect.define();

export const typingRun = StateField.define<Run>({
  create: () => NO_RUN,
  update(run, transaction) {
    if (effectOf(transaction, spareQuoteTyped)) return { ...run, spareQuote: undefined };
    const { changes, selection, startState, newSelection } = transaction;
    const { head } = newSelection.main;
    const edits: Edit[] = [];
    changes.iterChanges((from, to, _from, _to, insert) => edits.push({ from, to, insert: insert.toString() }));
    const [edit, another] = edits;
    if (!edit) return selection && head !== startState.selection.main.head ? afterMove(run, head) : run;
    if (another || !(transaction.isUserEvent('input') || transaction.isUserEvent('delete'))) return NO_RUN;

    const next = afterEdit(run, edit, startState.doc.toString(), tokensOf(startState));
    if (!transaction.isUserEvent('input.complete')) return next;
    const closers = effectOf(transaction, insertedClosers)?.value;
    if (closers) return withClosers(next, head, closers);
    return afterCompletion(next, startState.sliceDoc(edit.from, startState.selection.main.head));
  },
});

const typeOver = EditorView.inputHandler.of((view, from, to, insert) => {
  const { state } = view;
  if (view.composing || state.readOnly || from !== to || state.selection.ranges.length > 1) return false;
  const run = state.field(typingRun);
  if (insert === run.spareQuote) {
    view.dispatch({ effects: spareQuoteTyped.of(null) });
    return true;
  }
  // The browser reports `"` typed before `"` at either side of it, so the cursor is the better witness.
  const { head } = state.selection.main;
  const count = closersTypedOver(run, state.doc.toString(), head, insert);
  if (count === 0) return false;
  view.dispatch({
    changes: { from: head, to: head + count, insert },
    selection: { anchor: head + insert.length },
    userEvent: 'input.type',
    scrollIntoView: true,
  });
  return true;
});

export const runTracking: Extension = [typingRun, Prec.high(typeOver)];
