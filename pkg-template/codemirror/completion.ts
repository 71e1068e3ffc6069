import {
  acceptCompletion,
  autocompletion,
  type CompletionSource,
  closeCompletion,
  completionStatus,
  currentCompletions,
  selectedCompletionIndex,
  setSelectedCompletion,
} from '@codemirror/autocomplete';
import { EditorState, type Extension, Prec } from '@codemirror/state';
import { EditorView, keymap, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { checkOptions, type EditorOptions } from '../editor/index.js';
import { Completer, notPreselected } from './completer.js';
import { theme } from './theme.js';

const seenLists = new WeakSet<object>();

/** Leaves a new list without a selected row where Enter more likely means "I have finished". */
const deselect = EditorView.updateListener.of(({ view }) => {
  const rows = currentCompletions(view.state);
  if (!rows[0] || seenLists.has(rows)) return;
  seenLists.add(rows);
  if (selectedCompletionIndex(view.state) === 0 && notPreselected.has(rows[0])) {
    view.dispatch({ effects: setSelectedCompletion(-1) });
  }
});

/** A list that scrolls has to be focusable to pass accessibility checks. Its keys work in the editor, so focus goes back. */
const focusableList = EditorView.updateListener.of(({ view }) => {
  const id = view.contentDOM.getAttribute('aria-controls');
  const list = id && (view.root as Document).getElementById(id);
  if (!list || list.hasAttribute('tabindex')) return;
  list.tabIndex = 0;
  list.addEventListener('focus', () => view.focus());
});

/** Closes the list and leaves the key to others, so that Tab moves on instead of into the list. */
function dismiss(view: EditorView): boolean {
  closeCompletion(view);
  return false;
}

const keys = Prec.high(keymap.of([{ key: 'Tab', run: (view) => acceptCompletion(view) || dismiss(view) }]));

/** A source for CodeMirror's `autocompletion`, for those who set that up themselves. */
export function jqlCompletionSource(options: EditorOptions = {}): CompletionSource {
  checkOptions(options);
  return new Completer(options).source;
}

/** Completion of fields, operators, functions, keywords and the values that `suggest` gives. */
export function jqlCompletion(options: EditorOptions = {}): Extension {
  checkOptions(options);
  const completer = new Completer(options);
  const languageData = [{ autocomplete: completer.source }];
  const abortWhenClosed = ViewPlugin.define((view) => ({
    update({ state, startState, focusChanged }: ViewUpdate) {
      const wasOpen = completionStatus(startState) !== null;
      if (wasOpen && (completionStatus(state) === null || (focusChanged && !view.hasFocus))) completer.cancel();
    },
    destroy: () => completer.cancel(),
  }));
  return [
    autocompletion(),
    EditorState.languageData.of(() => languageData),
    abortWhenClosed,
    deselect,
    focusableList,
    keys,
    theme,
  ];
}
