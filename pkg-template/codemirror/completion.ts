import { autocompletion, type CompletionSource, completionStatus, pickedCompletion } from '@codemirror/autocomplete';
import { EditorState, type Extension, type Transaction } from '@codemirror/state';
import { EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { checkOptions, type EditorOptions } from '../editor/index.js';
import { combobox } from './combobox.js';
import { Completer, refreshList, rowOf } from './completer.js';
import { listPresentation } from './list.js';
import { listRoom } from './list-room.js';
import { listTheme } from './list-theme.js';
import { runTracking } from './run.js';
import { rowSelection } from './selection.js';
import { theme } from './theme.js';
import { topLayer } from './top-layer.js';

function callsForList(transaction: Transaction): boolean {
  if (transaction.isUserEvent('delete.backward')) return transaction.newDoc.length > 0;
  return rowOf(transaction.annotation(pickedCompletion))?.awaitsArgument ?? false;
}

/** CodeMirror opens the list for typed text. This opens it after Backspace too, and inside a call just completed. */
const reopen = EditorView.updateListener.of(({ view, transactions }) => {
  if (transactions.some(callsForList) && completionStatus(view.state) === null) refreshList(view);
});

const optionClass = (option: Parameters<typeof rowOf>[0]) => (rowOf(option)?.deprecated ? 'jql-deprecated' : '');

/** A source for CodeMirror's `autocompletion`, for those who set that up themselves. */
export function jqlCompletionSource(options: EditorOptions = {}): CompletionSource {
  checkOptions(options);
  return new Completer(options).source;
}

/** Completion of fields, operators, functions, keywords, and what `suggest` and `suggestArgument` give. */
export function jqlCompletion(options: EditorOptions = {}): Extension {
  checkOptions(options);
  const completer = new Completer(options);
  const languageData = [{ autocomplete: completer.source }];
  const abortWhenClosed = ViewPlugin.define((view) => ({
    update({ state, startState, focusChanged }: ViewUpdate) {
      const query = completer.queryAt(state);
      // A query that found nothing never had a list to close, and stays to say so.
      const foundNothing = query && !query.loading && query.rows.length === 0;
      const closed = completionStatus(startState) !== null && completionStatus(state) === null && !foundNothing;
      if (closed || (focusChanged && !view.hasFocus)) completer.cancel();
    },
    destroy: () => completer.cancel(),
  }));
  return [
    autocompletion({ optionClass }),
    EditorState.languageData.of(() => languageData),
    runTracking,
    abortWhenClosed,
    rowSelection(completer),
    reopen,
    listPresentation(completer, options.locale),
    combobox,
    topLayer,
    listRoom,
    theme,
    listTheme,
  ];
}
