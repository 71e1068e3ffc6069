// Which row of the list is selected, and so what Enter and Tab do.
import {
  acceptCompletion,
  type Completion,
  closeCompletion,
  currentCompletions,
  selectedCompletion,
  selectedCompletionIndex,
  setSelectedCompletion,
} from '@codemirror/autocomplete';
import { Annotation, type Extension, Prec } from '@codemirror/state';
import { EditorView, keymap, type ViewUpdate } from '@codemirror/view';
import type { Row } from '../editor/index.js';
import { type Completer, rowOf } from './completer.js';

const notByUser = Annotation.define<true>();

function select(view: EditorView, index: number): void {
  if (selectedCompletionIndex(view.state) === (index < 0 ? null : index)) return;
  view.dispatch({ effects: setSelectedCompletion(index), annotations: notByUser.of(true) });
}

/** CodeMirror selects the first row of every new list. Here a row is selected only if Enter should take it. */
export function rowSelection(completer: Completer): Extension {
  /** The row that the user has moved to since the last edit. */
  const chosen = new WeakMap<EditorView, Row | undefined>();

  function onUpdate({ view, state, startState, docChanged, transactions }: ViewUpdate): void {
    const options = currentCompletions(state);
    if (docChanged || options.length === 0) chosen.delete(view);
    if (options !== currentCompletions(startState)) {
      // Another listener may have moved on already, and then a later call deals with the list.
      if (options === currentCompletions(view.state)) selectInNewList(view, options);
    } else if (selectedCompletion(state) !== selectedCompletion(startState)) {
      if (!transactions.some((one) => one.annotation(notByUser))) chosen.set(view, rowOf(selectedCompletion(state)));
    }
  }

  function selectInNewList(view: EditorView, options: readonly Completion[]): void {
    const row = chosen.get(view);
    const isChosen = (other: Row | undefined) => other?.kind === row?.kind && other?.insert === row?.insert;
    if (row) select(view, options.map(rowOf).findIndex(isChosen));
    else if (rowOf(selectedCompletion(view.state)))
      select(view, completer.queryAt(view.state)?.firstRowKeys === 'tab-and-enter' ? 0 : -1);
  }

  function onTab(view: EditorView): boolean {
    const takesFirst = (completer.queryAt(view.state)?.firstRowKeys ?? 'none') !== 'none';
    if (takesFirst && selectedCompletionIndex(view.state) === null) select(view, 0);
    if (acceptCompletion(view)) return true;
    // The key is left to others, so that Tab moves on instead of into the list.
    closeCompletion(view);
    return false;
  }

  return [EditorView.updateListener.of(onUpdate), Prec.high(keymap.of([{ key: 'Tab', run: onTab }]))];
}
